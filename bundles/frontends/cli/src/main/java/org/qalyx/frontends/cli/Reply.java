package org.qalyx.frontends.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.core.model.PluginFailure;

/** All that a command prints. It is gathered first, so that a command that fails or is stopped prints no part of it. */
record Reply(int status, byte[] output, String messages) {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int STOPPED = 130;

    static Reply of(String output) {
        return new Reply(DONE, output.getBytes(StandardCharsets.UTF_8), "");
    }

    static Reply failure(int status, String messages) {
        return new Reply(status, new byte[0], messages);
    }

    static Reply stopped() {
        return failure(STOPPED, "Stopped.\n");
    }

    static Reply to(Throwable failure, boolean debug) {
        if (failure instanceof InputException input) {
            return failure(BAD_INPUT, describe(input.faults()));
        }
        if (failure instanceof CancellationException) {
            return stopped();
        }
        StringWriter text = new StringWriter().append(explain(failure)).append('\n');
        if (debug) {
            failure.printStackTrace(new PrintWriter(text));
        }
        return failure(FAILED, text.toString());
    }

    private static String describe(List<Fault> faults) {
        StringBuilder text = new StringBuilder();
        for (Fault fault : faults) {
            String first = new Fault(fault.location(), fault.path(), fault.cause(), "").toString();
            text.append(Text.safe(first.stripTrailing())).append('\n');
            if (!fault.remedy().isEmpty()) {
                text.append("  ").append(Text.safe(fault.remedy())).append('\n');
            }
        }
        return faults.size() > 1 ? text + (faults.size() + " faults were found.\n") : text.toString();
    }

    private static String explain(Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; depth < 20 && root.getCause() != null; depth++) {
            root = Objects.requireNonNull(root.getCause());
        }
        if (root instanceof OutOfMemoryError) {
            return "Qalyx ran out of memory.\n  Use fewer draws or threads, or allow more memory, as in QALYX_JAVA_OPTS=-Xmx8g.";
        }
        if (failure instanceof PluginFailure) {
            return Text.safe(String.valueOf(failure.getMessage()))
                    + "\n  This is a defect in a plug-in. Run again with QALYX_DEBUG=1 and send what it prints to its author.";
        }
        if (root instanceof IOException) {
            return "A file could not be read or written: " + Text.safe(String.valueOf(root.getMessage()))
                    + "\n  Check the free space and the permissions, and close any program that has it open.";
        }
        return "Qalyx or one of its plug-ins failed: " + Text.safe(failure.toString())
                + "\n  This is a defect, not a fault in your input. Run again with QALYX_DEBUG=1 and report what it prints.";
    }
}
