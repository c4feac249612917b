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

/** One group of patients, in which events are counted. */
@Component(property = "name=binomial")
public final class BinomialDesign implements StudyDesign {
    private static final Signature SIGNATURE = Signature.of(
            "Counts how many patients in one group have an event.",
            Naming.parameter("parameter", "the probability of the event"));

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public Study study(Arguments arguments) {
        return new Binomial(arguments);
    }

    private record Binomial(Arguments arguments) implements Study.WithLikelihood, Study.Conjugate {
        @Override
        public List<String> parameters() {
            return List.of(arguments.text("parameter"));
        }

        @Override
        public double[] simulate(double[] values, int[] sizes, RandomStream random) {
            return new double[] {Counts.quantile(sizes[0], risk(values), random.nextDouble())};
        }

        @Override
        public Study.Likelihood likelihood(double[] values) {
            Counts.Chance chance = Counts.Chance.of(risk(values));
            return (data, sizes) -> chance.logLikelihood(data[0], sizes[0]);
        }

        @Override
        public Optional<Study.Posterior> posterior(List<Univariate> priors) {
            return Counts.BetaPrior.of(priors.get(0))
                    .map(prior -> (data, sizes, random) -> new double[] {prior.sampleAfter(data[0], sizes[0], random)});
        }

        private double risk(double[] values) {
            return Counts.probability(values[0], arguments, "parameter");
        }
    }
}
