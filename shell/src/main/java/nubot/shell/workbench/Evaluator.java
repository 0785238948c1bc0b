package nubot.shell.workbench;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import nubot.shell.term.Screen;
import org.jspecify.annotations.Nullable;

/** Evaluates each input on a thread of its own, which can be stopped without harm to the front end's. */
public final class Evaluator {
    private final Workspace workspace;
    private final AtomicInteger interrupts = new AtomicInteger();
    private volatile CompletableFuture<Void> warm = CompletableFuture.allOf();
    private volatile @Nullable Thread worker;
    private volatile OptionalInt exitStatus = OptionalInt.empty();

    public Evaluator(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Loads the compiler and the run-time in the background, so that the first input need not wait for them. */
    public void warmUp() {
        warm = CompletableFuture.runAsync(() -> Display.text(
                new Workspace(Frontend.STANDARD).evaluate("def a = [1].collect { Grid.point(\"a$it\") }"),
                Screen.PLAIN));
    }

    /** Waits until Groovy may be used from another thread. */
    public void awaitWarmUp() {
        warm.join();
    }

    /** Hands over the input's value, if it has one to display. Returns the report of its error, if it fails. */
    public Optional<String> evaluate(String input, Consumer<Object> display) {
        AtomicReference<String> error = new AtomicReference<>();
        Thread thread = new Thread(() -> work(input, display, error), "input");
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
        return Optional.ofNullable(error.get());
    }

    /** As in a terminal: the value goes to the front end, and an error to standard error. Returns whether it worked. */
    public boolean evaluateAndPrint(String input) {
        Optional<String> error = evaluate(input, workspace.frontend()::show);
        error.ifPresent(System.err::println);
        return error.isEmpty();
    }

    private void work(String input, Consumer<Object> display, AtomicReference<String> error) {
        try {
            warm.get(); // two threads that initialise Groovy at once can deadlock
            Object value = workspace.evaluate(input);
            Thread.interrupted(); // a run that was stopped still shows where it is
            if (value != null) {
                display.accept(value);
            }
        } catch (Exit exit) {
            exitStatus = OptionalInt.of(exit.status());
        } catch (Throwable failure) {
            error.set(workspace.explain(failure));
        }
    }

    /** Ctrl-C: asks the input to stop, and at the third press makes it. */
    public void interrupt() {
        Thread thread = worker;
        if (thread == null) {
            return;
        }
        thread.interrupt();
        int presses = interrupts.incrementAndGet();
        if (presses == 2) {
            System.err.println("still running; one more interrupt stops it by force, and may leave its work half done");
        } else if (presses > 2) {
            stopByForce(thread);
        }
    }

    /** The last resort for an input that is stuck in library code, which never looks at the interrupt flag. */
    @SuppressWarnings({"deprecation", "removal"})
    private static void stopByForce(Thread thread) {
        try {
            thread.stop();
        } catch (UnsupportedOperationException e) {
            System.err.println("Java 20 and later cannot stop a thread by force");
        }
    }

    /** Present once the user has called {@code exit}. */
    public OptionalInt exitStatus() {
        return exitStatus;
    }
}
