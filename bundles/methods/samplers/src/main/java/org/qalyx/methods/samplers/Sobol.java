package org.qalyx.methods.samplers;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.sampling.Sampler;

/**
 * Scrambled Sobol points. Slots take the sequence's axes in order, so a parameter's values depend on the seed, its name
 * and the dimensions of the slots before it, but not on the number of draws.
 */
@Component(property = "name=sobol")
public final class Sobol implements Sampler {
    @Override
    public Signature signature() {
        return Signature.of(
                "Spreads the draws evenly over all parameters together; best when their number is a power of 2.",
                ReplicatedDesign.replicatesArgument(8));
    }

    @Override
    public Design design(Arguments arguments, List<Slot> slots, int draws, RandomStream random) {
        int replicates = ReplicatedDesign.replicatesOf(arguments, draws);
        SobolSequence sequence = new SobolSequence(Math.min(SobolSequence.MOST_AXES, ReplicatedDesign.axes(slots)));
        long orders = random.fork(0).nextLong();
        return new ReplicatedDesign(slots, replicates, random, (axis, replicate, point, key) -> {
            int block = axis / SobolSequence.MOST_AXES;
            int index = block == 0 ? point : reordered(point, Hashes.of(Hashes.of(orders, block), replicate));
            return Hashes.uniform(OwenScramble.of(sequence.fraction(axis % SobolSequence.MOST_AXES, index), key));
        });
    }

    /**
     * Each further block of axes takes the same points in an order of its own. Scrambling the index keeps the first 2^k
     * points together as a balanced set.
     */
    private static int reordered(int point, long key) {
        int digits = 24;
        int low = (int) (OwenScramble.of(point << (32 - digits), key) >>> (64 - digits));
        return (point >>> digits << digits) | low;
    }
}
