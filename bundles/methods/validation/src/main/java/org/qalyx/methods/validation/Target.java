package org.qalyx.methods.validation;

import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * One outside figure.
 *
 * @param precision its margin, given the probability in each tail; nothing if none was stated
 */
record Target(
        String name,
        Measure measure,
        Optional<String> subgroup,
        double time,
        double value,
        Optional<DoubleFunction<Margin>> precision) {}
