package org.qalyx.methods.psa;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.sampling.Sampler;

/**
 * Samples a variant on the plan of the original model, with the variant's own parameters added at the end. Shared
 * parameters then keep their values even under a sampler that goes by position.
 */
record AlignedSampler(Configured<Sampler> sampler, List<Sampler.Slot> original) implements Sampler {
    static Configured<Sampler> to(Model original, Configured<Sampler> sampler) {
        List<Slot> slots = new ArrayList<>();
        // A model shows its slots only to a sampler, so it is asked for a single draw.
        Sampler listener = new Sampler() {
            @Override
            public Signature signature() {
                return sampler.plugin().signature();
            }

            @Override
            public Design design(Arguments arguments, List<Slot> shown, int draws, RandomStream random) {
                slots.addAll(shown);
                return sampler.plugin().design(arguments, shown, draws, random);
            }
        };
        original.sample(new Configured<>(sampler.name(), listener, sampler.arguments()), 1);
        return new Configured<>(sampler.name(), new AlignedSampler(sampler, slots), sampler.arguments());
    }

    @Override
    public Signature signature() {
        return sampler.plugin().signature();
    }

    @Override
    public Design design(Arguments arguments, List<Slot> slots, int draws, RandomStream random) {
        List<Slot> all =
                Stream.concat(original.stream(), slots.stream()).distinct().toList();
        int[] places = slots.stream().mapToInt(all::indexOf).toArray();
        Design whole = sampler.plugin().design(arguments, all, draws, random);
        return new Design() {
            @Override
            public void sample(int slot, int draw, Distribution distribution, double[] into) {
                whole.sample(places[slot], draw, distribution, into);
            }

            @Override
            public int replicates() {
                return whole.replicates();
            }
        };
    }
}
