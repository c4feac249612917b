package org.qalyx.core.shell.remote;

import java.util.Arrays;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.core.model.PluginFailure;

/** A task's result is the reply to each of its units in turn, up to the first that fails. */
public final class Replies {
    private static final int DONE = 'D';
    private static final int FAULTS = 'F';
    private static final int PLUGIN_FAILURE = 'P';
    private static final int DEFECT = 'X';

    private Replies() {}

    /** Starts the reply to a unit that has been worked out. Its number exposes results that come back out of order. */
    public static WireWriter done(WireWriter out, long unit) {
        return out.integer(DONE).whole(unit);
    }

    public static void failed(WireWriter out, Throwable failure) {
        if (failure instanceof InputException refusal) {
            out.integer(FAULTS)
                    .each(
                            refusal.faults(),
                            fault -> out.place(fault.location())
                                    .text(fault.path())
                                    .text(fault.cause())
                                    .text(fault.remedy()));
        } else if (failure instanceof PluginFailure) {
            out.integer(PLUGIN_FAILURE).text(String.valueOf(failure.getMessage()));
        } else {
            out.integer(DEFECT)
                    .text(failure
                            + Arrays.stream(failure.getStackTrace())
                                    .findFirst()
                                    .map(frame -> " at " + frame)
                                    .orElse(""));
        }
    }

    /** Moves to the contents of a unit's reply, or throws what the worker met there. */
    static WireReader open(WireReader in, long unit) {
        switch (in.integer()) {
            case DONE -> WireReader.require(in.whole() == unit);
            case FAULTS ->
                throw new InputException(in.list(() -> new Fault(in.place(), in.text(), in.text(), in.text())));
            case PLUGIN_FAILURE -> throw new PluginFailure(in.text(), null);
            case DEFECT -> throw new IllegalStateException("A worker stopped with " + in.text());
            default -> throw WireReader.damaged();
        }
        return in;
    }
}
