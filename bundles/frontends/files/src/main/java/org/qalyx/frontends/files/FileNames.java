package org.qalyx.frontends.files;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes names for the files of one folder that are valid, and distinct, on every operating system. */
final class FileNames {
    private static final int LONGEST = 120;
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_-]+|^-");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)[0-9]|");

    private final Set<String> taken = new HashSet<>();

    String csv(String wanted) {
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
