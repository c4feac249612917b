package org.qalyx.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A plug-in's arguments, checked against its {@link Signature}, with defaults filled in and formulas evaluated for the
 * draw at hand. Arrays are shared: do not change them. Asking for an absent argument, or for the wrong kind, is a
 * defect and throws {@link IllegalArgumentException}.
 */
public final class Arguments {
    private final String[] names;
    private final Object[] values;
    private final Setting source;

    /** Wraps, without copying, values of the types that the accessors return. */
    public Arguments(String[] names, Object[] values, Setting source) {
        this.names = names;
        this.values = values;
        this.source = source;
    }

    /** Makes arguments in code, as a test does: plain defaults are filled in, and nothing is checked. */
    public static Arguments of(Signature signature, Map<String, ?> given) {
        Map<String, Object> all = new LinkedHashMap<>(given);
        for (Argument argument : signature.arguments()) {
            argument.fallback().ifPresent(value -> all.putIfAbsent(argument.name(), value));
        }
        return new Arguments(all.keySet().toArray(String[]::new), all.values().toArray(), Setting.of(Map.of()));
    }

    /** Returns the names of the arguments that are present. */
    public List<String> names() {
        return List.of(names);
    }

    public boolean has(String name) {
        return indexOf(name) >= 0;
    }

    /** Returns an argument of any kind, to pass on. */
    public Object value(String name) {
        return get(name, Object.class);
    }

    public double number(String name) {
        return get(name, Number.class).doubleValue();
    }

    public int integer(String name) {
        return get(name, Number.class).intValue();
    }

    public boolean flag(String name) {
        return get(name, Boolean.class);
    }

    public String text(String name) {
        return get(name, String.class);
    }

    @SuppressWarnings("unchecked")
    public List<String> texts(String name) {
        return get(name, List.class);
    }

    public double[] numbers(String name) {
        return get(name, double[].class);
    }

    /** Returns the entries in the order written, as every mapping here does. */
    @SuppressWarnings("unchecked")
    public Map<String, Double> namedNumbers(String name) {
        return get(name, Map.class);
    }

    @SuppressWarnings("unchecked")
    public Map<String, List<String>> namedTexts(String name) {
        return get(name, Map.class);
    }

    public double[][] matrix(String name) {
        return get(name, double[][].class);
    }

    public boolean isTable(String name) {
        return get(name, Object.class) instanceof DataTable;
    }

    public DataTable table(String name) {
        return get(name, DataTable.class);
    }

    public Trajectory trajectory(String name) {
        return get(name, Object.class) instanceof Number fixed
                ? Trajectory.constant(fixed.doubleValue())
                : get(name, Trajectory.class);
    }

    public Univariate distribution(String name) {
        return get(name, Univariate.class);
    }

    public <T extends Plugin> Configured<T> plugin(String name, Class<T> kind) {
        return narrow(get(name, Configured.class), kind);
    }

    public <T extends Plugin> List<Configured<T>> plugins(String name, Class<T> kind) {
        List<Configured<T>> found = new ArrayList<>();
        for (Object entry : get(name, List.class)) {
            found.add(narrow((Configured<?>) entry, kind));
        }
        return found;
    }

    public Arguments group(String name) {
        return get(name, Arguments.class);
    }

    @SuppressWarnings("unchecked")
    public Map<String, Arguments> groups(String name) {
        return get(name, Map.class);
    }

    /** Returns an argument of any kind as it was written; if it was not, the mapping that lacks it. */
    public Setting setting(String name) {
        return source.find(name).orElse(source);
    }

    /** Returns the whole mapping as it was written. */
    public Setting source() {
        return source;
    }

    /** Makes an error that points at one argument. */
    public InputException fault(String name, String cause, String remedy) {
        return setting(name).fault(cause, remedy);
    }

    private static <T extends Plugin> Configured<T> narrow(Configured<?> found, Class<T> kind) {
        return new Configured<>(found.name(), kind.cast(found.plugin()), found.arguments());
    }

    private int indexOf(String name) {
        for (int i = 0; i < names.length; i++) {
            if (names[i].equals(name)) {
                return i;
            }
        }
        return -1;
    }

    private <T> T get(String name, Class<T> type) {
        int index = indexOf(name);
        if (index < 0 || !type.isInstance(values[index])) {
            throw new IllegalArgumentException("There is no argument '" + name + "' of type " + type.getSimpleName());
        }
        return type.cast(values[index]);
    }
}
