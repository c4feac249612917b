package org.qalyx.core.shell;

import java.util.List;

/**
 * A block of draws, evaluated for one subgroup.
 *
 * @param ledgers one for each strategy
 * @param covariances those between patients, summed over the draws, as {@link Scatter} lays them out; empty unless each
 *     draw has two patients or more
 */
record SubgroupResults(List<Ledger> ledgers, double[] covariances) {}
