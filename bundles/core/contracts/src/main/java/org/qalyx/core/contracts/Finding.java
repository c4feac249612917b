package org.qalyx.core.contracts;

/**
 * How a plug-in fared in one check.
 *
 * @param detail what went wrong, or why the check could not run; empty if it passed
 */
public record Finding(String check, Verdict verdict, String detail) {
    /** A check that could not run has neither passed nor failed. */
    public enum Verdict {
        PASSED,
        FAILED,
        NOT_CHECKED
    }
}
