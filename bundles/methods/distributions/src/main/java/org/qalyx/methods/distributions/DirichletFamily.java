package org.qalyx.methods.distributions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Conditionable;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.core.numerics.IncompleteGamma;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Variates;

/** Shares that add up to 1, drawn as independent gamma variates divided by their sum. */
@Component(property = "name=dirichlet")
public final class DirichletFamily implements DistributionFamily {
    private static final ArgumentSets SETS = new ArgumentSets("dirichlet", "counts");
    private static final double LEAST_TOTAL = 1e-100;

    @Override
    public Signature signature() {
        return SETS.signature(
                "Shares that add up to 1, such as a row of transition probabilities.",
                Argument.of(Argument.Kind.NAMED_NUMBERS, "counts", "how many were seen of each; a 0 stays 0")
                        .optional());
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        SETS.match(arguments);
        Map<String, Double> named = arguments.namedNumbers("counts");
        double[] counts = new double[named.size()];
        int next = 0;
        for (double count : named.values()) {
            counts[next++] = count;
        }
        return new DirichletDistribution(List.copyOf(named.keySet()), counts, SETS.total(arguments, "counts", counts));
    }

    /**
     * Returns the factor by which to raise counts so small that even the logarithms of their gamma variates overflow.
     * One share is then 1 within rounding, and only the ratios of the counts matter.
     */
    static double lift(double total) {
        return total < LEAST_TOTAL ? LEAST_TOTAL / total : 1;
    }

    private static final class DirichletDistribution implements Conditionable {
        private final List<String> components;
        private final double[] counts;
        private final double total;

        // Made on first use, as sampling does not need them. Their fields are final, so a race is harmless.
        private final @Nullable IncompleteGamma[] tails;

        DirichletDistribution(List<String> components, double[] counts, double total) {
            this.components = components;
            this.counts = counts;
            this.total = total;
            tails = new IncompleteGamma[counts.length];
        }

        @Override
        public List<String> components() {
            return components;
        }

        @Override
        public double[] baseValues() {
            return Arrays.stream(counts).map(count -> count / total).toArray();
        }

        @Override
        public int dimension() {
            return counts.length;
        }

        @Override
        public void invert(double[] uniforms, double[] into) {
            for (int i = 0; i < counts.length; i++) {
                into[i] = counts[i] == 0 ? Double.NEGATIVE_INFINITY : tails(i).logQuantile(uniforms[i]);
            }
            fromLogarithms(into);
        }

        @Override
        public void sample(RandomStream random, double[] into) {
            // With a total this large, the variates cannot all underflow.
            if (total >= 1) {
                for (int i = 0; i < counts.length; i++) {
                    into[i] = counts[i] == 0 ? 0 : Variates.gamma(counts[i], random);
                }
                normalise(into);
                return;
            }
            for (int i = 0; i < counts.length; i++) {
                into[i] =
                        counts[i] == 0 ? Double.NEGATIVE_INFINITY : Variates.logGamma(counts[i] * lift(total), random);
            }
            fromLogarithms(into);
        }

        /** The unknown shares divide what the known ones leave, by a Dirichlet distribution with their own counts. */
        @Override
        public Remainder given(double[] known) {
            double[] open = new double[counts.length];
            double openTotal = 0;
            double taken = 0;
            for (int i = 0; i < counts.length; i++) {
                if (Double.isNaN(known[i])) {
                    open[i] = counts[i];
                    openTotal += counts[i];
                } else {
                    taken += known[i];
                }
            }
            if (openTotal == 0) {
                return (random, into) -> Arrays.fill(into, 0);
            }
            // Shares that take everything can pass 1 by rounding.
            double left = Math.max(0, 1 - taken);
            Distribution shares = new DirichletDistribution(components, open, openTotal);
            return (random, into) -> {
                shares.sample(random, into);
                for (int i = 0; i < open.length; i++) {
                    into[i] *= left;
                }
            };
        }

        private IncompleteGamma tails(int i) {
            IncompleteGamma known = tails[i];
            if (known == null) {
                known = new IncompleteGamma(counts[i] * lift(total));
                tails[i] = known;
            }
            return known;
        }

        private void fromLogarithms(double[] values) {
            double largest = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < counts.length; i++) {
                largest = Math.max(largest, values[i]);
            }
            for (int i = 0; i < counts.length; i++) {
                values[i] = Portable.exp(values[i] - largest);
            }
            normalise(values);
        }

        private void normalise(double[] values) {
            double sum = 0;
            for (int i = 0; i < counts.length; i++) {
                sum += values[i];
            }
            for (int i = 0; i < counts.length; i++) {
                values[i] /= sum;
            }
        }
    }
}
