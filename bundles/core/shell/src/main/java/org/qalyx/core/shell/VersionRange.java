package org.qalyx.core.shell;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qalyx.api.Setting;

/** Reads the versions that a model accepts. */
final class VersionRange {
    private static final Pattern INTERVAL =
            Pattern.compile("([\\[(])\\s*(" + Version.SYNTAX + ")\\s*,\\s*(" + Version.SYNTAX + ")?\\s*([\\])])");

    private VersionRange() {}

    /** To OSGi a bare version means "or later", which would let a new release change the results of a model. */
    static Predicate<Version> read(Setting written) {
        String text = written.isText() ? written.text().strip() : "";
        if (text.matches(Version.SYNTAX)) {
            return version -> version.startsWith(text);
        }
        Matcher interval = INTERVAL.matcher(text);
        if (!interval.matches()) {
            throw written.fault(
                    "This is neither a version nor a range of versions.",
                    "Write 1.2 for any 1.2.x, or \"[1.2,2)\", with the quotes, for 1.2 up to but not including 2.");
        }
        Version low = Version.of(interval.group(2));
        Optional<Version> high = Optional.ofNullable(interval.group(3)).map(Version::of);
        boolean withLow = interval.group(1).equals("[");
        boolean withHigh = interval.group(4).equals("]");
        return version -> (version.equals(low) ? withLow : version.compareTo(low) > 0)
                && high.map(end -> version.equals(end) ? withHigh : version.compareTo(end) < 0)
                        .orElse(true);
    }
}
