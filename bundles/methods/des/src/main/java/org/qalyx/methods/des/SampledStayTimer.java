package org.qalyx.methods.des;

import org.qalyx.core.states.Meaning;
import org.qalyx.core.states.patient.Journey;
import org.qalyx.core.states.patient.Sample;

/** A wait drawn from a distribution. If that depends on attributes, the patient keeps their quantile as they change. */
final class SampledStayTimer extends Timer {
    private final Sample length;
    private final Journey journey;
    private final String where;
    private double began;
    private double rank;

    SampledStayTimer(Clocks clocks, Sample length, Journey journey, String where) {
        super(clocks);
        this.length = length;
        this.journey = journey;
        this.where = where;
    }

    @Override
    void start() {
        began = clocks.now();
        if (length.personal()) {
            rank = journey.luck().uniform(length.purpose());
            retime();
        } else {
            schedule(journey.draw(length));
        }
    }

    @Override
    void retime() {
        schedule(clocks.patient().distribution(length.distribution()).quantile(rank));
    }

    private void schedule(double years) {
        if (!(years >= 0)) {
            throw length.distribution()
                    .source()
                    .fault(
                            Meaning.STAY.cause(where, years),
                            "A duration cannot be negative. Choose a distribution that never is, such as gamma or lognormal.");
        }
        due = Math.max(clocks.now(), began + years);
    }
}
