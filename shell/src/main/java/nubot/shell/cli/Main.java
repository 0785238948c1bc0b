package nubot.shell.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import nubot.shell.term.Failures;
import nubot.shell.term.Screen;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command, and turns what it throws into a message and an exit status. */
public final class Main {
    /** A script or a requested check failed. */
    static final int FAILED = 1;

    /** Bad usage or input. */
    static final int BAD_INPUT = 2;

    private Main() {}

    private static Map<String, Class<?>> commands() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        commands.put("sim", SimCommand.class);
        commands.put("export", ExportCommand.class);
        commands.put("verify", VerifyCommand.class);
        commands.put("sweep", SweepCommand.class);
        commands.put("render", RenderCommand.class);
        commands.put("run", RunCommand.class);
        commands.put("kernel", KernelCommand.class);
        commands.put("jshell", JShellCommand.class);
        return commands;
    }

    public static void main(String[] args) {
        // State names are any text, and Java 17 would print '?' for them under the POSIX locale.
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
        System.exit(execute(args));
    }

    /** Runs a command line, and returns its exit status. */
    public static int execute(String... args) {
        System.setProperty("picocli.disable.closures", "true"); // or picocli would load Groovy to look for them
        CommandLine line = new CommandLine(new NubotCommand());
        Map<String, Class<?>> commands = commands();
        if (args.length > 0) {
            // Reading a command's annotations is most of the start-up time, so only the one named is read.
            if (commands.containsKey(args[0])) {
                commands.keySet().retainAll(Set.of(args[0]));
            }
            commands.forEach(line::addSubcommand);
        }
        CommandLine run = line.getSubcommands().get("run");
        if (run != null) {
            run.setStopAtPositional(true);
        }
        line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        Screen.ofStandardOutput().colour() ? Ansi.ON : Ansi.OFF))
                .setParameterExceptionHandler((failure, arguments) -> reportUsage(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            return report(e);
        }
    }

    private static int reportUsage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        System.err.println("error: " + failure.getMessage());
        UnmatchedArgumentException.printSuggestions(failure, command.getErr());
        command.getErr().flush();
        System.err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int report(Throwable failure) {
        System.err.println("error: " + Failures.message(failure));
        if (System.getenv("NUBOT_TRACE") != null) {
            failure.printStackTrace();
        } else if (!Failures.isBadInput(failure) && !(failure instanceof OutOfMemoryError)) {
            System.err.println("This is a bug in nubot. Set NUBOT_TRACE=1 for the stack trace.");
        }
        return Failures.isBadInput(failure) ? BAD_INPUT : FAILED;
    }
}
