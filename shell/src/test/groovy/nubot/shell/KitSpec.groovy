package nubot.shell

import spock.lang.Specification

class KitSpec extends Specification {
    def 'a kit expands fields, wildcards, guards and updates'() {
        when:
        def run = Cli.repl('''
            sys = kit {
              role 'tip', code: 0..2, top: flag
              role 'system'
              rule 'grow' when tip(code: { it > 0 }), EMPTY, NONE, E \\
                  then system, tip(code: { me, other -> other.code - 1 }), RIGID rate 2
              rule('mark').when([system, 'other'], any(top: false), [RIGID, FLEXIBLE])
                  .guard { a, b -> a in system && b.code == 0 }.then(same, same(top: true))
              seed tip(code: 2)
            }
            sys.rules().each { println "$it @ ${it.rate()}" }; null''')

        then:
        run.lines.drop(1) == [
            'tip:code=2 empty null E -> system tip:code=1 rigid E @ 2.0',
            'tip:code=1 empty null E -> system tip:code=0 rigid E @ 2.0',
            'system tip:code=0 rigid E -> system tip:code=0+top rigid E @ 1.0']
    }

    def 'gadgets take parameters, turn, and keep their roles apart'() {
        when:
        def run = Cli.repl('''
            arm = { host -> gadget {
              role 'hand'
              rule 'reach' when host, EMPTY, NONE, E then same, hand, RIGID
            } }; null
            kit {
              role 'body'
              [east: 0, up: 2].each { name, turn -> include name, arm(body).rotate(turn) }
              seed body
            }.rules().each { println "${it.name()}: $it" }; null''')

        then:
        run.lines == [
            'east.reach: body empty null E -> body east.hand rigid E',
            'up.reach: body empty null NW -> body up.hand rigid NW']
    }

    def 'alsoFor keeps the rules of another seed, and lint warns of what is left'() {
        when:
        def run = Cli.repl('''
            kit(lint: true) {
              role 'a', 'b', 'c'
              rule 'for b' when b, EMPTY, NONE, E then a, same
              rule 'dead' when c, EMPTY, NONE, E then a, same
              seed a
              alsoFor b
            }.rules()*.name()''')

        then:
        run.out == '[for b]\n'
        run.err.contains("rule 'dead' is never enabled")
        run.err.contains("role 'c' is never made")
        !run.err.contains('for b')
    }

    def 'a mistake is refused with its cause: #message'() {
        when:
        def run = Cli.repl("kit { role 'a', k: 0..2; $code; seed a }")

        then:
        run.status == 1
        run.err.contains(message)

        where:
        code                                                          | message
        "rule 'x' when a(j: 1), a, NONE then a, a"                    | "has no field 'j'"
        "rule 'x' when a(k: 5), a, NONE then a, a"                    | 'cannot be 5'
        "rule 'x' when a, EMPTY, NONE then same(k: { it.k + 1 }), a"  | "rule 'x': for the pair 'a:k=2 empty'"
        "rule 'x' when a, a, E then a, a"                             | 'not a kind of bond'
        "rule 'x' when a, a, NONE"                                    | 'needs both'
        "role 'b', k: 3"                                              | 'must be flag, a range or a list'
        "include 'g', gadget { seed 'a' }"                            | 'belongs in kit'
    }
}
