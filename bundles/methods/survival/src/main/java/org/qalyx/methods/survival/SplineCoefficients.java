package org.qalyx.methods.survival;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.Parameterisation;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.core.numerics.Portable;

/** What a fit of a spline with settled knots estimates. */
final class SplineCoefficients implements Parameterisation {
    private final double[] knots;
    private final Link link;
    private final RoughFit rough;

    SplineCoefficients(double[] knots, Link link, SurvivalData data) {
        this.knots = knots;
        this.link = link;
        this.rough = RoughFit.of(data);
    }

    @Override
    public List<Coefficient> coefficients() {
        return IntStream.range(0, knots.length)
                .mapToObj(j -> new Coefficient("gamma" + j, false))
                .toList();
    }

    @Override
    public Curve curve(double[] values) {
        return new SplineCurve(new NaturalSpline(values, knots), link);
    }

    @Override
    public Map<String, Object> arguments(double[] values) {
        Map<String, Object> arguments = new LinkedHashMap<>();
        arguments.put("scale", link.name().toLowerCase(Locale.ROOT));
        arguments.put("gamma", Arrays.stream(values).boxed().toList());
        arguments.put("knots", Arrays.stream(knots).boxed().toList());
        return arguments;
    }

    /**
     * Starts from a straight line, whose hazard is positive everywhere. Without late entry the log-likelihood is concave
     * on all three scales, so any such start leads to the maximum.
     */
    @Override
    public List<double[]> starts() {
        double[] line = new double[knots.length];
        line[1] = switch (link) {
            case HAZARD -> rough.shape();
            case ODDS -> 1.7 / rough.sdlog();
            case NORMAL -> 1 / rough.sdlog();
        };
        line[0] = link.scoreAt(Portable.log(2)) - line[1] * rough.logMedian();
        return List.of(line);
    }
}
