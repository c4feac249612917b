package org.qalyx.methods.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qalyx.api.DataTable;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.core.decision.Phrases;

/** The covariates of a meta-regression, with each factor as indicators of its levels after the first. */
final class Covariates {
    /** A column of the table; one of numbers has no levels. */
    record Covariate(String name, List<String> levels, double[] values) {
        List<String> terms() {
            return levels.isEmpty()
                    ? List.of(Names.identifier(name))
                    : levels.stream()
                            .skip(1)
                            .map(level -> Names.identifier(name + "_" + level))
                            .toList();
        }

        /** Codes a number, or the place of a level. */
        DoubleStream code(double value) {
            return levels.isEmpty()
                    ? DoubleStream.of(value)
                    : IntStream.range(1, levels.size()).mapToDouble(level -> level == value ? 1 : 0);
        }
    }

    private final List<Covariate> all = new ArrayList<>();
    private final int studies;

    Covariates(Columns columns, int[] rows, Limits limits) {
        studies = rows.length;
        if (!columns.has("covariates")) {
            return;
        }
        Setting at = columns.arguments.setting("covariates");
        DataTable table = columns.table.select(rows);
        for (String name : columns.arguments.texts("covariates")) {
            all.add(read(table, name, at));
        }
        List<String> terms = new ArrayList<>(List.of(Studies.INTERCEPT));
        terms.addAll(terms());
        if (studies <= terms.size()) {
            throw at.fault(
                    "There are too few studies: " + terms.size() + " coefficients need at least " + (terms.size() + 1)
                            + ", and there are " + studies + ".",
                    "Use fewer covariates, or merge levels.");
        }
        limits.require("synthesis_terms", terms.size(), at);
        Names.requireDistinct(terms, at);
        WeightedFit.collinear(matrix()).ifPresent(term -> {
            throw at.fault(
                    "The covariates are collinear: '" + terms.get(term) + "' follows from "
                            + Phrases.list(terms.subList(0, term)) + ".",
                    "Leave one of them out.");
        });
    }

    List<Covariate> all() {
        return List.copyOf(all);
    }

    List<String> terms() {
        return all.stream().flatMap(covariate -> covariate.terms().stream()).toList();
    }

    double[][] matrix() {
        return IntStream.range(0, studies)
                .mapToObj(row -> all.stream()
                        .flatMapToDouble(covariate -> covariate.code(covariate.values()[row]))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns the multiplier of each coefficient, the intercept first, at the values that the user gave. */
    double[] multipliers(Setting at, Result report) {
        at.allowKeys(all.stream().map(Covariate::name).toList());
        DoubleStream.Builder row = DoubleStream.builder().add(1);
        for (Covariate covariate : all) {
            Setting given = at.get(covariate.name());
            if (Setting.NOTES.contains(covariate.name())) {
                throw given.keyFault("'" + covariate.name() + "' is a note in a model file.", "Rename the column.");
            }
            List<String> levels = covariate.levels();
            covariate
                    .code(levels.isEmpty() ? number(covariate, given, report) : levels.indexOf(given.oneOf(levels)))
                    .forEachOrdered(row);
        }
        return row.build().toArray();
    }

    private static double number(Covariate covariate, Setting given, Result report) {
        if (!isNumber(given.text())) {
            throw given.fault(
                    "'" + given.text() + "' is not a plain number.",
                    "Give one; or leave out 'at', and use the coefficients in a formula.");
        }
        double value = Double.parseDouble(given.text());
        DoubleSummaryStatistics seen = Arrays.stream(covariate.values()).summaryStatistics();
        if (value < seen.getMin() || value > seen.getMax()) {
            report.warn(covariate.name() + " = " + Wording.number(value) + " lies outside the studies' range, "
                    + Wording.number(seen.getMin()) + " to " + Wording.number(seen.getMax()) + ".");
        }
        return value;
    }

    private static boolean isNumber(String text) {
        return text.matches("[-+]?(\\d{1,30}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?");
    }

    private static Covariate read(DataTable table, String name, Setting at) {
        if (!table.has(name)) {
            throw at.fault(table.name() + " has no column '" + name + "'.", Wording.suggest(name, table.columns()));
        }
        List<String> cells = table.texts(name);
        for (int row = 0; row < cells.size(); row++) {
            if (cells.get(row).isEmpty() || cells.get(row).equals("NA")) {
                throw table.fault(row, name, "The covariate has no value here.", "Fill it in, or remove the row.");
            }
        }
        List<String> levels = cells.stream().distinct().sorted().toList();
        if (levels.size() == 1) {
            throw table.fault(
                    -1, name, "'" + name + "' is the same in every study.", "Leave it out of the covariates.");
        }
        // A slip in a column of numbers must not turn it into a factor.
        if (table.isNumeric(name)
                || 2 * levels.stream().filter(Covariates::isNumber).count() > levels.size()) {
            return new Covariate(name, List.of(), table.numbers(name));
        }
        return new Covariate(
                name,
                levels,
                cells.stream()
                        .mapToDouble(cell -> Collections.binarySearch(levels, cell))
                        .toArray());
    }
}
