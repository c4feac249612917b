package org.qalyx.core.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.Univariate;

/** The choice of one of several named alternatives, numbered from 1. The base case takes the first of the heaviest. */
public final class Alternatives implements Univariate {
    private final List<String> names;
    private final double[] shares;

    /** Takes finite weights of 0 or more, whose sum is positive. */
    public Alternatives(List<String> names, double[] weights) {
        double total = Arrays.stream(weights).reduce(0, Double::sum);
        this.names = List.copyOf(names);
        this.shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    @Override
    public double quantile(double p) {
        double cumulative = 0;
        int last = 0;
        for (int i = 0; i < shares.length && cumulative < p; i++) {
            cumulative += shares[i];
            last = shares[i] > 0 ? i : last;
        }
        return last + 1;
    }

    @Override
    public double mean() {
        return IntStream.range(0, shares.length)
                .mapToDouble(i -> (i + 1) * shares[i])
                .reduce(0, Double::sum);
    }

    @Override
    public double base() {
        int heaviest = 0;
        for (int i = 1; i < shares.length; i++) {
            heaviest = shares[i] > shares[heaviest] ? i : heaviest;
        }
        return heaviest + 1;
    }

    @Override
    public boolean discrete() {
        return true;
    }

    @Override
    public List<String> levels() {
        return names;
    }
}
