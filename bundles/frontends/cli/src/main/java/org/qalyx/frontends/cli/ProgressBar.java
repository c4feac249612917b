package org.qalyx.frontends.cli;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.qalyx.core.shell.Progress;

/** Shows work that lasts on one line of standard error, if a person watches it. */
final class ProgressBar implements Progress {
    private static final long DELAY = TimeUnit.MILLISECONDS.toNanos(700);
    private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int CELLS = 20;
    private static final int LONGEST_LABEL = 30;

    private final Terminal terminal;
    private final LongSupplier nanoseconds;
    private @Nullable String current;
    private long startTime;
    private long startCount;
    private long nextDrawing;
    private int drawnWidth;
    private boolean closed;

    ProgressBar(Terminal terminal, LongSupplier nanoseconds) {
        this.terminal = terminal;
        this.nanoseconds = nanoseconds;
    }

    @Override
    public synchronized void update(String label, long done, long total) {
        if (closed || !terminal.interactive()) {
            return;
        }
        long now = nanoseconds.getAsLong();
        if (done >= total) {
            current = null;
            erase();
        } else if (!label.equals(current) || done < startCount) {
            current = label;
            startTime = now;
            startCount = done;
            nextDrawing = now + DELAY;
            erase();
        } else if (now - nextDrawing >= 0) {
            nextDrawing = now + INTERVAL;
            double seconds = (double) (now - startTime) / 1e9;
            String left = done > startCount
                    ? "  " + duration(seconds * (double) (total - done) / (double) (done - startCount)) + " left"
                    : "";
            draw(label, (double) done / (double) total, left);
        }
    }

    synchronized void close() {
        closed = true;
        erase();
    }

    private void draw(String label, double share, String left) {
        int filled = (int) (share * CELLS);
        String name = Text.safe(label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL) : label);
        String line =
                name + " [" + "#".repeat(filled) + ".".repeat(CELLS - filled) + "] " + (int) (100 * share) + "%" + left;
        drawnWidth = Math.max(drawnWidth, Text.width(line));
        terminal.tell("\r" + Text.padRight(line, drawnWidth));
    }

    private void erase() {
        if (drawnWidth > 0) {
            // Two more, for the ^C that the terminal echoes.
            terminal.tell("\r" + " ".repeat(drawnWidth + 2) + "\r");
            drawnWidth = 0;
        }
    }

    private static String duration(double seconds) {
        long whole = (long) Math.ceil(seconds);
        if (whole < 60) {
            return whole + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole % 3600 / 60 + " min";
    }
}
