package org.qalyx.api.analysis;

import java.util.Optional;
import org.qalyx.api.Distribution;
import org.qalyx.api.Setting;

/**
 * One number among a model's inputs.
 *
 * @param name as formulas write it: {@code row.B} for a component
 * @param owner the name of the whole parameter: {@code row}
 * @param distribution that of the whole parameter, with any parameters that it depends on at their base values; nothing
 *     if this number is fixed
 * @param range the limits stated for one-way analysis
 * @param temporal whether it concerns what happens after the evidence ends
 */
public record Parameter(
        String name,
        String owner,
        double base,
        Optional<Distribution> distribution,
        Optional<Range> range,
        boolean temporal,
        Setting source) {
    /** A span of values. */
    public record Range(double low, double high) {}
}
