package org.qalyx.core.shell;

import java.util.Comparator;

/** A bundle's version, ordered as OSGi orders them. */
record Version(int major, int minor, int micro, String qualifier) implements Comparable<Version> {
    static final String SYNTAX = "\\d{1,9}(?:\\.\\d{1,9}(?:\\.\\d{1,9}(?:\\.[\\w-]+)?)?)?";
    private static final Comparator<Version> ORDER = Comparator.comparingInt(Version::major)
            .thenComparingInt(Version::minor)
            .thenComparingInt(Version::micro)
            .thenComparing(Version::qualifier);

    static Version of(String text) {
        String[] parts = text.split("\\.", 4);
        return new Version(number(parts, 0), number(parts, 1), number(parts, 2), parts.length > 3 ? parts[3] : "");
    }

    /** Tells whether this agrees with a version in every part that is written. */
    boolean startsWith(String text) {
        int written = text.split("\\.", 4).length;
        return of(text).equals(new Version(
                major, written > 1 ? minor : 0, written > 2 ? micro : 0, written > 3 ? qualifier : ""));
    }

    @Override
    public int compareTo(Version other) {
        return ORDER.compare(this, other);
    }

    private static int number(String[] parts, int index) {
        return index < parts.length ? Integer.parseInt(parts[index]) : 0;
    }
}
