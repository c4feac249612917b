package org.qalyx.frontends.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Where the command line writes.
 *
 * @param interactive whether a person watches standard error
 * @param debug whether defects are shown with their stack traces
 */
record Terminal(PrintStream out, PrintStream err, boolean interactive, int width, boolean debug) {
    private static final int USUAL_WIDTH = 110;
    private static final int LEAST_WIDTH = 60;

    static Terminal ofProcess() {
        String columns = Objects.requireNonNullElse(System.getenv("COLUMNS"), "");
        int width = columns.matches("[0-9]{1,4}") ? Math.max(LEAST_WIDTH, Integer.parseInt(columns)) : USUAL_WIDTH;
        boolean interactive = !"dumb".equals(System.getenv("TERM")) && errorIsTerminal();
        return new Terminal(System.out, System.err, interactive, width, "1".equals(System.getenv("QALYX_DEBUG")));
    }

    void tell(String text) {
        err.writeBytes(text.getBytes(StandardCharsets.UTF_8));
        err.flush();
    }

    /** Java can ask only about standard input and output, so where the system says more, that is used. */
    private static boolean errorIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return hasConsole();
        }
    }

    // Java 22 to 24 give a console even to a pipe; isTerminal is absent from Java 17.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
