package org.qalyx.examples.antithetic;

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

class AntitheticTest {
    private static final Univariate UP_TO_TEN = new Univariate() {
        @Override
        public double mean() {
            return 5;
        }

        @Override
        public double quantile(double p) {
            return 10 * p;
        }
    };

    @Test
    void eachReplicateOfASymmetricDistributionAveragesToItsMean() {
        Sampler.Design design = design(100, "a");
        assertEquals(50, design.replicates());
        for (int pair = 0; pair < 50; pair++) {
            assertEquals(10, draw(design, 0, pair) + draw(design, 0, pair + 50), 1e-14);
        }
        assertNotEquals(draw(design, 0, 0), draw(design, 0, 1));
    }

    @Test
    void anOddDrawIsAReplicateOfItsOwn() {
        Sampler.Design design = design(5, "a");
        assertEquals(3, design.replicates());
        assertEquals(10, draw(design, 0, 1) + draw(design, 0, 4), 1e-14);
    }

    @Test
    void anotherParameterChangesNothing() {
        Sampler.Design both = design(10, "a", "b");
        assertEquals(draw(design(10, "b"), 0, 7), draw(both, 1, 7));
        assertNotEquals(draw(both, 0, 7), draw(both, 1, 7));
    }

    private static Sampler.Design design(int draws, String... names) {
        Sampler sampler = new Antithetic();
        List<Sampler.Slot> slots =
                Stream.of(names).map(name -> new Sampler.Slot(name, 1)).toList();
        return sampler.design(Arguments.of(sampler.signature(), Map.of()), slots, draws, RandomStream.seeded(1));
    }

    private static double draw(Sampler.Design design, int slot, int draw) {
        double[] into = new double[1];
        design.sample(slot, draw, UP_TO_TEN, into);
        return into[0];
    }
}
