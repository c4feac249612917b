package org.qalyx.core.decision;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;

/** The leads in mean net benefit between strategies, and which of them patient noise could explain. Keeps no draws. */
public final class Leads {
    private final Comparison means;
    private final double threshold;
    private final int patients;
    private final double[][] errors;

    private Leads(Simulation simulation) {
        means = Comparison.ofMeans(simulation);
        threshold = simulation.decision().requireThreshold();
        Optional<PatientNoise> noise = PatientNoise.of(simulation);
        patients = noise.map(PatientNoise::patients).orElse(0);
        int count = noise.isPresent() ? simulation.strategies().size() : 0;
        errors = new double[count][count];
        // Each draw has patients of its own, so their noise averages out.
        double root = Math.sqrt(simulation.draws().count());
        for (int s = 0; s < count; s++) {
            double[] weights = noise.orElseThrow().netBenefit(threshold);
            for (int rival = 0; rival < s; rival++) {
                errors[s][rival] = noise.orElseThrow().differenceError(weights, s, rival) / root;
                errors[rival][s] = errors[s][rival];
            }
        }
    }

    /** Judges a base case or the means of draws, at the decision's threshold. */
    public static Leads of(Simulation simulation) {
        return new Leads(simulation);
    }

    public Comparison means() {
        return means;
    }

    public boolean noisy() {
        return patients > 0;
    }

    public Lead between(int strategy, int rival) {
        return new Lead(
                means.netBenefit(strategy, threshold) - means.netBenefit(rival, threshold),
                noisy() ? errors[strategy][rival] : 0,
                patients);
    }

    /** Returns a strategy's lead over the best of the others; 0 if there are none. */
    public Lead margin(int strategy) {
        return IntStream.range(0, means.strategies().size())
                .filter(rival -> rival != strategy)
                .mapToObj(rival -> between(strategy, rival))
                .min(Comparator.comparingDouble(Lead::value))
                .orElse(new Lead(0, 0, patients));
    }

    /** Returns the strategy that is ahead, and then those that it leads by no more than noise. */
    public List<Integer> contenders() {
        int best = means.bestAt(threshold);
        return IntStream.concat(
                        IntStream.of(best),
                        IntStream.range(0, errors.length)
                                .filter(rival -> between(best, rival).withinNoise()))
                .boxed()
                .toList();
    }

    public boolean undecided() {
        return contenders().size() > 1;
    }

    /** Returns the name of the best strategy, unless noise leaves that undecided. */
    public Optional<String> choice() {
        return undecided() ? Optional.empty() : Optional.of(means.strategies().get(means.bestAt(threshold)));
    }

    /** Puts {@code best}, and for a patient-level model {@code undecided}. */
    public Result putChoice(Result into) {
        into.put("best", choice().orElse(null));
        return noisy() ? into.put("undecided", undecided()) : into;
    }

    /** Warns once if any of these decisions is undecided, with the patients that the closest of them needs. */
    public static void warnOfUndecided(String subject, List<Leads> decisions, Result into) {
        record Call(Leads leads, int best, int rival) {
            Lead lead() {
                return leads.between(best, rival);
            }
        }
        List<Leads> open = decisions.stream().filter(Leads::undecided).toList();
        open.stream()
                .flatMap(leads -> leads.contenders().stream()
                        .skip(1)
                        .map(rival -> new Call(leads, leads.contenders().get(0), rival)))
                .min(Comparator.comparingDouble(
                        call -> Math.abs(call.lead().value()) / call.lead().error()))
                .ifPresent(call -> {
                    Comparison closest = call.leads().means;
                    into.warn(subject + ": patient noise leaves " + open.size() + " of " + decisions.size()
                            + " decisions undecided. In the closest, "
                            + closest.strategies().get(call.best()) + " leads "
                            + closest.strategies().get(call.rival()) + " by "
                            + call.lead().doubt(new Phrases(closest.decision())));
                });
    }
}
