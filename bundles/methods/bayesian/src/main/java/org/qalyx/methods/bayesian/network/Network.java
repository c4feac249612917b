package org.qalyx.methods.bayesian.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.methods.bayesian.Priors;

/**
 * A connected network, as arms in order of study and then of treatment. The arms of study i are {@code first[i]} up to
 * {@code first[i + 1]}. Contrasts become arms whose differences have the same values and covariances.
 */
final class Network {
    /** An arm: events and patients, or an estimate and its precision. */
    private record Entry(int study, int treatment, double value, double size) {}

    final Studies.Layout layout;
    final List<String> studies;
    final List<String> treatments;
    final int[] first;
    final int[] study;
    final int[] treatment;
    /** Events, or the estimate less that of the study's first arm. */
    final double[] value;
    /** Patients, or the precision of the estimate. */
    final double[] size;

    final int[][] armsOf;

    Network(Studies given) {
        layout = given.layout();
        studies = given.names();
        treatments = given.treatments();
        List<Entry> arms = layout == Studies.Layout.CONTRASTS ? fromContrasts(given) : fromArms(given);
        arms.sort(Comparator.comparingInt(Entry::study).thenComparingInt(Entry::treatment));
        study = arms.stream().mapToInt(Entry::study).toArray();
        treatment = arms.stream().mapToInt(Entry::treatment).toArray();
        size = arms.stream().mapToDouble(Entry::size).toArray();
        first = new int[studies.size() + 1];
        value = new double[arms.size()];
        for (int k = 0; k < value.length; k++) {
            first[study[k] + 1] = k + 1;
            value[k] = arms.get(k).value()
                    - (binomial() ? 0 : arms.get(first[study[k]]).value());
        }
        armsOf = new int[treatments.size()][];
        Arrays.setAll(
                armsOf,
                t -> IntStream.range(0, value.length)
                        .filter(k -> treatment[k] == t)
                        .toArray());
        requireConnected(given);
    }

    boolean binomial() {
        return layout == Studies.Layout.BINARY_ARMS;
    }

    /** Tells whether no patient of a study had the event, or every one did. */
    boolean silent(int index) {
        return IntStream.range(first[index], first[index + 1]).allMatch(k -> value[k] == 0)
                || IntStream.range(first[index], first[index + 1]).allMatch(k -> value[k] == size[k]);
    }

    int arms() {
        return value.length;
    }

    int dataPoints() {
        return arms() - (layout == Studies.Layout.CONTRASTS ? studies.size() : 0);
    }

    /** Returns the factor by which default priors are scaled to suit the differences within studies. */
    double unit() {
        if (binomial()) {
            return 1;
        }
        int[] later =
                IntStream.range(0, arms()).filter(k -> k != first[study[k]]).toArray();
        return Priors.unitOf(
                Arrays.stream(later).mapToDouble(k -> value[k]).toArray(),
                Arrays.stream(later)
                        .mapToDouble(k -> 1 / size[k] + 1 / size[first[study[k]]])
                        .toArray());
    }

    private static List<Entry> fromArms(Studies given) {
        List<Entry> arms = new ArrayList<>();
        for (Studies.Arm arm : given.arms()) {
            arms.add(
                    given.layout() == Studies.Layout.BINARY_ARMS
                            ? new Entry(arm.study(), arm.treatment(), arm.events(), arm.patients())
                            : new Entry(
                                    arm.study(), arm.treatment(), arm.mean(), arm.patients() / (arm.sd() * arm.sd())));
        }
        return arms;
    }

    private static List<Entry> fromContrasts(Studies given) {
        int[] counts = new int[given.names().size()];
        given.contrasts().forEach(contrast -> counts[contrast.study()]++);
        boolean[] begun = new boolean[counts.length];
        List<Entry> arms = new ArrayList<>();
        for (Studies.Contrast contrast : given.contrasts()) {
            int study = contrast.study();
            // With two arms only the sum of their variances matters.
            double shared = counts[study] == 1 ? contrast.variance() / 2 : contrast.covariance();
            if (!(shared > 0 && shared < contrast.variance())) {
                throw given.fault(
                        contrast.row(),
                        "The study '" + given.names().get(study)
                                + "' has more than two arms, so its contrasts need a covariance above 0 and below each of their variances.",
                        "Give the variance of its baseline arm, which is that covariance.");
            }
            if (!begun[study]) {
                begun[study] = true;
                arms.add(new Entry(study, contrast.baseline(), 0, 1 / shared));
            }
            arms.add(new Entry(study, contrast.treatment(), contrast.effect(), 1 / (contrast.variance() - shared)));
        }
        return arms;
    }

    private void requireConnected(Studies given) {
        boolean[] reached = new boolean[treatments.size()];
        List<String> parts = new ArrayList<>();
        for (int start = 0; start < reached.length; start++) {
            if (!reached[start]) {
                parts.add(reach(start, reached).stream()
                        .sorted()
                        .map(treatments::get)
                        .collect(Collectors.joining(", ", "(", ")")));
            }
        }
        if (parts.size() > 1) {
            throw given.fault(
                    -1,
                    "The network is disconnected: no study links its " + parts.size() + " parts, "
                            + String.join(" and ", parts) + ".",
                    "Check the spelling of the treatments, add a study that links the parts, or analyse each part alone.");
        }
    }

    private List<Integer> reach(int start, boolean[] reached) {
        List<Integer> part = new ArrayList<>(List.of(start));
        reached[start] = true;
        for (int next = 0; next < part.size(); next++) {
            for (int arm : armsOf[part.get(next)]) {
                for (int k = first[study[arm]]; k < first[study[arm] + 1]; k++) {
                    if (!reached[treatment[k]]) {
                        reached[treatment[k]] = true;
                        part.add(treatment[k]);
                    }
                }
            }
        }
        return part;
    }
}
