package org.qalyx.methods.fitting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The lines of a model file that state a fit with its uncertainty, without the patient data. */
final class ModelBlock {
    /** Lines are kept short enough that a terminal's table does not wrap them. */
    private static final int WIDTH = 74;

    private static final MathContext DIGITS = new MathContext(13);

    private final ParametricFit fit;
    private final String name;
    private final String parameter;
    private final List<String> parameters = new ArrayList<>();
    private final List<String> curves = new ArrayList<>();
    /** Distinct values by which to recognise each coefficient among the family's arguments. */
    private final double[] markers;

    private final BitSet recognised = new BitSet();

    private ModelBlock(String key, ParametricFit fit) {
        this.fit = fit;
        name = Layout.identifier(key);
        parameter = name + "_fit";
        double[] natural = fit.layout().natural(fit.estimate().values(), 0);
        markers = IntStream.range(0, natural.length)
                .mapToDouble(i -> (natural[i] == 0 ? 1e-9 : natural[i]) * (1 + 1.37e-7 * (i + 1)))
                .toArray();
    }

    /** Returns nothing for a family whose arguments are not simply its coefficients. */
    static Optional<ModelBlock> of(String key, ParametricFit fit, List<Profile> profiles, String unit) {
        ModelBlock block = new ModelBlock(key, fit);
        block.writeParameter();
        Set<String> names = new HashSet<>(Set.of(block.parameter));
        for (Profile profile : profiles) {
            String wanted = profiles.size() == 1 ? block.name : Layout.identifier(block.name + " " + profile.group());
            block.writeCurve(names.add(wanted) ? wanted : wanted + "_" + block.curves.size(), profile, unit);
        }
        if (fit.layout().hasCure()) {
            block.curves.add(block.name + "_cured: {family: exponential, rate: 0}");
        }
        return block.recognised.cardinality() == block.markers.length ? Optional.of(block) : Optional.empty();
    }

    List<String> parameters() {
        return parameters;
    }

    List<String> curves() {
        return curves;
    }

    String yaml() {
        return "parameters:\n  " + String.join("\n  ", parameters) + "\ncurves:\n  " + String.join("\n  ", curves)
                + "\n";
    }

    private void writeParameter() {
        parameters.addAll(List.of(parameter + ":", "  distribution: multivariate-normal", "  mean:"));
        for (int i = 0; i < fit.layout().size(); i++) {
            parameters.add("    " + fit.components().get(i) + ": "
                    + number(fit.estimate().values()[i]));
        }
        parameters.add("  covariance:");
        for (double[] row : fit.estimate().covariance()) {
            fold(
                    parameters,
                    "    - " + Arrays.stream(row).mapToObj(ModelBlock::number).toList(),
                    "       ");
        }
    }

    private void writeCurve(String curve, Profile profile, String unit) {
        if (fit.layout().hasCure()) {
            curves.addAll(List.of(curve + ":", "  mixture:"));
            fold(
                    curves,
                    "    " + name + "_cured: expit(" + component(fit.layout().own()) + ")",
                    "      ");
            curves.add("    " + curve + "_uncured: rest");
        }
        curves.addAll(List.of(
                curve + (fit.layout().hasCure() ? "_uncured:" : ":"), "  family: " + fit.family(), "  unit: " + unit));
        fit.layout()
                .family()
                .arguments(markers)
                .forEach((argument, value) -> fold(curves, "  " + argument + ": " + written(value, profile), "    "));
    }

    private String written(Object value, Profile profile) {
        if (value instanceof double[] numbers) {
            return written(Arrays.stream(numbers).boxed().toList(), profile);
        }
        if (value instanceof List<?> items) {
            return items.stream().map(item -> written(item, profile)).toList().toString();
        }
        if (!(value instanceof Number number)) {
            return value.toString();
        }
        for (int i = 0; i < markers.length; i++) {
            if (markers[i] == number.doubleValue()) {
                recognised.set(i);
                return formula(i, profile);
            }
        }
        return number(number.doubleValue());
    }

    private String formula(int index, Profile profile) {
        StringBuilder sum = new StringBuilder(component(index));
        double[] terms = index == fit.layout().location() ? fit.terms(profile.covariates()) : new double[0];
        for (int j = 0; j < terms.length; j++) {
            if (terms[j] != 0) {
                sum.append(" + ")
                        .append(component(fit.layout().shared() + j))
                        .append(terms[j] == 1 ? "" : " * " + number(terms[j]));
            }
        }
        return fit.layout().scale(index) == Layout.Scale.LOG ? "exp(" + sum + ")" : sum.toString();
    }

    private String component(int index) {
        return parameter + "." + fit.components().get(index);
    }

    private static String number(double value) {
        BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
        return rounded.scale() < 0
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }

    /** Breaks a line at spaces after its key; YAML joins the more deeply indented parts again. */
    private static void fold(List<String> lines, String line, String indent) {
        int cut = line.lastIndexOf(' ', WIDTH);
        if (line.length() <= WIDTH || cut <= Math.max(indent.length(), line.indexOf(": "))) {
            lines.add(line);
        } else {
            lines.add(line.substring(0, cut));
            fold(lines, indent + line.substring(cut + 1), indent);
        }
    }
}
