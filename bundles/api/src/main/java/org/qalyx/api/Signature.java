package org.qalyx.api;

import java.util.List;

/** What a plug-in does, in one sentence, and the arguments that it takes. */
public record Signature(String summary, List<Argument> arguments) {
    public Signature {
        arguments = List.copyOf(arguments);
    }

    public static Signature of(String summary, Argument... arguments) {
        return new Signature(summary, List.of(arguments));
    }
}
