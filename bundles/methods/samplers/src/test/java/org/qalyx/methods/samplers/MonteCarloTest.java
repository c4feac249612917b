package org.qalyx.methods.samplers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Arguments;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;
import org.qalyx.api.sampling.Sampler;

class MonteCarloTest {
    private static final Univariate UNIFORM = new Univariate() {
        @Override
        public double mean() {
            return 0.5;
        }

        @Override
        public double quantile(double p) {
            return p;
        }
    };

    @Test
    void aValueDependsOnlyOnTheSeedTheNameAndTheDraw() {
        double expected = RandomStream.seeded(7).fork("b").fork(42).nextDouble();
        Sampler.Design both = design(100, "a", "b");
        assertNotEquals(expected, draw(both, 0, 42));
        assertNotEquals(expected, draw(both, 1, 43));
        assertEquals(expected, draw(both, 1, 42));
        assertEquals(expected, draw(design(5000, "b"), 0, 42));
        assertEquals(100, both.replicates());
    }

    private static Sampler.Design design(int draws, String... names) {
        Sampler sampler = new MonteCarlo();
        List<Sampler.Slot> slots =
                Stream.of(names).map(name -> new Sampler.Slot(name, 1)).toList();
        return sampler.design(Arguments.of(sampler.signature(), Map.of()), slots, draws, RandomStream.seeded(7));
    }

    private static double draw(Sampler.Design design, int slot, int draw) {
        double[] into = new double[1];
        design.sample(slot, draw, UNIFORM, into);
        return into[0];
    }
}
