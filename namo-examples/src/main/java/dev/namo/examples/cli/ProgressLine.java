package dev.namo.examples.cli;

import java.io.Console;
import java.io.PrintWriter;

/** Says what is under way. A terminal gets one line that is written over, and a log gets a line each time. */
final class ProgressLine {
    /** A line that wraps cannot be written over. */
    private static final int WIDEST = 79;

    private final PrintWriter err;
    private final boolean terminal;
    private final long total;
    private long begun;
    private int shown;

    ProgressLine(PrintWriter err, boolean terminal, long total) {
        this.err = err;
        this.terminal = terminal;
        this.total = total;
    }

    /** Since Java 22 there may be a console without a terminal, and a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean hasTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    void begin(String what) {
        String line = "[" + ++begun + "/" + total + "] " + LinePrinter.printable(what);
        if (terminal) {
            clear();
            shown = Math.min(WIDEST, line.length());
            err.print(line.substring(0, shown));
        } else {
            err.println(line);
        }
        err.flush();
    }

    /** Makes room for other output. */
    void clear() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            err.flush();
            shown = 0;
        }
    }
}
