package nubot.shell

import nubot.shell.cli.Main

/** Runs a command line in this JVM, and keeps what it printed. Give it absolute file names. */
class Cli {
    int status
    String out
    String err

    static Cli run(Object... args) {
        withInput('', args)
    }

    /** Pipes text into the REPL. */
    static Cli repl(String input) {
        withInput(input.stripIndent(true))
    }

    private static Cli withInput(String input, Object... args) {
        def (oldIn, oldOut, oldErr) = [System.in, System.out, System.err]
        def (out, err) = [new ByteArrayOutputStream(), new ByteArrayOutputStream()]
        System.setProperty('nubot.tty', '')
        System.in = new ByteArrayInputStream(input.getBytes('UTF-8'))
        System.out = new PrintStream(out, true, 'UTF-8')
        System.err = new PrintStream(err, true, 'UTF-8')
        try {
            int status = Main.execute(args*.toString() as String[])
            new Cli(status: status, out: out.toString('UTF-8'), err: err.toString('UTF-8'))
        } finally {
            System.in = oldIn
            System.out = oldOut
            System.err = oldErr
        }
    }

    List<String> getLines() {
        out.readLines()
    }

    @Override
    String toString() {
        "status $status\n$out$err"
    }
}
