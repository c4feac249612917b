package org.qalyx.methods.fitting;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.Configured;
import org.qalyx.api.Setting;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.Parameterisation;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.core.numerics.Portable;

/** The coefficients of one fit, on their working scales: the family's, then the cure fraction, then the terms. */
final class Layout {
    /** How a working value becomes a natural one. */
    enum Scale {
        PLAIN(""),
        LOG("log_"),
        LOGIT("logit_");

        private final String prefix;

        Scale(String prefix) {
            this.prefix = prefix;
        }

        double natural(double working) {
            return this == PLAIN ? working : this == LOG ? Portable.exp(working) : CuredCurve.expit(working);
        }
    }

    /** A coefficient under its natural name. */
    record Entry(String name, Scale scale) {
        String component() {
            return scale.prefix + name;
        }
    }

    private final Parameterisation family;
    private final List<Entry> entries = new ArrayList<>();
    private final int own;
    private final int shared;
    private final int location;

    Layout(Configured<SurvivalFamily> chosen, Sample sample, boolean cure, Setting at) {
        family = chosen.plugin()
                .parameterise(chosen.arguments(), sample.patients().data());
        family.coefficients().forEach(each -> add(each.name(), each.positive() ? Scale.LOG : Scale.PLAIN));
        own = entries.size();
        if (cure) {
            add("cure", Scale.LOGIT);
        }
        shared = entries.size();
        if (shared == 0) {
            throw at.fault(
                    "Every coefficient of '" + chosen.name() + "' is stated, so there is nothing to fit.",
                    "Leave out those that the data should decide.");
        }
        location = family.coefficients().stream()
                .map(Parameterisation.Coefficient::name)
                .toList()
                .indexOf(chosen.plugin().location().orElse(""));
        if (location < 0 && !sample.design().terms().isEmpty()) {
            throw at.fault(
                    "'" + chosen.name() + "' has no free coefficient on which covariates could act.",
                    "Fit each group on its own with 'where', or choose another family.");
        }
        sample.design().terms().forEach(term -> add(term.name(), Scale.PLAIN));
    }

    /** Turns any text into a name that a formula can use. */
    static String identifier(String text) {
        String name = text.replaceAll("[^A-Za-z0-9_]+", "_");
        return name.matches("[A-Za-z].*") ? name : "x" + name;
    }

    Parameterisation family() {
        return family;
    }

    List<Entry> entries() {
        return entries;
    }

    int size() {
        return entries.size();
    }

    /** Returns the number of the family's own coefficients. */
    int own() {
        return own;
    }

    /** Returns the number of coefficients before the terms. */
    int shared() {
        return shared;
    }

    boolean hasCure() {
        return shared > own;
    }

    /** Returns the index of the coefficient on which the terms act, or -1. */
    int location() {
        return location;
    }

    Scale scale(int index) {
        return entries.get(index).scale();
    }

    /** Returns what the terms add to the location. */
    double shift(double[] working, double[] terms) {
        double shift = 0;
        for (int j = 0; j < terms.length; j++) {
            shift += working[shared + j] * terms[j];
        }
        return shift;
    }

    /** Returns the family's coefficients on their natural scale. */
    double[] natural(double[] working, double shift) {
        double[] values = new double[own];
        for (int i = 0; i < own; i++) {
            values[i] = scale(i).natural(working[i] + (i == location ? shift : 0));
        }
        return values;
    }

    boolean allows(double[] natural) {
        for (int i = 0; i < own; i++) {
            if (!Double.isFinite(natural[i]) || (scale(i) == Scale.LOG && natural[i] < Double.MIN_NORMAL)) {
                return false;
            }
        }
        return true;
    }

    Curve curve(double[] natural, double[] working) {
        Curve curve = family.curve(natural);
        return hasCure() ? CuredCurve.of(curve, working[own]) : curve;
    }

    private void add(String wanted, Scale scale) {
        String name = identifier(wanted);
        for (int copy = 2; isTaken(name); copy++) {
            name = identifier(wanted) + "_" + copy;
        }
        entries.add(new Entry(name, scale));
    }

    private boolean isTaken(String name) {
        return entries.stream()
                .anyMatch(
                        entry -> entry.name().equals(name) || entry.component().equals(name));
    }
}
