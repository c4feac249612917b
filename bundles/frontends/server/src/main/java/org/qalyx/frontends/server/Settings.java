package org.qalyx.frontends.server;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qalyx.api.Wording;

/** What the operator has set in {@code config/service/org.qalyx.service.cfg}. */
record Settings(String logLevel, Set<String> hosts, Set<String> origins) {
    static final String PID = "org.qalyx.service";
    private static final List<String> NAMES = List.of("log_level", "allowed_hosts", "allowed_origins");
    private static final String HOST = "(\\[[0-9a-f:.]+]|[a-z0-9._-]+)";

    static Settings read(Path file) throws StartException {
        Properties properties = new Properties();
        if (Files.exists(file)) {
            try (Reader reader = Files.newBufferedReader(file)) {
                properties.load(reader);
            } catch (IOException | IllegalArgumentException e) {
                throw new StartException(file + " cannot be read. Check its permissions, and save it as UTF-8.");
            }
        }
        return of(
                properties.stringPropertyNames().stream()
                        .collect(Collectors.toMap(name -> name, properties::getProperty)),
                file);
    }

    static Settings of(Map<String, ?> values, Path file) throws StartException {
        for (String name : values.keySet()) {
            if (!NAMES.contains(name)) {
                throw new StartException(
                        file + ": there is no setting '" + name + "'. " + Wording.suggest(name, NAMES));
            }
        }
        String level = text(values, "log_level", "info");
        if (!level.matches("error|warn|info|debug")) {
            throw new StartException(file + ": log_level is '" + level + "'. Write error, warn, info or debug.");
        }
        return new Settings(
                level,
                list(values, "allowed_hosts", HOST, file, "a name without a port, such as models.example.org"),
                list(
                        values,
                        "allowed_origins",
                        "https?://" + HOST + "(:[0-9]{1,5})?",
                        file,
                        "an address without a path, such as https://models.example.org"));
    }

    private static Set<String> list(Map<String, ?> values, String name, String pattern, Path file, String form)
            throws StartException {
        List<String> items = Pattern.compile("[,\\s]+")
                .splitAsStream(text(values, name, ""))
                .filter(item -> !item.isEmpty())
                .toList();
        for (String item : items) {
            if (!item.matches(pattern)) {
                throw new StartException(file + ": " + name + " has '" + item + "'. Write " + form + ".");
            }
        }
        return Set.copyOf(items);
    }

    private static String text(Map<String, ?> values, String name, String usual) {
        return Objects.toString(values.get(name), usual).strip().toLowerCase(Locale.ROOT);
    }
}
