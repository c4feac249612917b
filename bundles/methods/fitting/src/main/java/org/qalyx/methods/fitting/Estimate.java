package org.qalyx.methods.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qalyx.core.numerics.Cholesky;

/**
 * The coefficients at a peak of the likelihood, for the covariates as the user gave them.
 *
 * @param held the coefficients on a boundary: they have no variance, and the covariance of the rest is given them
 */
record Estimate(double[] values, double[][] covariance, double logLikelihood, List<Integer> held) {
    /** A standard error this large in a logarithm or logit means that the likelihood is flat. */
    private static final double FLAT = 50;

    /** The same for a shape, which has no unit. It catches a slow drift along a curved ridge. */
    private static final double FLAT_SHAPE = 5;

    private static final double NO_CURVATURE = 1e-12;
    private static final double NARROWEST = 1e-8;
    private static final double SADDLE = -0.01;

    /** Returns nothing if the peak is a saddle, or flat in a way that no boundary explains. */
    static Optional<Estimate> at(Ascent.Peak peak, Likelihood likelihood) {
        double[] curvatures = peak.curvature().values();
        int size = curvatures.length;
        // The covariance is root times its transpose. Holding a coefficient is then a projection, which loses no
        // digits.
        double[][] root = new double[size][size];
        for (int k = 0; k < size; k++) {
            double[] axis = original(peak.frame().change(peak.curvature().vectors()[k]), likelihood);
            for (int i = 0; i < size; i++) {
                root[i][k] = axis[i] / Math.sqrt(Math.max(curvatures[k], NO_CURVATURE));
            }
        }
        List<Integer> held = hold(root, yardsticks(likelihood, peak.frame()));
        double[] values = original(peak.point(), likelihood);
        double meanWeight = likelihood.sample().meanWeight();
        double[][] covariance = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                covariance[i][j] = Vectors.dot(root[i], root[j]) / meanWeight;
            }
        }
        if (Arrays.stream(curvatures).anyMatch(each -> each < SADDLE)
                || Arrays.stream(curvatures)
                                .filter(each -> each <= NO_CURVATURE)
                                .count()
                        > held.size()
                || isSpike(values, root, likelihood.layout())
                || new Cholesky(covariance).failedRow().isPresent()) {
            return Optional.empty();
        }
        return Optional.of(new Estimate(values, covariance, peak.value() * meanWeight, held));
    }

    double standardError(int index) {
        return Math.sqrt(covariance[index][index]);
    }

    /** A likelihood without bound, as when all times are equal, narrows until only rounding stops the ascent. */
    private static boolean isSpike(double[] values, double[][] root, Layout layout) {
        return IntStream.range(0, values.length).anyMatch(i -> {
            double width = Vectors.length(root[i]);
            return width > 0 && width < NARROWEST * (layout.scale(i) == Layout.Scale.PLAIN ? Math.abs(values[i]) : 1);
        });
    }

    /** Undoes the centring and scaling of the terms. */
    static double[] original(double[] standardised, Likelihood likelihood) {
        Layout layout = likelihood.layout();
        double[] values = standardised.clone();
        for (int j = 0; j < likelihood.sample().centres().length; j++) {
            values[layout.shared() + j] /= likelihood.sample().spreads()[j];
            values[layout.location()] -=
                    values[layout.shared() + j] * likelihood.sample().centres()[j];
        }
        return values;
    }

    /** Returns the standard error beyond which each coefficient is undetermined. A plain one has no such scale. */
    private static double[] yardsticks(Likelihood likelihood, Frame frame) {
        Layout layout = likelihood.layout();
        double[] spreads = likelihood.sample().spreads();
        double[] yardsticks = new double[layout.size()];
        Arrays.setAll(yardsticks, i -> layout.scale(i) == Layout.Scale.PLAIN ? Double.POSITIVE_INFINITY : FLAT);
        for (int i = 0; i < layout.own(); i++) {
            if (layout.location() >= 0 && i != layout.location() && layout.scale(i) == Layout.Scale.LOG) {
                yardsticks[i] =
                        FLAT_SHAPE * Math.sqrt(Math.max(1, likelihood.sample().meanWeight()));
            }
        }
        for (int j = 0; j < spreads.length; j++) {
            yardsticks[layout.shared() + j] = FLAT * Math.max(1, frame.termUnit()) / spreads[j];
            // The location belongs to covariates of zero, which may lie far from the data.
            yardsticks[layout.location()] += FLAT * Math.abs(likelihood.sample().centres()[j]) / spreads[j];
        }
        return yardsticks;
    }

    private static List<Integer> hold(double[][] root, double[] yardsticks) {
        List<Integer> held = new ArrayList<>();
        while (true) {
            IntToDoubleFunction excess = i -> Vectors.length(root[i]) / yardsticks[i];
            int flattest = IntStream.range(0, root.length)
                    .boxed()
                    .max(Comparator.comparingDouble(excess::applyAsDouble))
                    .orElseThrow();
            if (!(excess.applyAsDouble(flattest) > 1)) {
                return held;
            }
            double[] direction = root[flattest];
            root[flattest] = new double[root.length];
            Arrays.stream(root).forEach(row -> Vectors.removeFrom(row, direction));
            held.add(flattest);
        }
    }
}
