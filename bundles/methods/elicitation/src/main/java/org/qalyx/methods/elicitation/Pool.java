package org.qalyx.methods.elicitation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.qalyx.api.Univariate;

/** A mixture of pieces, with exact moments and quantiles. Its distribution function is straight lines and jumps. */
final class Pool implements Univariate {
    private final double[] knots;

    /** Entry 2i is the probability below knot i, and entry 2i + 1 includes the knot. */
    private final double[] cumulative;

    private final double mean;
    private final double sd;
    private final boolean discrete;

    /** The masses must be positive and add up to 1. */
    Pool(List<Piece> pieces) {
        knots = pieces.stream()
                .flatMapToDouble(piece -> DoubleStream.of(piece.from(), piece.to()))
                .sorted()
                .distinct()
                .toArray();
        cumulative = new double[2 * knots.length];
        double sum = 0;
        for (Piece piece : pieces) {
            place(piece);
            sum += piece.mass() * piece.middle();
        }
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        mean = knots.length == 1 ? knots[0] : sum;
        double variance = 0;
        for (Piece piece : pieces) {
            double gap = piece.middle() - mean;
            double width = piece.to() - piece.from();
            variance += piece.mass() * (gap * gap + width * width / 12);
        }
        sd = Math.sqrt(variance);
        discrete = pieces.stream().allMatch(piece -> piece.from() == piece.to());
    }

    private void place(Piece piece) {
        int first = Arrays.binarySearch(knots, piece.from());
        if (piece.from() == piece.to()) {
            cumulative[2 * first + 1] += piece.mass();
        }
        for (int i = first; knots[i] < piece.to(); i++) {
            cumulative[2 * i + 2] += piece.mass() * ((knots[i + 1] - knots[i]) / (piece.to() - piece.from()));
        }
    }

    double min() {
        return knots[0];
    }

    double max() {
        return knots[knots.length - 1];
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double sd() {
        return sd;
    }

    @Override
    public boolean discrete() {
        return discrete;
    }

    @Override
    public double quantile(double p) {
        int below = 0;
        int reached = cumulative.length - 1;
        double target = p * cumulative[reached];
        while (reached - below > 1) {
            int middle = (below + reached) >>> 1;
            if (cumulative[middle] < target) {
                below = middle;
            } else {
                reached = middle;
            }
        }
        double from = knots[below / 2];
        double to = knots[reached / 2];
        return from == to
                ? to
                : Math.min(
                        to,
                        from
                                + (to - from)
                                        * ((target - cumulative[below]) / (cumulative[reached] - cumulative[below])));
    }
}
