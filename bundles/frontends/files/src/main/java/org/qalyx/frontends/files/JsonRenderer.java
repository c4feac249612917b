package org.qalyx.frontends.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Renderer;
import org.qalyx.api.analysis.Report;
import org.qalyx.core.source.results.ResultJson;

/** Stores the document that {@code --json} prints. */
@Component(property = "name=json")
public final class JsonRenderer implements Renderer {
    @Override
    public Signature signature() {
        return Signature.of("Writes results.json, the document that --json prints.");
    }

    @Override
    public void render(Report report, Path directory) throws IOException {
        try (OutputStream stream = Files.newOutputStream(directory.resolve("results.json"))) {
            ResultJson.write(report.result(), stream);
        }
    }
}
