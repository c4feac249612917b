package org.qalyx.frontends.server.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qalyx.core.shell.RunOptions;

/** The shipped examples: each folder that holds a model.yaml. */
record Examples(Path folder) {
    private static final String MODEL = "model.yaml";

    ObjectNode list() throws IOException {
        ObjectNode json = Json.object();
        ArrayNode examples = json.putArray("examples");
        for (String id : ids()) {
            examples.addObject()
                    .put("id", id)
                    .put("name", read(id, List.of(MODEL)).name());
        }
        return json;
    }

    Submission open(String id) throws IOException {
        if (!ids().contains(id)) {
            throw new Refusal(Refusal.UNKNOWN, "There is no such example.");
        }
        return read(
                id,
                Disk.visibleFiles(folder.resolve(id).toRealPath()).stream()
                        .filter(name -> !name.endsWith(".md"))
                        .sorted(Comparator.comparing(name -> !name.equals(MODEL)))
                        .toList());
    }

    private Submission read(String id, List<String> names) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String name : names) {
            files.put(name, Files.readAllBytes(folder.resolve(id).resolve(name)));
        }
        return new Submission(MODEL, files, List.of(), List.of(), RunOptions.DEFAULT_SEED);
    }

    private List<String> ids() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.filter(path -> Files.isRegularFile(path.resolve(MODEL)))
                    .map(path -> String.valueOf(path.getFileName()))
                    .sorted()
                    .toList();
        }
    }
}
