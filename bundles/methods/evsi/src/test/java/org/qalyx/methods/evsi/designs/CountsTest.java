package org.qalyx.methods.evsi.designs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.qalyx.api.RandomStream;

class CountsTest {
    /** The reference adds up the binomial terms in logarithms. */
    @Test
    void quantilesInvertTheDistribution() {
        RandomStream random = RandomStream.seeded(1);
        for (int trial = 0; trial < 400; trial++) {
            int n = 1 + (int) (random.nextDouble() * (trial % 2 == 0 ? 30 : 4000));
            double p = random.nextDouble();
            double u = random.nextDouble();
            double logTerm = n * StrictMath.log1p(-p);
            int count = 0;
            for (double total = StrictMath.exp(logTerm); total < u; total += StrictMath.exp(logTerm)) {
                logTerm += StrictMath.log(p / (1 - p) * (n - count) / (count + 1));
                count++;
            }
            assertEquals(count, Counts.quantile(n, p, u), n + " patients at " + p);
        }
    }

    @Test
    void certainEventsHaveCertainCounts() {
        assertEquals(0, Counts.quantile(1000, 0, 0.999));
        assertEquals(1000, Counts.quantile(1000, 1, 0.001));
    }
}
