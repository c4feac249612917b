package org.qalyx.methods.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Summary;

/** Points from which to search, the likeliest first. */
final class Starts {
    private static final int MOST_GUESSES = 700;
    private static final int MOST_KEPT = 4;

    private record Guess(double[] point, double value) {}

    private Starts() {}

    static List<double[]> offered(Likelihood likelihood) {
        return best(likelihood, likelihood.layout().family().starts());
    }

    /** Guesses that each coefficient is a pure number, a time, a rate or the logarithm of one. */
    static List<double[]> guessed(Likelihood likelihood) {
        Layout layout = likelihood.layout();
        SurvivalData data = likelihood.sample().patients().data();
        double time = Summary.meanOf(data.times());
        double[] positive = {1, time, 1 / time};
        double[] real = {0, Portable.log(time), -Portable.log(time), 1, time};
        List<double[]> guesses = List.of(new double[layout.own()]);
        for (int i = 0; i < layout.own(); i++) {
            List<double[]> wider = new ArrayList<>();
            for (double value : layout.scale(i) == Layout.Scale.LOG ? positive : real) {
                for (double[] guess : guesses) {
                    double[] next = guess.clone();
                    next[i] = value;
                    wider.add(next);
                }
            }
            int kept = Math.min(wider.size(), MOST_GUESSES);
            guesses = IntStream.range(0, kept)
                    .mapToObj(k -> wider.get(k * wider.size() / kept))
                    .toList();
        }
        return best(likelihood, guesses);
    }

    private static List<double[]> best(Likelihood likelihood, List<double[]> naturals) {
        Layout layout = likelihood.layout();
        List<double[]> starts = new ArrayList<>();
        // A cure model often has one peak without cure and another with it.
        for (double cure : layout.hasCure() ? new double[] {-2, 0.5} : new double[] {0}) {
            naturals.stream()
                    .map(natural -> working(layout, natural, cure))
                    .map(point -> new Guess(point, likelihood.at(point)))
                    .filter(guess -> Double.isFinite(guess.value()))
                    .sorted(Comparator.comparingDouble(guess -> -guess.value()))
                    .limit(MOST_KEPT)
                    .forEachOrdered(guess -> starts.add(guess.point()));
        }
        return starts;
    }

    private static double[] working(Layout layout, double[] natural, double cure) {
        double[] point = new double[layout.size()];
        for (int i = 0; i < layout.own(); i++) {
            point[i] = layout.scale(i) == Layout.Scale.LOG ? Portable.log(natural[i]) : natural[i];
        }
        if (layout.hasCure()) {
            point[layout.own()] = cure;
        }
        return point;
    }
}
