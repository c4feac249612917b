package org.qalyx.core.contracts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.sampling.Sampler;

/** The contract of {@link Sampler}, seen through a distribution that hands back its uniform numbers. */
final class SamplerContract {
    private static final int DRAWS = 1024;
    private static final List<Sampler.Slot> SLOTS = List.of(new Sampler.Slot("single", 1), new Sampler.Slot("pair", 2));
    /** Chance passes these less than once in a million times, even if only half of the draws are independent. */
    private static final double MOST_UNEVEN = 0.12;

    private static final double MOST_CORRELATED = 0.22;

    private record Uniforms(int dimension) implements Distribution {
        @Override
        public List<String> components() {
            return dimension == 1 ? List.of() : List.of("first", "second");
        }

        @Override
        public double[] baseValues() {
            return DoubleStream.generate(() -> 0.5).limit(dimension).toArray();
        }

        @Override
        public void invert(double[] uniforms, double[] into) {
            System.arraycopy(uniforms, 0, into, 0, dimension);
        }
    }

    private SamplerContract() {}

    static void check(Trial trial) {
        Once<double[][]> first = new Once<>(() -> columns(design(trial, SLOTS, 1), false));
        trial.check("its numbers are uniform and uncorrelated", () -> uniform(first.get()));
        trial.check("a value depends only on the slot and the draw", () -> {
            Stop.require(
                    Arrays.deepEquals(first.get(), columns(design(trial, SLOTS, 1), true)),
                    "Asking for the draws in another order changed them.");
            List<Sampler.Slot> more = List.of(SLOTS.get(0), SLOTS.get(1), new Sampler.Slot("added", 1));
            Stop.require(
                    Arrays.deepEquals(first.get(), columns(design(trial, more, 1), false)),
                    "Adding a slot at the end changed the earlier ones.");
        });
        trial.check("its replicates can show the Monte Carlo error", () -> {
            int replicates = design(trial, SLOTS, 1).replicates();
            Stop.require(
                    replicates >= 1 && replicates <= DRAWS,
                    "It claims %s replicates among %s draws.",
                    replicates,
                    DRAWS);
            Stop.require(
                    replicates == 1 || !Arrays.deepEquals(first.get(), columns(design(trial, SLOTS, 2), false)),
                    "It claims independent replicates, but another seed gives the same draws.");
        });
        trial.check(Repeats.CHECK, () -> {
            Sampler.Design shared = design(trial, SLOTS, 1);
            Repeats.often(() -> columns(shared, false));
        });
    }

    private static Sampler.Design design(Trial trial, List<Sampler.Slot> slots, long seed) {
        return trial.plugin(Sampler.class).design(trial.arguments(), slots, DRAWS, RandomStream.seeded(seed));
    }

    private static double[][] columns(Sampler.Design design, boolean backwards) {
        double[][] columns = new double[3][DRAWS];
        for (int i = 0; i < 2 * DRAWS; i++) {
            int turn = backwards ? 2 * DRAWS - 1 - i : i;
            int slot = turn % 2;
            double[] values = new double[SLOTS.get(slot).dimension()];
            design.sample(slot, turn / 2, new Uniforms(values.length), values);
            for (int part = 0; part < values.length; part++) {
                columns[slot + part][turn / 2] = values[part];
            }
        }
        return columns;
    }

    private static void uniform(double[][] columns) {
        double[] even =
                IntStream.range(0, DRAWS).mapToDouble(i -> (i + 0.5) / DRAWS).toArray();
        for (int i = 0; i < columns.length; i++) {
            for (double value : columns[i]) {
                Stop.require(value > 0 && value < 1, "It gave %s, which is not strictly between 0 and 1.", value);
            }
            double apart = DistributionContract.distance(columns[i].clone(), even);
            Stop.require(
                    apart < MOST_UNEVEN,
                    "Its numbers are not uniform: their cumulative probability is off by up to %s.",
                    apart);
            double[] next = columns[(i + 1) % columns.length];
            double correlation = 0;
            for (int draw = 0; draw < DRAWS; draw++) {
                correlation += 12 * (columns[i][draw] - 0.5) * (next[draw] - 0.5) / DRAWS;
            }
            Stop.require(
                    Math.abs(correlation) < MOST_CORRELATED,
                    "Numbers that should be independent have a correlation of %s.",
                    correlation);
        }
    }
}
