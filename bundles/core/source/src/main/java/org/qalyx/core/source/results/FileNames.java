package org.qalyx.core.source.results;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;

/** Makes names for the files of one folder that are valid, and distinct, on every operating system. */
public final class FileNames {
    private static final int LONGEST = 120;
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_-]+|^-");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)[0-9]|");

    private final Set<String> taken = new HashSet<>();

    /** Returns every table of a report by the name of its file in {@code tables/}. */
    public static Map<String, Table> ofTables(Result top) {
        Map<String, Table> tables = new LinkedHashMap<>();
        FileNames names = new FileNames();
        ResultTree.walk(top, (path, result) -> {
            String prefix = path.stream().map(key -> key + "-").collect(Collectors.joining());
            result.tables().forEach(table -> tables.put(names.csv(prefix + table.id()), table));
        });
        return tables;
    }

    public String csv(String wanted) {
        String safe = UNSAFE.matcher(wanted).replaceAll("_");
        String stem = WINDOWS_DEVICE.matcher(safe).matches()
                ? safe + "_"
                : safe.substring(0, Math.min(safe.length(), LONGEST));
        String name = stem;
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = stem + "-" + copy;
        }
        return name + ".csv";
    }
}
