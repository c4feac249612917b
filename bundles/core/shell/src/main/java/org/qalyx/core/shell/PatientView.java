package org.qalyx.core.shell;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.InputException;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;
import org.qalyx.api.engine.CurveFormula;
import org.qalyx.api.engine.DistributionFormula;
import org.qalyx.api.engine.Formula;
import org.qalyx.api.engine.Patient;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.formula.AlikePatients;
import org.qalyx.core.formula.Point;
import org.qalyx.core.model.BoundCurve;
import org.qalyx.core.model.BoundDistribution;
import org.qalyx.core.model.BoundFormula;

/** One patient after another, as a patient-level engine sees them in one draw and strategy. */
final class PatientView implements Patient {
    private final Point draw;
    private final Ledger ledger;
    private final int lane;
    private final double[] attributes;
    private final @Nullable Narrator narrator;
    private final AlikePatients alike = new AlikePatients();
    private RandomStream random;
    private double time;
    private double stateTime;

    /** Time zero with the present attributes, and the present moment. Both are made only when a formula is read. */
    private @Nullable Point person;

    private @Nullable Point now;

    /** Takes the lines of a history. */
    interface Narrator {
        void note(double time, String event, double[] attributes);
    }

    PatientView(
            Point draw, int attributeCount, RandomStream random, Ledger ledger, int lane, @Nullable Narrator narrator) {
        this.draw = draw;
        this.attributes = new double[attributeCount];
        this.random = random;
        this.ledger = ledger;
        this.lane = lane;
        this.narrator = narrator;
        Arrays.fill(attributes, Double.NaN);
    }

    void begin(RandomStream luck) {
        random = luck;
        if (attributes.length > 0) {
            Arrays.fill(attributes, Double.NaN);
            person = null;
        }
        moveTo(0, 0);
    }

    double time() {
        return time;
    }

    @Override
    public RandomStream random() {
        return random;
    }

    @Override
    public void moveTo(double newTime, double newStateTime) {
        time = newTime;
        stateTime = newStateTime;
        now = null;
    }

    @Override
    public void set(int attribute, double value) {
        if (attributes[attribute] != value) {
            attributes[attribute] = value;
            person = null;
            now = null;
        }
    }

    @Override
    public double value(Formula formula) {
        return now().value(((BoundFormula) formula).node());
    }

    @Override
    public double untilBreak(Formula formula) {
        return ((BoundFormula) formula).breaks().until(now());
    }

    @Override
    public Curve curve(CurveFormula curve) {
        return now().make(((BoundCurve) curve).recipe());
    }

    @Override
    public Univariate distribution(DistributionFormula distribution) {
        return now().make(((BoundDistribution) distribution).recipe());
    }

    @Override
    public boolean tracing() {
        return ledger.tracing();
    }

    @Override
    public boolean narrated() {
        return narrator != null;
    }

    @Override
    public void note(double when, String event) {
        if (narrator != null) {
            narrator.note(when, event, attributes);
        }
    }

    @Override
    public void warn(String message) {
        ledger.warn(lane, message);
    }

    @Override
    public InputException undefined(Formula formula) {
        return now().explain(((BoundFormula) formula).node())
                .during("needed for " + formula.source().path());
    }

    private Point now() {
        if (now == null) {
            if (person == null) {
                person = draw.forPatient(attributes.clone(), alike);
            }
            now = person.at(time, stateTime);
        }
        return now;
    }
}
