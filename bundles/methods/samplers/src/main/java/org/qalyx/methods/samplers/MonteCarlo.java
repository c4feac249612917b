package org.qalyx.methods.samplers;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.sampling.Sampler;

/** Independent draws. A parameter's values depend only on the seed and its name. */
@Component(property = "name=monte-carlo")
public final class MonteCarlo implements Sampler {
    private static final ThreadLocal<RandomStream> SPARE = ThreadLocal.withInitial(() -> RandomStream.seeded(0));

    @Override
    public Signature signature() {
        return Signature.of("Independent random draws of every parameter.");
    }

    @Override
    public Design design(Arguments arguments, List<Slot> slots, int draws, RandomStream random) {
        RandomStream[] streams =
                slots.stream().map(slot -> random.fork(slot.name())).toArray(RandomStream[]::new);
        return new Design() {
            @Override
            public void sample(int slot, int draw, Distribution distribution, double[] into) {
                distribution.sample(SPARE.get().restartAsFork(streams[slot], draw), into);
            }

            @Override
            public int replicates() {
                return draws;
            }
        };
    }
}
