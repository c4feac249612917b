package org.qalyx.methods.evsi.designs;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.information.Study;
import org.qalyx.api.information.StudyDesign;

/** A trial that counts events in a control arm and a treatment arm. */
@Component(property = "name=binary-trial")
public final class BinaryTrialDesign implements StudyDesign {
    private static final Signature SIGNATURE = Signature.of(
            "Counts how many patients have an event in each of two arms, control and treatment.",
            Naming.parameter("control", "the probability of the event in the control arm"),
            Naming.parameter("treatment", "the probability in the treatment arm")
                    .optional(),
            Naming.parameter("odds_ratio", "the odds ratio of treatment against control")
                    .optional(),
            Naming.parameter("log_odds_ratio", "the logarithm of the odds ratio")
                    .optional(),
            Naming.parameter("risk_ratio", "the risk ratio of treatment against control")
                    .optional(),
            Naming.parameter("log_risk_ratio", "the logarithm of the risk ratio")
                    .optional());

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public Study study(Arguments arguments) {
        return new Trial(
                arguments,
                Naming.oneOf(arguments, "treatment", "odds_ratio", "log_odds_ratio", "risk_ratio", "log_risk_ratio"));
    }

    private record Trial(Arguments arguments, String effect) implements Study.WithLikelihood, Study.Conjugate {
        @Override
        public List<String> parameters() {
            return List.of(arguments.text("control"), arguments.text(effect));
        }

        @Override
        public List<String> arms() {
            return List.of("control", "treatment");
        }

        @Override
        public double[] simulate(double[] values, int[] sizes, RandomStream random) {
            return new double[] {
                Counts.quantile(sizes[0], control(values), random.nextDouble()),
                Counts.quantile(sizes[1], treated(values), random.nextDouble())
            };
        }

        @Override
        public Study.Likelihood likelihood(double[] values) {
            Counts.Chance control = Counts.Chance.of(control(values));
            Counts.Chance treated = Counts.Chance.of(treated(values));
            return (data, sizes) -> control.logLikelihood(data[0], sizes[0]) + treated.logLikelihood(data[1], sizes[1]);
        }

        @Override
        public Optional<Study.Posterior> posterior(List<Univariate> priors) {
            if (!effect.equals("treatment")) {
                return Optional.empty();
            }
            return Counts.BetaPrior.of(priors.get(0))
                    .flatMap(control -> Counts.BetaPrior.of(priors.get(1))
                            .map(treated -> (data, sizes, random) -> new double[] {
                                control.sampleAfter(data[0], sizes[0], random),
                                treated.sampleAfter(data[1], sizes[1], random)
                            }));
        }

        private double control(double[] values) {
            return Counts.probability(values[0], arguments, "control");
        }

        private double treated(double[] values) {
            if (effect.equals("treatment")) {
                return Counts.probability(values[1], arguments, effect);
            }
            double scaled = control(values) * Naming.positive(values[1], arguments, effect);
            return Counts.probability(
                    effect.endsWith("odds_ratio") ? scaled / (1 - values[0] + scaled) : scaled, arguments, effect);
        }
    }
}
