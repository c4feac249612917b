package org.qalyx.frontends.excel.export;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.analysis.Decision;
import org.qalyx.core.decision.Status;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.workbook.Addresses;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.Style;

/**
 * The decision for everyone or for one subgroup, in formulas that follow {@link Comparison}. Nothing is sorted: each
 * strategy is set against every other on a sheet of workings, in the same rows as on the results sheet.
 */
final class DecisionTable {
    private static final List<String> HEADINGS = List.of(
            "Strategy",
            "Cost",
            "Effect",
            "Status",
            "Compared with",
            "Incremental cost",
            "Incremental effect",
            "ICER",
            "Net benefit");
    private static final int COST = 1;
    private static final int EFFECT = 2;
    private static final int STATUS = 3;
    private static final int ICER = 7;
    private static final int BENEFIT = 8;
    private static final int GAIN = 2;
    private static final int CANDIDATE = 3;
    private static final int FIRST_BLOCK = 4;
    private static final List<String> BLOCKS = List.of(
            "Dominated by ",
            "ICER against the less effective ",
            "ICER of the more effective ",
            "Effect, if lower and on the frontier, of ");

    private final SheetWriter results;
    private final SheetWriter workings;
    private final Decision decision;
    private final List<String> strategies;
    private final String unsound;
    private final int top;

    /** Takes the row of the headings, and the condition under which the model's results cannot be used. */
    DecisionTable(SheetWriter results, SheetWriter workings, CompiledModel model, String unsound, int headingRow) {
        this.results = results;
        this.workings = workings;
        this.decision = model.decision();
        this.strategies = model.strategies();
        this.unsound = unsound;
        this.top = headingRow + 1;
    }

    static int columns(int strategies) {
        return FIRST_BLOCK + BLOCKS.size() * strategies;
    }

    /** Writes the table from the formulas of each strategy's cost and effect. */
    void write(String title, List<String> costs, List<String> effects, String threshold) {
        results.text(top - 2, 0, title, Style.BOLD);
        workings.text(top - 2, 0, title, Style.BOLD);
        ResultsSheet.headings(results, top - 1, HEADINGS);
        List<String> headings = new ArrayList<>(List.of(
                "Strategy",
                "Cost",
                decision.lessIsBetter() ? "Effect, negated" : "Effect",
                "Effect, if the net benefit is highest"));
        BLOCKS.forEach(block -> strategies.forEach(other -> headings.add(block + other)));
        ResultsSheet.headings(workings, top - 1, headings);
        for (int i = 0; i < strategies.size(); i++) {
            results.text(top + i, 0, strategies.get(i), Style.PLAIN);
            results.formula(top + i, COST, costs.get(i), Style.MONEY);
            results.formula(top + i, EFFECT, effects.get(i), Style.NUMBER);
            compare(i);
            conclude(i, threshold);
        }
        String candidates = workings.prefix() + column(CANDIDATE);
        results.text(top + strategies.size(), 0, "Best at the threshold", Style.BOLD);
        results.formula(
                top + strategies.size(),
                1,
                "IF(" + unsound + ",\"invalid\",IF(ISNUMBER(" + threshold + "),INDEX(" + column(0) + ",MATCH(MAX("
                        + candidates + ")," + candidates + ",0)),\"no threshold\"))",
                Style.BOLD);
    }

    String status(int strategy) {
        return cell(strategy, STATUS);
    }

    String icer(int strategy) {
        return cell(strategy, ICER);
    }

    String best() {
        return cell(strategies.size(), 1);
    }

    private void compare(int i) {
        workings.text(top + i, 0, strategies.get(i), Style.PLAIN);
        workings.formula(top + i, COST, results.prefix() + cell(i, COST), Style.MONEY);
        workings.formula(
                top + i, GAIN, (decision.lessIsBetter() ? "-" : "") + results.prefix() + cell(i, EFFECT), Style.NUMBER);
        String benefit = results.prefix() + cell(i, BENEFIT);
        workings.formula(
                top + i,
                CANDIDATE,
                "IF(ISNUMBER(" + benefit + "),IF(MAX(" + results.prefix() + column(BENEFIT) + ")-" + benefit
                        + "<=2E-12*(ABS(" + benefit + "+" + cell(i, COST) + ")+ABS(" + cell(i, COST) + ")),"
                        + cell(i, GAIN) + ",\"\"),\"\")",
                Style.NUMBER);
        for (int j = 0; j < strategies.size(); j++) {
            String slope =
                    "(" + cell(i, COST) + "-" + cell(j, COST) + ")/(" + cell(i, GAIN) + "-" + cell(j, GAIN) + ")";
            List<String> formulas = List.of(
                    "IF(AND(NOT(" + exceeds(j, i, COST) + "),NOT(" + exceeds(i, j, GAIN) + "),OR(" + exceeds(i, j, COST)
                            + "," + exceeds(j, i, GAIN) + ")),1,0)",
                    "IF(" + exceeds(i, j, GAIN) + "," + slope + ",\"\")",
                    "IF(" + exceeds(j, i, GAIN) + "," + slope + ",\"\")",
                    "IF(AND(" + exceeds(i, j, GAIN) + "," + results.prefix() + status(j) + "=" + quoted(Status.FRONTIER)
                            + ")," + cell(j, GAIN) + ",\"\")");
            for (int block = 0; block < formulas.size(); block++) {
                workings.formula(
                        top + i,
                        FIRST_BLOCK + block * strategies.size() + j,
                        formulas.get(block),
                        block == 0 ? Style.COUNT : Style.NUMBER);
            }
        }
    }

    /** A strategy is on the frontier if no less effective one beats it at every threshold that the more effective allow. */
    private void conclude(int i, String threshold) {
        int row = top + i;
        String lower = "MAX(" + block(i, 1) + ")";
        String upper = "MIN(" + block(i, 2) + ")";
        String between = "AND(COUNT(" + block(i, 1) + ")>0,COUNT(" + block(i, 2) + ")>0," + lower + "-" + upper
                + ">1E-9*ABS(" + upper + "))";
        results.formula(
                row,
                STATUS,
                "IF(" + unsound + ",\"invalid\",IF(SUM(" + block(i, 0) + ")>0," + quoted(Status.DOMINATED) + ",IF("
                        + between + "," + quoted(Status.EXTENDEDLY_DOMINATED) + "," + quoted(Status.FRONTIER) + ")))",
                Style.PLAIN);
        String compared = "IF(AND(" + status(i) + "=" + quoted(Status.FRONTIER) + ",COUNT(" + block(i, 3) + ")>0),";
        String other = ",MATCH(MAX(" + block(i, 3) + ")," + block(i, 3) + ",0)),\"\")";
        results.formula(row, 4, compared + "INDEX(" + column(0) + other, Style.PLAIN);
        results.formula(row, 5, compared + cell(i, COST) + "-INDEX(" + column(COST) + other, Style.MONEY);
        results.formula(row, 6, compared + cell(i, EFFECT) + "-INDEX(" + column(EFFECT) + other, Style.NUMBER);
        results.formula(
                row,
                ICER,
                "IF(ISNUMBER(" + cell(i, 5) + ")," + cell(i, 5) + "/ABS(" + cell(i, 6) + "),\"\")",
                Style.MONEY);
        results.formula(
                row,
                BENEFIT,
                "IF(AND(ISNUMBER(" + threshold + "),NOT(" + unsound + "))," + (decision.lessIsBetter() ? "-" : "")
                        + threshold + "*" + cell(i, EFFECT) + "-" + cell(i, COST) + ",\"\")",
                Style.MONEY);
    }

    /** Numbers that agree to twelve digits are equal, as they are in Qalyx. */
    private String exceeds(int first, int second, int column) {
        return cell(first, column) + "-" + cell(second, column) + ">1E-12*ABS(" + cell(first, column) + ")";
    }

    private String block(int strategy, int block) {
        int left = FIRST_BLOCK + block * strategies.size();
        return workings.prefix() + cell(strategy, left) + ":" + cell(strategy, left + strategies.size() - 1);
    }

    private String column(int column) {
        return Addresses.absolute(top, column) + ":" + Addresses.absolute(top + strategies.size() - 1, column);
    }

    private String cell(int strategy, int column) {
        return Addresses.cell(top + strategy, column);
    }

    private static String quoted(Status status) {
        return "\"" + status.key() + "\"";
    }
}
