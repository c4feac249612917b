package org.qalyx.core.source;

/**
 * A place that names a file. With these, a stored run finds its files again without the disk that they came from.
 *
 * @param from the file that the name is relative to; empty for a tool's argument, and {@link #PROFILE} for a profile
 * @param text the name as it was written
 */
public record Mention(String from, String text) {
    public static final String PROFILE = "(profile)";
}
