package org.qalyx.frontends.server.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.core.shell.RunOptions;

/** Reads a submission from JSON, and refuses any that is not exactly as documented. */
final class SubmissionReader {
    private static final String PLAIN_NAME = "Give each file its own plain name, such as model.yaml or data/trial.csv.";

    private SubmissionReader() {}

    static Submission read(InputStream body, Limits limits) throws IOException {
        int most = (int) Math.min(limits.get("submission_bytes"), Integer.MAX_VALUE - 16);
        byte[] bytes = body.readNBytes(most + 1);
        if (bytes.length > most) {
            throw new Refusal(
                    Refusal.TOO_LARGE,
                    "The submission is larger than " + most
                            + " bytes. Send less, or raise the limit 'submission_bytes' in config/limits.properties.");
        }
        JsonNode json;
        try {
            json = Json.read(bytes);
        } catch (JsonProcessingException malformed) {
            throw new Refusal(Refusal.MALFORMED, "The request is not valid JSON: " + malformed.getOriginalMessage());
        } catch (IOException undecodable) {
            throw new Refusal(Refusal.MALFORMED, "The request is not JSON in UTF-8.");
        }
        limits.require("submission_files", json.path("files").size(), Setting.of("files"));
        return read(json);
    }

    static Submission read(JsonNode json) {
        allowKeys(json, "", List.of("model", "files", "scenarios", "overrides", "seed"));
        Map<String, byte[]> files = files(json.path("files"));
        String model = json.hasNonNull("model") ? text(json.path("model"), "model") : "model.yaml";
        if (!files.containsKey(model)) {
            throw fault(
                    "model",
                    "The model file '" + model + "' is not among the files.",
                    Wording.suggest(model, files.keySet()));
        }
        return new Submission(model, files, texts(json, "scenarios"), texts(json, "overrides"), seed(json));
    }

    private static Map<String, byte[]> files(JsonNode list) {
        if (!list.isArray() || list.isEmpty()) {
            throw fault(
                    "files",
                    "A list of files is needed here.",
                    "Send at least the model, as {\"name\": \"model.yaml\", \"text\": \"...\"}.");
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        FileNames names = new FileNames();
        for (JsonNode file : list) {
            String path = "files." + files.size();
            allowKeys(file, path, List.of("name", "text", "base64"));
            String name = text(file.path("name"), path + ".name");
            Optional<String> problem = names.add(name);
            if (problem.isPresent()) {
                throw fault(path + ".name", problem.get(), PLAIN_NAME);
            }
            byte[] content = content(file, path);
            if (isProgram(name, content)) {
                throw fault(
                        path,
                        "'" + name + "' is a Java program, and the service takes no plug-in over HTTP.",
                        "Leave it out, and ask whoever runs the service to install it.");
            }
            files.put(name, content);
        }
        return files;
    }

    private static byte[] content(JsonNode file, String path) {
        if (file.hasNonNull("text") == file.hasNonNull("base64")) {
            throw fault(path, "A file needs either 'text' or 'base64'.", "Give exactly one of the two.");
        }
        if (file.hasNonNull("text")) {
            return text(file.path("text"), path + ".text").getBytes(StandardCharsets.UTF_8);
        }
        try {
            return Base64.getDecoder().decode(text(file.path("base64"), path + ".base64"));
        } catch (IllegalArgumentException malformed) {
            throw fault(path + ".base64", "This is not Base64.", "Use the standard alphabet, without line breaks.");
        }
    }

    /** Workbooks are zip files too, but only a jar lists a manifest by this name. */
    private static boolean isProgram(String name, byte[] content) {
        boolean zip = content.length > 1 && content[0] == 'P' && content[1] == 'K';
        return name.matches("(?is).*\\.(jar|class)")
                || (zip && new String(content, StandardCharsets.ISO_8859_1).contains("META-INF/MANIFEST.MF"));
    }

    private static long seed(JsonNode json) {
        if (!json.hasNonNull("seed")) {
            return RunOptions.DEFAULT_SEED;
        }
        try {
            // As text too, since JavaScript cannot hold every seed as a number.
            return Long.parseLong(json.path("seed").asText());
        } catch (NumberFormatException notWhole) {
            throw fault(
                    "seed", "The seed is not a whole number.", "Write a whole number of up to 18 digits, such as 42.");
        }
    }

    private static List<String> texts(JsonNode json, String key) {
        if (json.hasNonNull(key) && !json.path(key).isArray()) {
            throw fault(key, "A list is needed here.", "Put the texts in square brackets.");
        }
        List<String> texts = new ArrayList<>();
        json.path(key).forEach(item -> texts.add(text(item, key + "." + texts.size())));
        return texts;
    }

    private static String text(JsonNode node, String path) {
        if (!node.isTextual()) {
            throw fault(path, "A text is needed here.", "Write one, in double quotes.");
        }
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(node.textValue())) {
            throw fault(
                    path, "The text holds half of a Unicode character.", "Remove it, or send the file as 'base64'.");
        }
        return node.textValue();
    }

    private static void allowKeys(JsonNode node, String path, List<String> known) {
        if (!node.isObject()) {
            throw fault(path, "A JSON object is needed here.", "Its keys are " + String.join(", ", known) + ".");
        }
        node.fieldNames().forEachRemaining(key -> {
            if (!known.contains(key)) {
                throw fault(path, "The key '" + key + "' is not known here.", Wording.suggest(key, known));
            }
        });
    }

    private static InputException fault(String path, String cause, String remedy) {
        return new InputException(List.of(new Fault(Location.NOWHERE, path, cause, remedy)));
    }
}
