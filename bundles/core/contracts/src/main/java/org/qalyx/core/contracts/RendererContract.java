package org.qalyx.core.contracts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.qalyx.api.analysis.Renderer;
import org.qalyx.api.analysis.Report;

/** The contract of {@link Renderer}. */
final class RendererContract {
    private RendererContract() {}

    static void check(Trial trial) {
        Once<Report> report = new Once<>(() -> trial.bench.run(trial.model(), 1));
        Once<Map<String, String>> first = new Once<>(() -> render(trial, report.get()));
        trial.check("it leaves the report as it was", () -> {
            Object before = bits(report.get());
            Objects.requireNonNull(first.get());
            Stop.require(
                    Objects.deepEquals(before, bits(report.get())),
                    "It changed the report, which other renderers share.");
        });
        trial.check("it writes files into its folder", () -> {
            Stop.require(!first.get().isEmpty(), "It wrote no file for a run with a probabilistic analysis.");
            first.get()
                    .keySet()
                    .forEach(name -> Stop.require(!name.startsWith(".."), "It wrote %s, outside its folder.", name));
        });
        trial.check("it takes a report that has no model and no draws", () -> render(trial, trial.bench.bareReport()));
        trial.check(Repeats.CHECK, () -> Repeats.once(first.get(), () -> render(trial, report.get())));
    }

    private static Object bits(Report report) {
        return new Object[] {ResultContract.text(report.result()), ResultContract.draws(report)};
    }

    /** Returns the bytes of each file in or beside the renderer's folder, a character for each. */
    private static Map<String, String> render(Trial trial, Report report) {
        Path around = trial.bench.scratch().newFolder();
        Map<String, String> files = new TreeMap<>();
        try {
            Path folder = Files.createDirectory(around.resolve("results"));
            trial.plugin(Renderer.class).render(report, folder);
            try (Stream<Path> all = Files.walk(around)) {
                for (Path file : all.filter(Files::isRegularFile).toList()) {
                    files.put(folder.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }
}
