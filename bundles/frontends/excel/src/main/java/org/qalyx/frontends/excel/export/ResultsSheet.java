package org.qalyx.frontends.excel.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Increment;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.workbook.Addresses;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.Style;

/** The decision and the totals, all live, and beside them what Qalyx found when it wrote the workbook. */
final class ResultsSheet {
    private static final int CHECK_ROW = 2;
    private static final int IMPOSSIBLE_ROW = 3;
    private static final int THRESHOLD_ROW = 4;
    private static final int WORKBOOK = 3;
    private static final int QALYX = 4;
    private static final int AGREES = 5;

    /** Everyone, or a subgroup: its base case, and the cells of its totals by strategy and outcome. */
    private record Group(String name, Simulation base, DecisionTable table, int firstTotalRow) {}

    private final SheetWriter sheet;
    private final SheetWriter workings;
    private final CompiledModel model;
    private final Settings settings;
    private final List<List<ArmSheet>> arms;
    private final List<Group> groups = new ArrayList<>();

    /** Takes the strategies' sheets by subgroup. */
    ResultsSheet(
            SheetWriter sheet,
            SheetWriter workings,
            CompiledModel model,
            Settings settings,
            List<List<ArmSheet>> arms) {
        this.sheet = sheet;
        this.workings = workings;
        this.model = model;
        this.settings = settings;
        this.arms = arms;
    }

    static double cells(CompiledModel model) {
        int strategies = model.strategies().size();
        return (model.subgroups().size() + 1.0)
                * strategies
                * (DecisionTable.columns(strategies) + 6.0 * model.outcomes().size());
    }

    static void headings(SheetWriter sheet, int row, List<String> headings) {
        for (int column = 0; column < headings.size(); column++) {
            sheet.width(column, column == 0 ? 34 : 20);
            sheet.text(
                    row,
                    column,
                    headings.get(column),
                    column == 0 ? Style.HEADING : Style.HEADING.with(Style.Look.NUMBER_HEADING));
        }
    }

    void write(Simulation base) {
        int strategies = model.strategies().size();
        int count = arms.size() == 1 ? 1 : arms.size() + 1;
        int firstTable = THRESHOLD_ROW + 3;
        int firstTotal = firstTable + count * (strategies + 4) + 1;
        int rowsEach = strategies * (model.outcomes().size() + 2) + 1;
        String unsound = "IF(ISNUMBER(" + result(IMPOSSIBLE_ROW) + ")," + result(IMPOSSIBLE_ROW) + ",1)>0";
        for (int index = 0; index < count; index++) {
            String name =
                    index == 0 ? "Everyone" : model.subgroups().get(index - 1).name();
            DecisionTable table =
                    new DecisionTable(sheet, workings, model, unsound, firstTable + index * (strategies + 4));
            groups.add(new Group(
                    name,
                    index == 0 ? base : Objects.requireNonNull(base.subgroups().get(name)),
                    table,
                    firstTotal + index * rowsEach));
        }
        workings.text(0, 0, "Each strategy against every other", Style.TITLE);
        sheet.text(
                firstTotal - 2,
                0,
                "Totals per person, beside what Qalyx found with the inputs as exported",
                Style.BOLD);
        headings(
                sheet,
                firstTotal - 1,
                List.of("Group", "Strategy", "Result", "This workbook", "Qalyx", "Agrees (1 = yes)"));
        for (int index = 0; index < count; index++) {
            Group group = groups.get(index);
            group.table()
                    .write(
                            index == 0 ? "The decision for everyone" : "The decision for the subgroup " + group.name(),
                            sums(group, model.decision().costs()),
                            sums(group, model.decision().effects()),
                            result(THRESHOLD_ROW));
            writeTotals(index);
            writeVerdicts(group);
        }
        writeTop(Addresses.cell(firstTotal, AGREES) + ":" + Addresses.cell(firstTotal + count * rowsEach - 1, AGREES));
    }

    private void writeTop(String agreements) {
        sheet.text(0, 0, model.name(), Style.TITLE);
        sheet.text(
                1,
                0,
                "If the cells are empty, enable editing so that they are calculated. Read the notes before you change an input.",
                Style.NOTE);
        sheet.text(CHECK_ROW, 0, "Agrees with Qalyx", Style.BOLD);
        sheet.formula(
                CHECK_ROW,
                1,
                "IF(MIN(" + agreements + ")=1,\"yes\",\"no, as is to be expected once an input has changed\")",
                Style.PLAIN);
        sheet.text(IMPOSSIBLE_ROW, 0, "Impossible values", Style.BOLD);
        List<String> counts = arms.stream()
                .flatMap(List::stream)
                .map(ArmSheet::impossible)
                .flatMap(Optional::stream)
                .collect(Collectors.toCollection(ArrayList::new));
        counts.add(settings.impossible());
        sheet.formula(IMPOSSIBLE_ROW, 1, Entry.sum(counts), Style.COUNT);
        sheet.formula(
                IMPOSSIBLE_ROW,
                2,
                "IF(IF(ISNUMBER(" + result(IMPOSSIBLE_ROW) + ")," + result(IMPOSSIBLE_ROW)
                        + ",1)>0,\"DO NOT USE THESE RESULTS. Look for a 1 or an error in the last columns of each strategy's sheet, and check the discount rates, shares and threshold.\",\"\")",
                Style.BOLD);
        sheet.text(THRESHOLD_ROW, 0, "Threshold", Style.BOLD);
        sheet.formula(
                THRESHOLD_ROW,
                1,
                "IF(ISNUMBER(" + settings.threshold() + ")," + settings.threshold() + ",\"none\")",
                Style.MONEY);
    }

    private void writeTotals(int index) {
        Group group = groups.get(index);
        for (int strategy = 0; strategy < model.strategies().size(); strategy++) {
            for (int outcome = 0; outcome < model.outcomes().size(); outcome++) {
                int row = totalRow(group, strategy, outcome);
                String formula = index == 0 && groups.size() > 1
                        ? mean(strategy, outcome)
                        : arms.get(Math.max(0, index - 1)).get(strategy).total(outcome);
                label(
                        row,
                        group,
                        model.strategies().get(strategy),
                        model.outcomes().get(outcome).name(),
                        formula);
                agreesWith(row, group.base().totals(strategy, outcome)[0], "1E-9");
            }
        }
    }

    private void writeVerdicts(Group group) {
        Comparison found = Comparison.ofMeans(group.base());
        int row = totalRow(group, model.strategies().size(), 0);
        for (int strategy = 0; strategy < model.strategies().size(); strategy++) {
            String name = model.strategies().get(strategy);
            label(row, group, name, "Status", group.table().status(strategy));
            agreesWith(row++, found.status(strategy).key());
            label(
                    row,
                    group,
                    name,
                    "ICER",
                    "IF(ISNUMBER(" + group.table().icer(strategy) + "),"
                            + group.table().icer(strategy) + ",\"none\")");
            OptionalDouble icer = found.increment(strategy).map(Increment::icer).orElse(OptionalDouble.empty());
            if (icer.isPresent()) {
                // A ratio of differences has fewer sound digits than the totals have.
                agreesWith(row++, icer.getAsDouble(), "1E-6");
            } else {
                agreesWith(row++, "none");
            }
        }
        label(row, group, "", "Best", group.table().best());
        agreesWith(
                row,
                found.best().isPresent() ? model.strategies().get(found.best().getAsInt()) : "no threshold");
    }

    private void label(int row, Group group, String strategy, String what, String formula) {
        sheet.text(row, 0, group.name(), Style.PLAIN);
        sheet.text(row, 1, strategy, Style.PLAIN);
        sheet.text(row, 2, what, Style.PLAIN);
        sheet.formula(row, WORKBOOK, formula, Style.NUMBER);
    }

    private void agreesWith(int row, double value, String tolerance) {
        String mine = Addresses.cell(row, WORKBOOK);
        String theirs = Addresses.cell(row, QALYX);
        sheet.number(row, QALYX, value, Style.NUMBER.with(Style.Look.FIXED));
        sheet.formula(
                row,
                AGREES,
                "IFERROR(IF(ABS(" + mine + "-" + theirs + ")<=" + tolerance + "*ABS(" + theirs + ")+1E-12,1,0),0)",
                Style.COUNT);
    }

    private void agreesWith(int row, String text) {
        sheet.text(row, QALYX, text, Style.FIXED);
        sheet.formula(
                row,
                AGREES,
                "IFERROR(IF(EXACT(" + Addresses.cell(row, WORKBOOK) + "," + Addresses.cell(row, QALYX) + "),1,0),0)",
                Style.COUNT);
    }

    private String mean(int strategy, int outcome) {
        return Entry.sum(IntStream.range(0, arms.size())
                .mapToObj(group -> settings.weight(group) + "*" + total(groups.get(group + 1), strategy, outcome))
                .toList());
    }

    private List<String> sums(Group group, List<String> outcomes) {
        return IntStream.range(0, model.strategies().size())
                .mapToObj(strategy -> Entry.sum(outcomes.stream()
                        .map(name -> total(group, strategy, model.outcomeNames().indexOf(name)))
                        .toList()))
                .toList();
    }

    private String total(Group group, int strategy, int outcome) {
        return Addresses.cell(totalRow(group, strategy, outcome), WORKBOOK);
    }

    private int totalRow(Group group, int strategy, int outcome) {
        return group.firstTotalRow() + strategy * model.outcomes().size() + outcome;
    }

    private static String result(int row) {
        return Addresses.absolute(row, 1);
    }
}
