package org.qalyx.core.states.patient;

import org.qalyx.api.engine.Patient;
import org.qalyx.core.states.Meaning;

/**
 * The checked values of terms for the patient at hand. A term without a clock is evaluated once until an attribute
 * changes, and once in all if it uses none. Nothing is evaluated, or can fail, before it applies to somebody.
 */
public class Values {
    private final Patient patient;
    private final double[] held;
    private final long[] heldUntil;

    /** Changes with each patient and whenever an attribute is set. */
    private long version = 1;

    private double time;

    public Values(Patient patient, Registry registry) {
        this.patient = patient;
        this.held = new double[registry.terms()];
        this.heldUntil = new long[registry.terms()];
    }

    /** Sets the patient's clocks, in years. Move them through here, so that an arrival can restart the state's. */
    public final void moveTo(double modelTime, double stateTime) {
        time = modelTime;
        patient.moveTo(modelTime, stateTime);
    }

    /** Returns a term's value now, or throws an {@link InputException} if its meaning does not allow that value. */
    public final double of(Term term) {
        return heldUntil[term.slot()] >= version ? held[term.slot()] : term.isSteady() ? hold(term) : varying(term);
    }

    /** Returns the value of a term that has a clock. An engine whose clocks take few values may remember it. */
    protected double varying(Term term) {
        return evaluate(term);
    }

    protected void restartStateClock() {
        moveTo(time, 0);
    }

    protected void begin() {
        version++;
        time = 0;
    }

    final Patient patient() {
        return patient;
    }

    final void set(int attribute, double value) {
        version++;
        patient.set(attribute, value);
    }

    private double hold(Term term) {
        double value = evaluate(term);
        held[term.slot()] = value;
        heldUntil[term.slot()] = term.personal() ? version : Long.MAX_VALUE;
        return value;
    }

    private double evaluate(Term term) {
        double value = patient.value(term.formula());
        Meaning meaning = term.meaning();
        if (meaning.allows(value)) {
            return value;
        }
        if (meaning.nearlyAllows(value)) {
            return meaning.nearestBound(value);
        }
        throw Double.isNaN(value) || meaning == Meaning.AMOUNT
                ? patient.undefined(term.formula())
                : term.source().fault(meaning.cause(term.where(), value), meaning.remedy());
    }
}
