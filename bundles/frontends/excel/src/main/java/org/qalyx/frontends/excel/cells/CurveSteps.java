package org.qalyx.frontends.excel.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.qalyx.api.InputException;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.formula.Operator;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Term;
import org.qalyx.core.model.CurveForm;
import org.qalyx.core.model.TracedModel;

/** Turns a curve's cumulative hazard at some time into steps. */
final class CurveSteps {
    private record Reading(Recipe<Curve> curve, Step time) {}

    private final Map<Reading, Step> known = new HashMap<>();
    private final TracedModel model;
    private final Steps steps;
    private final TableSheet tables;

    CurveSteps(TracedModel model, Steps steps, TableSheet tables) {
        this.model = model;
        this.steps = steps;
        this.tables = tables;
    }

    Step level(Recipe<Curve> curve, Step time) {
        Reading reading = new Reading(curve, time);
        Step step = known.get(reading);
        if (step == null) {
            step = model.form(curve).map(form -> convert(form, reading)).orElseGet(() -> pasted(reading));
            known.put(reading, step);
        }
        return step;
    }

    private Step convert(CurveForm form, Reading reading) {
        Step time = reading.time();
        if (form instanceof CurveForm.Family family) {
            FamilyCall call = new FamilyCall(family, model, tables);
            List<Step> operands = new ArrayList<>(List.of(time));
            call.numbers().forEach(number -> operands.add(steps.of(number)));
            return call.isPossible()
                    ? live(reading, operands, parts -> call.write(parts.get(0), parts.subList(1, parts.size())))
                    : pasted(reading);
        }
        if (form instanceof CurveForm.InUnit converted) {
            String perYear = Spelling.number(converted.unit().fromYears(1));
            Step own = new Step(
                    List.of(time),
                    time.terms,
                    point -> converted.unit().fromYears(time.value.applyAsDouble(point)),
                    Optional.of((parts, moment, point) -> Spelling.binary(Operator.TIMES, parts.get(0), perYear)));
            return through(reading, level(converted.base(), own));
        }
        if (form instanceof CurveForm.Stretched stretched) {
            Step own = new Step(
                    List.of(time, steps.of(stretched.ratio())),
                    with(time, stretched.ratio()),
                    point -> time.value.applyAsDouble(point) / point.value(stretched.ratio()),
                    Optional.of(
                            (parts, moment, point) -> Spelling.binary(Operator.DIVIDE, parts.get(0), parts.get(1))));
            return through(reading, level(stretched.base(), own));
        }
        if (form instanceof CurveForm.Proportional scaled) {
            return live(
                    reading,
                    List.of(steps.of(scaled.ratio()), level(scaled.base(), time)),
                    parts -> Spelling.binary(Operator.TIMES, parts.get(0), parts.get(1)));
        }
        if (form instanceof CurveForm.Sum sum) {
            return live(reading, levels(sum.parts(), time), parts -> String.join("+", parts));
        }
        if (form instanceof CurveForm.Either either) {
            return live(
                    reading,
                    List.of(
                            steps.of(either.condition()),
                            level(either.whenTrue(), time),
                            level(either.whenFalse(), time)),
                    parts -> Spelling.choice(parts.get(0), parts.get(1), parts.get(2)));
        }
        if (form instanceof CurveForm.Chosen chosen) {
            List<Step> operands = levels(chosen.curves(), time);
            operands.add(0, steps.of(chosen.choice()));
            return live(reading, operands, parts -> "CHOOSE(" + String.join(",", parts) + ")");
        }
        CurveForm.Mixture mixture = (CurveForm.Mixture) form;
        List<Step> operands = levels(mixture.parts(), time);
        mixture.shares().forEach(share -> share.map(steps::of).ifPresent(operands::add));
        return live(reading, operands, parts -> mixed(mixture, parts));
    }

    /** Works relative to the hardiest part, so that the far tail does not underflow. */
    private static String mixed(CurveForm.Mixture mixture, List<String> parts) {
        int count = mixture.parts().size();
        List<String> stated = parts.subList(count, parts.size()).stream()
                .map(Spelling::operand)
                .toList();
        String rest = stated.isEmpty() ? "1" : "(1-" + String.join("-", stated) + ")";
        String least = "MIN(" + String.join(",", parts.subList(0, count)) + ")";
        Iterator<String> shares = stated.iterator();
        StringJoiner left = new StringJoiner("+");
        for (int i = 0; i < count; i++) {
            left.add((mixture.shares().get(i).isPresent() ? shares.next() : rest) + "*EXP("
                    + Spelling.binary(Operator.MINUS, least, parts.get(i)) + ")");
        }
        return least + "-LN(" + left + ")";
    }

    private List<Step> levels(List<Recipe<Curve>> curves, Step time) {
        List<Step> levels = new ArrayList<>();
        curves.forEach(curve -> levels.add(level(curve, time)));
        return levels;
    }

    /** The engine takes care that a change of time scale leaves steps in place, so it gives the pasted values. */
    private static Step through(Reading reading, Step base) {
        return base.writing.isPresent() ? base : pasted(reading);
    }

    private static Step live(Reading reading, List<Step> operands, Function<List<String>, String> writing) {
        return step(reading, operands, Optional.of((parts, moment, point) -> writing.apply(parts)));
    }

    private static Step pasted(Reading reading) {
        return step(reading, List.of(), Optional.empty());
    }

    private static Step step(Reading reading, List<Step> operands, Optional<Step.Writing> writing) {
        return new Step(operands, with(reading.time(), reading.curve()), point -> value(reading, point), writing);
    }

    private static double value(Reading reading, Point point) {
        double time = point.onBoundary(reading.time().value.applyAsDouble(point));
        try {
            return time > 0 ? point.make(reading.curve()).cumulativeHazard(time) : time == 0 ? 0 : Double.NaN;
        } catch (InputException anErrorOnlyIfUsed) {
            return Double.NaN;
        }
    }

    private static List<Term> with(Step time, Term term) {
        List<Term> terms = new ArrayList<>(List.of(term));
        terms.addAll(time.terms);
        return terms;
    }
}
