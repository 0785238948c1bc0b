package nubot.shell.repl;

import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import nubot.shell.workbench.Exit;
import nubot.shell.workbench.Workspace;
import org.jspecify.annotations.Nullable;

/** Evaluates and prints each input on a thread of its own, which Ctrl-C can stop without harm to the prompt's. */
final class Evaluator {
    private final Workspace workspace;
    private final AtomicInteger interrupts = new AtomicInteger();
    private volatile @Nullable Thread worker;
    private volatile OptionalInt exitStatus = OptionalInt.empty();
    private volatile boolean failed;

    Evaluator(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Returns when the input has ended, in whatever way. */
    void evaluate(String input) {
        Thread thread = new Thread(() -> evaluateAndPrint(input), "input");
        thread.setDaemon(true);
        interrupts.set(0);
        thread.start();
        worker = thread;
        try {
            thread.join();
        } catch (InterruptedException e) {
            thread.interrupt();
        } finally {
            worker = null;
        }
    }

    private void evaluateAndPrint(String input) {
        try {
            Object value = workspace.evaluate(input);
            Thread.interrupted(); // a run that was stopped still shows where it is
            if (value != null) {
                workspace.frontend().show(value);
            }
        } catch (Exit exit) {
            exitStatus = OptionalInt.of(exit.status());
        } catch (Throwable failure) {
            failed = true;
            System.err.println(workspace.explain(failure));
        }
    }

    /** Ctrl-C: asks the input to stop, and at the third press makes it. */
    void interrupt() {
        Thread thread = worker;
        if (thread == null) {
            return;
        }
        thread.interrupt();
        int presses = interrupts.incrementAndGet();
        if (presses == 1) {
            System.err.print("\r  \r"); // the terminal's echo of ^C
        } else if (presses == 2) {
            System.err.println("\rstill running; Ctrl-C again stops it by force, which may leave its work half done");
        } else {
            Workspace.stopByForce(thread);
        }
    }

    /** Present once the user has called {@code exit}. */
    OptionalInt exitStatus() {
        return exitStatus;
    }

    boolean anyFailed() {
        return failed;
    }
}
