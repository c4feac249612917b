package org.qalyx.methods.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.api.survival.SurvivalFit;
import org.qalyx.core.numerics.Summary;

/** The covariates of each row, and the terms that they become: one for a number, one for each further level. */
final class Design {
    private static final int MOST_TERMS = 200;
    private static final double COLLINEAR = 1e-10;

    /** A column of the design matrix; the level is -1 for a number. */
    record Term(String name, int covariate, int level) {
        double at(double[] covariates) {
            return valueOf(covariates[covariate]);
        }

        double valueOf(double covariate) {
            return level < 0 ? covariate : covariate == level ? 1 : 0;
        }
    }

    private final List<SurvivalFit.Covariate> covariates = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final DataTable table;
    private final double[][] matrix;

    Design(Patients patients, Arguments given) {
        table = patients.table();
        List<String> names = given.has("covariates") ? given.texts("covariates") : List.of();
        List<String> factors = given.has("factors") ? given.texts("factors") : List.of();
        Map<String, List<String>> references = given.has("reference") ? given.namedTexts("reference") : Map.of();
        Faults faults = new Faults();
        faults.check(() -> requireAmong(factors, names, given.setting("factors")));
        faults.check(() -> requireAmong(references.keySet(), names, given.setting("reference")));
        for (String name : names) {
            faults.check(() -> add(name, factors.contains(name), given));
        }
        faults.throwIfAny();
        if (terms.size() > MOST_TERMS) {
            throw given.fault(
                    "covariates",
                    "The covariates make " + terms.size() + " terms, and at most " + MOST_TERMS + " can be fitted.",
                    "Merge levels, or leave out a column that only identifies patients.");
        }
        matrix = terms.stream()
                .map(term -> Arrays.stream(values.get(term.covariate()))
                        .map(term::valueOf)
                        .toArray())
                .toArray(double[][]::new);
        checkIndependence();
        findEmptyLevels(patients.data());
    }

    static List<Argument> arguments() {
        return List.of(
                Argument.of(Argument.Kind.TEXTS, "covariates", "columns that act on the location; text is a factor")
                        .optional(),
                Argument.of(Argument.Kind.TEXTS, "factors", "covariates whose numbers are labels of levels")
                        .optional(),
                Argument.of(Argument.Kind.NAMED_TEXTS, "reference", "a factor's reference level; by default its first")
                        .optional());
    }

    List<SurvivalFit.Covariate> covariates() {
        return List.copyOf(covariates);
    }

    /** Returns a covariate in every row; for a factor, the index of the level. */
    double[] values(int covariate) {
        return values.get(covariate);
    }

    double[] row(int row) {
        return values.stream().mapToDouble(column -> column[row]).toArray();
    }

    List<Term> terms() {
        return terms;
    }

    /** Returns the design matrix by term, then row. */
    double[][] matrix() {
        return matrix;
    }

    List<String> warnings() {
        return warnings;
    }

    private static void requireAmong(Collection<String> named, List<String> covariates, Setting at) {
        for (String name : named) {
            if (!covariates.contains(name)) {
                throw at.fault(
                        "'" + name + "' is not among the covariates.", "Add it to 'covariates', or remove it here.");
            }
        }
    }

    private void add(String name, boolean forced, Arguments given) {
        Patients.requireColumn(table, name, given.setting("covariates"));
        List<String> texts = table.texts(name);
        Cells.refuse(
                table,
                name,
                row -> texts.get(row).isEmpty() || (!forced && Cells.isMissing(texts.get(row))),
                "The covariate is missing.",
                "Fill it in, or leave the row out with 'where'. If this is a level, list the column under 'factors'.");
        boolean numeric = !forced && (table.isNumeric(name) || mostlyNumbers(texts));
        List<String> levels = numeric ? List.of() : levels(name, given);
        if (numeric && given.has("reference") && given.namedTexts("reference").containsKey(name)) {
            throw given.fault("reference", "'" + name + "' holds numbers, not levels.", "List it under 'factors'.");
        }
        double[] column = numeric ? table.numbers(name) : indices(name, levels);
        if (Arrays.stream(column).allMatch(value -> value == column[0])) {
            throw table.fault(
                    -1,
                    name,
                    "The covariate '" + name + "' is constant in the rows that are used.",
                    "Remove it from 'covariates'.");
        }
        if (numeric) {
            terms.add(new Term(name, covariates.size(), -1));
        }
        for (int level = 1; level < levels.size(); level++) {
            terms.add(new Term(name + "_" + levels.get(level), covariates.size(), level));
        }
        covariates.add(new SurvivalFit.Covariate(name, levels));
        values.add(column);
    }

    /** A slip in a column of ages must be reported, and not turn every age into a level. */
    private static boolean mostlyNumbers(List<String> texts) {
        return 2 * texts.stream().filter(Cells::isNumber).count() > texts.size()
                && texts.stream().distinct().count() > 8;
    }

    private double[] indices(String name, List<String> levels) {
        Map<String, Integer> positions = new HashMap<>();
        levels.forEach(level -> positions.put(level, positions.size()));
        return Cells.canonical(table, name).stream()
                .mapToDouble(cell -> positions.getOrDefault(cell, 0))
                .toArray();
    }

    private List<String> levels(String name, Arguments given) {
        List<String> levels = new ArrayList<>(new LinkedHashSet<>(Cells.canonical(table, name)));
        List<String> stated =
                given.has("reference") ? given.namedTexts("reference").get(name) : null;
        if (stated != null) {
            String reference = Cells.canonical(String.join(",", stated));
            if (!levels.remove(reference)) {
                throw given.fault(
                        "reference",
                        "'" + reference + "' is not a level of '" + name + "'.",
                        Wording.suggest(reference, levels));
            }
            levels.add(0, reference);
        }
        return List.copyOf(levels);
    }

    /** Removes from each term what a constant and the earlier terms explain, and requires something to be left. */
    private void checkIndependence() {
        List<double[]> basis = new ArrayList<>();
        for (int j = 0; j < matrix.length; j++) {
            double mean = Summary.meanOf(matrix[j]);
            double[] rest = Arrays.stream(matrix[j]).map(value -> value - mean).toArray();
            double whole = Vectors.dot(rest, rest);
            basis.forEach(earlier -> Vectors.removeFrom(rest, earlier));
            if (Vectors.dot(rest, rest) <= COLLINEAR * whole) {
                throw table.fault(
                        -1,
                        covariates.get(terms.get(j).covariate()).name(),
                        "'" + terms.get(j).name() + "' is collinear with the covariates before it: they determine it.",
                        "Remove one of these covariates.");
            }
            basis.add(rest);
        }
    }

    private void findEmptyLevels(SurvivalData data) {
        for (int c = 0; c < covariates.size(); c++) {
            double[] column = values.get(c);
            List<String> levels = covariates.get(c).levels();
            for (int level = 0; level < levels.size(); level++) {
                int index = level;
                if (IntStream.range(0, column.length).noneMatch(row -> data.events()[row] && column[row] == index)) {
                    warnings.add("The level '" + levels.get(level) + "' of '"
                            + covariates.get(c).name()
                            + "' has no events, so its fitted hazard is zero. Merge it with another level.");
                }
            }
        }
    }
}
