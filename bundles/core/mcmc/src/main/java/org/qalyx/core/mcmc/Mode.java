package org.qalyx.core.mcmc;

/**
 * A peak of a density, with its shape. It need only be rough: it steers a sampler, and does not enter the answer.
 *
 * @param axes triangular directions, about one standard deviation long, along which the density is uncorrelated; axis i
 *     has i + 1 entries
 */
public record Mode(double[] point, double value, double[][] axes) {
    /** Climbs from a point where the density is positive. The units of the coordinates do not matter. */
    public static Mode of(LogDensity density, double[] start) {
        return new ModeSearch(density, start).climb();
    }
}
