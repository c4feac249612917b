package org.qalyx.methods.survival;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Signature;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.Parameterisation;
import org.qalyx.api.survival.SheetArguments;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.api.survival.SurvivalFamily;

/** A hazard that is constant between stated times. */
@Component(property = "name=piecewise-exponential")
public final class PiecewiseExponential implements SurvivalFamily {
    @Override
    public Signature signature() {
        return Signature.of(
                "A hazard that is constant between breaks.",
                Argument.of(Argument.Kind.NUMBERS, "breaks", "the times after zero at which the hazard changes")
                        .within(Argument.Domain.POSITIVE),
                Argument.of(Argument.Kind.NUMBERS, "rates", "the hazard before the first break, and after each")
                        .within(Argument.Domain.NON_NEGATIVE));
    }

    @Override
    public Curve curve(Arguments arguments) {
        double[] breaks = Steps.rising(arguments, "breaks");
        double[] rates = arguments.numbers("rates");
        if (rates.length != breaks.length + 1) {
            throw arguments.fault(
                    "rates",
                    "The breaks make " + (breaks.length + 1) + " pieces, but the number of rates is " + rates.length
                            + ".",
                    "Give one rate more than there are breaks. Time zero is not a break.");
        }
        return new PiecewiseCurve(breaks, rates);
    }

    @Override
    public Optional<String> spreadsheet(SheetArguments arguments, String time) {
        List<String> breaks = arguments.numbers("breaks");
        List<String> rates = arguments.numbers("rates");
        StringJoiner sum = new StringJoiner("+");
        for (int piece = 0; piece < rates.size(); piece++) {
            String end = piece < breaks.size() ? "MIN(" + time + "," + breaks.get(piece) + ")" : time;
            sum.add(rates.get(piece) + "*" + (piece == 0 ? end : "MAX(0," + end + "-" + breaks.get(piece - 1) + ")"));
        }
        return Optional.of(sum.toString());
    }

    @Override
    public Optional<String> location() {
        return Optional.of("rate1");
    }

    @Override
    public Parameterisation parameterise(Arguments given, SurvivalData data) {
        Steps.refuseStated(given, "rates");
        if (!given.has("breaks")) {
            throw given.fault(
                    "breaks",
                    "The breaks of a piecewise exponential cannot be estimated.",
                    "State 'breaks': the times at which the hazard changes.");
        }
        double[] breaks = Steps.rising(given, "breaks");
        return new RateAndRatios(breaks, observedRates(breaks, data, given));
    }

    private static double[] observedRates(double[] breaks, SurvivalData data, Arguments given) {
        double[] rates = new double[breaks.length + 1];
        Faults faults = new Faults();
        for (int piece = 0; piece < rates.length; piece++) {
            double from = piece == 0 ? 0 : breaks[piece - 1];
            double to = piece == breaks.length ? Double.POSITIVE_INFINITY : breaks[piece];
            double events = 0;
            double exposure = 0;
            for (int i = 0; i < data.size(); i++) {
                double time = data.times()[i];
                events += data.events()[i] && time >= from && time < to ? data.weights()[i] : 0;
                exposure += data.weights()[i] * Math.max(0, Math.min(time, to) - Math.max(data.entries()[i], from));
            }
            if (events == 0 || exposure == 0) {
                faults.add(given.fault(
                        "breaks",
                        "The piece from " + Wording.number(from)
                                + (piece == breaks.length ? " on" : " to " + Wording.number(to)) + " has no "
                                + (events == 0 ? "events" : "time at risk") + ", so its rate cannot be estimated.",
                        "Move or remove a break. Breaks are in the data's unit of time."));
            }
            rates[piece] = events / exposure;
        }
        faults.throwIfAny();
        return rates;
    }

    /** Later rates are estimated as ratios to the first, so that a covariate on the first multiplies them all. */
    private static final class RateAndRatios implements Parameterisation {
        private final double[] breaks;
        private final double[] observed;

        RateAndRatios(double[] breaks, double[] observed) {
            this.breaks = breaks;
            this.observed = observed;
        }

        @Override
        public List<Coefficient> coefficients() {
            return IntStream.rangeClosed(1, observed.length)
                    .mapToObj(piece -> new Coefficient(piece == 1 ? "rate1" : "ratio" + piece, true))
                    .toList();
        }

        @Override
        public Curve curve(double[] values) {
            return new PiecewiseCurve(breaks, rates(values));
        }

        @Override
        public Map<String, Object> arguments(double[] values) {
            Map<String, Object> arguments = new LinkedHashMap<>();
            arguments.put("breaks", Arrays.stream(breaks).boxed().toList());
            arguments.put("rates", Arrays.stream(rates(values)).boxed().toList());
            return arguments;
        }

        @Override
        public List<double[]> starts() {
            double[] start = new double[observed.length];
            Arrays.setAll(start, piece -> piece == 0 ? observed[0] : observed[piece] / observed[0]);
            return List.of(start);
        }

        private static double[] rates(double[] values) {
            double[] rates = new double[values.length];
            Arrays.setAll(rates, piece -> piece == 0 ? values[0] : values[0] * values[piece]);
            return rates;
        }
    }
}
