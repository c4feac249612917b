package org.qalyx.core.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Exposure;
import org.qalyx.api.result.Result;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Term;
import org.qalyx.core.formula.Varies;

/** Finds the curves that the structure uses and the variables with evidence, and charts them in the base case. */
public final class Courses {
    private static final int MOST_CHARTED = 20;
    private static final int MOST_LINES = 12;

    private final Compilation model;
    private final Map<String, Map<String, Binder>> binders;

    /** Takes the binders of each strategy by subgroup. They have bound every definition, and are only read here. */
    Courses(Compilation model, Map<String, Map<String, Binder>> binders) {
        this.model = model;
        this.binders = binders;
    }

    public synchronized Result describe(List<Subgroup> subgroups) {
        Result result = new Result("Curves over time");
        double horizon = model.horizonOrZero();
        if (horizon == 0) {
            return result;
        }
        String largest = subgroups.stream()
                .reduce((a, b) -> b.share() > a.share() ? b : a)
                .orElseThrow()
                .name();
        List<Definitions.Definition> all = charted(largest);
        for (Definitions.Definition definition : all.subList(0, Math.min(all.size(), MOST_CHARTED))) {
            try {
                chart(definition, largest, horizon, result);
            } catch (InputException fault) {
                result.say("'" + definition.name() + "' is not drawn, since it cannot be followed to the horizon. "
                        + fault.getMessage());
            }
        }
        if (all.size() > MOST_CHARTED) {
            result.say("Only the first " + MOST_CHARTED + " of " + all.size()
                    + " are drawn; 'qalyx explain' shows any other.");
        }
        return result;
    }

    private List<Definitions.Definition> charted(String subgroup) {
        Set<Term> used = Term.reach(model.roots, any -> true);
        Set<String> wanted = new HashSet<>();
        Set<String> seen = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(model.mentions(""));
        while (!waiting.isEmpty()) {
            String name = waiting.pop();
            Definitions.Definition definition = model.definitions.find(name);
            if (definition == null
                    || !seen.add(name)
                    || definition.kind() == Definitions.Kind.PARAMETER
                    || definition.kind() == Definitions.Kind.TABLE) {
                continue;
            }
            Collection<Term> terms = terms(definition, subgroup).values();
            if (terms.stream().allMatch(Node.class::isInstance)) {
                waiting.addAll(model.mentions(name));
            } else if (terms.stream().anyMatch(used::contains)) {
                wanted.add(name);
            }
        }
        model.exposures.all().stream()
                .filter(exposure -> !exposure.isCurve())
                .map(Exposure::name)
                .forEach(wanted::add);
        return model.definitions.all().stream()
                .filter(definition -> wanted.contains(definition.name()))
                .toList();
    }

    private Map<String, Object> meanings(Definitions.Definition definition, String subgroup) {
        Map<String, Object> byStrategy = new LinkedHashMap<>();
        Objects.requireNonNull(binders.get(subgroup))
                .forEach((strategy, binder) ->
                        byStrategy.put(strategy, binder.defined(definition, Origin.of(definition.source()))));
        return byStrategy;
    }

    private Map<String, Term> terms(Definitions.Definition definition, String subgroup) {
        Map<String, Term> terms = new LinkedHashMap<>();
        meanings(definition, subgroup).forEach((strategy, meaning) -> {
            if (meaning instanceof Binder.CurveName curve) {
                terms.put(strategy, curve.recipe());
            } else if (meaning instanceof Node node) {
                terms.put(strategy, node);
            }
        });
        return terms;
    }

    private void chart(Definitions.Definition definition, String subgroup, double horizon, Result into) {
        String name = definition.name();
        Map<String, Term> terms = terms(definition, subgroup);
        if (terms.values().stream().anyMatch(term -> term.varies(Varies.BY_PATIENT))) {
            into.say("'" + name + "' differs by patient, and is not drawn.");
            return;
        }
        String title = definition
                .source()
                .find("label")
                .filter(any -> definition.kind() != Definitions.Kind.BY_STRATEGY
                        && definition.kind() != Definitions.Kind.BY_SUBGROUP)
                .map(Setting::toString)
                .orElse(name);
        if (binders.keySet().stream()
                .anyMatch(other -> !terms(definition, other).equals(terms))) {
            title += ", in the subgroup " + subgroup;
        }
        if (terms.values().stream().anyMatch(term -> term.varies(Varies.WITH_STATE_TIME))) {
            into.say("'" + name + "' is drawn for someone who has been in one state all along.");
        }
        // The graph shares equal terms, so strategies with one curve get one line.
        Map<Object, List<String>> lines = new LinkedHashMap<>();
        meanings(definition, subgroup)
                .forEach((strategy, meaning) -> lines.computeIfAbsent(meaning, absent -> new ArrayList<>())
                        .add(strategy));
        if (lines.size() > MOST_LINES) {
            into.say("Only the first " + MOST_LINES + " forms of '" + name + "' are drawn.");
        }
        CourseCharts charts = new CourseCharts(name, title, horizon, evidence(name, terms.values()));
        Point base = model.parameters.base();
        lines.entrySet().stream().limit(MOST_LINES).forEach(line -> {
            String strategies = lines.size() == 1 ? "All strategies" : String.join(", ", line.getValue());
            if (line.getKey() instanceof Binder.CurveName curve) {
                charts.curve(strategies, base.make(curve.recipe()));
            } else if (line.getKey() instanceof Node node) {
                charts.variable(strategies, time -> base.at(time, time).value(node));
            }
        });
        charts.addTo(into);
    }

    /** Returns the times at which the evidence ends, for a name and for all that it is made from. */
    private Set<Double> evidence(String name, Collection<Term> terms) {
        Set<String> inputs = new HashSet<>(model.allMentions(name));
        inputs.add(name);
        terms.forEach(term -> inputs.addAll(model.exposures.behind(term)));
        return model.exposures.all().stream()
                .filter(exposure -> inputs.contains(exposure.name()))
                .map(Exposure::evidence)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
