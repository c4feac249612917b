package org.qalyx.frontends.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.result.Result;

/** The command that writes a starter model. */
@Component(property = "name=new")
public final class NewTool implements Tool {
    @Override
    public Signature signature() {
        return Signature.of(
                "Writes a commented starter model, with the schema for editors beside it.",
                Argument.of(
                        Argument.Kind.TEXT,
                        "type",
                        "The model type: tree, markov, partitioned-survival, microsim, des, or a plug-in's."),
                Argument.of(Argument.Kind.TEXT, "file", "The model file to write, which must not exist.")
                        .orElse("model.yaml"));
    }

    @Override
    public Result run(Arguments arguments, Context context) {
        String type = arguments.text("type");
        Signature signature = context.plugins()
                .find(ModelType.class, type, arguments.setting("type"))
                .signature();
        Target model = SchemaTool.target(arguments);
        Target schema = model.beside(SchemaTool.USUAL_FILE);
        if (schema.path().equals(model.path())) {
            throw model.named().fault("That is the name of the schema.", "Name the model, as in model.yaml.");
        }
        Optional<String> starter = starter(type);
        String text = SchemaTool.editorLine(SchemaTool.USUAL_FILE) + "\n"
                + starter.orElseGet(() -> Skeleton.of(type, signature));
        model.create(text.getBytes(StandardCharsets.UTF_8));

        Result result = new Result("New " + type + " model")
                .put("file", model.path().toString())
                .put("schema_file", schema.path().toString())
                .say("Wrote " + model.path() + ". "
                        + (starter.isPresent()
                                ? "Its numbers are made up: replace them with your own."
                                : "It is a skeleton: fill in the entries under 'structure'."));
        if (schema.exists()) {
            result.say("Kept " + schema.path() + ", which 'qalyx schema' brings up to date.");
        } else {
            schema.create(SchemaTool.json(ModelSchema.of(context.plugins(), result::warn)));
            result.say("Wrote " + schema.path() + ", from which an editor completes and checks the model.");
        }
        String path = model.path().toString();
        return result.say("Run it with: qalyx run " + (path.contains(" ") ? '"' + path + '"' : path));
    }

    private static Optional<String> starter(String type) {
        try (InputStream in = NewTool.class.getResourceAsStream("starters/" + type + ".yaml")) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
