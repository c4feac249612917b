package org.qalyx.methods.elicitation;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;
import org.qalyx.api.sampling.DistributionFamily;

/** A linear pool of experts' probabilities, so that their disagreement is kept (Mahon 2014, section 4.3.3.4). */
@Component(property = "name=experts")
public final class Experts implements DistributionFamily {
    private static final Argument VALUES = Argument.of(
                    Argument.Kind.NUMBERS, "values", "the single values that the marks stand on")
            .optional();
    private static final Argument EDGES = Argument.of(
                    Argument.Kind.NUMBERS, "edges", "the rising edges of the bins that hold the marks")
            .optional();
    private static final Argument MIN =
            Argument.number("min", "with quantiles, the least possible value").optional();
    private static final Argument MAX = Argument.number("max", "with quantiles, the greatest possible value")
            .optional();

    @Override
    public Signature signature() {
        return Signature.of(
                "The weighted pool of experts' histograms or quantiles.",
                Argument.of(Argument.Kind.NAMED_GROUPS, "experts", "what each expert said, by name")
                        .containing(
                                Argument.number("weight", "the expert's weight; equal if none has one")
                                        .optional(),
                                Argument.of(Argument.Kind.NUMBERS, "marks", "the marks on each value or in each bin")
                                        .optional(),
                                Argument.of(Argument.Kind.MATRIX, "quantiles", "rising pairs of [probability, value]")
                                        .optional(),
                                VALUES,
                                EDGES,
                                MIN,
                                MAX),
                VALUES,
                EDGES,
                MIN,
                MAX,
                Argument.choice(
                                "smooth",
                                "a family to give the pool's mean and sd",
                                "none",
                                "beta",
                                "gamma",
                                "lognormal",
                                "normal")
                        .orElse("none"),
                Family.SUPPORT);
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        List<Opinion> opinions = new ArrayList<>();
        arguments.groups("experts").forEach((name, own) -> opinions.add(new Opinion(name, own, arguments)));
        if (opinions.isEmpty()) {
            throw arguments.fault("experts", "There is no expert.", "Add one, as 'name: {marks: [...]}'.");
        }
        if (arguments.has("values") && arguments.has("edges")) {
            throw arguments.fault(
                    "edges",
                    "The experts share both 'values' and 'edges'.",
                    "Keep one, and give the other to the experts who used it.");
        }
        Pool pool = pool(opinions, arguments);
        if (!Double.isFinite(pool.sd())) {
            throw arguments.fault("experts", "The experts' values are too large to compute with.", "Use larger units.");
        }
        for (String key : Opinion.SCALE) {
            if (arguments.has(key)
                    && opinions.stream().noneMatch(opinion -> opinion.scale().contains(key))) {
                throw arguments.fault(key, "No expert's answer uses '" + key + "'.", "Remove it.");
            }
        }
        Family family = Family.read(arguments, "smooth");
        return family.name().equals("none") ? pool : smooth(pool, family, arguments.setting("smooth"));
    }

    private static Pool pool(List<Opinion> opinions, Arguments arguments) {
        boolean weighted = opinions.stream().anyMatch(opinion -> opinion.own().has("weight"));
        Faults faults = new Faults();
        double[] weights = new double[opinions.size()];
        List<List<Piece>> answers = new ArrayList<>();
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            Opinion opinion = opinions.get(i);
            weights[i] = weighted ? faults.attempt(() -> weight(opinion)).orElse(1.0) : 1;
            total += weights[i];
            answers.add(faults.attempt(opinion::pieces).orElse(List.of()));
        }
        if (total == 0 || !Double.isFinite(total)) {
            faults.add(arguments.fault(
                    "experts",
                    "The weights of the experts '"
                            + String.join("', '", arguments.groups("experts").keySet()) + "' add up to "
                            + Wording.number(total) + ".",
                    "Give their shares, at least one above 0."));
        }
        faults.throwIfAny();
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            for (Piece piece : answers.get(i)) {
                double mass = piece.mass() * (weights[i] / total);
                if (mass > 0) {
                    pieces.add(new Piece(piece.from(), piece.to(), mass));
                }
            }
        }
        return new Pool(pieces);
    }

    private static double weight(Opinion opinion) {
        // A default of 1 beside weights such as 0.2 would let one expert outvote the rest unnoticed.
        if (!opinion.own().has("weight")) {
            throw opinion.fault("weight", "has no weight, though others have.", "Give every expert a weight, or none.");
        }
        double weight = opinion.own().number("weight");
        if (weight < 0) {
            throw opinion.fault("weight", "has a negative weight.", "Give a weight of 0 or more.");
        }
        return weight;
    }

    private static Univariate smooth(Pool pool, Family family, Setting at) {
        family.requireRoom(pool.min(), pool.max(), "The experts' values", at);
        double spread = family.spread(pool.mean(), pool.sd());
        // A beta can only approach a pool that lies wholly on its two ends; rounding leaves that spread huge but
        // finite.
        if (spread > 0 && spread < (family.name().equals("beta") ? 1e6 : Double.POSITIVE_INFINITY)) {
            return family.withMean(pool.mean(), spread);
        }
        throw at.fault(
                "No " + family.name() + " has the pool's mean of " + Wording.number(pool.mean()) + " and sd of "
                        + Wording.number(pool.sd()) + ".",
                "Remove 'smooth', to use the pool as it is.");
    }
}
