package org.qalyx.api.engine;

import org.osgi.annotation.versioning.ProviderType;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;

/**
 * Draws side by side, one in each lane, for one thread. Columns may be longer than {@link #size}, belong to the block,
 * and hold until a clock on which they depend moves.
 */
@ProviderType
public interface Block {
    int size();

    /** Sets the two clocks, which count from 1 and start there. The state's may reach one more than the cycles. */
    void moveTo(int cycle, int stateCycle);

    /** Returns a formula's values, with NaN where it has none. Pass any that matter to {@link #undefined}. */
    double[] values(Formula formula);

    /**
     * Tells whether a formula is finite and between two limits, inclusive, in every lane. This is mostly known without
     * a look at the lanes. Beyond 1e300 the answer may be false where it could be true.
     */
    boolean allWithin(Formula formula, double lowest, double highest);

    /** Makes the error that explains why a formula has no finite value in a lane, at the current clocks. */
    InputException undefined(Formula formula, int lane);

    /** Makes an error to which the strategy, subgroup, cycle and draw are added. */
    InputException fault(Setting at, int lane, String cause, String remedy);
}
