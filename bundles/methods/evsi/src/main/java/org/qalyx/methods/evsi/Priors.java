package org.qalyx.methods.evsi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qalyx.api.Setting;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.information.Study;
import org.qalyx.core.decision.Phrases;

/** What a model says of the parameters that a study informs. */
public final class Priors {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
    private static final Set<String> NOT_FORMULAS =
            Set.of("label", "description", "source", "distribution", "range", "base");

    private Priors() {}

    /** Finds the study's parameters. Each must be drawn or fixed: the draws do not record one that is calculated. */
    static List<Parameter> informed(Model model, Study study, Setting at) {
        List<Parameter> found =
                study.parameters().stream().map(name -> find(model, name, at)).toList();
        if (Set.copyOf(study.parameters()).size() < found.size()) {
            throw at.fault("The study names the same parameter twice.", "Give each role a parameter of its own.");
        }
        for (Parameter parameter : found) {
            if (parameter.distribution().isEmpty()) {
                uncertainInput(model, parameter).ifPresent(input -> {
                    throw at.fault(
                            "'" + parameter.name() + "' is calculated from '" + input + "', and is not itself drawn.",
                            "Name parameters that have a distribution, such as a control risk and a log odds ratio.");
                });
            }
        }
        if (found.stream().allMatch(parameter -> parameter.distribution().isEmpty())) {
            throw at.fault(
                    "None of the study's parameters is uncertain, so it can teach nothing.",
                    "Give one a distribution, or name another.");
        }
        return found;
    }

    /** Returns the priors, if each is the whole truth about its parameter; otherwise refuses the named method. */
    public static List<Univariate> independent(Model model, Study study, String method, Setting at) {
        List<Univariate> priors = new ArrayList<>();
        for (String name : study.parameters()) {
            Parameter parameter = find(model, name, at);
            if (!(parameter.distribution().orElse(null) instanceof Univariate prior)
                    || uncertainInput(model, parameter).isPresent()) {
                throw at.fault(
                        "The method " + method + " needs '" + name
                                + "' to have a distribution of its own, which depends on no other uncertain parameter.",
                        "Use 'method: gam', which takes any prior.");
            }
            priors.add(prior);
        }
        List<String> correlated = model.source().find("correlations").stream()
                .flatMap(section -> section.items().stream())
                .flatMap(pair -> pair.get("between").items().stream())
                .map(Setting::text)
                .distinct()
                .filter(study.parameters()::contains)
                .toList();
        if (correlated.size() > 1) {
            throw at.fault(
                    "The method " + method + " needs independent priors, but " + Phrases.list(correlated)
                            + " are listed under 'correlations'.",
                    "Use 'method: gam', which takes any prior.");
        }
        return priors;
    }

    private static Parameter find(Model model, String name, Setting at) {
        return model.parameters().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow(() -> at.fault(
                        "There is no parameter '" + name + "'.",
                        Wording.suggest(
                                name,
                                model.parameters().stream().map(Parameter::name).toList())));
    }

    /** Follows the names in a parameter's entry, through other parameters and variables, to one that is uncertain. */
    private static Optional<String> uncertainInput(Model model, Parameter parameter) {
        Set<String> uncertain = model.parameters().stream()
                .filter(one -> one.distribution().isPresent())
                .map(Parameter::owner)
                .collect(Collectors.toSet());
        Set<String> seen = new HashSet<>(Set.of(parameter.owner()));
        Deque<Setting> waiting = new ArrayDeque<>(List.of(parameter.source()));
        while (!waiting.isEmpty()) {
            Setting next = waiting.remove();
            if (next.isMapping()) {
                next.entries().forEach((key, entry) -> {
                    if (!NOT_FORMULAS.contains(key)) {
                        waiting.add(entry);
                    }
                });
            } else if (next.isList()) {
                waiting.addAll(next.items());
            } else if (next.isText()) {
                for (String name : NAME.matcher(next.text())
                        .results()
                        .map(MatchResult::group)
                        .filter(seen::add)
                        .toList()) {
                    if (uncertain.contains(name)) {
                        return Optional.of(name);
                    }
                    model.source()
                            .entries()
                            .values()
                            .forEach(section -> section.find(name)
                                    .filter(entry -> !section.path().equals("analyses"))
                                    .ifPresent(waiting::add));
                }
            }
        }
        return Optional.empty();
    }
}
