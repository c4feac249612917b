package org.qalyx.frontends.server.api;

import java.util.Locale;

/** Where a run stands. */
enum RunStatus {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED,
    INTERRUPTED;

    boolean hasEnded() {
        return this != QUEUED && this != RUNNING;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
