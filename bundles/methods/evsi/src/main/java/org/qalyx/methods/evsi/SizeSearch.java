package org.qalyx.methods.evsi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.information.EvsiEstimator;

/** Looks for the study with the highest net benefit: by doubling its size, and then in ever smaller steps. */
final class SizeSearch {
    /** Below this share of an arm, simulated values differ only by noise. */
    private static final double FINEST_SIMULATED_STEP = 0.04;

    private final Proposal proposal;
    private final Budget budget;
    private final EvsiEstimator.Appraisal appraisal;
    private final Context context;
    private final double mostPatients;
    private final Map<List<Integer>, Candidate> valued = new ConcurrentHashMap<>();
    private final NavigableMap<Integer, Candidate> bySize = new TreeMap<>();

    SizeSearch(Proposal proposal, Budget budget, AnalysisContext context, double mostPatients) {
        this.proposal = proposal;
        this.budget = budget;
        this.appraisal = proposal.prepare(context);
        this.context = context;
        this.mostPatients = mostPatients;
    }

    /** Returns what has been valued at the stated allocation. */
    NavigableMap<Integer, Candidate> bySize() {
        return bySize;
    }

    boolean isPossible(int[] sizes) {
        return Arrays.stream(sizes).allMatch(size -> size > 0)
                && Proposal.total(sizes) <= mostPatients
                && budget.canRecruit(sizes);
    }

    /** Returns the best of these sizes, leaving out any that is impossible. */
    Optional<Candidate> among(int... sizes) {
        int[] possible = Arrays.stream(sizes)
                .filter(size -> isPossible(proposal.allocate(size)))
                .toArray();
        List<Candidate> found =
                value(Arrays.stream(possible).mapToObj(proposal::allocate).toList());
        for (int i = 0; i < possible.length; i++) {
            bySize.put(possible[i], found.get(i));
        }
        return best(found);
    }

    /** Finds the best size at the stated allocation. Doubling ends where even perfect information would not pay. */
    Optional<Candidate> bestSize(double evpi) {
        List<Integer> ladder = new ArrayList<>();
        for (int size = 1; size > 0 && size <= mostPatients; size *= 2) {
            int[] sizes = proposal.allocate(size);
            if (isPossible(sizes)) {
                ladder.add(size);
                if (budget.cost(sizes) >= evpi * budget.beneficiaries(sizes)) {
                    break;
                }
            }
        }
        return among(ladder.stream().mapToInt(Integer::intValue).toArray())
                .map(start -> climb(start, (from, share) -> {
                    int size = bySize.entrySet().stream()
                            .filter(entry -> entry.getValue().equals(from))
                            .findFirst()
                            .orElseThrow()
                            .getKey();
                    return among(size - step(size, share), size + step(size, share));
                }));
    }

    /** Moves each arm, and each pair of arms, up and down. */
    Candidate bestAllocation(Candidate start) {
        return climb(start, (from, share) -> {
            List<int[]> near = new ArrayList<>();
            for (int first = 0; first < from.arms().size(); first++) {
                for (int[] moved : moves(from.sizes(), first, share)) {
                    near.add(moved);
                    for (int second = 0; second < first; second++) {
                        near.addAll(moves(moved, second, share));
                    }
                }
            }
            return best(value(near.stream().filter(this::isPossible).toList()));
        });
    }

    private static Candidate climb(Candidate start, BiFunction<Candidate, Double, Optional<Candidate>> bestNeighbour) {
        Candidate best = start;
        double share = 0.4;
        while (true) {
            Optional<Candidate> next = bestNeighbour.apply(best, share);
            if (next.isPresent() && next.get().enbs() > best.enbs()) {
                best = next.get();
            } else if (share * Collections.max(best.arms()) < 1
                    || (best.error() > 0 && share / 2 < FINEST_SIMULATED_STEP)) {
                return best;
            } else {
                share /= 2;
            }
        }
    }

    private static List<int[]> moves(int[] sizes, int arm, double share) {
        int[] fewer = sizes.clone();
        int[] more = sizes.clone();
        fewer[arm] -= step(sizes[arm], share);
        more[arm] += step(sizes[arm], share);
        return List.of(fewer, more);
    }

    private static int step(int size, double share) {
        return (int) Math.max(1, size * share);
    }

    private List<Candidate> value(List<int[]> designs) {
        return context.inParallel("Study sizes", designs.size(), i -> {
            int[] sizes = designs.get(i);
            List<Integer> arms = Arrays.stream(sizes).boxed().toList();
            Candidate known = valued.get(arms);
            if (known == null) {
                known = new Candidate(arms, appraisal.value(sizes), budget.beneficiaries(sizes), budget.cost(sizes));
                valued.put(arms, known);
            }
            return known;
        });
    }

    private static Optional<Candidate> best(List<Candidate> candidates) {
        return candidates.stream().max(Comparator.comparingDouble(Candidate::enbs));
    }
}
