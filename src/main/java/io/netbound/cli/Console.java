package io.netbound.cli;

import io.netbound.engine.run.Interruptible;
import io.netbound.model.InputException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Where a subcommand meets its user: answers on standard output, all else on standard error, and Ctrl-C. */
final class Console {
    private static final int SECONDS_TO_WIND_UP = 5;

    private static final long MILLIS_BETWEEN_TICKS = 200;

    /** A step is shown only after this long a silence, so that it neither flickers nor hides the bounds. */
    private static final long QUIET_MILLIS = 1500;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean interrupted;
    private volatile long interruptedAt;
    private int statusWidth;

    /** The step that is under way, when it began, and when the terminal was last written to. */
    private String step = "";

    private long stepBegan;
    private long lastWritten;
    private boolean ticking;

    Console(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Prints a line of the answer. */
    void say(String line) {
        sayAsItIs(printable(line));
    }

    synchronized void sayAsItIs(String line) {
        clearStatus();
        out.println(line);
        lastWritten = System.nanoTime();
    }

    /** Prints a line of the answer as a name and a value, in columns. */
    void say(String name, String value) {
        say("  " + name + " ".repeat(Math.max(2, 20 - name.length())) + value);
    }

    void warn(String message) {
        error("warning: " + message);
    }

    synchronized void error(String message) {
        clearStatus();
        lastWritten = System.nanoTime();
        err.println("netbound: " + printable(message));
    }

    /** Reports a failure. Only a fault of Netbound's own gets a stack trace. */
    Exit fail(Throwable failure) {
        error(describe(failure));
        if (failure instanceof InputException || failure instanceof OutOfMemoryError) {
            return Exit.BAD_INPUT;
        }
        failure.printStackTrace(err);
        return Exit.FAULT;
    }

    static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "there is not enough memory. Allow more, as with JAVA_OPTS=-Xmx8g";
        }
        return failure instanceof InputException
                ? String.valueOf(failure.getMessage())
                : "this is a fault in Netbound, and not in the input: " + failure;
    }

    /** On a terminal, shows a line that the next output replaces. */
    synchronized void status(String line) {
        if (terminal) {
            err.print("\r" + line + " ".repeat(Math.max(0, statusWidth - line.length())));
            err.flush();
            statusWidth = line.length();
            lastWritten = System.nanoTime();
        }
    }

    /** On a terminal, shows this step with its running time whenever nothing else is shown. An empty name ends that. */
    synchronized void begin(String name) {
        step = printable(name);
        stepBegan = System.nanoTime();
        if (terminal && !ticking && !name.isEmpty()) {
            ticking = true;
            lastWritten = stepBegan;
            Interruptible.daemon(this::tick, "netbound-progress").start();
        }
    }

    private void tick() {
        try {
            while (!closed.await(MILLIS_BETWEEN_TICKS, TimeUnit.MILLISECONDS)) {
                showStep();
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void showStep() {
        long written = lastWritten;
        if (!step.isEmpty() && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - written) >= QUIET_MILLIS) {
            status(String.format(Locale.ROOT, "%5.1f s  %s", (System.nanoTime() - stepBegan) / 1e9, step));
            lastWritten = written;
        }
    }

    boolean interrupted() {
        return interrupted;
    }

    /** Asks the subcommand to stop, unless it has ended. */
    void interrupt() {
        interruptedAt = System.nanoTime();
        interrupted = closed.getCount() > 0;
    }

    /** Or 0 if there was no Ctrl-C. */
    long millisSinceInterrupt() {
        return interrupted ? TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - interruptedAt) : 0;
    }

    /** Asks the subcommand to stop, and gives it a moment to print what it has. */
    void interruptAndWait() {
        interrupt();
        try {
            closed.await(SECONDS_TO_WIND_UP, TimeUnit.SECONDS);
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }

    void close() {
        begin("");
        clearStatus();
        out.flush();
        err.flush();
        closed.countDown();
    }

    synchronized void clearStatus() {
        if (statusWidth > 0) {
            // Two more, for the ^C that the terminal echoes.
            err.print("\r" + " ".repeat(statusWidth + 2) + "\r");
            err.flush();
            statusWidth = 0;
        }
    }

    /** Names come from files, and must not be able to steer the terminal. */
    private static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int at = 0; at < safe.length(); at++) {
            if (Character.isISOControl(safe.charAt(at))) {
                safe.setCharAt(at, ' ');
            }
        }
        return safe.toString();
    }
}
