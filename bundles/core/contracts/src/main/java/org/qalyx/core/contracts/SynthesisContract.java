package org.qalyx.core.contracts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.api.synthesis.Synthesis;
import org.qalyx.api.synthesis.SynthesisMethod;

/** The contract of {@link SynthesisMethod}, on studies that all find an effect near 0.5, and near 1 for a third treatment. */
final class SynthesisContract {
    private static final double EFFECT = 0.5;
    private static final double TOLERANCE = 0.15;

    private SynthesisContract() {}

    static void check(Trial trial) {
        Once<Studies> studies = new Once<>(() -> studies(trial));
        IntFunction<Synthesis> pool = threads -> trial.plugin(SynthesisMethod.class)
                .synthesize(studies.get(), trial.arguments(), trial.bench.context(threads), new Result(""));
        Once<Synthesis> first = new Once<>(() -> pool.apply(1));
        trial.check("its estimates and distributions fit together", () -> consistent(first.get(), studies.get()));
        trial.check("it finds the effect on which the studies agree", () -> {
            double[] found = first.get().pooled().baseValues();
            for (int i = 0; i < found.length; i++) {
                Stop.require(
                        Stop.near(found[i], EFFECT * (i + 1), 0, TOLERANCE),
                        "It found %s where all studies are close to %s.",
                        found[i],
                        EFFECT * (i + 1));
            }
        });
        trial.check(Repeats.CHECK, () -> Repeats.once(bits(first.get()), () -> bits(pool.apply(2))));
    }

    private static Object bits(Synthesis found) {
        return new Object[] {
            found.estimates(), found.predictions(), found.tau2(), DistributionContract.bits(found.pooled())
        };
    }

    private static void consistent(Synthesis found, Studies studies) {
        List<String> expected = studies.treatments().stream().skip(1).toList();
        for (Distribution distribution : List.of(found.pooled(), found.predictive())) {
            DistributionContract.shape(distribution);
            Stop.require(
                    distribution.components().equals(expected),
                    "The components are %s, and must be %s.",
                    distribution.components(),
                    expected);
            Stop.require(
                    !expected.isEmpty() || distribution instanceof Univariate,
                    "The distribution of a single effect must be a Univariate.");
        }
        double[] base = found.pooled().baseValues();
        Stop.require(
                found.estimates().size() == base.length,
                "There are %s estimates for %s components.",
                found.estimates().size(),
                base.length);
        for (int i = 0; i < base.length; i++) {
            var estimate = found.estimates().get(i);
            Stop.require(
                    Stop.near(estimate.value(), base[i], 1e-9, 1e-12),
                    "The estimate is %s, but the base value of its distribution is %s.",
                    estimate.value(),
                    base[i]);
            Stop.require(
                    estimate.se() > 0 && estimate.lower() < estimate.value() && estimate.value() < estimate.upper(),
                    "The estimate %s has a standard error of %s and an interval from %s to %s.",
                    estimate.value(),
                    estimate.se(),
                    estimate.lower(),
                    estimate.upper());
        }
        Stop.require(
                Argument.Domain.NON_NEGATIVE.contains(found.tau2()),
                "The variance between studies is %s.",
                found.tau2());
    }

    /** Has the standard tool read studies in the first layout that the method takes, and stops it there. */
    private static Studies studies(Trial trial) {
        Set<Studies.Layout> layouts = trial.plugin(SynthesisMethod.class).layouts();
        Stop.require(!layouts.isEmpty(), "It takes no layout of studies.");
        Studies.Layout layout = Collections.min(layouts);
        List<Studies> read = new ArrayList<>();
        SynthesisMethod probe = new SynthesisMethod() {
            @Override
            public Signature signature() {
                return Signature.of("");
            }

            @Override
            public Set<Studies.Layout> layouts() {
                return layouts;
            }

            @Override
            public Synthesis synthesize(Studies studies, Arguments arguments, Context context, Result report) {
                read.add(studies);
                throw new CancellationException();
            }
        };
        List<String> columns = switch (layout) {
            case EFFECTS -> List.of("effect", "se");
            case BINARY_ARMS -> List.of("treatment", "events", "n");
            case CONTINUOUS_ARMS -> List.of("treatment", "mean", "sd", "n");
            case CONTRASTS -> List.of("treatment", "baseline", "effect", "se");
        };
        String file = layout == Studies.Layout.EFFECTS
                ? "studies.csv"
                : layout == Studies.Layout.CONTRASTS ? "contrasts.csv" : "arms.csv";
        Map<String, Object> given =
                new LinkedHashMap<>(Map.of("data", trial.bench.scratch().resource(file), "method", Bench.PROBE));
        columns.forEach(column -> given.put(column, column));
        if (layout != Studies.Layout.EFFECTS) {
            given.put("reference", "a");
        }
        try {
            trial.bench.with(SynthesisMethod.class, Bench.PROBE, probe).runTool("synthesize", Setting.of(given), 1);
        } catch (CancellationException stopped) {
            if (read.isEmpty()) {
                throw stopped;
            }
        }
        return read.get(0);
    }
}
