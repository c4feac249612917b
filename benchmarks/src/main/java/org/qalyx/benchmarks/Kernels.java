package org.qalyx.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link ElementaryFunctions} under JMH, and sets Portable beside StrictMath. */
final class Kernels {
    private Kernels() {}

    static void print() throws RunnerException {
        TimeValue iteration = TimeValue.milliseconds(Setup.SMOKE ? 5 : 200);
        Options options = new OptionsBuilder()
                .include(ElementaryFunctions.class.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(5)
                .warmupTime(iteration)
                .measurementIterations(5)
                .measurementTime(iteration)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        Map<String, Double> medians = new HashMap<>();
        for (RunResult result : new Runner(options).run()) {
            medians.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        Markdown.table(
                "Kernels: median ns a value (times as fast as StrictMath)",
                "Function",
                "StrictMath",
                "Portable, scalar",
                "Portable, array");
        for (String function : List.of("exp", "log", "pow")) {
            double strict = medians.get(function + "Strict");
            Markdown.row(
                    function,
                    Markdown.text("%.2f", strict),
                    beside(strict, medians.get(function + "Scalar")),
                    medians.containsKey(function + "Array")
                            ? beside(strict, medians.get(function + "Array"))
                            : "no such form");
        }
    }

    private static String beside(double strict, double portable) {
        return Markdown.text("%.2f (%.1f)", portable, strict / portable);
    }
}
