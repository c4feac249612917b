package org.qalyx.methods.elicitation;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Wording;

/** Reads what one expert said. The scale (values, edges, min and max) is the expert's own or else the shared one. */
record Opinion(String name, Arguments own, Arguments shared) {
    static final List<String> SCALE = List.of("values", "edges", "min", "max");

    /** Returns pieces whose masses add up to 1. */
    List<Piece> pieces() {
        if (own.has("marks") == own.has("quantiles")) {
            throw fault("quantiles", "needs exactly one of 'marks' and 'quantiles'.", "Give one of them.");
        }
        for (String key : SCALE) {
            if (own.has(key) && !scale().contains(key)) {
                throw fault(
                        key,
                        "has no use for '" + key + "'.",
                        "Give 'marks' either 'values' or 'edges', and 'quantiles' a 'min' and a 'max'.");
            }
        }
        return own.has("marks") ? histogram() : quantiles();
    }

    /** Returns the keys of the scale that this expert's answer needs. */
    List<String> scale() {
        if (own.has("quantiles")) {
            return List.of("min", "max");
        }
        return List.of(own.has("values") || (!own.has("edges") && shared.has("values")) ? "values" : "edges");
    }

    InputException fault(String key, String cause, String remedy) {
        return own.fault(key, "The expert '" + name + "' " + cause, remedy);
    }

    private List<Piece> histogram() {
        String key = scale().get(0);
        double[] points = holder(key, "Give 'values' for single values, or 'edges' for bins.")
                .numbers(key);
        double[] marks = own.numbers("marks");
        int step = key.equals("edges") ? 1 : 0;
        if (points.length != marks.length + step) {
            throw fault(
                    "marks",
                    "has " + marks.length + " marks for " + points.length + " " + key + ".",
                    step == 0
                            ? "Give one number for each value."
                            : "Give one number for each bin: one fewer than the edges.");
        }
        double total = 0;
        for (int i = 0; i < marks.length; i++) {
            if (marks[i] < 0) {
                throw fault(
                        "marks", "has a negative mark, " + Wording.number(marks[i]) + ".", "Give marks of 0 or more.");
            }
            if (step == 1 && points[i] >= points[i + 1]) {
                throw fault(key, outOfOrder("edges", points[i], points[i + 1]), "List the edges in rising order.");
            }
            total += marks[i];
        }
        if (total == 0 || !Double.isFinite(total)) {
            throw fault(
                    "marks",
                    "has marks that add up to " + Wording.number(total) + ".",
                    "Give counts or probabilities, at least one above 0.");
        }
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < marks.length; i++) {
            pieces.add(new Piece(points[i], points[i + step], marks[i] / total));
        }
        return pieces;
    }

    private List<Piece> quantiles() {
        String remedy = "Give 'min' and 'max', the least and greatest possible values.";
        double value = holder("min", remedy).number("min");
        double max = holder("max", remedy).number("max");
        double[][] rows = own.matrix("quantiles");
        if (rows.length == 0 || rows[0].length != 2) {
            throw fault("quantiles", "has quantiles that are not pairs.", "Write them as [[probability, value], ...].");
        }
        List<Piece> pieces = new ArrayList<>();
        double reached = 0;
        for (int i = 0; i <= rows.length; i++) {
            double probability = i < rows.length ? rows[i][0] : 1;
            double next = i < rows.length ? rows[i][1] : max;
            if (i < rows.length && !(probability > 0 && probability < 1)) {
                throw fault(
                        "quantiles",
                        "has a quantile at a probability of " + Wording.number(probability) + ".",
                        "Write each as [probability, value], with a probability above 0 and below 1.");
            }
            if (probability <= reached) {
                throw fault(
                        "quantiles", outOfOrder("probabilities", reached, probability), "List them in rising order.");
            }
            if (next < value) {
                throw fault(
                        "quantiles", outOfOrder("quantiles", value, next), "The values must rise from 'min' to 'max'.");
            }
            pieces.add(new Piece(value, next, probability - reached));
            value = next;
            reached = probability;
        }
        return pieces;
    }

    private Arguments holder(String key, String remedy) {
        if (!own.has(key) && !shared.has(key)) {
            throw fault(key, "has no '" + key + "'.", remedy);
        }
        return own.has(key) ? own : shared;
    }

    private static String outOfOrder(String what, double first, double second) {
        return "has " + what + " out of order: " + Wording.number(second) + " follows " + Wording.number(first) + ".";
    }
}
