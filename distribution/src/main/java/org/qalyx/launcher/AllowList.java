package org.qalyx.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The SHA-256 hashes of the plug-ins that a site allows, as {@code sha256sum} prints them. */
final class AllowList {
    static final String FILE = "allowed-plugins.sha256";

    /** The backslash is how sha256sum marks a line whose file name it has escaped. */
    private static final Pattern LINE = Pattern.compile("\\\\?(\\p{XDigit}{64})[ \\t]+\\S.*", Pattern.DOTALL);

    private AllowList() {}

    /** Returns the hashes, or nothing if there is no list. A list that cannot be understood never allows everything. */
    static Optional<Set<String>> read(Path file) throws LaunchException {
        if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        List<String> lines;
        try {
            lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .replaceFirst("^\\x{FEFF}", "")
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw LaunchException.badCall(
                    file + ": The list of allowed plug-ins cannot be read. Make it a file that every user can read.");
        }
        Set<String> hashes = new HashSet<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            Matcher matcher = LINE.matcher(line);
            if (matcher.matches()) {
                hashes.add(matcher.group(1).toLowerCase(Locale.ROOT));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw LaunchException.badCall(
                        file + ":" + (i + 1) + ":1: This line is not a SHA-256 hash and a file's name."
                                + " Write it as sha256sum does: 64 hexadecimal digits, two spaces and the name. Save the list as UTF-8.");
            }
        }
        return Optional.of(hashes);
    }
}
