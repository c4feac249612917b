package org.qalyx.core.decision;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.numerics.Moments;

/**
 * The share of the variance of incremental net benefit between draws that is only chance among their patients. As an
 * estimate, it can exceed 1.
 *
 * @param comparator the strategy that is best on average; if there is only one, its own net benefit is judged
 */
public record NoiseShare(double share, double threshold, int strategy, int comparator) {
    /** Noise of this share widens intervals by 2.6%, and raises the EVPI by at least as much. */
    private static final double MATERIAL = 0.05;
    /** Below this share of the variances that were subtracted, a variance is only their rounding. */
    private static final double ROUNDING = 1e-12;

    /** Puts {@code patient_noise} for the comparison that noise disturbs most, and warns if that matters. */
    public static void describe(Simulation simulation, Comparison means, int patients, Result into) {
        Result values = into.at("patient_noise").put("patients", patients).put("share", null);
        Optional<PatientNoise> noise = PatientNoise.of(simulation);
        if (noise.isEmpty()) {
            into.warn(
                    "With one patient a draw, chance among patients cannot be told from uncertainty about the parameters. The means are sound, but the intervals, probabilities and EVPI "
                            + "include both. Use the 'anova' analysis, or raise structure.patients.");
            return;
        }
        Decision decision = simulation.decision();
        List<Double> thresholds =
                decision.threshold().isPresent() ? List.of(decision.threshold().getAsDouble()) : decision.thresholds();
        NoiseShare worst = thresholds.stream()
                .flatMap(threshold -> against(means.bestAt(threshold), threshold, simulation, noise.get()))
                .max(Comparator.comparingDouble(NoiseShare::share))
                .orElseThrow();
        List<String> names = simulation.strategies();
        values.put("share", worst.share)
                .put("threshold", worst.threshold)
                .put("strategy", names.get(worst.strategy))
                .put("comparator", names.size() > 1 ? names.get(worst.comparator) : null);
        if (worst.material()) {
            into.warn(worst.finding(simulation, patients)
                    + " The means are sound, but the intervals are too wide, the probabilities too even and the EVPI too high. "
                    + worst.remedy(patients));
        } else {
            into.say(worst.finding(simulation, patients));
        }
    }

    /** Returns the share for each other strategy against one, at the decision's threshold; none without noise. */
    public static List<NoiseShare> against(int comparator, Simulation simulation) {
        return PatientNoise.of(simulation).stream()
                .flatMap(noise -> against(comparator, simulation.decision().requireThreshold(), simulation, noise))
                .toList();
    }

    public boolean material() {
        return share > MATERIAL;
    }

    /** Says how large the share is, and how many patients would make it immaterial. */
    public String advice(Simulation simulation) {
        int patients = simulation.noise().orElseThrow().patients();
        return finding(simulation, patients) + " Raise structure.patients " + enough(patients) + ".";
    }

    private static Stream<NoiseShare> against(int best, double threshold, Simulation simulation, PatientNoise noise) {
        int count = simulation.strategies().size();
        double[] weights = noise.netBenefit(threshold);
        double[] base = count == 1 ? new double[simulation.draws().count()] : simulation.netBenefits(best, threshold);
        return IntStream.range(0, count)
                .filter(strategy -> count == 1 || strategy != best)
                .mapToObj(strategy -> {
                    double own = noise.covariance(weights, strategy, strategy);
                    double within = count == 1 ? own : noise.differenceVariance(weights, strategy, best);
                    double[] benefits = simulation.netBenefits(strategy, threshold);
                    Moments moments = new Moments();
                    IntStream.range(0, base.length).forEach(draw -> moments.add(benefits[draw] - base[draw], 1));
                    double error = moments.standardError().orElseThrow();
                    double observed = error * error * base.length;
                    double share = within <= ROUNDING * Math.abs(own)
                            ? 0
                            : observed == 0 ? 1 : within / noise.patients() / observed;
                    return new NoiseShare(share, threshold, strategy, best);
                });
    }

    private String finding(Simulation simulation, int patients) {
        List<String> names = simulation.strategies();
        String subject = names.size() == 1
                ? "the net benefit"
                : "the net benefit of " + names.get(comparator) + " less that of " + names.get(strategy);
        return "With " + Phrases.number(patients) + " patients a draw, noise from chance among patients makes up "
                + (share < 1 ? "about " + Phrases.percent(share) : "about all") + " of the variance of " + subject
                + ", at " + new Phrases(simulation.decision()).price(threshold) + ".";
    }

    private String enough(int patients) {
        // Near 1, what is left for the parameters is too uncertain to size a run by.
        return share < 0.9
                ? "to about " + Phrases.number(Math.ceil(patients * share / (1 - share) * (1 - MATERIAL) / MATERIAL))
                : "more than a hundredfold";
    }

    private String remedy(int patients) {
        String more = enough(patients);
        return "Use the 'anova' analysis, which removes the noise, as in 'anova: {precision: 0.1}'; or raise structure.patients "
                + more + ".";
    }
}
