package org.qalyx.methods.anova;

import java.util.List;
import java.util.Map;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;
import org.qalyx.core.decision.Phrases;

/** A division of effort between draws and patients (sections 2.2 and 3.3), held as doubles until checked for size. */
record Split(double draws, double patients) {
    /** The variance within a draw needs two patients, and the jackknife three draws. */
    static final int FEWEST_PATIENTS = 2;

    static final int FEWEST_DRAWS = 3;

    /** Returns the smallest design whose between-variance has this coefficient of variation; ratio is within / between. */
    static Split forPrecision(double ratio, double precision) {
        double total = totalFor(ratio, precision);
        double patients = patientsFor(ratio, total);
        return new Split(
                Math.max(FEWEST_DRAWS, Math.ceil(total / patients)), Math.max(FEWEST_PATIENTS, Math.ceil(patients)));
    }

    /** Returns the most precise design of at most this many patients in all. */
    static Split forBudget(double ratio, double budget) {
        double patients = Math.max(
                FEWEST_PATIENTS, Math.min(Math.rint(patientsFor(ratio, budget)), Math.floor(budget / FEWEST_DRAWS)));
        return new Split(Math.floor(budget / patients), patients);
    }

    /** Returns what a plain probabilistic analysis needs for the same precision, with a bias of a tenth of it. */
    static Split standard(double ratio, double precision) {
        double patients = Math.max(1, Math.ceil(10 * ratio / precision));
        double square = precision * precision;
        return new Split(Math.ceil(Math.max(4 * (1 + ratio / patients) / square, 1 + 2 / square)), patients);
    }

    /** Solves c^2 M (M - 1) = 2 (M + 4 k (M + k)) for M. */
    static double totalFor(double ratio, double precision) {
        double square = precision * precision;
        double linear = square + 2 + 8 * ratio;
        return (linear + Math.sqrt(linear * linear + 32 * square * ratio * ratio)) / (2 * square);
    }

    static double patientsFor(double ratio, double total) {
        return (total * (1 + ratio) + ratio) / (total + 2 * ratio);
    }

    double total() {
        return draws * patients;
    }

    String inWords() {
        return Phrases.number(draws) + " draws of " + Phrases.number(patients) + " patients";
    }

    /** Refuses a design past the limits; {@code needs} begins the sentence, as in "This precision needs". */
    void requireWithin(Limits limits, Setting at, String needs, String remedy) {
        List<Map.Entry<String, Double>> sizes = List.of(
                Map.entry("draws", draws), Map.entry("patients", patients), Map.entry("anova_patients", total()));
        for (Map.Entry<String, Double> size : sizes) {
            long limit = limits.get(size.getKey());
            if (!(size.getValue() <= limit) || Math.max(draws, patients) > Integer.MAX_VALUE) {
                String amount = Double.isFinite(total())
                        ? inWords() + " (" + Phrases.number(total()) + " in all)"
                        : "more draws than can be counted";
                throw at.fault(
                        needs + " " + amount + ", and the limit '" + size.getKey() + "' is "
                                + Phrases.number((double) limit) + ".",
                        remedy + ", or raise the limit in config/limits.properties.");
            }
        }
    }
}
