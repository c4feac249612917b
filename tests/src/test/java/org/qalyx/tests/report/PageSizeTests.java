package org.qalyx.tests.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.frontends.report.HtmlRenderer;

/** The page must stay small enough to send by mail, however many draws lie behind it. */
class PageSizeTests {
    private static final int DRAWS = 1_000_000;

    @Test
    void millionDrawsGiveUnderFiveMegabytes(@TempDir Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double[][][] totals = new double[3][][];
        Arrays.setAll(totals, strategy -> new double[][] {
            random.doubles(DRAWS, 0, 1e4 * (strategy + 1)).toArray(),
            random.doubles(DRAWS, 0, strategy + 1).toArray()
        });
        Decision decision = new Decision(
                List.of("cost"),
                List.of("qaly"),
                false,
                OptionalDouble.of(20_000),
                IntStream.rangeClosed(0, 50).mapToObj(i -> 1000.0 * i).toList(),
                "GBP",
                Setting.of(Map.of()));
        Simulation simulation = new Simulation(
                new Draws(Map.of(), DRAWS, DRAWS), List.of("a", "b", "c"), List.of("cost", "qaly"), decision, totals);
        new HtmlRenderer().render(new Report(new Result("Many draws"), Optional.of(simulation)), folder);
        Path page = folder.resolve("report.html");
        assertTrue(Files.readString(page).contains("1,000,000 probabilistic draws"));
        assertTrue(Files.size(page) < 5_000_000, Files.size(page) + " bytes");
    }
}
