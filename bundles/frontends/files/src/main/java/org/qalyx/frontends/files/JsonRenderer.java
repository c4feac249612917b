package org.qalyx.frontends.files;

import org.osgi.service.component.annotations.Component;
import java.nio.file.Files;
import java.io.IOException;
import java.nio.file.Path;
import org.qalyx.api.analysis.Renderer;
import org.qalyx.api.analysis.Report;
import org.qalyx.core.source.results.ResultJson;
import org.qalyx.api.Signature;

import java.io.OutputStream;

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
