package org.qalyx.tests.correlation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.result.Result;
import org.qalyx.core.numerics.Summary;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Runs a piece of a test as an analysis of a small model, whose net benefit of 'new' over 'old' is 'gain'. */
public final class Probe {
    private static final String MODEL = """
            format: 1
            outcomes: {cost: {}, qaly: {}}
            decision: {threshold: 1}
            strategies:
              old: {gain: 0, price: 0}
              new: {gain: x + y, price: 0}
            parameters:
              x: {distribution: normal, mean: 0, se: 1}
              y: {distribution: normal, mean: 0, se: 1}
            structure:
              type: tree
              start: result
              nodes:
                result: {on_entry: {qaly: gain, cost: price}}
            analyses:
              psa: {draws: 4000}
              probe: {}
            """;

    private Probe() {}

    public static <T> T ask(Function<AnalysisContext, T> question, String... overrides) {
        List<T> answers = new ArrayList<>();
        run(context -> answers.add(question.apply(context)), overrides);
        return answers.get(0);
    }

    static Run run(Consumer<AnalysisContext> work, String... overrides) {
        Analysis probe = new Analysis() {
            @Override
            public Signature signature() {
                return Signature.of("A test.");
            }

            @Override
            public Result run(Arguments arguments, AnalysisContext context) {
                work.accept(context);
                return new Result("Probe");
            }
        };
        return new Run(Harness.shell(new ClassPathCatalogue().with(Analysis.class, "probe", probe))
                .run(Harness.request(Harness.file(MODEL), overrides), Harness.OPTIONS));
    }

    static Draws psa(String... overrides) {
        return ask(context -> context.simulation().draws(), overrides);
    }

    static Draws given(Map<String, Double> known, String... overrides) {
        return ask(context -> context.model().sampleGiven(known, 20_000, context.random()), overrides);
    }

    /** Allows four standard errors for the mean, and 3% for the standard deviation. */
    static void assertMoments(double mean, double sd, double[] column) {
        Summary summary = Summary.of(column, column.length);
        assertEquals(mean, summary.mean(), 4 * sd / Math.sqrt(column.length) + 1e-9);
        assertEquals(sd, summary.sd(), 0.03 * sd + 1e-9);
    }
}
