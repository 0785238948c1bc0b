// Runs the examples of pages, and scripts, each file in a scratch folder of its own. Started by checks/examples.sh.
import java.nio.file.Files
import java.nio.file.Path
import java.util.concurrent.TimeUnit
import java.util.regex.Pattern

/** A process that lasts for a page. After each input it is told to print a mark, which shows where the output ends. */
class Interpreter {
    static final int PATIENCE_MINUTES = 5

    Process process
    BufferedReader output
    String printMark
    Pattern failure
    int inputs

    Interpreter(Path folder, List<String> command, String printMark, String failure) {
        process = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start()
        output = process.inputStream.newReader('UTF-8')
        this.printMark = printMark
        this.failure = ~failure
    }

    String evaluate(String code) {
        def mark = "@@mark-${process.pid()}-${++inputs}@@"
        def watchdog = new Timer(true)
        watchdog.runAfter(PATIENCE_MINUTES * 60_000) { stop() }
        process.outputStream.tap { write("$code\n${printMark.formatted(mark)}\n".getBytes('UTF-8')) }.flush()
        def text = new StringBuilder()
        for (String line = output.readLine(); !line?.endsWith(mark); line = output.readLine()) {
            if (line == null) {
                throw new IllegalStateException("it ended early or took too long, after printing:\n$text")
            }
            text << (line.contains('@@mark-') ? '' : line + '\n')
        }
        watchdog.cancel()
        text
    }

    void requireSuccess(String code) {
        def text = evaluate(code)
        if (failure.matcher(text).find()) {
            throw new IllegalStateException(text)
        }
    }

    void stop() {
        process.descendants().forEach { it.destroyForcibly() }
        process.destroyForcibly().waitFor(10, TimeUnit.SECONDS)
    }
}

class Page {
    static final List<String> NOT_CODE = ['', 'text', 'xml', 'json', 'csv', 'latex', 'tex', 'math', 'mermaid']

    Path folder = Files.createTempDirectory('nubot-example')
    Map<String, Interpreter> interpreters = [:].withDefault { start(it) }
    int examples

    Page() {
        Files.createSymbolicLink(folder.resolve('nubot'), Path.of('nubot').toAbsolutePath())
        // Copies, since an example may write its pictures there.
        assert ['cp', '-R', 'scripts', 'docs', folder.toString()].execute().waitFor() == 0
    }

    Interpreter start(String language) {
        switch (language) {
            case 'groovy' -> new Interpreter(folder, ['./nubot'], "println '%s'", /(?m)^(error: |interrupted$)/)
            case 'java' -> new Interpreter(folder, ['./nubot', 'jshell', '-R-ea', '-'], 'System.out.println("%s");',
                /(?m)^(Error:|Exception |Attempted to|.*cannot be (invoked|referenced|instantiated) until)/)
            case 'sh' -> new Interpreter(folder, ['bash', '-e', '-o', 'pipefail'], "echo '%s'", /(?!)/)
        }
    }

    /** Returns the failures. A page stops at its first, since later examples build on earlier ones. */
    List<String> check(String name, String text) {
        def fences = text =~ /(?ms)^( *)```(\w*)([^\n]*)\n(.*?)^\1```/
        try {
            while (fences.find()) {
                try {
                    if (fences.group(2) !in NOT_CODE && !fences.group(3).contains('norun')) {
                        examples++
                        runBlock(fences.group(2), fences.group(4).replaceAll("(?m)^${fences.group(1)}", ''))
                    }
                } catch (IllegalStateException | IOException e) {
                    return ["$name:${text.take(fences.start()).count('\n') + 1}: $e.message"]
                }
            }
            []
        } finally {
            interpreters.values()*.stop()
            ['rm', '-rf', folder.toString()].execute().waitFor()
        }
    }

    void runBlock(String language, String code) {
        switch (language) {
            case 'groovy', 'java' -> interpreters[language].requireSuccess(code)
            case 'sh' -> interpreters.sh.evaluate("{\n$code\n} </dev/null")
            case 'console' -> code.split(/(?m)^(?=\$ |nubot> )/).each { replay(it.readLines()) }
            default -> throw new IllegalStateException("no way to run a block of '$language'")
        }
    }

    void replay(List<String> lines) {
        def continued = lines.tail().takeWhile { it.startsWith('  ...>') }
        def input = ([lines.head()] + continued)*.replaceFirst(/^(\$|nubot>|  \.\.\.>) ?/, '').join('\n')
        def expected = tidy(lines.drop(1 + continued.size()).join('\n'))
        if (lines.head() == '$ ./nubot') {
            return // opens the REPL, whose prompts follow
        }
        def actual = tidy(lines.head().startsWith('$ ')
            ? interpreters.sh.evaluate("{\n$input\n} </dev/null || true")
            : interpreters.groovy.evaluate(input))
        def pattern = expected.split(/\.\.\./, -1).collect { Pattern.quote(it) }.join('.*')
        def unexpectedError = actual =~ /(?m)^error: / && !expected.contains('error')
        if (unexpectedError || !(actual ==~ "(?s)$pattern")) {
            throw new IllegalStateException("$input\nshould print:\n$expected\nbut printed:\n$actual")
        }
    }

    static String tidy(String text) {
        text.readLines()*.stripTrailing().join('\n').stripTrailing()
    }
}

/** A file with a capital is a class that scripts use. A script that knows --smoke is a long experiment. */
String asPage(String script) {
    def file = new File(script)
    def classes = file.absoluteFile.parentFile.listFiles().findAll {
        it.name ==~ /[A-Z]\w*\.groovy/ && file.text =~ /\b${it.name - '.groovy'}\b/
    }
    def smoke = [file, *classes].any { it.text.contains('--smoke') } ? ' --smoke' : ''
    file.name =~ /^[A-Z]/ ? '' : "```sh\n./nubot run '$script'$smoke\n```"
}

if (args == ['--self-test']) {
    [groovy: 'assert 1 == 2', java: 'assert 1 == 2;', sh: 'false\ntrue', console: '$ echo a\nb', cobol: 'x'].each {
        assert new Page().check('broken', "```$it.key\n$it.value\n```"), "a broken block of $it.key passed"
    }
    return
}

def failures = args.collectMany { name ->
    def (page, start) = [new Page(), System.nanoTime()]
    def found = page.check(name, name.endsWith('.md') ? new File(name).getText('UTF-8') : asPage(name))
    printf '%-6s %s: %d run, %.0f s%n', found ? 'FAILED' : 'ok', name, page.examples, (System.nanoTime() - start) / 1e9
    found
}
failures.each { System.err.println it }
exit(failures ? 1 : 0)
