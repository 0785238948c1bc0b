package nubot.shell.repl;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import nubot.io.Product;
import nubot.shell.term.Screen;
import nubot.shell.term.SystemTerminal;
import nubot.shell.workbench.Evaluator;
import nubot.shell.workbench.Frontend;
import nubot.shell.workbench.Workspace;
import org.jline.utils.Signals;

/** Opens the kind of REPL that suits standard input. Pipes and dumb terminals get one without escape codes. */
public final class Repl {
    static final String PROMPT = "nubot> ";
    static final String CONTINUATION_PROMPT = "  ...> ";

    private Repl() {}

    /** Returns the exit status. */
    public static int start() throws IOException {
        if (SystemTerminal.isAvailable() && !SystemTerminal.get().getType().startsWith("dumb")) {
            return new TerminalRepl(SystemTerminal.get()).run();
        }
        return plain(Screen.isTerminal(0));
    }

    static String banner() {
        return "Nubot workbench " + Product.version() + ". Type help to begin, and Ctrl-D to leave.";
    }

    private static int plain(boolean interactive) throws IOException {
        Screen output = Screen.ofStandardOutput();
        Frontend colourless = () -> new Screen(output.width(), output.height(), false);
        Evaluator evaluator = new Evaluator(new Workspace(colourless));
        if (interactive) {
            System.err.println(banner());
            Signals.register("INT", evaluator::interrupt);
        }
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        InputSplitter inputs = new InputSplitter(in, interactive ? System.err::print : prompt -> {});
        boolean failed = false;
        for (String input = inputs.next(); input != null; input = inputs.next()) {
            failed |= !evaluator.evaluateAndPrint(input);
            if (evaluator.exitStatus().isPresent()) {
                return evaluator.exitStatus().getAsInt();
            }
        }
        if (interactive) {
            System.err.println();
        }
        return !interactive && failed ? 1 : 0;
    }
}
