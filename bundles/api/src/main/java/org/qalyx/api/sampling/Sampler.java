package org.qalyx.api.sampling;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Plugin;
import org.qalyx.api.RandomStream;

/** A way to spread the draws of a probabilistic analysis, selected by {@code sampler:}. */
@ConsumerType
public interface Sampler extends Plugin {
    /** One uncertain parameter, with the number of uniform numbers that its distribution takes. */
    record Slot(String name, int dimension) {}

    /** The plan of all draws. Thread-safe: a value depends only on the slot and the draw. */
    @ConsumerType
    interface Design {
        /** Makes draw number {@code draw}, counted from 0, of the parameter in the given slot. */
        void sample(int slot, int draw, Distribution distribution, double[] into);

        /**
         * Returns the number of independent replicates, from which Monte Carlo errors are found. Draw i belongs to
         * replicate i modulo this number; for independent draws it is the number of draws.
         */
        int replicates();
    }

    /**
     * Plans the draws. Fork {@code random} by a slot's name, so that adding a parameter leaves the others alone. At the
     * least, a slot must not depend on those after it: variants of a model share its draws by adding theirs at the end.
     */
    Design design(Arguments arguments, List<Slot> slots, int draws, RandomStream random);
}
