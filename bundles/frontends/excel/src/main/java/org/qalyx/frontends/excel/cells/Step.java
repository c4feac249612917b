package org.qalyx.frontends.excel.cells;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.qalyx.core.formula.Form;
import org.qalyx.core.formula.Named;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Term;
import org.qalyx.core.formula.Varies;

/**
 * One step of a formula as the workbook has it. Steps are shared, and equal only to themselves.
 */
final class Step {
    /** Writes a step, given the text of its operands. */
    interface Writing {
        String write(List<String> operands, Moment moment, Point point);
    }

    final List<Step> operands;

    /** The terms of the model that the value rests on. */
    final Set<Term> terms;

    final int clocks;
    final ToDoubleFunction<Point> value;

    /** Absent if the step is pasted as a value. */
    final Optional<Writing> writing;

    Step(
            List<Step> operands,
            Collection<? extends Term> terms,
            ToDoubleFunction<Point> value,
            Optional<Writing> writing) {
        this.operands = operands;
        this.terms = new LinkedHashSet<>(terms);
        this.clocks = Term.varies(List.copyOf(terms)) & Varies.WITH_CLOCKS;
        this.value = value;
        this.writing = writing;
    }

    /** Returns where the model says this, such as "curves.death". */
    String place() {
        Term first = terms.iterator().next();
        Term subject = first instanceof Node node && node.form() instanceof Form.Rise rise ? rise.curve() : first;
        return subject.origin().formula().path();
    }

    /** Returns the name that this step is, if it is one. */
    Optional<Named> name() {
        return terms.size() == 1 && terms.iterator().next() instanceof Named named && writing.orElse(null) == Steps.SAME
                ? Optional.of(named)
                : Optional.empty();
    }
}
