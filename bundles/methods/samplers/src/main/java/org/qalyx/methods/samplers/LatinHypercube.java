package org.qalyx.methods.samplers;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.sampling.Sampler;

/**
 * Each replicate cuts every uniform number into as many equal strata as it has draws, and visits each once (McKay,
 * Beckman and Conover 1979). A parameter's values depend on the seed, its name and the number of draws.
 */
@Component(property = "name=latin-hypercube")
public final class LatinHypercube implements Sampler {
    private static final double BELOW_ONE = Math.nextDown(1.0);

    @Override
    public Signature signature() {
        return Signature.of(
                "Spreads the draws of each parameter evenly over its distribution.",
                ReplicatedDesign.replicatesArgument(16));
    }

    @Override
    public Design design(Arguments arguments, List<Slot> slots, int draws, RandomStream random) {
        int replicates = ReplicatedDesign.replicatesOf(arguments, draws);
        int longerOnes = draws % replicates;
        Shuffle shorter = new Shuffle(Math.max(1, draws / replicates));
        Shuffle longer = longerOnes == 0 ? shorter : new Shuffle(shorter.size() + 1);
        return new ReplicatedDesign(slots, replicates, random, (axis, replicate, point, key) -> {
            Shuffle strata = replicate < longerOnes ? longer : shorter;
            double within = Hashes.uniform(Hashes.of(key, point));
            return Math.min(BELOW_ONE, (strata.place(point, key) + within) / strata.size());
        });
    }
}
