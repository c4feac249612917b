package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Operator;
import org.qalyx.core.formula.Origin;

/** Binds a regression equation: the sum of coefficient times covariate, through the inverse of a link. */
final class EquationBinder {
    private static final List<String> INTERCEPTS = List.of("constant", "intercept");

    private final Binder binder;
    private final Compilation model;
    private final String name;
    private final Setting entry;
    private final Faults faults = new Faults();
    private final Map<String, Node> coefficients = new LinkedHashMap<>();
    private final Map<String, Origin> places = new HashMap<>();

    EquationBinder(Binder binder, String name, Setting entry) {
        this.binder = binder;
        this.model = binder.model;
        this.name = name;
        this.entry = entry;
    }

    Node bind() {
        entry.allowKeys(List.of("coefficients", "ratios", "covariates", "link"));
        entry.find("coefficients").ifPresent(stated -> read(stated, false));
        entry.find("ratios").ifPresent(stated -> read(stated, true));
        faults.throwIfAny();
        if (coefficients.isEmpty()) {
            throw entry.fault("The equation has no terms.", "List them under 'coefficients' or 'ratios'.");
        }
        entry.find("covariates").ifPresent(stated -> stated.allowKeys(coefficients.keySet()));
        List<Node> products = new ArrayList<>();
        coefficients.forEach((term, coefficient) -> faults.check(() -> {
            Origin at = Objects.requireNonNull(places.get(term));
            products.add(binder.graph.apply(Operator.TIMES, coefficient, covariate(term, at), at));
        }));
        faults.throwIfAny();
        Origin at = Origin.of(entry);
        Node sum = products.stream()
                .reduce((a, b) -> binder.graph.apply(Operator.PLUS, a, b, at))
                .orElseThrow();
        return switch (entry.find("link")
                .map(link -> link.oneOf(List.of("identity", "log", "logit", "probit", "cloglog")))
                .orElse("")) {
            case "log" -> call("exp", sum, at);
            case "logit" -> call("expit", sum, at);
            case "probit" -> call("normal-cdf", sum, at);
            case "cloglog" -> binder.graph.probability(call("exp", sum, at), true, at);
            default -> sum;
        };
    }

    private void read(Setting stated, boolean ratios) {
        if (stated.isText()) {
            model.mention(stated.text());
            model.parameters.components(stated).forEach((term, node) -> add(term, node, stated, ratios));
            return;
        }
        stated.entries()
                .forEach((term, source) -> faults.check(
                        () -> add(term, model.parameters.part(name + "." + term, source), source, ratios)));
    }

    private void add(String term, Node node, Setting source, boolean ratio) {
        Origin at = Origin.of(source);
        if (ratio && !(model.parameters.base().value(node) > 0)) {
            throw source.fault("A ratio must be above 0.", "Correct it, or list its logarithm under 'coefficients'.");
        }
        if (coefficients.put(term, ratio ? call("log", node, at) : node) != null) {
            throw source.keyFault("The term '" + term + "' is given twice.", "Keep one.");
        }
        places.put(term, at);
    }

    private Node covariate(String term, Origin at) {
        model.mention(term);
        Optional<Object> replaced = binder.replacement(term);
        Optional<Setting> stated = entry.find("covariates").flatMap(covariates -> covariates.find(term));
        if (replaced.isPresent() || stated.isPresent()) {
            return replaced.map(meaning -> Binder.asNumber(meaning, at)).orElseGet(() -> binder.number(stated.get()));
        }
        if (INTERCEPTS.contains(term)) {
            return binder.graph.constant(1, at);
        }
        if (model.definitions.find(term) == null && !Definitions.CLOCKS.contains(term)) {
            throw at.fault(
                    "Nothing gives the covariate '" + term + "' a value.",
                    Wording.nearest(term, model.definitions.names())
                                    .map(near -> "Did you mean '" + near + "'? ")
                                    .orElse("")
                            + "Define a variable of that name, or add 'covariates: {" + term
                            + ": 0}' to the equation.");
        }
        return Binder.asNumber(binder.named(term, at), at);
    }

    private Node call(String function, Node argument, Origin at) {
        FormulaFunction plugin = model.environment.plugins().find(FormulaFunction.class, function, entry);
        return binder.graph.call(function, plugin, List.of(argument), at);
    }
}
