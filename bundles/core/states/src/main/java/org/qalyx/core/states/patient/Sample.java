package org.qalyx.core.states.patient;

import org.qalyx.api.engine.DistributionFormula;

/**
 * A distribution that each patient draws from.
 *
 * @param personal whether it depends on attributes
 */
public record Sample(DistributionFormula distribution, Purpose purpose, boolean personal) {}
