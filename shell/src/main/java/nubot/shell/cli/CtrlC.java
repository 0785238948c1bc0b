package nubot.shell.cli;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Lets a command finish cleanly on Ctrl-C or SIGTERM, so that what it has computed is not lost. */
final class CtrlC {
    private static final int GRACE_SECONDS = 30;

    private CtrlC() {}

    /**
     * Does some work. On a signal its thread is interrupted, and the JVM waits for the work to return before it exits
     * with the signal's status. The work must clear the flag before it writes files.
     */
    static <T> T interrupts(Callable<T> work) throws Exception {
        Thread worker = Thread.currentThread();
        CountDownLatch done = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (done.getCount() > 0 && !isExiting(worker)) {
                worker.interrupt();
                await(done);
            }
        }));
        try {
            return work.call();
        } finally {
            done.countDown();
        }
    }

    /** A script that calls System.exit never returns, so there is nothing to wait for. */
    private static boolean isExiting(Thread worker) {
        for (StackTraceElement frame : worker.getStackTrace()) {
            if (frame.getClassName().equals("java.lang.Shutdown")) {
                return true;
            }
        }
        return false;
    }

    private static void await(CountDownLatch done) {
        try {
            if (!done.await(2, TimeUnit.SECONDS)) {
                System.err.println("stopping; this takes at most " + GRACE_SECONDS + " seconds");
                done.await(GRACE_SECONDS, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
