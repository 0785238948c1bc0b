package nubot.shell

import nubot.shell.workbench.Completion
import nubot.shell.workbench.Frontend
import nubot.shell.workbench.Unfinished
import nubot.shell.workbench.Workspace
import spock.lang.Shared
import spock.lang.Specification

class TypingSpec extends Specification {
    @Shared
    Workspace workspace = new Workspace(Frontend.STANDARD).tap {
        evaluate("def first = system('slow-line', 3).start(); int twice(int x) { 2 * x }; class Mine { int depth }")
    }

    def 'unfinished: #text'() {
        expect:
        Unfinished.needsMore(text)

        where:
        text << ['system {', 'f(1,', '[1, [2]', '1 +', 'x =', 'a &&', 'a.', "'''art", '"""a ${1}', '/* note', 'a \\',
                 'if (x)', 'if (x) a else', 'for (i in 1..2)', 'while (x)', 'try { a }', 'class A', 'def f(x)',
                 'class A extends B', '@Canonical', 'f { // }', "f('}') {", '{ x ->']
    }

    def 'finished, rightly or wrongly: #text'() {
        expect:
        !Unfinished.needsMore(text)

        where:
        text << ['', 'x++', "'{'", '"${ "(" }"', 'x =~ /(/', '4 / (2)', '1 // {', 'import java.nio.*', 'f(]', ')',
                 "'never closed", 'if (x) a', 'do { a } while (x)', 'try { a } finally { b }', 'class A { }', 'x.class',
                 'List<String> a = []', '@Canonical class A { }', 'help for', '$/ ( /$', "'\\\\'", 'while (f());']
    }

    def 'completes #text'() {
        when:
        def completion = Completion.of(workspace, text)

        then:
        completion.candidates().collect { text.take(completion.start()) + it } == completed

        where:
        text                              | completed
        'x = fir'                         | ['x = first']
        'saveS'                           | ['saveScript(']
        'twi'                             | ['twice(']
        'FLEX'                            | ['FLEXIBLE']
        'NubotSy'                         | ['NubotSystem']
        'Grid.hex'                        | ['Grid.hexagon(']
        'first.resu'                      | ['first.result()', 'first.resume(']
        'first.at(f(1)).conf'             | ['first.at(f(1)).configuration()']
        "system { seed 'a' }\n  .tri"     | ["system { seed 'a' }\n  .trials("]
        'new Mine().dep'                  | ['new Mine().depth']
        'sys.run(seed: 1, maxT'           | ['sys.run(seed: 1, maxTime:']
        'system { agi'                    | ['system { agitation']
        "system('slo"                     | ["system('slow-line"]
        "load 'src/te"                    | ["load 'src/test/"]
        'help wat'                        | ['help watch']
        'unknown.x'                       | []
        ').x'                             | []
    }

    def 'completing runs nothing'() {
        when:
        def completion = Completion.of(workspace, 'first.advance().isTerm')

        then:
        completion.candidates() == ['isTerminal()']
        workspace.evaluate('first.steps()') == 0
    }
}
