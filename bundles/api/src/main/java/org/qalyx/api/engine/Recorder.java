package org.qalyx.api.engine;

import org.osgi.annotation.versioning.ProviderType;

/** Takes an engine's results for one block. Columns are read at once, so the engine may reuse them. */
@ProviderType
public interface Recorder {
    /** Adds undiscounted amounts per person, earned in the span that ends at the step, with their discount factor. */
    void earn(int step, int outcome, double[] amounts, double discountFactor);

    /** Adds amounts whose discounting differs from draw to draw, as they are before it and after. */
    void earn(int step, int outcome, double[] amounts, double[] discounted);

    /** Tells whether occupancy and events are wanted. If not, an engine may skip them. */
    boolean tracing();

    /** Adds to the share of people who are in a state at a step. */
    void occupy(int step, int state, double[] shares);

    /** Adds to the expected number per person of one of {@link Engine#events}. */
    void count(int event, double[] amounts);

    /** Warns about a lane. The user sees each message once, with the number of draws affected. */
    void warn(int lane, String message);
}
