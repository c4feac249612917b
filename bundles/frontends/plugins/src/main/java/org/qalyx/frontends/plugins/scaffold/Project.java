package org.qalyx.frontends.plugins.scaffold;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The files of one new plug-in. */
record Project(Template template, String name, Sdk sdk) {
    private static final String MAIN = "src/main/java/org/example/plugins/";
    private static final String TEST = "src/test/java/org/example/plugins/";

    String source() {
        return MAIN + className() + ".java";
    }

    String command() {
        return "qalyx " + template.command().replace("{{name}}", name) + " --plugins target/plugins";
    }

    /** Fills an empty folder, and returns the paths of the files within it. */
    List<String> writeInto(Path folder) throws IOException {
        List<String> written = new ArrayList<>();
        for (Map.Entry<String, String> entry : resources().entrySet()) {
            Path file = folder.resolve(entry.getKey());
            Files.createDirectories(file.getParent());
            Files.writeString(file, filled(entry.getValue()), StandardOpenOption.CREATE_NEW);
            written.add(entry.getKey());
        }
        Files.createDirectory(folder.resolve("sdk"));
        for (Path jar : sdk.jars()) {
            String copy = "sdk/" + jar.getFileName();
            Files.copy(jar, folder.resolve(copy));
            written.add(copy);
        }
        return written;
    }

    /** Returns the resource from which each file is made. */
    private Map<String, String> resources() {
        String own = template.kind() + "/";
        Map<String, String> files = new TreeMap<>();
        files.put("pom.xml", "shared/pom.xml.txt");
        files.put("README.md", "shared/README.md");
        files.put(".gitignore", "shared/gitignore.txt");
        files.put(source(), own + "Plugin.java.txt");
        files.put(test(), own + "Test.java.txt");
        template.helpers().forEach(helper -> files.put(MAIN + helper + ".java", "shared/" + helper + ".java.txt"));
        template.testHelpers().forEach(helper -> files.put(TEST + helper + ".java", "shared/" + helper + ".java.txt"));
        template.inputs().forEach(input -> files.put(input, own + input));
        return files;
    }

    private String filled(String resource) throws IOException {
        try (InputStream in = Objects.requireNonNull(Project.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("{{name}}", name)
                    .replace("{{function}}", name.replace('-', '_'))
                    .replace("{{class}}", className())
                    .replace("{{kind}}", template.kind())
                    .replace("{{interface}}", template.point().getSimpleName())
                    .replace("{{version}}", sdk.version())
                    .replace("{{source}}", source())
                    .replace("{{test}}", test())
                    .replace("{{command}}", command());
        }
    }

    private String test() {
        return TEST + className() + "Test.java";
    }

    /** The ending keeps a name such as 'curve' or 'math' from hiding a class that the template uses. */
    private String className() {
        return Arrays.stream(name.split("-", -1))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining("", "", "Plugin"));
    }
}
