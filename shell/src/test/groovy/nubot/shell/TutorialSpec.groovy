package nubot.shell

import java.util.regex.Pattern
import spock.lang.Specification

class TutorialSpec extends Specification {
    static final String PROMPT = 'nubot> '

    def 'the tutorial runs, and prints what its page shows'() {
        given:
        def page = new File('../docs/tutorial.md').getText('UTF-8')
        def blocks = (page =~ /(?ms)^```(groovy|console)\n(.*?)^```/).collect()
        def input = blocks.collectMany { _, kind, text ->
            kind == 'groovy' ? [text] : text.readLines().findAll { it.startsWith(PROMPT) }.collect { it - PROMPT }
        }
        def shown = blocks.findAll { it[1] == 'console' }.collectMany { it[2].readLines() }.findAll {
            it && !it.startsWith(PROMPT)
        }

        when:
        def cli = Cli.repl(input.join('\n') + '\n')

        then:
        cli.status == 0
        shown.contains('  connected: refuted in 2 steps') && shown.contains('  connected: verified')
        shown.every { line -> cli.lines.any { it ==~ line.split(/\.\.\./, -1).collect(Pattern.&quote).join('.*') } }
    }
}
