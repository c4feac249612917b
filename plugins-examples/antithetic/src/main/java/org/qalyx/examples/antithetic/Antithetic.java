package org.qalyx.examples.antithetic;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.sampling.Sampler;

/** Pairs each draw with its mirror image, which cancels the linear part of a model: {@code sampler: antithetic}. */
@Component(property = "name=antithetic")
public final class Antithetic implements Sampler {
    @Override
    public Signature signature() {
        return Signature.of("Independent pairs of draws, one at each percentile p and the other at 1 - p.");
    }

    @Override
    public Design design(Arguments arguments, List<Slot> slots, int draws, RandomStream random) {
        List<RandomStream> streams =
                slots.stream().map(slot -> random.fork(slot.name())).toList();
        // Draw i belongs to replicate i modulo their number, so the mirror images make up the second half.
        int pairs = draws - draws / 2;
        return new Design() {
            @Override
            public void sample(int slot, int draw, Distribution distribution, double[] into) {
                RandomStream pair = streams.get(slot).fork(draw % pairs);
                double[] uniforms = new double[distribution.dimension()];
                for (int i = 0; i < uniforms.length; i++) {
                    double uniform = pair.nextDouble();
                    uniforms[i] = draw < pairs ? uniform : 1 - uniform;
                }
                distribution.invert(uniforms, into);
            }

            @Override
            public int replicates() {
                return pairs;
            }
        };
    }
}
