package org.qalyx.frontends.excel.export;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.Style;

/** Says what in the workbook does not follow its inputs, both there and to the person who exports it. */
final class NotesSheet {
    private final SheetWriter sheet;
    private int row;

    NotesSheet(SheetWriter sheet) {
        this.sheet = sheet;
        sheet.width(0, 44);
        sheet.width(1, 100);
        sheet.text(row++, 0, "Notes", Style.TITLE);
    }

    void write(CompiledModel model, List<ArmSheet> arms, Map<String, Set<String>> deadInputs, Result into) {
        heading("Reading this workbook");
        line("What it holds", "The base case. Distributions and analyses stay in the model file.");
        line("Yellow cells", "Inputs. Change one and the results follow, except as listed below.");
        line("Grey cells", "Values that Qalyx calculated, or formulas that rest on such values.");
        heading("Inputs that no longer act in full");
        deadInputs.forEach((name, missed) -> line(name, "It does not change " + String.join("; ", missed) + "."));
        noneIf(deadInputs.isEmpty());
        heading("Columns that rest on pasted values");
        arms.forEach(arm -> arm.terms.frozen().forEach(column -> line(arm.sheet.name(), column)));
        noneIf(arms.stream().allMatch(arm -> arm.terms.frozen().isEmpty()));
        heading("Fixed by the layout: change the model file and export again");
        model.timeline().ifPresent(cycles -> {
            line(
                    "Horizon and cycle length",
                    cycles.cycles() + " cycles; a cycle's length in years is " + Wording.number(cycles.cycleLength())
                            + ".");
            line("Counting and discounting", "The rules are written into the formulas. The discount rates are inputs.");
        });
        line("Structure", "The strategies, subgroups, states, nodes and exits.");
        arms.forEach(arm -> arm.remarks().forEach(remark -> line(arm.sheet.name(), remark)));
        if (!into.warnings().isEmpty()) {
            heading("Warnings for the inputs as exported");
            into.warnings().forEach(warning -> line("Warning", warning));
        }
        heading("Sheets of the strategies");
        arms.forEach(arm -> sheet.link(row++, 0, arm.sheet.name(), arm.sheet));
        into.put("inputs_not_acting", List.copyOf(deadInputs.keySet()));
        if (deadInputs.isEmpty()) {
            into.say("Change an input on its sheet 'Inputs', and the results follow.");
        } else {
            into.warn("Changing these inputs in the workbook has only part of its effect, or none: "
                    + String.join(", ", deadInputs.keySet()) + ". The sheet 'Notes' says why.");
        }
    }

    private void heading(String text) {
        row++;
        sheet.text(row++, 0, text, Style.BOLD);
    }

    private void noneIf(boolean empty) {
        if (empty) {
            sheet.text(row++, 0, "None.", Style.PLAIN);
        }
    }

    private void line(String subject, String text) {
        sheet.text(row, 0, subject, Style.WRAPPED);
        sheet.text(row++, 1, text, Style.WRAPPED);
    }
}
