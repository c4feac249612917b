package org.qalyx.methods.fitting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.api.Arguments;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;

/** The independent priors of one fit: those that the user stated, and vague ones for the rest. */
final class Priors {
    /** A change of time unit moves a logarithm by a few units, which is nothing beside this. */
    private static final double VAGUE = 100;

    private final Likelihood likelihood;
    private final Prior[] priors;
    private final boolean[] stated;
    private final double[] vagueSds;

    /** Takes a rough estimate, by which to size the prior of a coefficient that may have a unit. */
    Priors(Likelihood likelihood, double[] start, Arguments arguments) {
        this.likelihood = likelihood;
        Layout layout = likelihood.layout();
        priors = new Prior[layout.size()];
        stated = new boolean[layout.size()];
        vagueSds = vagueSds(likelihood, start);
        for (int i = 0; i < priors.length; i++) {
            Layout.Entry entry = layout.entries().get(i);
            priors[i] = entry.scale() == Layout.Scale.LOGIT
                    ? Prior.beta(entry.name(), 1, 1)
                    : Prior.normal(entry.component(), 0, vagueSds[i]);
        }
        if (arguments.has("priors")) {
            arguments.groups("priors").forEach(this::state);
        }
    }

    /** Returns the log density at working values whose terms are standardised. */
    double at(double[] standardised) {
        double[] original = Estimate.original(standardised, likelihood);
        double sum = 0;
        for (int i = 0; i < priors.length; i++) {
            sum += priors[i].logDensity().applyAsDouble(isAtCentre(i) ? standardised[i] : original[i]);
        }
        return sum;
    }

    void into(Result result) {
        Table table =
                new Table("priors", "Priors").column("Prior", Table.Format.TEXT).column("Source", Table.Format.TEXT);
        for (int i = 0; i < priors.length; i++) {
            String description = priors[i].description() + (isAtCentre(i) ? " at the mean covariates" : "");
            table.row(description, stated[i] ? "stated" : "default");
            result.at("priors").put(likelihood.layout().entries().get(i).component(), description);
        }
        result.add(table);
    }

    /** Tells whether a posterior this wide is held in by a default prior, which is arbitrary, more than by the data. */
    boolean restsOnDefault(int index, double sd) {
        return !stated[index] && !isAtCentre(index) && sd > vagueSds[index] / 10;
    }

    /** Covariates of zero, such as the year 0, may lie so far from the data that no prior is vague there. */
    private boolean isAtCentre(int index) {
        return !stated[index]
                && index == likelihood.layout().location()
                && likelihood.sample().centres().length > 0;
    }

    private void state(String name, Arguments given) {
        List<Layout.Entry> entries = likelihood.layout().entries();
        int index = IntStream.range(0, entries.size())
                .filter(i -> entries.get(i).name().equals(name)
                        || entries.get(i).component().equals(name))
                .findFirst()
                .orElseThrow(() -> given.source()
                        .keyFault(
                                "The fit has no free coefficient '" + name + "'.",
                                Wording.suggest(
                                        name,
                                        entries.stream()
                                                .flatMap(entry -> Stream.of(entry.name(), entry.component()))
                                                .distinct()
                                                .toList())));
        Layout.Entry entry = entries.get(index);
        if (stated[index]) {
            throw given.source()
                    .keyFault(
                            "'" + entry.name() + "' and '" + entry.component()
                                    + "' are one coefficient, and both have a prior.",
                            "Remove one.");
        }
        priors[index] = Prior.read(name, given, entry);
        stated[index] = true;
    }

    private static double[] vagueSds(Likelihood likelihood, double[] start) {
        Layout layout = likelihood.layout();
        double[][] axes = Frame.around(likelihood, start, likelihood.at(start)).directions();
        double[] sds = new double[layout.size()];
        for (int i = 0; i < layout.shared(); i++) {
            double fromOneEvent =
                    axes[i][i] * Math.sqrt(likelihood.sample().patients().events());
            double size = layout.scale(i) == Layout.Scale.PLAIN ? Math.max(Math.abs(start[i]), fromOneEvent) : 1;
            sds[i] = VAGUE;
            while (sds[i] < VAGUE / 10 * size) {
                sds[i] *= 10;
            }
        }
        for (int j = layout.shared(); j < sds.length; j++) {
            double sd = sds[layout.location()] / 10 / likelihood.sample().spreads()[j - layout.shared()];
            sds[j] = new BigDecimal(sd).round(new MathContext(2)).doubleValue();
        }
        return sds;
    }
}
