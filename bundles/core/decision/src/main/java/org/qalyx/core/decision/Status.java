package org.qalyx.core.decision;

/** Where a strategy stands against the others, whatever the threshold. */
public enum Status {
    /** It has the highest net benefit at some threshold, if only in a tie. */
    FRONTIER("frontier"),
    /** Another costs no more and is no less effective, and is better in one of the two. */
    DOMINATED("dominated"),
    /** A mix of two others dominates it. */
    EXTENDEDLY_DOMINATED("extendedly-dominated");

    private final String key;

    Status(String key) {
        this.key = key;
    }

    /** Returns the name that results use. */
    public String key() {
        return key;
    }
}
