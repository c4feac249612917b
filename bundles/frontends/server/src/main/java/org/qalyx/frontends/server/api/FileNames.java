package org.qalyx.frontends.server.api;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The names of one submission's files. Each stays inside its folder and means the same on every operating system. */
final class FileNames {
    private static final int MOST_BYTES = 200;
    private static final Pattern FORBIDDEN = Pattern.compile("[\\\\:*?\"<>|\\p{Cc}\\p{Cs}]");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com[0-9]|lpt[0-9]) *(\\..*)?");

    private final Set<String> files = new HashSet<>();
    private final Set<String> folders = new HashSet<>();

    /** Adds a name, and returns what is wrong with it, if anything. */
    Optional<String> add(String name) {
        if (name.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
            return Optional.of("The name is longer than " + MOST_BYTES + " bytes.");
        }
        if (FORBIDDEN.matcher(name).find()
                || !Arrays.stream(name.split("/", -1)).allMatch(FileNames::isPlain)) {
            return Optional.of("'" + name + "' cannot be the name of a file here.");
        }
        String key = Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        boolean clash = !files.add(key) || folders.contains(key);
        for (int slash = key.indexOf('/'); slash >= 0; slash = key.indexOf('/', slash + 1)) {
            folders.add(key.substring(0, slash));
            clash |= files.contains(key.substring(0, slash));
        }
        return clash
                ? Optional.of("'" + name + "' clashes with another file or folder; capitals make no difference.")
                : Optional.empty();
    }

    private static boolean isPlain(String part) {
        return !part.isEmpty()
                && !part.startsWith(".")
                && !part.endsWith(".")
                && !part.endsWith(" ")
                && !DEVICE.matcher(part).matches();
    }
}
