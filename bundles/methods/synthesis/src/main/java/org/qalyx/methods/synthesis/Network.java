package org.qalyx.methods.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.api.Arguments;
import org.qalyx.api.result.Result;
import org.qalyx.api.synthesis.Scale;
import org.qalyx.api.synthesis.Studies;

/** The arms or contrasts of a table that compares several treatments. */
record Network(
        Studies.Layout layout,
        Scale scale,
        List<String> studies,
        List<String> treatments,
        List<Studies.Arm> arms,
        List<Studies.Contrast> contrasts) {
    private record ArmRow(int row, int study, int treatment, double patients, double events, double mean, double sd)
            implements Studies.Arm {}

    private record ContrastRow(
            int row, int study, int treatment, int baseline, double effect, double variance, double covariance)
            implements Studies.Contrast {}

    /** Stands for a table that is no network. */
    static Network none(Scale scale, List<String> studies) {
        return new Network(Studies.Layout.EFFECTS, scale, studies, List.of(), List.of(), List.of());
    }

    static Network read(Columns columns, Result report) {
        List<String> studyOf = columns.studies()
                .orElseThrow(() -> columns.arguments.fault(
                        "treatment",
                        "A network must say which rows belong to one study.",
                        "Name that column with 'study'."));
        List<String> studies = studyOf.stream().distinct().toList();
        List<String> treatmentOf = columns.texts("treatment");
        boolean contrasts = columns.lead().equals("effect");
        List<String> baselineOf = contrasts ? columns.texts("baseline") : List.of();
        List<String> treatments = referenceFirst(
                Stream.concat(baselineOf.stream(), treatmentOf.stream())
                        .distinct()
                        .toList(),
                columns.arguments);
        List<String> names = treatments.stream().map(Names::identifier).toList();
        Names.requireDistinct(names, columns.arguments.setting("treatment"));
        int[] study = studyOf.stream().mapToInt(studies::indexOf).toArray();
        int[] treatment = treatmentOf.stream().mapToInt(treatments::indexOf).toArray();
        Set<List<Integer>> seen = new HashSet<>();
        for (int row = 0; row < study.length; row++) {
            if (!seen.add(List.of(study[row], treatment[row]))
                    || (contrasts && baselineOf.get(row).equals(treatmentOf.get(row)))) {
                throw columns.fault(
                        row,
                        "treatment",
                        "The study '" + studyOf.get(row) + "' has '" + treatmentOf.get(row) + "' twice.",
                        "Merge the arms, or name them differently.");
            }
            if (!contrasts && Collections.frequency(studyOf, studyOf.get(row)) == 1) {
                throw columns.fault(
                        row,
                        "treatment",
                        "The study '" + studyOf.get(row) + "' has only one arm.",
                        "Add its other arms, or remove it.");
            }
        }
        if (contrasts) {
            Effects effects = Effects.given(columns, studyOf, report).checked(columns);
            int[] baseline = baselineOf.stream().mapToInt(treatments::indexOf).toArray();
            return new Network(
                    Studies.Layout.CONTRASTS,
                    effects.scale(),
                    studies,
                    names,
                    List.of(),
                    contrasts(columns, effects, study, treatment, baseline));
        }
        if (columns.lead().equals("events")) {
            Scale scale = Measure.ofArms(columns.arguments, Scale.LOG_ODDS_RATIO);
            double[] events = columns.counts("events", 0);
            double[] n = columns.patients("", events);
            return new Network(
                    Studies.Layout.BINARY_ARMS,
                    scale,
                    studies,
                    names,
                    IntStream.range(0, n.length)
                            .<Studies.Arm>mapToObj(
                                    i -> new ArmRow(i, study[i], treatment[i], n[i], events[i], Double.NaN, Double.NaN))
                            .toList(),
                    List.of());
        }
        Scale scale = Measure.ofArms(columns.arguments, Scale.MEAN_DIFFERENCE);
        double[] mean = columns.numbers("mean");
        double[] sd = columns.spreads("sd");
        double[] n = columns.counts("n", 2);
        return new Network(
                Studies.Layout.CONTINUOUS_ARMS,
                scale,
                studies,
                names,
                IntStream.range(0, n.length)
                        .<Studies.Arm>mapToObj(
                                i -> new ArmRow(i, study[i], treatment[i], n[i], Double.NaN, mean[i], sd[i]))
                        .toList(),
                List.of());
    }

    private static List<String> referenceFirst(List<String> treatments, Arguments arguments) {
        if (!arguments.has("reference")) {
            return treatments;
        }
        String reference = arguments.setting("reference").oneOf(treatments);
        return Stream.concat(Stream.of(reference), treatments.stream())
                .distinct()
                .toList();
    }

    private static List<Studies.Contrast> contrasts(
            Columns columns, Effects effects, int[] study, int[] treatment, int[] baseline) {
        List<Studies.Contrast> all = new ArrayList<>();
        if (columns.has("baseline_variance")) {
            columns.requireColumn("baseline_variance");
        }
        for (int row = 0; row < study.length; row++) {
            int own = study[row];
            int[] rows = IntStream.range(0, study.length)
                    .filter(other -> study[other] == own)
                    .toArray();
            if (baseline[row] != baseline[rows[0]]) {
                throw columns.fault(
                        row,
                        "baseline",
                        "The contrasts of this study have different baselines.",
                        "Give each of its other treatments against one baseline.");
            }
            double covariance = rows.length == 1 ? 0 : sharedVariance(columns, row, rows[0], effects.variances()[row]);
            all.add(new ContrastRow(
                    row,
                    own,
                    treatment[row],
                    baseline[row],
                    effects.values()[row],
                    effects.variances()[row],
                    covariance));
        }
        return List.copyOf(all);
    }

    private static double sharedVariance(Columns columns, int row, int first, double variance) {
        if (!columns.has("baseline_variance")) {
            throw columns.fault(
                    row,
                    "baseline",
                    "The contrasts of this study share an arm, so they are correlated.",
                    "Name a column with that arm's variance as 'baseline_variance'.");
        }
        double[] shared = columns.table
                .select(IntStream.of(first, row).distinct().toArray())
                .numbers(columns.arguments.text("baseline_variance"));
        double own = shared[shared.length - 1];
        if (own <= 0 || own >= variance || own != shared[0]) {
            throw columns.fault(
                    row,
                    "baseline_variance",
                    "The baseline arm cannot have this variance.",
                    "It must be above zero, below the contrast's variance, and the same in all rows of the study.");
        }
        return own;
    }
}
