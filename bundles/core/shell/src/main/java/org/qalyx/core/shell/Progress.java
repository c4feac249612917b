package org.qalyx.core.shell;

/** Follows long work. It is called often, on the thread that started the command. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (label, done, total) -> {};

    /** Reports on one piece of work, which has ended when {@code done} equals {@code total}. */
    void update(String label, long done, long total);
}
