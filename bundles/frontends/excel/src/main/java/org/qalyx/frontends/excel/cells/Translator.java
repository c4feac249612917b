package org.qalyx.frontends.excel.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Varies;
import org.qalyx.core.model.TracedModel;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.WorkbookWriter;

/** Writes steps as formulas. Variables, and parts too long to repeat, get cells of their own. */
final class Translator {
    private static final int LONGEST_INLINE = 500;
    private static final int DEEPEST_INLINE = 24;
    private static final int SHORT = 24;

    /** Excel's limit on a function's arguments. */
    private static final int MOST_OPERANDS = 255;

    private final Point base;
    private final InputSheet inputs;
    private final CalculationSheet calculations;
    private final TimeSheet overTime;
    private final Set<Step> apart = new HashSet<>();
    private final Map<Step, Set<String>> deadInputs = new HashMap<>();

    Translator(TracedModel model, InputSheet inputs, WorkbookWriter book) {
        this.base = model.base();
        this.inputs = inputs;
        this.calculations = new CalculationSheet(book);
        this.overTime = new TimeSheet(book);
    }

    Expression write(Step step, Moment moment) {
        if (step.name().isEmpty() && !apart.contains(step)) {
            Expression inline = inline(step, moment);
            if (inline.text().length() <= LONGEST_INLINE && Spelling.depth(inline.text()) <= DEEPEST_INLINE) {
                return inline;
            }
        }
        return inOwnCell(step, moment);
    }

    private double value(Step step, Moment moment) {
        return Spelling.bounded(step.value.applyAsDouble(point(moment)));
    }

    private Point point(Moment moment) {
        return base.at(moment.time(), moment.stateTime());
    }

    private Expression inOwnCell(Step step, Moment moment) {
        apart.add(step);
        Optional<String> input = step.name().flatMap(inputs::cell);
        if (input.isPresent()) {
            // An input that is defined by others has its own cell marked, but those who read it must hear of that too.
            return calculations.remember(
                    step,
                    () -> step.operands.isEmpty()
                            ? new Expression(input.get(), value(step, moment), false, Set.of())
                            : inline(step, moment).at(input.get()));
        }
        String title = step.name().map(inputs.titles::of).orElseGet(() -> "Part of " + step.place());
        if (step.clocks != Varies.NEVER) {
            return overTime.cell(step, title, moment, own -> inline(step, own));
        }
        return calculations.remember(
                step,
                () -> calculations.add(
                        title,
                        step.name().map(inputs.titles::cell).orElse("part"),
                        step.name().map(Titles::label).orElse(""),
                        inline(step, Moment.START)));
    }

    private Expression inline(Step step, Moment moment) {
        if (step.writing.isEmpty() || step.operands.size() > MOST_OPERANDS) {
            return pasted(step, moment);
        }
        List<Expression> operands = new ArrayList<>();
        for (Step operand : step.operands) {
            operands.add(write(operand, moment));
        }
        Expression whole = joined(step, operands, moment);
        if (whole.text().length() > SheetWriter.FORMULA_LENGTH / 2) {
            for (int i = 0; i < operands.size(); i++) {
                if (operands.get(i).text().length() > SHORT) {
                    operands.set(i, inOwnCell(step.operands.get(i), moment));
                }
            }
            whole = joined(step, operands, moment);
        }
        return whole.text().length() > SheetWriter.FORMULA_LENGTH ? pasted(step, moment) : whole;
    }

    private Expression joined(Step step, List<Expression> operands, Moment moment) {
        String text = step.writing
                .orElseThrow()
                .write(operands.stream().map(Expression::text).toList(), moment, point(moment));
        Set<String> dead = new LinkedHashSet<>();
        operands.forEach(operand -> dead.addAll(operand.deadInputs()));
        return new Expression(text, value(step, moment), operands.stream().anyMatch(Expression::holdsValues), dead);
    }

    private Expression pasted(Step step, Moment moment) {
        Set<String> dead = deadInputs.computeIfAbsent(step, absent -> {
            Set<String> names = new LinkedHashSet<>();
            step.terms.forEach(term -> names.addAll(inputs.settle(term, "the values pasted for " + step.place())));
            return Collections.unmodifiableSet(names);
        });
        double value = value(step, moment);
        return new Expression(Spelling.number(value), value, true, dead);
    }
}
