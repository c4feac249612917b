package org.qalyx.methods.sensitivity;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qalyx.api.Distribution;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.numerics.TimeUnits;

/**
 * One number to vary: a parameter, or the entry at a dotted path.
 *
 * @param base nothing where the entry is a formula
 * @param unit what follows the number in the model file, as in "20 years"; mostly empty
 * @param at where the analysis asks for it
 */
record Input(String name, Optional<Parameter> parameter, OptionalDouble base, String unit, Setting at) {
    private static final Pattern AMOUNT =
            Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?) *+(%|[a-z]++)?");

    /** Known to be spans of time even where the model states no unit. */
    private static final Set<String> DURATIONS = Set.of("horizon", "structure.cycle");

    static Input of(Parameter parameter, Setting at) {
        return new Input(parameter.name(), Optional.of(parameter), OptionalDouble.of(parameter.base()), "", at);
    }

    /** Finds a parameter, all the components of one, a variable or a path. */
    static List<Input> find(String name, Setting at, Model model) {
        String bare = name.replaceFirst("^parameters\\.", "");
        List<Input> found = model.parameters().stream()
                .filter(parameter ->
                        parameter.name().equals(bare) || parameter.owner().equals(bare))
                .map(parameter -> of(parameter, at))
                .toList();
        return found.isEmpty() ? List.of(atPath(name, at, model)) : found;
    }

    /** An override would create a missing entry, which nothing uses, so a slip would look like an input without effect. */
    private static Input atPath(String name, Setting at, Model model) {
        String path =
                model.source().find("variables").flatMap(all -> all.find(name)).isPresent()
                        ? "variables." + name
                        : name;
        Setting entry = walk(model.source(), path)
                .orElseThrow(() -> at.fault(
                        "The model has no parameter or entry '" + name + "'.",
                        "A path, such as strategies.new.price, must lead to a number that the model file states. Or did you want a parameter? "
                                + Wording.suggest(
                                        name,
                                        model.parameters().stream()
                                                .map(Parameter::name)
                                                .toList())));
        if (entry.find("value").isPresent()) {
            path += ".value";
            entry = entry.get("value");
        }
        if (!entry.isText() || path.startsWith("analyses.") || path.startsWith("scenarios.")) {
            throw at.fault(
                    "'" + name + "' is not a single number that the model uses.",
                    "Name a parameter, or a path such as strategies.new.price.");
        }
        String text = entry.text().strip();
        String usualUnit = DURATIONS.contains(path) ? TimeUnits.YEARS.plural() : "";
        Matcher amount = AMOUNT.matcher(text);
        if (amount.matches()) {
            Optional<TimeUnits> stated = Optional.ofNullable(amount.group(2)).flatMap(TimeUnits::named);
            String unit = stated.map(TimeUnits::plural).orElse(usualUnit);
            return new Input(path, Optional.empty(), OptionalDouble.of(number(entry, unit)), unit, at);
        }
        OptionalDouble base = model.parameters().stream()
                .filter(parameter -> parameter.name().equals(text))
                .mapToDouble(Parameter::base)
                .findFirst();
        return new Input(path, Optional.empty(), base, usualUnit, at);
    }

    /** Keys may hold dots themselves; the longest that exists is taken, as overrides do. */
    private static Optional<Setting> walk(Setting node, String path) {
        for (int end = path.length(); end > 0; end = path.lastIndexOf('.', end - 1)) {
            String key = path.substring(0, end);
            Optional<Setting> child = node.isList() && key.matches("\\d{1,9}")
                    ? node.items().stream().skip(Integer.parseInt(key)).findFirst()
                    : node.find(key);
            if (child.isPresent()) {
                return end == path.length() ? child : walk(child.get(), path.substring(end + 1));
            }
        }
        return Optional.empty();
    }

    /** Reads a number or a percentage; or, given a unit of time, a duration, which it converts to that unit. */
    static double number(Setting stated, String unit) {
        Matcher amount = AMOUNT.matcher(stated.text().strip());
        if (amount.matches() && Double.isFinite(Double.parseDouble(amount.group(1)))) {
            String suffix = amount.group(2);
            double value = Double.parseDouble(amount.group(1));
            Optional<TimeUnits> wanted = TimeUnits.named(unit);
            if (suffix == null) {
                // A bare duration is in years everywhere else in a model file, but next to "24 months" it reads as
                // months.
                if (wanted.isPresent() && wanted.get() != TimeUnits.YEARS) {
                    throw stated.fault(
                            "'" + stated.text() + "' could be years or " + unit + ".",
                            "Add the unit, as in " + stated.text() + " " + unit + ".");
                }
                return value;
            }
            if (suffix.equals("%") && wanted.isEmpty()) {
                return value / 100;
            }
            Optional<TimeUnits> given = TimeUnits.named(suffix);
            if (wanted.isPresent() && given.isPresent()) {
                return wanted.get().convert(value, given.get());
            }
        }
        throw unit.isEmpty()
                ? stated.fault("'" + stated.text() + "' is not a plain number.", "Write one such as 0.035 or 3.5%.")
                : stated.fault("'" + stated.text() + "' is not a duration.", "Write one such as 6 months or 10 years.");
    }

    /** Returns the name with its unit, to head bare numbers. */
    String heading() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** Puts the unit of this input's values, if they have one. */
    Result putUnit(Result into) {
        return unit.isEmpty() ? into : into.put("unit", unit);
    }

    /** Returns the names of the alternatives, if the values 1, 2, ... stand for some. */
    List<String> levels() {
        return parameter
                .flatMap(Parameter::distribution)
                .map(Distribution::levels)
                .orElse(List.of());
    }

    /** Returns a value for results: a number, or the name of an alternative. */
    Object shown(double value) {
        return levels().isEmpty() ? (Object) value : levels().get((int) value - 1);
    }

    String inWords(double value) {
        return levels().isEmpty()
                ? withUnit(Phrases.number(value))
                : shown(value).toString();
    }

    String equalTo(double value) {
        return name + " = " + (levels().isEmpty() ? withUnit(Wording.number(value)) : shown(value));
    }

    Setting override(double value) {
        return Setting.scalar(
                withUnit(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()), at.location());
    }

    void warnIfFormula(Result into) {
        if (base.isEmpty()) {
            into.warn(
                    name
                            + " is a formula in the model. Varying it replaces the whole formula with one number, for all times and patients.");
        }
    }

    private String withUnit(String number) {
        return unit.isEmpty() ? number : number + " " + unit;
    }
}
