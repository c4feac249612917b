package org.qalyx.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
    /** The JDK's SplittableRandom is another implementation of SplitMix64. */
    @Test
    void aStreamIsSplitMix64FromItsKey() {
        RandomStream stream = RandomStream.seeded(5).fork("name");
        SplittableRandom expected = new SplittableRandom(stream.key());
        for (int i = 0; i < 100; i++) {
            assertEquals(expected.nextLong(), stream.nextLong());
        }
    }

    @Test
    void aRestartedStreamIsTheForkItself() {
        RandomStream parent = RandomStream.seeded(5);
        RandomStream spare = RandomStream.seeded(6);
        for (int index = 0; index < 3; index++) {
            RandomStream fork = parent.fork(index);
            spare.restartAsFork(parent, index);
            assertEquals(fork.nextLong(), spare.nextLong());
            assertEquals(fork.fork("more").nextLong(), spare.fork("more").nextLong());
        }
    }
}
