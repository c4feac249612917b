package org.qalyx.methods.sensitivity;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.result.Result;

/** Two strategies, of which increments are the first less the second. */
record Pair(int strategy, int comparator) {
    static final Argument COMPARE = Argument.of(Argument.Kind.TEXTS, "compare", "A strategy and its comparator.")
            .optional();
    static final String COSTLIER = "costlier, more effective";
    static final String CHEAPER = "cheaper, less effective";
    private static final double ROUNDING = 1e-12;

    /** Checks that there is a decision to make, and reads the pair if one is stated. */
    static Optional<Pair> stated(Arguments arguments, Model model) {
        model.decision().requireThreshold();
        List<String> names = model.strategies();
        if (names.size() < 2) {
            throw arguments
                    .source()
                    .keyFault(
                            "This analysis compares strategies, and the model has only one.",
                            "Add a comparator under 'strategies'.");
        }
        if (!arguments.has("compare")) {
            return Optional.empty();
        }
        List<Integer> two = arguments.setting("compare").items().stream()
                .map(item -> names.indexOf(item.oneOf(names)))
                .toList();
        if (two.size() != 2 || two.get(0).equals(two.get(1))) {
            throw arguments.fault(
                    "compare", "This needs two different strategies.", "Write it as [strategy, comparator].");
        }
        return Optional.of(new Pair(two.get(0), two.get(1)));
    }

    /** Returns the stated pair, or else the best strategy and the next best, the more effective first. */
    static Pair choose(Arguments arguments, Model model, Finding base) {
        return stated(arguments, model).orElseGet(() -> {
            int best = base.best();
            int next = IntStream.range(0, model.strategies().size())
                    .filter(other -> other != best)
                    .boxed()
                    .max(Comparator.comparingDouble(base::netBenefit))
                    .orElseThrow();
            Pair pair = new Pair(best, next);
            return pair.gain(base) >= 0 ? pair : new Pair(next, best);
        });
    }

    /** Puts the two names, and returns them as "new against old". */
    String describe(List<String> names, Result into) {
        into.put("strategy", names.get(strategy)).put("comparator", names.get(comparator));
        return names.get(strategy) + " against " + names.get(comparator);
    }

    double netBenefit(Finding at) {
        return at.leads().between(strategy, comparator).value();
    }

    /** Returns the size of an incremental net benefit that rounding alone could make. */
    double rounding(Finding at) {
        return ROUNDING
                * (Math.abs(at.means().cost(strategy))
                        + Math.abs(at.threshold() * at.means().effect(strategy)));
    }

    double cost(Finding at) {
        return difference(at.means().cost(strategy), at.means().cost(comparator));
    }

    /** Returns the effect gained, or avoided where less is better. */
    double gain(Finding at) {
        return (at.means().decision().lessIsBetter() ? -1 : 1)
                * difference(at.means().effect(strategy), at.means().effect(comparator));
    }

    String quadrant(Finding at) {
        double cost = cost(at);
        double gain = gain(at);
        if (gain == 0) {
            return "equal effect";
        }
        if (gain > 0) {
            return cost > 0 ? COSTLIER : "dominant";
        }
        return cost < 0 ? CHEAPER : "dominated";
    }

    boolean hasIcer(Finding at) {
        return quadrant(at).equals(COSTLIER) || quadrant(at).equals(CHEAPER);
    }

    /** Returns the ICER where it means what that of the base case does, and otherwise the quadrant in words. */
    Object icer(Finding at, Finding base) {
        boolean alike = quadrant(at).equals(hasIcer(base) ? quadrant(base) : COSTLIER);
        return alike ? (Object) (cost(at) / gain(at)) : quadrant(at);
    }

    static double difference(double first, double second) {
        return Math.abs(first - second) <= ROUNDING * Math.max(Math.abs(first), Math.abs(second)) ? 0 : first - second;
    }
}
