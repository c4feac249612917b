package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import org.qalyx.api.RandomStream;
import org.qalyx.core.numerics.ConditionalNormal;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;

/**
 * Draws a copula's normal scores given the values of some members. A value fixes its score, unless the distribution
 * takes that value with positive probability, as a discrete one does: it then confines the score to a span.
 */
final class GivenScores {
    /** Beyond the scores of all probabilities that can be told from 0 and 1. */
    private static final double FARTHEST = 9;

    private static final int HALVINGS = 44;
    private static final double NARROW = 1e-6;
    private static final int MOST_ATTEMPTS = 1_000_000;

    private record Span(int member, double low, double high) {}

    private final Copula copula;
    private final ConditionalNormal scores;

    /** The least likely comes first, and is drawn by inversion; the others are met by rejection. */
    private final List<Span> spans = new ArrayList<>();

    GivenScores(Copula copula, double[] known) {
        this.copula = copula;
        double[] points = new double[known.length];
        Arrays.fill(points, Double.NaN);
        for (int i = 0; i < known.length; i++) {
            if (Double.isNaN(known[i])) {
                continue;
            }
            double value = known[i];
            Span span = new Span(i, firstScore(i, drawn -> drawn >= value), firstScore(i, drawn -> drawn > value));
            if (span.high() - span.low() < NARROW) {
                points[i] = (span.low() + span.high()) / 2;
            } else {
                spans.add(span);
            }
        }
        ConditionalNormal given = new ConditionalNormal(new double[known.length], copula.factor(), points);
        this.scores = given;
        // A perfect correlation with a known member leaves nothing to draw.
        spans.removeIf(span -> given.covariance(span.member(), span.member()) < NARROW * NARROW);
        spans.sort(Comparator.comparingDouble(span ->
                Normal.cdf(standard(given, span, span.high())) - Normal.cdf(standard(given, span, span.low()))));
    }

    void sample(RandomStream random, double[] into) {
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            scores.sample(random, into);
            if (spans.isEmpty()) {
                return;
            }
            moveInto(spans.get(0), random, into);
            if (spans.stream()
                    .skip(1)
                    .allMatch(span -> into[span.member()] >= span.low() && into[span.member()] <= span.high())) {
                return;
            }
        }
        throw copula.source()
                .fault(
                        "The known values of these correlated discrete parameters occur together too rarely for a nested run.",
                        "Take fewer of them as known, or use a method that needs no nested run.");
    }

    /** Draws one score within its span, and moves the others along their regression on it. */
    private void moveInto(Span span, RandomStream random, double[] drawn) {
        int member = span.member();
        double low = standard(scores, span, span.low());
        double high = standard(scores, span, span.high());
        double z = low + high > 0 ? between(low, high, random) : -between(-high, -low, random);
        double variance = scores.covariance(member, member);
        double shift = scores.mean(member) + z * Math.sqrt(variance) - drawn[member];
        for (int i = 0; i < drawn.length; i++) {
            drawn[i] += shift * scores.covariance(i, member) / variance;
        }
    }

    /** Works with logarithms of the upper tail, which keep their digits however far out the span lies. */
    private static double between(double low, double high, RandomStream random) {
        double from = Normal.logUpperTail(low);
        double share = Portable.expm1(Normal.logUpperTail(high) - from);
        return Normal.inverseLogUpperTail(from + Portable.log1p(random.nextDouble() * share));
    }

    private static double standard(ConditionalNormal given, Span span, double score) {
        return (score - given.mean(span.member())) / Math.sqrt(given.covariance(span.member(), span.member()));
    }

    private double firstScore(int member, DoublePredicate reached) {
        double low = -FARTHEST;
        double high = FARTHEST;
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (low + high) / 2;
            if (reached.test(copula.valueAt(member, middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
