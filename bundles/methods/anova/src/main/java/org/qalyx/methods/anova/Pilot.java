package org.qalyx.methods.anova;

import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.sampling.Sampler;

/**
 * A small run that measures how far patients vary against parameters (section 3.7). It has its own parameters and
 * patients, so that the size of the main run does not depend on that run's luck.
 *
 * @param strategy the first whose net benefit less the first strategy's varies at all; else the second
 * @param spent the patients of all rounds
 */
record Pilot(int strategy, Variances variances, double spent) {
    static final int DRAWS = 40;
    private static final int FIRST_PATIENTS = 32;
    private static final int GROWTH = 4;
    /** With 40 draws this is met once noise is about a third of the observed variance. */
    private static final double CLEAR = 3;
    /** Beyond the number of any draw of the main run. */
    private static final long FIRST_NUMBER = 1L << 32;

    /** Follows more patients in each round, until the between-variance is clear or the allowance would be passed. */
    static Pilot run(Model model, Configured<Sampler> sampler, double allowance) {
        Draws draws =
                model.sample(new Configured<>(sampler.name(), new Apart(sampler.plugin()), sampler.arguments()), DRAWS);
        double threshold = model.decision().requireThreshold();
        double most = Math.min(
                (double) model.limits().get("patients"),
                Math.floor((double) model.limits().get("anova_pilot_patients") / DRAWS));
        double patients = Math.max(
                Split.FEWEST_PATIENTS, Math.min(Math.min(FIRST_PATIENTS, most), Math.floor(allowance / DRAWS)));
        double spent = 0;
        for (long number = FIRST_NUMBER; ; number += DRAWS) {
            Increments increments =
                    Increments.of(model.withPatients((int) patients).evaluate(draws.numberedFrom(number)));
            spent += DRAWS * patients;
            int strategy = IntStream.range(1, model.strategies().size())
                    .filter(s -> !increments.netBenefit(s, threshold).isConstant())
                    .findFirst()
                    .orElse(1);
            Pilot pilot = new Pilot(strategy, increments.netBenefit(strategy, threshold), spent);
            double next = Math.min(Math.min(GROWTH * patients, most), Math.floor((allowance - spent) / DRAWS));
            if (pilot.isClear() || next <= patients) {
                return pilot;
            }
            patients = next;
        }
    }

    boolean isClear() {
        return variances.exceedsZeroBy(CLEAR);
    }

    /** Returns within / between. If the pilot is not clear, this is about the least that the ratio can be. */
    double ratio() {
        if (isClear()) {
            return variances.ratio();
        }
        return variances.isConstant()
                ? 0
                : variances.within() / (Math.max(0, variances.between()) + variances.betweenError());
    }

    Split size() {
        return new Split(DRAWS, variances.patients());
    }

    /** A sampler on a stream of its own. */
    private record Apart(Sampler sampler) implements Sampler {
        @Override
        public Signature signature() {
            return sampler.signature();
        }

        @Override
        public Design design(Arguments arguments, List<Slot> slots, int draws, RandomStream random) {
            return sampler.design(arguments, slots, draws, random.fork("anova pilot"));
        }
    }
}
