package org.qalyx.tests.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.Plugins;
import org.qalyx.api.RandomStream;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.synthesis.Scale;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.api.synthesis.Synthesis;
import org.qalyx.api.synthesis.SynthesisMethod;
import org.qalyx.core.source.SiteLimits;
import org.qalyx.core.states.cohort.Layout;

/** Made-up studies, handed straight to a method. Treatments are a, b, c and so on. */
record Trials(Layout layout, List<Arm> arms, List<Contrast> contrasts, int studyCount, int treatmentCount)
        implements Studies {
    record Row(int row, int study, int treatment, double patients, double events, double mean, double sd)
            implements Arm {}

    record Difference(
            int row, int study, int treatment, int baseline, double effect, double variance, double covariance)
            implements Contrast {}

    record Found(Synthesis synthesis, Result report) {
        double number(String... path) {
            return ((Number) report.at(Arrays.copyOf(path, path.length - 1))
                            .values()
                            .get(path[path.length - 1]))
                    .doubleValue();
        }

        String warnings() {
            return String.join("\n", report.warnings());
        }
    }

    /** Takes rows of study, treatment, events and patients. */
    static Trials counts(double[]... rows) {
        return of(
                Layout.BINARY_ARMS,
                Arrays.stream(rows)
                        .<Arm>map(r -> new Row(0, (int) r[0], (int) r[1], r[3], r[2], Double.NaN, Double.NaN))
                        .toList());
    }

    /** Takes rows of study, treatment, mean and the variance of the mean. */
    static Trials means(double[]... rows) {
        return of(
                Layout.CONTINUOUS_ARMS,
                Arrays.stream(rows)
                        .<Arm>map(r -> new Row(0, (int) r[0], (int) r[1], 25, Double.NaN, r[2], 5 * Math.sqrt(r[3])))
                        .toList());
    }

    private static Trials of(Layout layout, List<Arm> arms) {
        return new Trials(
                layout,
                arms,
                List.of(),
                1 + arms.stream().mapToInt(Arm::study).max().orElseThrow(),
                1 + arms.stream().mapToInt(Arm::treatment).max().orElseThrow());
    }

    Found run(SynthesisMethod method, Map<String, ?> arguments) {
        return run(method, arguments, false);
    }

    Found run(SynthesisMethod method, Map<String, ?> arguments, boolean backwards) {
        Result report = new Result("");
        return new Found(
                method.synthesize(this, Arguments.of(method.signature(), arguments), new Serial(backwards), report),
                report);
    }

    @Override
    public Scale scale() {
        return layout == Layout.BINARY_ARMS ? Scale.LOG_ODDS_RATIO : Scale.MEAN_DIFFERENCE;
    }

    @Override
    public List<String> names() {
        return IntStream.range(0, studyCount).mapToObj(i -> "study " + i).toList();
    }

    @Override
    public double[] effects() {
        return new double[0];
    }

    @Override
    public double[] variances() {
        return new double[0];
    }

    @Override
    public List<String> covariates() {
        return List.of();
    }

    @Override
    public double[][] covariateValues() {
        return new double[0][];
    }

    @Override
    public List<String> treatments() {
        return IntStream.range(0, treatmentCount)
                .mapToObj(t -> Character.toString('a' + t))
                .toList();
    }

    @Override
    public InputException fault(int row, String cause, String remedy) {
        return new InputException(Location.NOWHERE, cause, remedy);
    }

    private record Serial(boolean backwards) implements Context {
        @Override
        public Plugins plugins() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Limits limits() {
            return SiteLimits.defaults();
        }

        @Override
        public RandomStream random() {
            return RandomStream.seeded(Long.getLong("network.seed", 11));
        }

        @Override
        public <T> List<T> inParallel(String label, int count, IntFunction<T> task) {
            Map<Integer, T> results = new TreeMap<>();
            IntStream.range(0, count)
                    .map(i -> backwards ? count - 1 - i : i)
                    .forEach(i -> results.put(i, task.apply(i)));
            return List.copyOf(results.values());
        }
    }
}
