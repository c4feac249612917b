package org.qalyx.methods.pooling;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.Wording;

/** The ways to turn a set of estimates into a distribution (Karnon 2001, section 3.4.3.2). */
enum Way {
    THEORETICAL,
    EMPIRICAL,
    FITTED,
    BOOTSTRAP;

    static List<String> words() {
        return Stream.of(values()).map(Way::word).toList();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Reads the way from the argument, or from a table of one cell, which many parameters can share. */
    static Way of(Arguments arguments) {
        if (!arguments.has("way_from")) {
            return arguments.has("way") ? values()[words().indexOf(arguments.text("way"))] : THEORETICAL;
        }
        if (arguments.has("way")) {
            throw arguments.fault("way", "Both 'way' and 'way_from' are given.", "Keep only one.");
        }
        DataTable table = arguments.table("way_from");
        List<String> cells = table.texts("way");
        if (cells.size() != 1) {
            throw table.fault(-1, "way", "This table needs exactly one row.", "Write 'rows: [[theoretical]]'.");
        }
        String word = cells.get(0);
        if (!words().contains(word)) {
            throw table.fault(0, "way", "'" + word + "' is not a known way.", Wording.suggest(word, words()));
        }
        return values()[words().indexOf(word)];
    }
}
