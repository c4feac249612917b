package org.qalyx.methods.fitting;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qalyx.api.survival.SurvivalFit;
import org.qalyx.core.numerics.Summary;

/**
 * Values of the covariates for which to report a curve.
 *
 * @param group a name for the rows that the profile stands for
 * @param label the group, and the values at which the other covariates are set
 */
record Profile(String group, String label, double[] covariates, int[] rows) {
    private static final int MOST = 8;

    /** Splits by every factor if the groups are few, else by the first; the rest take their reference or mean. */
    static List<Profile> of(Sample sample) {
        Design design = sample.design();
        List<Integer> discrete = IntStream.range(0, design.covariates().size())
                .filter(c -> Arrays.stream(design.values(c))
                                .distinct()
                                .limit(MOST + 1L)
                                .count()
                        <= (design.covariates().get(c).levels().isEmpty() ? 2 : MOST))
                .boxed()
                .toList();
        List<Integer> varied = groups(sample, discrete).size() <= MOST ? discrete : discrete.subList(0, 1);
        return groups(sample, varied).stream()
                .sorted(Comparator.comparing(
                        rows -> varied.stream()
                                .mapToDouble(c -> design.values(c)[rows.get(0)])
                                .toArray(),
                        Arrays::compare))
                .map(rows -> profile(design, varied, rows))
                .toList();
    }

    private static Collection<List<Integer>> groups(Sample sample, List<Integer> varied) {
        return IntStream.range(0, sample.patients().data().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> varied.stream()
                                .map(c -> sample.design().values(c)[row])
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private static Profile profile(Design design, List<Integer> varied, List<Integer> rows) {
        double[] values = design.row(rows.get(0));
        StringJoiner group = new StringJoiner(", ").setEmptyValue("all");
        StringJoiner label = new StringJoiner(", ").setEmptyValue("all");
        for (int c = 0; c < values.length; c++) {
            SurvivalFit.Covariate covariate = design.covariates().get(c);
            boolean numeric = covariate.levels().isEmpty();
            if (!varied.contains(c)) {
                values[c] = numeric ? Summary.meanOf(design.values(c)) : 0;
            }
            String text = covariate.name() + " = "
                    + (numeric ? Doubts.rounded(values[c]) : covariate.levels().get((int) values[c]));
            if (varied.contains(c)) {
                group.add(text);
            }
            label.add(varied.contains(c) ? text : text + (numeric ? " (mean)" : " (reference)"));
        }
        return new Profile(
                group.toString(),
                label.toString(),
                values,
                rows.stream().mapToInt(Integer::intValue).toArray());
    }
}
