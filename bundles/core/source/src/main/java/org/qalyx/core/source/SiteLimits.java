package org.qalyx.core.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;

/** Reads the limits on input. The defaults are the shipped {@code config/limits.properties}, embedded by the build. */
public final class SiteLimits {
    private static final String FILE = "limits.properties";
    private static final Pattern ENTRY = Pattern.compile("([^=:\\s]+)\\s*[=:]\\s*(.*)");
    private static final Pattern AMOUNT = Pattern.compile("0*[1-9][0-9]{0,17}");
    private static final long LARGEST_FILE = 1 << 20;

    private SiteLimits() {}

    public static Limits defaults() {
        return new Limits(shipped());
    }

    /** Returns the defaults, changed by the folder's {@code limits.properties} if it has one. */
    public static Limits load(Path configDirectory) {
        Map<String, Long> values = shipped();
        Path file = configDirectory.resolve(FILE);
        if (Files.exists(file)) {
            byte[] bytes = FileBytes.read(
                    file,
                    file,
                    Setting.empty(new Location(file.toString(), 1, 1)),
                    LARGEST_FILE,
                    "Remove what is not a limit.");
            values.putAll(parse(Encodings.decode(bytes, file.toString()), file.toString(), values.keySet()));
        }
        return new Limits(values);
    }

    /** Returns every limit by its name. */
    public static Map<String, Long> values(Limits limits) {
        Map<String, Long> values = shipped();
        values.replaceAll((name, shipped) -> limits.get(name));
        return values;
    }

    private static Map<String, Long> shipped() {
        try (InputStream stream = Objects.requireNonNull(SiteLimits.class.getResourceAsStream(FILE), FILE)) {
            return parse(Encodings.decode(stream.readAllBytes(), FILE), FILE, Set.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    // java.util.Properties would lose the line numbers and pass over repeated names.
    private static Map<String, Long> parse(String text, String file, Set<String> known) {
        Map<String, Long> values = new LinkedHashMap<>();
        List<Fault> faults = new ArrayList<>();
        List<String> lines = text.lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.isEmpty() || line.startsWith("#") || line.startsWith("!")) {
                continue;
            }
            Location at = new Location(file, i + 1, 1);
            Matcher entry = ENTRY.matcher(line);
            if (!entry.matches()) {
                faults.add(new Fault(at, "", "This line is not a limit.", "Write 'name = number'."));
                continue;
            }
            String name = entry.group(1);
            if (!known.isEmpty() && !known.contains(name)) {
                faults.add(new Fault(at, name, "There is no such limit.", Wording.suggest(name, known)));
            } else if (!AMOUNT.matcher(entry.group(2)).matches()) {
                faults.add(new Fault(
                        at.plusColumns(entry.start(2)),
                        name,
                        "'" + entry.group(2) + "' is not a whole number above zero.",
                        "Write digits only, such as 50000."));
            } else if (values.put(name, Long.parseLong(entry.group(2))) != null) {
                faults.add(new Fault(at, name, "This limit is set twice.", "Remove one of the two."));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return values;
    }
}
