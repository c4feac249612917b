package org.qalyx.core.states;

import java.util.List;
import java.util.Optional;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.engine.Outcome;
import org.qalyx.api.engine.Scope;
import org.qalyx.api.engine.Timeline;

/**
 * How a cycle's rewards are counted and discounted. Cycle k earns {@code w x(k-1) r(k) d + (1-w) x(k) r(k) d'}, where x
 * is the occupancy, w is 1, 0 or a half, and d and d' are the discount factors at the cycle's two ends, unless
 * {@code discount_at} puts both at one moment. Arrivals are discounted by d'. Immutable.
 */
public final class Counting {
    private static final List<String> RULES = List.of("start", "end", "half-cycle");

    public static final Argument CYCLE = Argument.positive("cycle", "The length of a cycle.");
    public static final Argument RULE = Argument.choice(
                    "counting",
                    "Whether a cycle's rewards go to those present at its start, at its end, or half to each.",
                    RULES.toArray(String[]::new))
            .orElse("half-cycle");
    public static final Argument DISCOUNT_AT = Argument.choice(
                    "discount_at", "One moment at which to discount all of a cycle.", "start", "middle", "end")
            .optional();

    /** One of the two ends of a cycle. */
    public enum Edge {
        OPENING,
        CLOSING
    }

    private final Timeline timeline;
    private final double[] openingWeights;
    private final double[][] factors;
    private final boolean oneMoment;
    private final double beforeEnd;

    private Counting(Timeline timeline, double[] openingWeights, List<Outcome> outcomes, Optional<String> moment) {
        this.timeline = timeline;
        this.openingWeights = openingWeights;
        this.oneMoment = moment.isPresent();
        this.beforeEnd = switch (moment.orElse("end")) {
            case "start" -> 1;
            case "middle" -> 0.5;
            default -> 0;
        };
        this.factors = new double[outcomes.size()][timeline.cycles() + 1];
        for (int outcome = 0; outcome < factors.length; outcome++) {
            factors[outcome][0] = 1;
            for (int cycle = 1; cycle <= timeline.cycles(); cycle++) {
                factors[outcome][cycle] = outcomes.get(outcome).discountFactor(discountTime(cycle));
            }
        }
    }

    /** Reads the arguments {@link #CYCLE}, {@link #RULE} and {@link #DISCOUNT_AT}, and each outcome's own rule. */
    public static Counting read(Arguments arguments, Scope scope) {
        Faults faults = new Faults();
        Optional<Timeline> timeline = faults.attempt(scope::timeline);
        double[] weights = scope.outcomes().stream()
                .map(outcome -> outcome.counting()
                        .flatMap(own -> faults.attempt(() -> own.oneOf(RULES)))
                        .orElse(arguments.text("counting")))
                .mapToDouble(rule -> rule.equals("start") ? 1 : rule.equals("end") ? 0 : 0.5)
                .toArray();
        faults.throwIfAny();
        Optional<String> moment =
                arguments.has("discount_at") ? Optional.of(arguments.text("discount_at")) : Optional.empty();
        return new Counting(timeline.orElseThrow(), weights, scope.outcomes(), moment);
    }

    public Timeline timeline() {
        return timeline;
    }

    public int outcomes() {
        return openingWeights.length;
    }

    /** Returns the part of a cycle's reward that goes to those present at one of its ends. */
    public double weight(int outcome, Edge edge) {
        return edge == Edge.OPENING ? openingWeights[outcome] : 1 - openingWeights[outcome];
    }

    /** Tells whether both ends of a cycle are discounted at its {@link #discountTime}. */
    public boolean discountsAtOneMoment() {
        return oneMoment;
    }

    /** Returns the time at which a cycle's closing end and its arrivals are discounted. */
    public double discountTime(int cycle) {
        return timeline.time(cycle - beforeEnd);
    }

    /** Returns the discount factor for what is counted at one end of a cycle, numbered from 1. */
    public double discountFactor(int outcome, int cycle, Edge edge) {
        return factors[outcome][edge == Edge.OPENING && !oneMoment ? cycle - 1 : cycle];
    }
}
