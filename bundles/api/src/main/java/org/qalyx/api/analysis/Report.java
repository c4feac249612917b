package org.qalyx.api.analysis;

import java.util.Optional;
import org.qalyx.api.result.Result;

/**
 * All that a command found.
 *
 * @param result the top of the results, whose values include the lists {@code warnings} and {@code provenance}
 * @param simulation the draws of the probabilistic analysis, if one ran
 */
public record Report(Result result, Optional<Simulation> simulation) {}
