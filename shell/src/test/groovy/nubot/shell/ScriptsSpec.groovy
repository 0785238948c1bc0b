package nubot.shell

import java.nio.file.Path
import spock.lang.Specification
import spock.lang.TempDir

class ScriptsSpec extends Specification {
    @TempDir
    Path folder

    def 'the example #name runs, and its own assertions hold'() {
        when:
        def run = Cli.run('run', "${System.getProperty('nubot.root')}/scripts/${name}.groovy")

        then:
        run.status == 0
        run.out.contains(shown)

        where:
        name          | shown
        'slow-line'   | '0---0---0---0---0---0---0---0\n'
        'walker'      | 'o---o---o---o---t\n'
        'time-travel' | 'seed 3: terminal'
    }

    def 'arguments reach the script, even those that look like options'() {
        expect:
        Cli.run('run', script('println args.toList()'), '--help', '-n', 'a b', '@c').out == '[--help, -n, a b, @c]\n'
    }

    def 'a failure names the file and the line, without a trace'() {
        given:
        def file = script("x = 1\n\n$code")

        when:
        def run = Cli.run('run', file)

        then:
        run.status == 1
        run.err.startsWith("error: $message")
        run.err.contains("at $file:3:")
        !run.err.contains('org.codehaus')

        where:
        code                                  | message
        'assert x == 2'                       | 'assertion failed'
        'x = )'                               | 'Unexpected input'
        '1 / 0'                               | 'ArithmeticException: Division by zero'
        'system { rule "a b 1 E a b 1 W" }'   | "rule 'a b rigid E -> a b rigid W': a movement turns by one step"
    }

    def 'a script chooses its exit status'() {
        expect:
        Cli.run('run', script('try { exit(3) } catch (e) { println "caught" }')).status == 3
    }

    def 'a script that cannot be read is bad input'() {
        when:
        def run = Cli.run('run', folder.resolve('absent.groovy'))

        then:
        run.status == 2
        run.err.endsWith('absent.groovy: cannot read: no such file or folder\n')
    }

    def 'a script may be saved as #charset'() {
        given:
        def file = folder.resolve('run.groovy')
        file.toFile().bytes = "${mark}run = 'é'\r\nprintln run\r\n".toString().getBytes(charset)

        expect:
        Cli.run('run', file).out == 'é\n'

        where:
        charset        | mark
        'UTF-8'        | '\uFEFF'
        'UTF-16LE'     | '\uFEFF'
        'UTF-16BE'     | ''
        'windows-1252' | ''
    }

    def 'a script can use a class from a file beside it, and a rule knows where it was written'() {
        given:
        folder.resolve('Shapes.groovy').toFile().text = 'class Shapes { static bar() { Grid.line(2, "a") } }'
        def file = script('''sys = system { seed Shapes.bar()
            rule 'a a 1 E b b 1 E' }
            println sys.rules[0].source''')

        expect:
        Cli.run('run', file).out == "$file:2\n"
    }

    private Path script(String text) {
        folder.resolve('an experiment.groovy').tap { toFile().text = text }
    }
}
