package org.qalyx.methods.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qalyx.core.numerics.Summary;

/**
 * Data made ready for any number of fits. Terms are centred and scaled, and weights have mean 1, so that the search
 * does not depend on their units.
 */
record Sample(
        Patients patients, Design design, List<Stratum> strata, double[] centres, double[] spreads, double meanWeight) {
    static Sample of(Patients patients, Design design) {
        double[][] matrix = design.matrix();
        double[] centres = Arrays.stream(matrix).mapToDouble(Summary::meanOf).toArray();
        double[] spreads = new double[matrix.length];
        Arrays.setAll(
                spreads,
                j -> Arrays.stream(matrix[j])
                        .map(x -> Math.abs(x - centres[j]))
                        .max()
                        .orElseThrow());
        Map<List<Double>, List<Integer>> patterns = new LinkedHashMap<>();
        for (int row = 0; row < patients.data().size(); row++) {
            List<Double> pattern = new ArrayList<>(matrix.length);
            for (int j = 0; j < matrix.length; j++) {
                pattern.add((matrix[j][row] - centres[j]) / spreads[j]);
            }
            patterns.computeIfAbsent(pattern, absent -> new ArrayList<>()).add(row);
        }
        double meanWeight = Summary.meanOf(patients.data().weights());
        List<Stratum> strata = new ArrayList<>();
        patterns.forEach((pattern, rows) -> strata.add(
                new Stratum(pattern.stream().mapToDouble(Double::doubleValue).toArray(), rows, patients, meanWeight)));
        return new Sample(patients, design, strata, centres, spreads, meanWeight);
    }

    /** Returns the doubts about the data, which hold for every family. */
    List<String> warnings() {
        return Stream.concat(patients.warnings().stream(), design.warnings().stream())
                .toList();
    }
}
