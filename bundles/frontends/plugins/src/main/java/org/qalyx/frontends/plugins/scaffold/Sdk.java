package org.qalyx.frontends.plugins.scaffold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

/** The API's jar, with its sources and Javadoc, as the distribution carries them. A quick build has no Javadoc. */
record Sdk(String version, List<Path> jars) {
    private static final Pattern API = Pattern.compile("org\\.qalyx\\.api-(.+)-sources\\.jar");

    static Sdk installed() {
        String home = System.getProperty("qalyx.home");
        if (home == null) {
            throw new InputException(
                    Location.NOWHERE,
                    "The folder that holds Qalyx is not known.",
                    "Start Qalyx with its script, bin/qalyx.");
        }
        Path folder = Path.of(home, "sdk");
        try (Stream<Path> files = Files.list(folder)) {
            List<String> versions = files.map(file -> API.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(match -> match.group(1))
                    .toList();
            if (versions.size() != 1) {
                throw damaged(folder);
            }
            String stem = "org.qalyx.api-" + versions.get(0);
            if (!Files.isRegularFile(folder.resolve(stem + ".jar"))) {
                throw damaged(folder);
            }
            return new Sdk(
                    versions.get(0),
                    Stream.of(".jar", "-sources.jar", "-javadoc.jar")
                            .map(ending -> folder.resolve(stem + ending))
                            .filter(Files::isRegularFile)
                            .toList());
        } catch (IOException e) {
            throw damaged(folder);
        }
    }

    private static InputException damaged(Path folder) {
        return new InputException(
                Location.NOWHERE,
                "The folder " + folder + " should hold one version of the API with its sources, but does not.",
                "Unpack Qalyx again, into an empty folder.");
    }
}
