package org.qalyx.frontends.excel.cells;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qalyx.api.engine.Formula;
import org.qalyx.core.model.BoundFormula;
import org.qalyx.core.model.TracedModel;
import org.qalyx.core.workbook.WorkbookWriter;

/**
 * Translates a model's formulas, and writes the sheets that the translations refer to: "Inputs" at once, and
 * "Calculations", "Over time" and "Tables" when first needed. Call {@link #finish} last. For one thread.
 */
public final class Cells {
    private final InputSheet inputs;
    private final Steps steps;
    private final Translator translator;

    public Cells(TracedModel model, WorkbookWriter book) {
        inputs = new InputSheet(model, book);
        steps = new Steps(model, new TableSheet(book));
        translator = new Translator(model, inputs, book);
        inputs.fill(named -> translator.write(steps.of(named.meaning()), Moment.START));
    }

    /** Translates a formula of one of the model's scopes; for a curve, that is its {@code increment()}. */
    public Expression translate(Formula formula, Moment moment) {
        return translator.write(steps.of(((BoundFormula) formula).node()), moment);
    }

    /** Translates a formula that does not depend on a clock, or one that is read at time zero. */
    public Expression translate(Formula formula) {
        return translate(formula, Moment.START);
    }

    /** Adds a row to the inputs for something like a discount rate, and returns the name of its cell. */
    public Expression input(String name, String label, Formula formula) {
        return inputs.add(name, label, translate(formula), formula.constant().isPresent());
    }

    /** Adds a number to the inputs, and returns the name of its cell. */
    public Expression input(String name, String label, double value) {
        return inputs.add(name, label, new Expression(Spelling.number(value), value, false, Set.of()), true);
    }

    public List<InputCell> inputs() {
        return inputs.all();
    }

    /** Returns each input that misses something on which it acts in the model, with what it misses. */
    public Map<String, Set<String>> deadInputs() {
        return inputs.dead();
    }

    /** Writes beside each input what it no longer acts on. */
    public void finish() {
        inputs.writeNotes();
    }
}
