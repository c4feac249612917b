package org.qalyx.frontends.authoring;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.result.Result;
import org.qalyx.core.source.results.ResultJson;

/** The command that writes the schema of the model format, for editors. */
@Component(property = "name=schema")
public final class SchemaTool implements Tool {
    static final String USUAL_FILE = "qalyx.schema.json";

    @Override
    public Signature signature() {
        return Signature.of(
                "Writes a JSON Schema of model files and the installed plug-ins, for completion and checks in an editor.",
                Argument.of(Argument.Kind.TEXT, "file", "The file to write; only an earlier schema is replaced.")
                        .orElse(USUAL_FILE));
    }

    @Override
    public Result run(Arguments arguments, Context context) {
        Target target = target(arguments);
        Result result = new Result("Schema of the model format");
        Result schema = ModelSchema.of(context.plugins(), result::warn);
        target.refresh(json(schema), "\"title\": \"" + ModelSchema.TITLE + "\"");
        return result.put("file", target.path().toString())
                .put("schema", schema)
                .say("Wrote " + target.path() + ". To use it, begin each model file beside it with this line:")
                .say(editorLine(String.valueOf(target.path().getFileName())));
    }

    /** Returns the file that the argument {@code file} names, or its default. */
    static Target target(Arguments arguments) {
        Setting source = arguments.source();
        return Target.of(
                source.find("file").orElseGet(() -> Setting.scalar(arguments.text("file"), source.location())));
    }

    static String editorLine(String schemaFile) {
        return "# yaml-language-server: $schema=" + schemaFile;
    }

    static byte[] json(Result schema) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ResultJson.write(schema, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
