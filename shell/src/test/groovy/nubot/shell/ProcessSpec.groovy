package nubot.shell

import java.nio.file.Files
import java.nio.file.Path
import nubot.history.Run
import nubot.shell.workbench.HelpIndex
import spock.lang.Requires
import spock.lang.Specification
import spock.lang.TempDir
import spock.util.concurrent.PollingConditions

@Requires({ !os.windows })
class ProcessSpec extends Specification {
    @TempDir
    Path folder

    Installation nubot

    def setup() {
        nubot = new Installation(folder)
    }

    def 'sim loads neither Groovy nor JLine'() {
        when:
        def sim = nubot.finish(nubot.start(['sim', 'sync', '-n', 2], NUBOT_JAVA_OPTS: '-Xlog:class+load:file=classes'))

        then:
        sim.status == 0
        nubot.read('classes').findAll(/(?<=\] )(\S*groovy|org\.jline|\S*SimCommand )/).toSet() ==
            ['nubot.shell.cli.SimCommand '].toSet()
    }

    def 'a signal stops sim cleanly, and the run is saved'() {
        given:
        folder.resolve('flip.rules').toFile().text = '0 0 a\nRules:\na empty 0 E b empty 0 E\nb empty 0 E a empty 0 E'
        def process = nubot.start(
            ['sim', 'flip.rules', '--max-time', 'Infinity', '--checkpoint', 'kept.nubot', '--save', 'saved.nubot'])
        new PollingConditions(timeout: 60).eventually { assert Files.exists(folder.resolve('kept.nubot')) }

        when:
        process.toHandle().destroy()
        def sim = nubot.finish(process)

        then:
        sim.status == 143
        sim.lines[0].startsWith(Run.open(folder.resolve('saved.nubot')).toString())
        sim.out.startsWith('interrupted at')
    }

    def 'every example in the help runs, each in a new workspace'() {
        given:
        def examples = HelpIndex.entries().values()
        examples.each { Files.writeString(folder.resolve("${it.name()}.example"), it.example()) }
        Files.writeString(folder.resolve('all.groovy'), '''
            args.each { name ->
                def repl = nubot.shell.Cli.repl(new File("${name}.example").text)
                println repl.status == 0 && !repl.err.contains('error') ? 'ok' : "$name: $repl.err"
            }''')

        expect:
        nubot.finish(nubot.start(['run', 'all.groovy', *examples*.name()])).lines == ['ok'] * examples.size()
    }

    def 'a heap that is no size is refused'() {
        expect:
        with(nubot.finish(nubot.start(['--version'], NUBOT_HEAP: 'lots'))) {
            status == 2
            err.startsWith('error: NUBOT_HEAP must be')
        }
    }
}
