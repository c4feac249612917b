package org.qalyx.frontends.authoring;

import java.util.List;
import java.util.Set;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.sampling.DistributionFamily;

/** The section {@code structure}, with the parts of the standard model types that their signatures leave open. */
final class StructureShapes {
    private static final Set<String> NETWORKS = Set.of("tree", "markov", "microsim", "des");
    private static final String PARTITIONED = "partitioned-survival";
    private static final Shape REWARDS = Shape.ref("rewards");
    private static final Keys ARRIVAL = Keys.NONE.key("on_entry", REWARDS, "Amounts paid on each arrival, by outcome.");
    private static final Keys STAY = Keys.NONE
            .key("per_year", REWARDS, "Amounts for each year spent here, by outcome.")
            .key("per_cycle", REWARDS, "Amounts for each cycle spent here, by outcome.");

    private final PluginShapes plugins;

    StructureShapes(PluginShapes plugins) {
        this.plugins = plugins;
        plugins.define("rewards", () -> Keys.NONE.orNamed(Shape.VALUE));
    }

    /** Requires nothing, not even the type, since an included file may hold any of the entries. */
    Shape structure() {
        Keys type = Keys.NONE.key("type", Shape.ANY);
        Shape typed = plugins.byName(
                ModelType.class,
                (name, signature) -> inner(name)
                        .open()
                        .and(List.of(plugins.mapping(PluginShapes.optional(signature.arguments()), type))));
        Keys anyType = Keys.NONE.key("type", plugins.name(ModelType.class), "The model type.");
        for (Signature signature : plugins.installed(ModelType.class).values()) {
            for (Argument argument : signature.arguments()) {
                anyType = anyType.key(argument.name(), Shape.ANY);
            }
        }
        return Shape.when(Shape.having("type"), typed, anyType.closed());
    }

    private Keys inner(String type) {
        if (type.equals(PARTITIONED)) {
            Shape state = STAY.plus(ARRIVAL)
                    .value("until", "The curve of the share who are in this state or a better one.")
                    .key("on_exit", REWARDS, "Amounts paid on leaving the first state, by outcome.")
                    .closed();
            return Keys.NONE
                    .key("states", Shape.named(state))
                    .key("per_year", REWARDS)
                    .key("per_cycle", REWARDS);
        }
        if (!NETWORKS.contains(type)) {
            return Keys.NONE;
        }
        Keys network = Keys.NONE
                .key("start", Shape.valueOr(Shape.named(Shape.VALUE)))
                .key("nodes", Shape.named(plugins.define("node", () -> place().closed())));
        if (type.equals("tree")) {
            return network;
        }
        network = network.key(
                "states",
                Shape.named(plugins.define("state", () -> place().plus(STAY).closed())));
        if (type.equals("markov")) {
            return network;
        }
        network = network.key(
                "attributes",
                Shape.named(assignment("attribute", Keys.NONE.value("column", "A column of the patient file."))));
        return type.equals("des") ? network.key("events", Shape.named(event())) : network;
    }

    private Keys place() {
        Shape exit = plugins.define(
                "exit",
                () -> Shape.valueOr(timing().value("p", "A probability, per cycle in a state; or 'rest'.")
                        .closed()));
        return ARRIVAL.plus(set())
                .key(
                        "to",
                        Shape.named(Shape.list(exit)),
                        "Each target with its probability, 'rest', or a rate, curve or fixed stay.");
    }

    private Shape event() {
        return timing().plus(set())
                .key("in", Shape.list(Shape.VALUE), "The states in which it can happen.")
                .value("when", "The condition under which it can happen.")
                .value("at", "The model time at which it happens.")
                .key("repeat", Shape.choice("true", "false"), "Whether it can happen again.")
                .closed();
    }

    private Keys timing() {
        return Keys.NONE
                .value("rate", "A hazard per year.")
                .value("curve", "The curve whose hazard applies.")
                .option("clock", "Whether the curve runs on model time, or on time since arrival.", "model", "state")
                .key("after", plugins.univariate(), "A length of time; for patients, it may be a distribution.")
                .key("rewards", REWARDS, "Amounts paid when it happens, by outcome.");
    }

    private Keys set() {
        return Keys.NONE.key(
                "set",
                Keys.NONE.orNamed(assignment("assignment", Keys.NONE)),
                "New values for a patient's attributes (microsim and des).");
    }

    private Shape assignment(String name, Keys more) {
        return plugins.define(
                name,
                () -> Shape.when(
                        Shape.having("distribution"),
                        plugins.univariate(),
                        Shape.valueOr(more.value("value", "A formula.")
                                .key(
                                        "distribution",
                                        plugins.name(DistributionFamily.class),
                                        "A distribution, drawn for each patient.")
                                .closed())));
    }
}
