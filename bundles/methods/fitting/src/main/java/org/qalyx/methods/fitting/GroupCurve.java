package org.qalyx.methods.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;

/** The mean survival of a group's members under a fit: what the group's Kaplan-Meier curve estimates. */
record GroupCurve(List<Curve> members, double[] shares) implements Curve {
    /** Members are sorted by risk and pooled into this many bands, so that charts cost the same for any sample. */
    private static final int BANDS = 50;

    static Curve of(ParametricFit fit, int[] rows) {
        double[] weights = fit.sample().patients().data().weights();
        SortedMap<Double, Double> byShift = new TreeMap<>();
        Arrays.stream(rows).forEach(row -> byShift.merge(fit.shiftOf(row), weights[row], Double::sum));
        double total = byShift.values().stream().reduce(0.0, Double::sum);
        double[] shares = new double[Math.min(BANDS, byShift.size())];
        double[] moments = new double[shares.length];
        long rank = 0;
        for (Map.Entry<Double, Double> entry : byShift.entrySet()) {
            int band = (int) (rank++ * shares.length / byShift.size());
            shares[band] += entry.getValue() / total;
            moments[band] += entry.getKey() * entry.getValue() / total;
        }
        List<Curve> members = IntStream.range(0, shares.length)
                .mapToObj(band -> fit.shifted(fit.estimate().values(), moments[band] / shares[band]))
                .toList();
        return members.size() == 1 ? members.get(0) : new GroupCurve(members, shares);
    }

    @Override
    public double cumulativeHazard(double time) {
        double[] survival = members.stream()
                .mapToDouble(member -> RestrictedMean.survival(member, time))
                .toArray();
        return time == 0 ? 0 : Math.max(0, -Portable.log(Vectors.dot(shares, survival)));
    }

    @Override
    public double hazard(double time) {
        double alive = 0;
        double density = 0;
        for (int i = 0; i < shares.length; i++) {
            double left = shares[i] * RestrictedMean.survival(members.get(i), time);
            alive += left;
            density += left == 0 ? 0 : left * members.get(i).hazard(time);
        }
        return alive == 0 ? Double.POSITIVE_INFINITY : density / alive;
    }
}
