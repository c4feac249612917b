package org.qalyx.core.states.patient;

import java.util.List;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.DistributionFormula;
import org.qalyx.api.engine.Formula;
import org.qalyx.core.states.Assignment;
import org.qalyx.core.states.Meaning;
import org.qalyx.core.states.Rewards;

/** Gives out slots for formulas and random numbers. An engine may add its own while it compiles, but never later. */
public final class Registry {
    private int terms;
    private int purposes;

    public Term term(Formula formula, Meaning meaning, String where) {
        return term(formula, meaning, where, formula.source());
    }

    Term term(Formula formula, Meaning meaning, String where, Setting source) {
        return new Term(
                terms++,
                formula,
                meaning,
                where,
                source,
                formula.dependsOn(Clock.MODEL),
                formula.dependsOn(Clock.STATE),
                !formula.attributes().isEmpty());
    }

    /** Names a use of random numbers. No two uses may have the same names, or their numbers would be the same. */
    public Purpose purpose(String... names) {
        RandomStream stream = RandomStream.seeded(0);
        for (String name : names) {
            stream = stream.fork(name);
        }
        return new Purpose(purposes++, stream.nextLong());
    }

    public Payment[] payments(Rewards rewards, String where) {
        return rewards.amounts().stream()
                .map(amount -> new Payment(amount.outcome(), term(amount.formula(), Meaning.AMOUNT, where)))
                .toArray(Payment[]::new);
    }

    /** Prepares assignments; {@code where} names their owner, and no other owner. */
    public Change[] changes(List<Assignment> assignments, String where) {
        return assignments.stream().map(assignment -> change(assignment, where)).toArray(Change[]::new);
    }

    Change change(Assignment assignment, String where) {
        Term term = assignment
                .formula()
                .map(formula -> term(formula, Meaning.AMOUNT, where))
                .orElse(null);
        Sample sample = assignment
                .distribution()
                .map(distribution -> sample(distribution, "set", where, assignment.name()))
                .orElse(null);
        return new Change(assignment.attribute(), term, sample);
    }

    /** Prepares a distribution, whose draws are a purpose with the given names. */
    public Sample sample(DistributionFormula distribution, String... names) {
        return new Sample(
                distribution, purpose(names), !distribution.attributes().isEmpty());
    }

    public int terms() {
        return terms;
    }

    int purposes() {
        return purposes;
    }
}
