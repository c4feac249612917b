package org.qalyx.methods.survival;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.Parameterisation;
import org.qalyx.api.survival.SheetArguments;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.core.numerics.Portable;

/** Mortality by age, for someone of a given age at time zero. */
@Component(property = "name=life-table")
public final class LifeTable implements SurvivalFamily {
    private static final int REMEMBERED = 64;

    // Draws and patients pass the same rows again and again, so each table is checked and converted once.
    private final AtomicReferenceArray<Bands> recent = new AtomicReferenceArray<>(REMEMBERED);

    @Override
    public Signature signature() {
        return Signature.of(
                "Mortality from a table by age. Each row holds until the next, and the last for ever.",
                Argument.of(Argument.Kind.COLUMN, "rates", "deaths per person-year, by age")
                        .optional(),
                Argument.of(Argument.Kind.COLUMN, "probabilities", "the probability of death within a year, by age")
                        .optional(),
                Argument.number("age", "the age at time zero").within(Argument.Domain.NON_NEGATIVE));
    }

    @Override
    public Curve curve(Arguments arguments) {
        Optional<Setting> unit = arguments.source().find("unit");
        if (unit.isPresent() && !unit.get().text().matches("years?")) {
            throw unit.get().fault("A life table's ages and mortality are in years.", "Remove 'unit'.");
        }
        Bands bands = bands(arguments);
        double age = arguments.number("age");
        int next = Steps.countUpTo(bands.ages, age);
        if (next == 0) {
            throw arguments.fault(
                    "age",
                    "The age " + Wording.number(age) + " is below the life table, which starts at "
                            + Wording.number(bands.ages[0]) + ".",
                    "Add rows for younger ages, or raise the age.");
        }
        double[] breaks = new double[bands.ages.length - next];
        for (int i = 0; i < breaks.length; i++) {
            breaks[i] = bands.ages[next + i] - age;
        }
        return new PiecewiseCurve(breaks, Arrays.copyOfRange(bands.rates, next - 1, bands.rates.length));
    }

    @Override
    public Optional<String> spreadsheet(SheetArguments arguments, String time) {
        boolean ofRates = arguments.has("rates");
        String column = ofRates ? "rates" : "probabilities";
        // Spreadsheets have no infinity, so certain death is a rate that nobody survives.
        UnaryOperator<String> rate = cell -> ofRates ? cell : "IF(" + cell + "=1,1E+30,-LN(1-" + cell + "))";
        String age = arguments.number("age");
        return Optional.of(arguments.area(column, rate, age + "+" + time) + "-" + arguments.area(column, rate, age));
    }

    @Override
    public Parameterisation parameterise(Arguments given, SurvivalData data) {
        throw given.source()
                .fault("A life table cannot be fitted to data.", "Remove the data, or choose another family.");
    }

    @Override
    public boolean followsAge() {
        return true;
    }

    private Bands bands(Arguments arguments) {
        boolean ofRates = arguments.has("rates");
        if (ofRates == arguments.has("probabilities")) {
            throw arguments.fault(
                    "probabilities",
                    "A life table needs either 'rates' or 'probabilities', and has " + (ofRates ? "both." : "neither."),
                    "Name one column of a table by age, as in 'probabilities: mortality.qx'.");
        }
        double[][] rows = arguments.matrix(ofRates ? "rates" : "probabilities");
        int slot = System.identityHashCode(rows) & (REMEMBERED - 1);
        Bands bands = recent.get(slot);
        if (bands == null || bands.rows != rows || bands.ofRates != ofRates) {
            bands = new Bands(rows, ofRates, arguments);
            recent.set(slot, bands);
        }
        return bands;
    }

    /** The ages at which bands start, and the hazard in each. */
    private static final class Bands {
        final double[][] rows;
        final boolean ofRates;
        final double[] ages;
        final double[] rates;

        Bands(double[][] rows, boolean ofRates, Arguments arguments) {
            this.rows = rows;
            this.ofRates = ofRates;
            ages = new double[rows.length];
            rates = new double[rows.length];
            String name = ofRates ? "rates" : "probabilities";
            if (rows.length == 0) {
                throw arguments.fault(name, "The life table has no rows.", "Give a row for each band of age.");
            }
            for (int i = 0; i < rows.length; i++) {
                ages[i] = rows[i][0];
                double value = rows[i][1];
                if (i > 0 && !(ages[i] > ages[i - 1])) {
                    throw arguments.fault(
                            name,
                            "The age " + Wording.number(ages[i]) + " follows " + Wording.number(ages[i - 1]) + ".",
                            "List each age once, from lowest to highest.");
                }
                if (!(ofRates ? Argument.Domain.NON_NEGATIVE : Argument.Domain.PROBABILITY).contains(value)) {
                    throw arguments.fault(
                            name,
                            "The " + (ofRates ? "rate" : "probability") + " at age " + Wording.number(ages[i]) + " is "
                                    + Wording.number(value) + ".",
                            ofRates
                                    ? "Keep every rate at 0 or more."
                                    : "Keep every probability from 0 to 1. Divide one that is per 1,000 by 1,000.");
                }
                rates[i] = ofRates ? value : 0 - Portable.log1p(-value);
            }
        }
    }
}
