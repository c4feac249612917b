package org.qalyx.methods.longterm.triage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.api.InputException;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.methods.longterm.comparison.Assumption;
import org.qalyx.methods.longterm.comparison.Judgement;

/** The base case under each extreme alone, then under pairs, triples and so on, up to a bound. */
final class Trials {
    private final AnalysisContext context;
    private final List<List<Assumption>> subjects;
    private final boolean statedByUser;
    private final Map<List<Assumption>, Judgement> results = new LinkedHashMap<>();
    private final Map<List<Assumption>, String> failures = new LinkedHashMap<>();
    private final boolean bounded;

    private record Attempt(Optional<Judgement> judgement, String failure) {}

    /** Runs them. A fault under an assumption that the user did not write is kept as a failure, and stops nothing. */
    Trials(AnalysisContext context, List<List<Assumption>> subjects, int most, boolean statedByUser) {
        this.context = context;
        this.subjects = subjects;
        this.statedByUser = statedByUser;
        List<List<Assumption>> plan = plan(subjects, most);
        bounded = plan.size() > allowed(subjects, most);
        run(bounded ? plan.subList(0, plan.size() - 1) : plan);
        if (bounded) {
            int chosen = Judgement.ofBaseCase(context.baseCase()).best();
            run(IntStream.range(0, context.model().strategies().size())
                    .filter(rival -> rival != chosen)
                    .mapToObj(rival -> worstCase(chosen, rival))
                    .filter(set -> !set.isEmpty() && !results.containsKey(set))
                    .distinct()
                    .toList());
        }
    }

    /** Lists combinations, smallest first; one more than is allowed, if there are that many. */
    static List<List<Assumption>> plan(List<List<Assumption>> subjects, int most) {
        int allowed = allowed(subjects, most);
        List<List<Assumption>> plan = new ArrayList<>(List.of(List.of()));
        List<Integer> nextSubject = new ArrayList<>(List.of(0));
        for (int grown = 0; grown < plan.size(); grown++) {
            List<Assumption> set = plan.get(grown);
            for (int subject = nextSubject.get(grown); subject < subjects.size(); subject++) {
                for (Assumption added : subjects.get(subject)) {
                    if (plan.size() <= allowed + 1 && set.stream().noneMatch(added::excludes)) {
                        plan.add(Stream.concat(set.stream(), Stream.of(added)).toList());
                        nextSubject.add(subject + 1);
                    }
                }
            }
        }
        return plan.subList(1, plan.size());
    }

    private static int allowed(List<List<Assumption>> subjects, int most) {
        return Math.max(most, subjects.stream().mapToInt(List::size).sum());
    }

    Map<List<Assumption>, Judgement> results() {
        return results;
    }

    Map<List<Assumption>, String> failures() {
        return failures;
    }

    boolean bounded() {
        return bounded;
    }

    /** Returns the combinations that overturn a decision and hold no smaller one that was found to. */
    List<List<Assumption>> flips(Judgement stated) {
        List<List<Assumption>> flips = new ArrayList<>();
        results.forEach((set, judgement) -> {
            if (judgement.flips(stated) && flips.stream().noneMatch(set::containsAll)) {
                flips.add(set);
            }
        });
        return flips;
    }

    /** Combines the assumptions that, alone, do most for a rival. */
    private List<Assumption> worstCase(int chosen, int rival) {
        double stated = Judgement.ofBaseCase(context.baseCase()).lead(chosen, rival);
        List<Assumption> set = new ArrayList<>();
        results.entrySet().stream()
                .filter(trial -> trial.getKey().size() == 1 && trial.getValue().lead(chosen, rival) < stated)
                .sorted(Comparator.comparingDouble(trial -> trial.getValue().lead(chosen, rival)))
                .map(trial -> trial.getKey().get(0))
                .forEach(one -> {
                    if (set.stream().noneMatch(other -> other.subject().equals(one.subject()) || other.excludes(one))) {
                        set.add(one);
                    }
                });
        return subjects.stream().flatMap(List::stream).filter(set::contains).toList();
    }

    private void run(List<List<Assumption>> sets) {
        List<Attempt> attempts =
                context.inParallel("Trying extreme assumptions", sets.size(), i -> attempt(sets.get(i)));
        for (int i = 0; i < sets.size(); i++) {
            List<Assumption> set = sets.get(i);
            Attempt attempt = attempts.get(i);
            attempt.judgement.ifPresentOrElse(one -> results.put(set, one), () -> failures.put(set, attempt.failure));
        }
    }

    private Attempt attempt(List<Assumption> set) {
        try {
            return new Attempt(Optional.of(Judgement.ofBaseCase(context.model(), set)), "");
        } catch (InputException fault) {
            if (statedByUser) {
                throw fault;
            }
            return new Attempt(Optional.empty(), fault.faults().get(0).cause());
        }
    }
}
