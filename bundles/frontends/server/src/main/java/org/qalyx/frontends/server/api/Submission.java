package org.qalyx.frontends.server.api;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A model with the files that it may read, and the changes to make to it. */
record Submission(String model, Map<String, byte[]> files, List<String> scenarios, List<String> overrides, long seed) {
    private static final YAMLFactory YAML = new YAMLFactory();
    private static final int LONGEST_NAME = 300;

    /** Returns the model's own name if it can be had without compiling anything, else that of its file. */
    String name() {
        try (JsonParser yaml = YAML.createParser(Objects.requireNonNull(files.get(model)))) {
            yaml.nextToken();
            while (yaml.nextToken() == JsonToken.FIELD_NAME) {
                boolean isName = yaml.currentName().equals("name");
                if (yaml.nextToken() == JsonToken.VALUE_STRING && isName && yaml.getTextLength() <= LONGEST_NAME) {
                    return yaml.getText();
                }
                yaml.skipChildren();
            }
            return model;
        } catch (IOException faulty) {
            // The run itself reports the fault, with its place.
            return model;
        }
    }

    ObjectNode json() {
        ObjectNode json = Json.object().put("model", model);
        ArrayNode list = json.putArray("files");
        files.forEach((name, bytes) -> {
            ObjectNode file = list.addObject().put("name", name);
            text(bytes)
                    .ifPresentOrElse(
                            text -> file.put("text", text),
                            () -> file.put("base64", Base64.getEncoder().encodeToString(bytes)));
        });
        json.set("scenarios", Json.texts(scenarios));
        json.set("overrides", Json.texts(overrides));
        return json.put("seed", seed);
    }

    private static Optional<String> text(byte[] bytes) {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.indexOf(0) < 0 ? Optional.of(text) : Optional.empty();
        } catch (CharacterCodingException binary) {
            return Optional.empty();
        }
    }
}
