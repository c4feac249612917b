package org.qalyx.core.contracts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Faults;
import org.qalyx.api.Plugin;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Trajectory;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.api.temporal.TemporalUncertainty;

/** The contracts of {@link Extrapolation} and {@link TemporalUncertainty}, on a variable and on a hazard. */
final class TemporalContract {
    private static final double END = 2;
    private static final double HORIZON = 10;
    private static final double[] TIMES = IntStream.rangeClosed(0, 64)
            .mapToDouble(i -> END + (HORIZON - END) * i / 64)
            .toArray();
    private static final Trajectory SO_FAR = time -> 0.1 + 0.1 / (1 + time);
    private static final int DRAWS = 4;
    private static final Set<Argument.Kind> BY_STRATEGY =
            Set.of(Argument.Kind.TRAJECTORY, Argument.Kind.PLUGIN, Argument.Kind.PLUGINS);

    private TemporalContract() {}

    static void extrapolation(Trial trial) {
        trajectories(
                trial,
                evidence -> List.of(trial.plugin(Extrapolation.class).extend(SO_FAR, evidence, trial.arguments())));
    }

    static void uncertainty(Trial trial) {
        TemporalUncertainty method = trial.plugin(TemporalUncertainty.class);
        trial.check(
                "it declares sound parameters in a fixed order",
                () -> onEvidence(trial, evidence -> {
                    Map<String, Distribution> declared = method.declare(evidence, shared(trial));
                    declared.values().forEach(DistributionContract::shape);
                    List<String> again =
                            List.copyOf(method.declare(evidence, shared(trial)).keySet());
                    Stop.require(
                            again.equals(List.copyOf(declared.keySet())),
                            "It declared %s, and then %s.",
                            declared.keySet(),
                            again);
                    return List.of();
                }));
        trajectories(
                trial,
                evidence -> IntStream.range(0, DRAWS)
                        .mapToObj(draw -> method.realise(
                                SO_FAR,
                                evidence,
                                trial.arguments(),
                                values(method.declare(evidence, shared(trial)), draw)))
                        .toList());
    }

    /** Returns the arguments without those that {@code declare} may not read. */
    private static Arguments shared(Trial trial) {
        Arguments all = trial.arguments();
        List<String> names = new ArrayList<>(all.names());
        trial.plugin(Plugin.class).signature().arguments().stream()
                .filter(argument -> BY_STRATEGY.contains(argument.kind()))
                .forEach(argument -> names.remove(argument.name()));
        return new Arguments(
                names.toArray(String[]::new), names.stream().map(all::value).toArray(), all.source());
    }

    /** Draw 0 is the base case. */
    private static Map<String, double[]> values(Map<String, Distribution> declared, int draw) {
        Map<String, double[]> values = new LinkedHashMap<>();
        declared.forEach((name, distribution) -> {
            double[] drawn = distribution.baseValues().clone();
            if (draw > 0) {
                distribution.sample(RandomStream.seeded(draw).fork(name), drawn);
            }
            values.put(name, drawn);
        });
        return values;
    }

    private static void trajectories(Trial trial, Function<Evidence, List<Trajectory>> method) {
        trial.check("it is finite from the end of the evidence on", () -> {
            for (Trajectory trajectory : onEvidence(trial, method)) {
                for (double time : TIMES) {
                    double value = trajectory.at(time);
                    Stop.require(
                            Double.isFinite(value),
                            "With evidence until year %s, the value at year %s is %s.",
                            END,
                            time,
                            value);
                    Stop.require(
                            trajectory.nextBreak(time) > time,
                            "nextBreak(%s) is %s, which is not later.",
                            time,
                            trajectory.nextBreak(time));
                }
            }
        });
        trial.check("it is a pure function of time", () -> {
            List<Trajectory> fresh = onEvidence(trial, method);
            double[][] forwards = read(onEvidence(trial, method));
            for (int which = 0; which < forwards.length; which++) {
                for (int i = TIMES.length - 1; i >= 0; i--) {
                    double value = fresh.get(which).at(TIMES[i]);
                    Stop.require(
                            Double.compare(value, forwards[which][i]) == 0,
                            "At year %s it gave %s, but %s when times were asked for in another order.",
                            TIMES[i],
                            forwards[which][i],
                            value);
                }
            }
        });
        trial.check(Repeats.CHECK, () -> Repeats.often(() -> read(onEvidence(trial, method))));
    }

    private static double[][] read(List<Trajectory> trajectories) {
        return trajectories.stream()
                .map(one -> Arrays.stream(TIMES).map(one::at).toArray())
                .toArray(double[][]::new);
    }

    /** A method may refuse variables or curves, but not both. */
    private static List<Trajectory> onEvidence(Trial trial, Function<Evidence, List<Trajectory>> method) {
        Arguments arguments = trial.arguments();
        var outlook =
                new org.qalyx.core.temporal.Outlook("input", arguments.source(), END, HORIZON, arguments, Map.of());
        Faults faults = new Faults();
        List<List<Trajectory>> accepted = Stream.of(true, false)
                .flatMap(isCurve -> faults.attempt(() -> method.apply(outlook.evidence(isCurve))).stream())
                .toList();
        if (accepted.isEmpty()) {
            faults.throwIfAny();
        }
        return accepted.stream().flatMap(List::stream).toList();
    }
}
