package org.qalyx.methods.survival;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.Parameterisation;

/** Adds starting values, given by name, to a parameterisation. Those of coefficients that are held go unused. */
record WithStarts(Parameterisation base, List<Map<String, Double>> guesses) implements Parameterisation {
    @Override
    public List<Coefficient> coefficients() {
        return base.coefficients();
    }

    @Override
    public Curve curve(double[] values) {
        return base.curve(values);
    }

    @Override
    public Map<String, Object> arguments(double[] values) {
        return base.arguments(values);
    }

    @Override
    public List<double[]> starts() {
        return guesses.stream()
                .map(guess -> coefficients().stream()
                        .mapToDouble(coefficient -> Objects.requireNonNull(guess.get(coefficient.name())))
                        .toArray())
                .filter(start -> Arrays.stream(start).allMatch(Double::isFinite))
                .toList();
    }
}
