package org.qalyx.tests.authoring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.qalyx.api.Setting;
import org.qalyx.core.shell.Shell;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;
import org.yaml.snakeyaml.Yaml;

/** Checks models as an editor would: an independent validator, with the schema that the command wrote. */
final class Editor {
    static final JsonSchemaFactory VALIDATORS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);
    static final Editor STANDARD = new Editor(Harness.shell());

    final JsonNode document;
    private final JsonSchema schema;

    Editor(Shell shell) {
        Path file = Harness.file("").resolveSibling("schema.json");
        tool(shell, "schema", Map.of("file", file));
        try {
            document = new ObjectMapper().readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Loading every reference ahead takes seconds, since the definitions refer to each other.
        schema = VALIDATORS.getSchema(
                document,
                SchemaValidatorsConfig.builder().preloadJsonSchema(false).build());
    }

    static Run tool(Shell shell, String name, Map<String, Object> arguments) {
        return new Run(shell.runTool(name, Setting.of(arguments), Harness.OPTIONS));
    }

    /** Returns the complaints, one a line. */
    String check(String yaml) {
        Object model = new Yaml().load(yaml);
        JsonNode tree = new ObjectMapper().valueToTree(model);
        return schema.validate(tree).stream().map(ValidationMessage::getMessage).collect(Collectors.joining("\n"));
    }
}
