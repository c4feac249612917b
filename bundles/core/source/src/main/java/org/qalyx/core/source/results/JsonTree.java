package org.qalyx.core.source.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.ByteArrayOutputStream;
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
import org.jspecify.annotations.Nullable;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.result.Result;

/** Reads stored JSON as maps, lists, texts, booleans, longs, doubles and nulls. Doubles keep every bit. */
public final class JsonTree {
    private static final String REMEDY = "Name a folder that --out wrote, and restore any file that was changed.";
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private JsonTree() {}

    public static Map<String, @Nullable Object> read(Path file) {
        try (InputStream stream = Files.newInputStream(file);
                JsonParser parser = FACTORY.createParser(stream)) {
            return document(parser);
        } catch (JsonProcessingException e) {
            JsonLocation at = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
            throw new InputException(
                    new Location(file.toString(), Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr())),
                    "The file is damaged here.",
                    REMEDY);
        } catch (IOException e) {
            throw new InputException(
                    new Location(file.toString(), 1, 1), "The file is missing or cannot be read.", REMEDY);
        }
    }

    /** Returns a result as it would be read back from its file. */
    public static Map<String, @Nullable Object> of(Result result) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ResultJson.write(result, bytes);
            try (JsonParser parser = FACTORY.createParser(bytes.toByteArray())) {
                return document(parser);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, @Nullable Object> document(JsonParser parser) throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new JsonParseException(parser, "Not an object");
        }
        Map<String, @Nullable Object> top = object(parser);
        if (parser.nextToken() != null) {
            throw new JsonParseException(parser, "More than one document");
        }
        return top;
    }

    private static Map<String, @Nullable Object> object(JsonParser parser) throws IOException {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            parser.nextToken();
            entries.put(key, value(parser));
        }
        return entries;
    }

    private static List<@Nullable Object> array(JsonParser parser) throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser));
        }
        return items;
    }

    private static @Nullable Object value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser);
            case START_ARRAY -> array(parser);
            case VALUE_NUMBER_INT -> parser.getLongValue();
            case VALUE_NUMBER_FLOAT -> finite(parser);
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getText();
        };
    }

    private static double finite(JsonParser parser) throws IOException {
        double value = parser.getDoubleValue();
        if (!Double.isFinite(value)) {
            throw new JsonParseException(parser, "Not finite");
        }
        return value;
    }
}
