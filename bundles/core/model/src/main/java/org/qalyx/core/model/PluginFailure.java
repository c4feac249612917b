package org.qalyx.core.model;

import org.jspecify.annotations.Nullable;

/** A defect in a plug-in. The message names it and its bundle, and is fit to show to a user. */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public PluginFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
