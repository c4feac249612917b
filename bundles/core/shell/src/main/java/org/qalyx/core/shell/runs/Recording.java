package org.qalyx.core.shell.runs;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.qalyx.api.Limits;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.result.Result;
import org.qalyx.core.source.InputFile;
import org.qalyx.core.source.Mention;
import org.qalyx.core.source.Sha256;
import org.qalyx.core.source.SiteLimits;
import org.qalyx.core.source.results.ResultJson;

/** Stores a finished run. Nothing is copied or hashed until then. */
public record Recording(
        Report report,
        Task task,
        String version,
        long seed,
        Limits limits,
        List<InputFile> files,
        Map<Mention, String> mentions,
        Supplier<List<Build>> bundles)
        implements Report.Origin {
    /** The folder, within that of a run, that holds its inputs. */
    public static final String INPUTS = "inputs/";

    @Override
    public List<Path> inputs() {
        return files.stream().map(InputFile::origin).toList();
    }

    @Override
    public void writeTo(Path directory) throws IOException {
        List<KeptFile> kept = Layout.of(files, mentions);
        for (int i = 0; i < files.size(); i++) {
            Path copy = directory.resolve(kept.get(i).stored());
            Files.createDirectories(Objects.requireNonNull(copy.getParent()));
            files.get(i).copyTo(copy);
        }
        Path results = directory.resolve(Manifest.RESULTS);
        if (!Files.exists(results)) {
            write(report.result(), results);
        }
        Platform platform = new Platform(version, Runtime.version().toString(), bundles.get());
        Manifest manifest = new Manifest(
                task,
                seed,
                platform,
                kept,
                mentions,
                SiteLimits.values(limits),
                Sha256.of(results),
                DrawsHash.of(report));
        write(manifest.toJson(), directory.resolve(Manifest.FILE));
    }

    private static void write(Result result, Path file) throws IOException {
        try (OutputStream stream = Files.newOutputStream(file)) {
            ResultJson.write(result, stream);
        }
    }
}
