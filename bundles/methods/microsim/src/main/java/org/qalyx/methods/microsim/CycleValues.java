package org.qalyx.methods.microsim;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.engine.Patient;
import org.qalyx.core.states.patient.Registry;
import org.qalyx.core.states.patient.Term;
import org.qalyx.core.states.patient.Values;

/** Remembers the formulas that use no attribute by cycle and state cycle, so that later patients look them up. */
final class CycleValues extends Values {
    /** The numbers that one simulator may remember. Beyond them, formulas are evaluated each time. */
    private static final int CAPACITY = 1 << 18;

    private final double[] times;
    private final double[] @Nullable [] byOneClock;
    private final double[] @Nullable [] @Nullable [] byBothClocks;
    private int room = CAPACITY;
    private int cycle = 1;
    private int stateCycle = 1;

    CycleValues(Patient patient, Registry registry, double[] times) {
        super(patient, registry);
        this.times = times;
        this.byOneClock = new double[registry.terms()][];
        this.byBothClocks = new double[registry.terms()][][];
    }

    void moveToCycle(int modelCycle, int cycleInState) {
        cycle = modelCycle;
        stateCycle = cycleInState;
        moveTo(times[cycle - 1], times[stateCycle - 1]);
    }

    @Override
    protected void begin() {
        super.begin();
        cycle = 1;
        stateCycle = 1;
    }

    @Override
    protected void restartStateClock() {
        moveToCycle(cycle, 1);
    }

    @Override
    protected double varying(Term term) {
        double[] known = term.personal() ? null : known(term);
        if (known == null) {
            return super.varying(term);
        }
        int at = (term.onStateClock() ? stateCycle : cycle) - 1;
        if (Double.isNaN(known[at])) {
            known[at] = super.varying(term);
        }
        return known[at];
    }

    private double @Nullable [] known(Term term) {
        if (!term.onModelClock() || !term.onStateClock()) {
            return row(byOneClock, term.slot(), times.length);
        }
        double[][] byCycle = byBothClocks[term.slot()];
        if (byCycle == null) {
            if (room < times.length) {
                return null;
            }
            room -= times.length;
            byCycle = new double[times.length][];
            byBothClocks[term.slot()] = byCycle;
        }
        return row(byCycle, cycle, cycle + 1);
    }

    private double @Nullable [] row(double[][] rows, int index, int length) {
        if (rows[index] == null && room >= length) {
            room -= length;
            rows[index] = new double[length];
            Arrays.fill(rows[index], Double.NaN);
        }
        return rows[index];
    }
}
