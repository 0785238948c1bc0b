package nubot.shell

import groovy.json.JsonSlurper
import java.nio.file.Files
import java.nio.file.Path
import nubot.constructions.Constructions
import nubot.history.Run
import nubot.io.NubotFiles
import spock.lang.Specification
import spock.lang.TempDir

class SimSpec extends Specification {
    static final String ENDLESS = 'States:\n0 0 a\nRules:\na empty 0 E b a 1 E\n'

    @TempDir
    Path folder

    def 'it prints the result, with its seed, and a drawing'() {
        when:
        def sim = Cli.run('sim', 'slow-line', '-n', 5, '--seed', 7)

        then:
        sim.status == 0
        sim.err == ''
        sim.lines[0] ==~ /terminal at t = \S+ after 4 rule steps, 5 monomers \(seed 7, fast engine\)/
        sim.lines[1] == '0---0---0---0---0'
    }

    def 'each trial is a line of JSON, and its seed repeats it on the #engine engine'() {
        when:
        def trials = json('sync', '-n', 4, '--trials', 3, '--space', '--engine', engine)
        def again = json('sync', '-n', 4, '--seed', trials[2].seed, '--space', '--engine', engine)[0]

        then:
        trials*.keySet().every {
            it == 'seed outcome time lastRuleTime ruleEvents monomers maxMonomers wallSeconds space'.split() as Set
        }
        trials*.time.toSet().size() == 3
        withoutClock(again) == withoutClock(trials[2])
        !json('sync', '-n', 4)[0].containsKey('space')

        where:
        engine << ['fast', 'reference']
    }

    def 'a run that meets #option has done its job, and names the limit'() {
        when:
        def trial = json(file('endless.rules', ENDLESS), "--$option", value)[0]

        then:
        trial.outcome == option
        trial[column] == reached

        where:
        option         | value | column       | reached
        'max-time'     | 2.5   | 'time'       | 2.5
        'max-events'   | '1e1' | 'ruleEvents' | 10
        'max-monomers' | 6     | 'monomers'   | 6
    }

    def 'agitation can be switched off'() {
        given: 'a rule that applies only once a flexible bond has swung'
        def swing = file('swing.rules', 'States:\n0 0 a\n1 0 b\nBonds:\n0 0 1 0 2\nRules:\na b 2 NE c d 1 NE\n')

        expect:
        json(swing)[0].ruleEvents == 1
        json(swing, '--no-agitation')[0].ruleEvents == 0
    }

    def 'a summary leaves out the trials that a limit ended, and says so'() {
        expect:
        Cli.run('sim', 'slow-line', '-n', 4, '--trials', 20, '--seed', 1, '--max-time', 3).lines.last() ==~
            /\d+ terminal, \d+ max-time; time of the last rule step in the terminal trials alone: mean [012]\..*/
    }

    def 'warnings go to standard error, and --strict refuses'() {
        given:
        def repeated = file('repeated.rules', ENDLESS + 'a empty 0 E b a 1 E\n')

        when:
        def lenient = Cli.run('sim', repeated, '--max-events', 1, '--json')
        def strict = Cli.run('sim', repeated, '--strict')

        then:
        lenient.status == 0
        lenient.lines.size() == 1
        lenient.err.startsWith("warning: $repeated")
        strict.status == 2
        strict.out == ''
    }

    def 'the final configuration and the run are written'() {
        given:
        def (end, saved) = [folder.resolve('end.conf'), folder.resolve('run.nubot')]

        when:
        def trial = json('sync', '-n', 3, '--trials', 2, '--final', end, '--save', saved).last()

        then:
        NubotFiles.read(end).system().seed() == Run.open(saved).configuration()
        Run.open(saved).seed() == trial.seed
        Run.open(saved).at(0).configuration() == Constructions.system('sync', 3).seed()
    }

    def 'a saved run, or a checkpoint, goes on as if never stopped'() {
        given:
        def (saved, checkpoint) = [folder.resolve('half'), folder.resolve('kept.nubot')]
        def whole = withoutClock(json('sync', '-n', 9, '--seed', 5)[0])

        when:
        json('sync', '-n', 9, '--seed', 5, '--max-events', 9, '--save', saved, '--checkpoint', checkpoint)

        then:
        withoutClock(json(saved)[0]) == whole
        withoutClock(json('sync', '-n', 9, '--checkpoint', checkpoint)[0]) == whole
        Run.open(checkpoint).result().isTerminal()
    }

    def 'the checkpoint of another run is not overwritten'() {
        given:
        def checkpoint = folder.resolve('kept.nubot')
        json('sync', '-n', 3, '--seed', 1, '--checkpoint', checkpoint)
        def before = Files.readAllBytes(checkpoint)

        expect:
        Cli.run('sim', 'sync', '-n', size, '--seed', seed, '--checkpoint', checkpoint).err.contains('holds another run')
        Files.readAllBytes(checkpoint) == before

        where:
        size | seed
        4    | 1
        3    | 2
    }

    def 'an export reads back as the same system'() {
        when:
        def export = Cli.run('export', 'sync', '-n', 3, '--out', folder.resolve('new folder'))
        def system = NubotFiles.read(export.lines.collect { Path.of(it) }).strict()

        then:
        export.lines.collect { Path.of(it).fileName.toString() } == ['sync.conf', 'sync.rules']
        system.seed() == Constructions.system('sync', 3).seed()
        system.rules().toSet() == Constructions.system('sync', 3).rules().toSet()
    }

    def 'bad usage exits with 2 and says why: #words'() {
        when:
        def refused = Cli.run(*words.split())

        then:
        refused.status == 2
        refused.out == ''
        refused.err.contains(reason)
        refused.err.readLines().size() <= 3

        where:
        words                                 | reason
        'simm'                                | 'Did you mean: nubot sim'
        'sim'                                 | 'SYSTEM'
        'sim sqare -n 3'                      | "'sqare' is neither a file nor a built-in"
        'sim sync'                            | 'takes a size'
        'sim sync -n 0'                       | 'must be from 1'
        'sim sync -n x'                       | "'x' is not an int"
        'sim absent.conf'                     | 'absent.conf: cannot read'
        'sim absent.conf -n 3'                | '-n is the size of a built-in'
        'sim sync -n 2 --trials 0'            | '--trials must be 1 or more'
        'sim sync -n 2 --engine quick'        | 'not an engine'
        'sim sync -n 2 --max-time NaN'        | 'limit on time'
        'sim sync -n 2 --max-events 1.5'      | 'not a whole number'
        'sim sync -n 2 --final .'             | 'it is a folder'
        'sim sync -n 2 --save .'              | 'it is a folder'
        'export sync -n 2'                    | '--out'
        'kernel'                              | 'subcommand'
    }

    def 'every command has --help'() {
        given:
        def commands = Cli.run('--help').lines.dropWhile { it != 'Commands:' }.findResults { it.find(/(?<=^  )\w+/) }

        expect:
        commands.containsAll(['sim', 'export', 'run', 'kernel', 'jshell'])
        commands.every { Cli.run(it, '--help').with { help -> help.status == 0 && help.out.contains("nubot $it") } }
    }

    private static List<Map> json(Object... args) {
        def sim = Cli.run('sim', *args, '--json')
        assert sim.status == 0
        sim.lines.collect { new JsonSlurper().parseText(it) }
    }

    private static Map withoutClock(Map trial) {
        trial.findAll { it.key != 'wallSeconds' }
    }

    private Path file(String name, String text) {
        Files.writeString(folder.resolve(name), text)
    }
}
