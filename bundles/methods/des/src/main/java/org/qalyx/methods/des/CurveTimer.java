package org.qalyx.methods.des;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.CurveFormula;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.states.patient.Luck;
import org.qalyx.core.states.patient.Purpose;

/** Inverts a curve's cumulative hazard, given survival so far. */
final class CurveTimer extends Timer {
    private final Luck luck;
    private final Purpose purpose;
    private final CurveFormula formula;
    private final boolean personal;
    private final boolean ownClock;
    private @Nullable Curve curve;
    private double atHorizon;
    private double origin;
    private double level;

    CurveTimer(Clocks clocks, CurveFormula formula, Luck luck, Purpose purpose) {
        super(clocks);
        this.luck = luck;
        this.purpose = purpose;
        this.formula = formula;
        personal = !formula.attributes().isEmpty();
        ownClock = formula.clock() == Clock.STATE;
    }

    @Override
    void start() {
        origin = ownClock ? clocks.now() : 0;
        double uniform = luck.uniform(purpose);
        // Since -log(u) exceeds 1 - u, most waits for a rare event need no logarithm.
        if (!personal && curve != null && 1 - uniform > atHorizon) {
            due = NEVER;
        } else {
            schedule(-Portable.log(uniform));
        }
    }

    @Override
    void retime() {
        if (!clocks.reached(due)) {
            schedule(level - soFar(Objects.requireNonNull(curve)));
        }
    }

    private void schedule(double hazardLeft) {
        Curve current = curve;
        if (current == null || personal) {
            current = clocks.patient().curve(formula);
            atHorizon = current.cumulativeHazard(clocks.steps().horizon());
            curve = current;
        }
        level = soFar(current) + hazardLeft;
        if (level == Double.POSITIVE_INFINITY) {
            due = clocks.now();
        } else if (level > atHorizon) {
            // Besides saving time, this keeps clear of times at which the curve's formulas need have no value.
            due = NEVER;
        } else {
            due = Math.max(clocks.now(), origin + current.timeAt(level));
        }
        if (Double.isNaN(due) || Double.isNaN(level)) {
            throw formula.source().fault("This curve gives no time for the event.", "Check its parameters.");
        }
    }

    private double soFar(Curve current) {
        return clocks.now() == origin ? 0 : current.cumulativeHazard(clocks.since(origin));
    }
}
