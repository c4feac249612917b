package org.qalyx.methods.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Distribution;
import org.qalyx.api.Univariate;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.sampling.Sampler;
import org.qalyx.core.numerics.Summary;

/** Chooses the values at which inputs are tried. */
final class Spans {
    private static final int DRAWS = 40_000;
    private static final int MOST_VALUES = 20;
    private static final double TAIL = 0.025;
    private static final double TAIL_SLACK = 4 * Math.sqrt(TAIL * (1 - TAIL) / DRAWS);

    /** Rising values, and where their limits come from. */
    record Span(Input input, List<Double> values, String basis) {
        double low() {
            return values.get(0);
        }

        double high() {
            return values.get(values.size() - 1);
        }
    }

    private final AnalysisContext context;
    private @Nullable Draws draws;

    Spans(AnalysisContext context) {
        this.context = context;
    }

    Span of(Request request, int points) {
        Input input = request.input();
        if (request.range().isPresent()) {
            return even(
                    input, request.range().get().low(), request.range().get().high(), points, "range");
        }
        if (!input.levels().isEmpty()) {
            return new Span(
                    input,
                    IntStream.rangeClosed(1, input.levels().size())
                            .mapToObj(level -> (double) level)
                            .toList(),
                    "alternatives");
        }
        Distribution distribution =
                input.parameter().flatMap(Parameter::distribution).orElseThrow();
        double[] drawn = drawn(input);
        if (distribution.discrete()) {
            List<Double> values =
                    Arrays.stream(drawn).distinct().sorted().boxed().toList();
            int count = Math.min(values.size(), MOST_VALUES);
            return new Span(
                    input,
                    IntStream.range(0, count)
                            .mapToObj(i -> values.get(i * (values.size() - 1) / Math.max(1, count - 1)))
                            .toList(),
                    "values");
        }
        // The distribution at hand holds other parameters at their base values. It is the marginal only if the draws
        // agree.
        if (distribution instanceof Univariate single) {
            double low = single.quantile(TAIL);
            double high = single.quantile(1 - TAIL);
            if (isTail(drawn, value -> value < low) && isTail(drawn, value -> value > high)) {
                return even(input, low, high, points, "95% interval");
            }
        }
        double[] ends = Summary.quantiles(drawn, TAIL, 1 - TAIL);
        return even(input, ends[0], ends[1], points, "95% of draws");
    }

    private static boolean isTail(double[] drawn, DoublePredicate beyond) {
        return Math.abs((double) Arrays.stream(drawn).filter(beyond).count() / DRAWS - TAIL) < TAIL_SLACK;
    }

    private double[] drawn(Input input) {
        if (draws == null) {
            Sampler sampler = context.plugins().find(Sampler.class, "monte-carlo", input.at());
            draws = context.model()
                    .sample(
                            new Configured<>("monte-carlo", sampler, Arguments.of(sampler.signature(), Map.of())),
                            DRAWS);
        }
        return draws.column(input.name());
    }

    private static Span even(Input input, double low, double high, int points, String basis) {
        List<Double> values = IntStream.range(0, points)
                .mapToObj(i -> i == points - 1 ? high : low + (high - low) * i / (points - 1))
                .distinct()
                .toList();
        return new Span(input, values, basis);
    }
}
