package org.qalyx.api.analysis;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** What happens over time in a run of consecutive draws, which count from 0 here. Step 0 is time zero. */
@ProviderType
public interface Trace {
    /** Returns the time at the end of each step, in years. Do not change it. */
    double[] times();

    List<String> states();

    int draws();

    /** Returns the discounted amount per person that is earned in the span that ends at a step. */
    double earned(int strategy, int outcome, int step, int draw);

    double occupancy(int strategy, int state, int step, int draw);
}
