package org.qalyx.methods.distributions;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the names that statistical programs write into names that a formula can use. */
final class ComponentNames {
    private static final Pattern OTHER = Pattern.compile("[^\\p{L}\\p{N}_]++");
    private static final Set<String> INTERCEPTS = Set.of("intercept", "constant", "_cons");

    private ComponentNames() {}

    /** Joins the runs of letters, digits and underscores by underscores: {@code b[1,2]} gives {@code b_1_2}. */
    static String usable(String name) {
        if (name.equals("(Intercept)")) {
            return "intercept";
        }
        String joined =
                OTHER.splitAsStream(name).filter(part -> !part.isEmpty()).collect(Collectors.joining("_"));
        return joined.isEmpty() || Character.isDigit(joined.charAt(0)) ? "x" + joined : joined;
    }

    /** Returns the one known name that a file's name stands for, or else the file's name. */
    static String among(List<String> known, String written) {
        if (known.contains(written)) {
            return written;
        }
        String usable = usable(written);
        if (known.contains(usable)) {
            return usable;
        }
        List<String> intercepts = isIntercept(usable)
                ? known.stream().filter(ComponentNames::isIntercept).toList()
                : List.of();
        return intercepts.size() == 1 ? intercepts.get(0) : written;
    }

    private static boolean isIntercept(String name) {
        return INTERCEPTS.contains(name.toLowerCase(Locale.ROOT));
    }
}
