package org.qalyx.frontends.server.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.Fault;
import org.qalyx.api.Location;
import org.qalyx.api.analysis.Report;
import org.qalyx.core.source.results.ResultJson;

/** The JSON that the service reads and writes. */
final class Json {
    /** A file is one long string, which the limit on a whole submission bounds. */
    private static final StreamReadConstraints BOUNDS = StreamReadConstraints.builder()
            .maxStringLength(Integer.MAX_VALUE)
            .maxNestingDepth(50)
            .maxTokenCount(1_000_000)
            .build();

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(BOUNDS)
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Json() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    static ArrayNode texts(List<String> texts) {
        ArrayNode array = MAPPER.createArrayNode();
        texts.forEach(array::add);
        return array;
    }

    static JsonNode read(byte[] bytes) throws IOException {
        return MAPPER.readTree(bytes);
    }

    static byte[] bytes(JsonNode node) throws IOException {
        return MAPPER.writeValueAsBytes(node);
    }

    static byte[] bytes(Report report) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ResultJson.write(report.result(), bytes);
        return bytes.toByteArray();
    }

    static ArrayNode faults(List<Fault> faults) {
        ArrayNode array = MAPPER.createArrayNode();
        for (Fault fault : faults) {
            array.addObject()
                    .put("file", fault.location().file())
                    .put("line", fault.location().line())
                    .put("column", fault.location().column())
                    .put("path", fault.path())
                    .put("cause", fault.cause())
                    .put("remedy", fault.remedy());
        }
        return array;
    }

    static List<Fault> faults(JsonNode array) {
        List<Fault> faults = new ArrayList<>();
        for (JsonNode fault : array) {
            Location place = new Location(
                    fault.path("file").asText(),
                    fault.path("line").asInt(),
                    fault.path("column").asInt());
            faults.add(new Fault(
                    place,
                    fault.path("path").asText(),
                    fault.path("cause").asText(),
                    fault.path("remedy").asText()));
        }
        return faults;
    }
}
