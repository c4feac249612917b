package org.qalyx.methods.evsi.estimators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.information.EvsiEstimator;
import org.qalyx.api.information.Inquiry;
import org.qalyx.api.information.Study;
import org.qalyx.api.information.Valuation;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.numerics.Summary;
import org.qalyx.methods.evsi.Priors;

/** Two-level simulation: data from the prior, and then runs of the model on the exact posterior. */
@Component(property = "name=nested")
public final class NestedEstimator implements EvsiEstimator {
    private static final Signature SIGNATURE = Signature.of(
            "Reruns the model on the posterior after each simulated study; needs conjugate priors.",
            Argument.of(Argument.Kind.INTEGER, "outer", "How many studies to simulate; at least 100.")
                    .orElse(1000),
            Argument.of(Argument.Kind.INTEGER, "inner", "How many draws from each posterior; at least 10.")
                    .orElse(200));

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model, Study study, Setting at) {
        Effort.require(arguments, "outer", 100, model.limits());
        Effort.require(arguments, "inner", 10, model.limits());
        model.limits()
                .require(
                        "study_evaluations",
                        arguments.number("outer") * arguments.number("inner"),
                        arguments.setting("outer"));
        posterior(study, Priors.independent(model, study, "nested", at), at);
    }

    @Override
    public EvsiEstimator.Appraisal prepare(
            Arguments arguments, Inquiry inquiry, Study study, Draws values, Setting at) {
        Model model = Effort.model(inquiry, "nested", at);
        List<Univariate> priors = Priors.independent(model, study, "nested", at);
        return new Loops(
                inquiry,
                model.withPatients(1),
                study,
                priors,
                posterior(study, priors, at),
                arguments.integer("outer"),
                arguments.integer("inner"));
    }

    private static Study.Posterior posterior(Study study, List<Univariate> priors, Setting at) {
        return (study instanceof Study.Conjugate conjugate
                        ? conjugate.posterior(priors)
                        : Optional.<Study.Posterior>empty())
                .orElseThrow(
                        () -> at.fault(
                                "The method nested needs conjugate priors, and this study has none for "
                                        + Phrases.list(study.parameters()) + ".",
                                "Use 'method: gam', which takes any prior. Counts are conjugate to a beta prior on each probability, and a mean to a normal prior."));
    }

    private record Loops(
            Inquiry inquiry,
            Model model,
            Study study,
            List<Univariate> priors,
            Study.Posterior posterior,
            int outer,
            int inner)
            implements EvsiEstimator.Appraisal {
        @Override
        public Valuation value(int[] sizes) {
            List<double[][][]> means =
                    inquiry.context().inParallel("Simulated studies", outer, i -> meansAfter(i, sizes));
            List<Double> values = new ArrayList<>();
            List<Double> errors = new ArrayList<>();
            boolean biased = false;
            for (int t = 0; t < inquiry.thresholds().size(); t++) {
                int threshold = t;
                List<double[][]> halves =
                        means.stream().map(one -> one[threshold]).toList();
                double[] totals = new double[model.strategies().size()];
                halves.forEach(one -> Arrays.setAll(totals, s -> totals[s] + one[0][s] + one[1][s]));
                int chosen = IntStream.range(0, totals.length)
                        .boxed()
                        .max(Comparator.comparingDouble(s -> totals[s]))
                        .orElseThrow();
                double[] plain = halves.stream()
                        .mapToDouble(one -> gain(one[0], one[1], chosen))
                        .toArray();
                // Noise in the inner means inflates their maximum by about 1 / inner, and twice as much in a half.
                double[] corrected = IntStream.range(0, outer)
                        .mapToDouble(i -> 2 * plain[i]
                                - (gain(halves.get(i)[0], halves.get(i)[0], chosen)
                                                + gain(halves.get(i)[1], halves.get(i)[1], chosen))
                                        / 2)
                        .toArray();
                Summary summary = Summary.of(corrected, outer);
                double bias = Summary.meanOf(plain) - summary.mean();
                values.add(summary.mean());
                errors.add(summary.error().orElseThrow());
                biased |= bias > summary.error().orElseThrow();
            }
            return new Valuation(
                    values,
                    errors,
                    biased
                            ? List.of("The nested EVSI may be too high, because " + inner
                                    + " inner draws leave much noise. Raise 'inner'.")
                            : List.of());
        }

        private static double gain(double[] first, double[] second, int chosen) {
            return IntStream.range(0, first.length)
                    .mapToDouble(s -> (first[s] - first[chosen] + second[s] - second[chosen]) / 2)
                    .max()
                    .orElseThrow();
        }

        /** Returns the mean net benefits after one study, by threshold, half of the inner draws and strategy. */
        private double[][][] meansAfter(int index, int[] sizes) {
            RandomStream random = inquiry.context().random().fork("nested").fork(index);
            RandomStream truth = random.fork("truth");
            double[] data = study.simulate(
                    priors.stream().mapToDouble(prior -> prior.sample(truth)).toArray(), sizes, random.fork("data"));
            Map<String, double[]> columns = new LinkedHashMap<>();
            Map<String, Double> known = new LinkedHashMap<>();
            List<String> names = study.parameters();
            for (int draw = 0; draw < inner; draw++) {
                RandomStream own = random.fork(draw);
                double[] drawn = posterior.sample(data, sizes, own.fork("posterior"));
                for (int i = 0; i < drawn.length; i++) {
                    known.put(names.get(i), drawn[i]);
                }
                Draws all = model.sampleGiven(known, 1, own.fork("others"));
                for (String name : all.names()) {
                    columns.computeIfAbsent(name, absent -> new double[inner])[draw] = all.column(name)[0];
                }
            }
            Simulation simulation = model.evaluate(new Draws(columns, inner, inner).numberedFrom((long) index * inner));
            double[][][] means = new double[inquiry.thresholds().size()][2]
                    [model.strategies().size()];
            for (int t = 0; t < means.length; t++) {
                for (int s = 0; s < means[t][0].length; s++) {
                    double[] benefits =
                            simulation.netBenefits(s, inquiry.thresholds().get(t));
                    means[t][0][s] = Summary.meanOf(Arrays.copyOf(benefits, inner / 2));
                    means[t][1][s] = Summary.meanOf(Arrays.copyOfRange(benefits, inner / 2, inner));
                }
            }
            return means;
        }
    }
}
