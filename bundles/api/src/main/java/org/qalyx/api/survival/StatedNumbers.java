package org.qalyx.api.survival;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;

/** The coefficients that a family's signature implies: its required numbers, less those that the user gave. */
final class StatedNumbers implements Parameterisation {
    private final SurvivalFamily family;
    private final Setting source;
    private final List<Coefficient> coefficients = new ArrayList<>();
    private final Map<String, Object> held = new LinkedHashMap<>();
    private final String[] names;

    StatedNumbers(SurvivalFamily family, Arguments given) {
        this.family = family;
        this.source = given.source();
        for (Argument argument : family.signature().arguments()) {
            String name = argument.name();
            if (given.has(name)) {
                held.put(name, given.value(name));
            } else if (argument.required() && argument.kind() == Argument.Kind.NUMBER) {
                coefficients.add(new Coefficient(name, argument.domain() != Argument.Domain.REAL));
            } else if (argument.required()) {
                throw given.fault(name, "'" + name + "' cannot be estimated.", "State it: " + argument.description());
            }
        }
        names = Stream.concat(coefficients.stream().map(Coefficient::name), held.keySet().stream())
                .toArray(String[]::new);
    }

    @Override
    public List<Coefficient> coefficients() {
        return List.copyOf(coefficients);
    }

    @Override
    public Curve curve(double[] values) {
        return family.curve(new Arguments(names, all(values), source));
    }

    @Override
    public Map<String, Object> arguments(double[] values) {
        Object[] all = all(values);
        Map<String, Object> arguments = new LinkedHashMap<>();
        for (int i = 0; i < names.length; i++) {
            arguments.put(names[i], all[i]);
        }
        return arguments;
    }

    private Object[] all(double[] values) {
        Object[] all = new Object[names.length];
        for (int i = 0; i < all.length; i++) {
            all[i] = i < coefficients.size() ? (Object) values[i] : Objects.requireNonNull(held.get(names[i]));
        }
        return all;
    }
}
