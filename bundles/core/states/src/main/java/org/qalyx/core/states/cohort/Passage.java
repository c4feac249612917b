package org.qalyx.core.states.cohort;

import org.qalyx.core.numerics.Vectors;
import org.qalyx.core.states.Exit;

/** Carries people along one exit: pays its rewards and hands them to its target. */
final class Passage {
    private final Traffic traffic;
    private final int target;
    private final boolean staying;
    private final Payout rewards;
    private final double[] takers;

    Passage(Site site, Exit exit, Traffic traffic) {
        this.traffic = traffic;
        this.target = exit.target();
        this.staying = site.place().staysBy(exit);
        this.rewards = new Payout(site, exit.rewards().amounts(), 1, traffic.ledger());
        this.takers = new double[rewards.isEmpty() ? 0 : site.lanes().size()];
    }

    void carry(double[] people, double[] share) {
        if (!rewards.isEmpty()) {
            Vectors.multiply(people, share, takers, takers.length);
            rewards.payOnce(takers);
        }
        if (!staying) {
            traffic.send(target, people, share);
        }
    }
}
