package org.qalyx.tests.contracts;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Argument;
import org.qalyx.api.Distribution;
import org.qalyx.api.Plugin;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Univariate;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Renderer;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.engine.Block;
import org.qalyx.api.engine.CohortEngine;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.engine.PatientEngine;
import org.qalyx.api.engine.Recorder;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.api.information.EvppiEstimator;
import org.qalyx.api.information.EvsiEstimator;
import org.qalyx.api.information.Study;
import org.qalyx.api.information.StudyDesign;
import org.qalyx.api.information.Valuation;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.api.sampling.Sampler;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.api.survival.SurvivalFit;
import org.qalyx.api.survival.SurvivalFitter;
import org.qalyx.api.synthesis.Estimate;
import org.qalyx.api.synthesis.Synthesis;
import org.qalyx.api.synthesis.SynthesisMethod;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.api.temporal.TemporalUncertainty;
import org.qalyx.core.contracts.ContractKit;
import org.qalyx.core.contracts.Examples;
import org.qalyx.core.contracts.Finding;
import org.qalyx.core.shell.InstalledPlugin;
import org.qalyx.core.source.SiteLimits;
import org.qalyx.tests.ClassPathCatalogue;

/** Each check fails for a plug-in that has the flaw it looks for. Most are a standard method with one answer changed. */
class BrokenPluginsTests {
    private static final List<InstalledPlugin> STANDARD = new ClassPathCatalogue().installed();
    private static final ContractKit KIT = new ContractKit(STANDARD, SiteLimits.defaults());
    private static final String REPEATS = "same bits, also";
    private final AtomicInteger calls = new AtomicInteger();

    @AfterAll
    static void close() {
        KIT.close();
    }

    @Test
    void signatures() {
        Argument x = Argument.positive("x", "A number.");
        Map.of(
                        "summary is empty",
                        Signature.of(" "),
                        "listed twice",
                        Signature.of("S.", x, x),
                        "snake_case",
                        Signature.of("S.", Argument.number("halfLife", "D.")),
                        "no description",
                        Signature.of("S.", Argument.number("x", "")),
                        "default of 'x'",
                        Signature.of("S.", x.orElse(-1)),
                        "Argument.providing",
                        Signature.of("S.", Argument.of(Argument.Kind.PLUGIN, "x", "D.")),
                        "key that selects",
                        Signature.of("S.", Argument.number("family", "D.")))
                .forEach((message, signature) -> fails(
                        flawed(SurvivalFamily.class, "weibull", "signature", (Signature own, Object[] in) -> signature),
                        "well formed",
                        message));
        Plugin weibull = standard(SurvivalFamily.class, "weibull").service().get();
        fails(
                KIT.verify(
                        new InstalledPlugin(SurvivalFamily.class, "weibull", "theirs", "1", () -> weibull, () -> ""),
                        Examples.NONE),
                "its name",
                "also provides 'weibull'");
    }

    @Test
    void curves() {
        fails(curve(time -> 1 + time), "starts at 0", "H(0) is 1");
        fails(curve(time -> time < 2 ? time : 1), "never falls", "H goes from");
        fails(curve(time -> time < 2 ? time : Double.NaN), "never falls", "undefined");
        fails(
                curve(time -> {
                    throw new ArithmeticException("oops");
                }),
                "never falls",
                "It threw java.lang.ArithmeticException: oops");
        fails(
                curve(changed(Curve.class, time -> time, "hazard", (Double own, Object[] in) -> own * 1.01)),
                "slope",
                "the hazard is 1.01");
        fails(
                curve(changed(Curve.class, time -> time, "timeAt", (Double own, Object[] in) -> own * 1.01)),
                "inverse",
                "reaches that level earlier");
        fails(
                curve(changed(
                        Curve.class,
                        time -> time,
                        "cumulativeHazards",
                        (Object own, Object[] in) -> ((double[]) in[2])[5] += 0.1)),
                "cumulativeHazards",
                "gives");
        fails(
                flawed(
                        SurvivalFamily.class,
                        "weibull",
                        "proportionalTo",
                        (Object own, Object[] in) -> Optional.of("scale")),
                "proportional to 'scale'",
                "with a value of 1");
        fails(curve(time -> time * calls.incrementAndGet()), REPEATS, "A second call");
        Thread first = Thread.currentThread();
        fails(curve(time -> Thread.currentThread().equals(first) ? time : 2 * time), REPEATS, "two threads");
        fails(
                flawed(
                        SurvivalFitter.class,
                        "maximum-likelihood",
                        "fit",
                        (SurvivalFit fit, Object[] in) -> changed(
                                SurvivalFit.class, fit, "curve", (Curve own, Object[] with) -> (Curve) time -> -time)),
                "never falls",
                "H goes from");
    }

    @Test
    void functions() {
        fails(
                flawed(
                        FormulaFunction.class,
                        "sqrt",
                        "applyAll",
                        (Object own, Object[] in) -> ((double[]) in[1])[0] += 1e-15),
                "applyAll",
                "For [0.75]");
        fails(
                flawed(
                        FormulaFunction.class,
                        "sqrt",
                        "apply",
                        (Double own, Object[] in) ->
                                Optional.of(own).filter(Double::isFinite).orElseThrow()),
                "NaN outside",
                "It threw");
    }

    @Test
    void distributions() {
        fails(normal("mean", (Double own, Object[] in) -> own + 0.1), "quantiles", "given as 1.1");
        fails(normal("quantile", (Double own, Object[] in) -> -own), "quantiles", "invert gives");
        fails(
                normal("quantile", (Double own, Object[] in) -> Math.abs((double) in[0] - 0.6) < 0.01 ? own - 1 : own),
                "quantiles",
                "falls");
        fails(normal("baseValues", (Object own, Object[] in) -> new double[2]), "finite value", "2 base values for 1");
        fails(normal("sample", (Object own, Object[] in) -> ((double[]) in[1])[0] += 1), "samples", "differ by");
    }

    @Test
    void samplers() {
        fails(sampler("sample", (Object own, Object[] in) -> ((double[]) in[3])[0] *= 0.7), "uniform", "not uniform");
        fails(
                sampler("sample", (Object own, Object[] in) -> ((double[]) in[3])[0] = ((int) in[1] + 0.5) / 1024),
                "uniform",
                "correlation");
        RandomStream shared = RandomStream.seeded(1);
        fails(
                sampler("sample", (Object own, Object[] in) -> ((double[]) in[3])[0] = shared.nextDouble()),
                "only on the slot",
                "another order");
        fails(sampler("replicates", (Object own, Object[] in) -> 0), "replicates", "claims 0");
    }

    @Test
    void temporalMethods() {
        fails(
                flawed(Extrapolation.class, "hold", "extend", (Object own, Object[] in) ->
                        (Trajectory) time -> 1 / (time - 2)),
                "finite",
                "at year 2 is infinity");
        fails(
                flawed(Extrapolation.class, "hold", "extend", (Object own, Object[] in) -> {
                    double[] level = {1};
                    return (Trajectory) time -> level[0] *= 0.9;
                }),
                "pure",
                "another order");
        fails(
                flawed(
                        TemporalUncertainty.class,
                        "drift",
                        "declare",
                        (Map<String, Distribution> own, Object[] in) ->
                                Map.of("slope" + calls.incrementAndGet(), own.get("slope"))),
                "fixed order",
                "[slope1], and then [slope2]");
    }

    @Test
    void modelTypes() {
        fails(
                markov("evaluate", (Object own, Object[] in) -> {
                    double[] ones = new double[((Block) in[0]).size()];
                    Arrays.fill(ones, 1.0 / ones.length);
                    ((Recorder) in[1]).earn(1, 0, ones, 1);
                    return null;
                }),
                "its block",
                "among other draws");
        fails(
                markov(
                        "times",
                        (double[] own, Object[] in) ->
                                Arrays.stream(own).map(time -> time + 1).toArray()),
                "times rise",
                "start at 0");
        fails(
                flawed(
                        ModelType.class,
                        "microsim",
                        "compile",
                        (PatientEngine engine, Object[] in) -> changed(
                                PatientEngine.class,
                                engine,
                                "simulator",
                                (PatientEngine.Simulator simulator, Object[] patient) -> {
                                    int[] seen = {0};
                                    return changed(
                                            PatientEngine.Simulator.class,
                                            simulator,
                                            "simulate",
                                            (Object own, Object[] totals) -> ((double[]) totals[0])[0] += seen[0]++);
                                })),
                "earlier patients",
                "new simulator");
    }

    @Test
    void valueOfInformation() {
        fails(
                flawed(
                        EvppiEstimator.class,
                        "gam",
                        "estimate",
                        (Valuation own, Object[] in) -> new Valuation(
                                own.values().stream().map(value -> 1.5 * value).toList(), own.errors(), List.of())),
                "closed-form",
                "exact value is 197.79");
        fails(
                flawed(EvsiEstimator.class, "gam", "prepare", (Object own, Object[] in) -> (EvsiEstimator.Appraisal)
                        sizes -> new Valuation(List.of(0.0, 0.0), List.of(0.0, 0.0), List.of())),
                "closed-form",
                "it gave 0");
        fails(study("simulate", (Object own, Object[] in) -> new double[((int[]) in[1])[0]]), "fixed count", "changes");
        fails(
                study("likelihood", (Study.Likelihood own, Object[] in) ->
                        (Study.Likelihood) (data, sizes) -> -own.log(data, sizes)),
                "likelihood",
                "does not favour");
    }

    @Test
    void synthesisMethods() {
        fails(
                pooling("estimates", (Object own, Object[] in) -> List.of(new Estimate(9, 1, 7, 11))),
                "fit together",
                "The estimate is 9");
        fails(
                pooling(
                        "pooled",
                        (Univariate own, Object[] in) ->
                                changed(Univariate.class, own, "baseValues", (Object base, Object[] none) ->
                                        new double[] {-0.5})),
                "finds the effect",
                "It found -0.5");
    }

    @Test
    void analysesToolsAndRenderers() {
        List<Finding> analysis = flawed(Analysis.class, "importance", "run", (Result own, Object[] in) -> {
            Arrays.sort(((AnalysisContext) in[1]).simulation().totals(0, 1));
            return own.put("call", calls.incrementAndGet()).add(new Table("My table", ""));
        });
        fails(analysis, "ids", "'My table' is not in snake_case");
        fails(analysis, "shared draws", "Copy a column");
        fails(analysis, REPEATS, "another result");
        fails(
                flawed(
                        Tool.class,
                        "synthesize",
                        "report",
                        (Object own, Object[] in) -> new Report(new Result(""), Optional.empty())),
                "ids",
                "empty");
        List<Finding> renderer = verify(Renderer.class, "csv", new Renderer() {
            @Override
            public Signature signature() {
                return Signature.of("Careless.");
            }

            @Override
            public void render(Report report, Path directory) throws IOException {
                report.result()
                        .put("draws", report.simulation().orElseThrow().draws().count());
                Files.writeString(directory.resolveSibling("stray.txt"), "");
            }
        });
        fails(renderer, "leaves the report", "changed the report");
        fails(renderer, "into its folder", "outside its folder");
        fails(renderer, "no draws", "It threw");
    }

    private static void fails(List<Finding> findings, String check, String message) {
        assertTrue(
                findings.stream()
                        .anyMatch(found -> found.check().contains(check)
                                && found.verdict() == Finding.Verdict.FAILED
                                && found.detail().contains(message)),
                () -> message + " is not in " + findings);
    }

    private static List<Finding> curve(Curve curve) {
        return flawed(SurvivalFamily.class, "weibull", "curve", (Object own, Object[] in) -> curve);
    }

    private static <R> List<Finding> normal(String method, BiFunction<R, Object[], Object> change) {
        return flawed(
                DistributionFamily.class,
                "normal",
                "distribution",
                (Univariate own, Object[] in) -> changed(Univariate.class, own, method, change));
    }

    private static <R> List<Finding> sampler(String method, BiFunction<R, Object[], Object> change) {
        return flawed(
                Sampler.class,
                "monte-carlo",
                "design",
                (Sampler.Design own, Object[] in) -> changed(Sampler.Design.class, own, method, change));
    }

    private static <R> List<Finding> markov(String method, BiFunction<R, Object[], Object> change) {
        return flawed(
                ModelType.class,
                "markov",
                "compile",
                (CohortEngine own, Object[] in) -> changed(CohortEngine.class, own, method, change));
    }

    private static <R> List<Finding> study(String method, BiFunction<R, Object[], Object> change) {
        return flawed(
                StudyDesign.class,
                "binomial",
                "study",
                (Study.WithLikelihood own, Object[] in) -> changed(Study.WithLikelihood.class, own, method, change));
    }

    private static <R> List<Finding> pooling(String method, BiFunction<R, Object[], Object> change) {
        return flawed(
                SynthesisMethod.class,
                "fixed",
                "synthesize",
                (Synthesis own, Object[] in) -> changed(Synthesis.class, own, method, change));
    }

    private static <T extends Plugin, R> List<Finding> flawed(
            Class<T> kind, String name, String method, BiFunction<R, Object[], Object> change) {
        return verify(
                kind,
                name,
                changed(kind, kind.cast(standard(kind, name).service().get()), method, change));
    }

    private static List<Finding> verify(Class<? extends Plugin> kind, String name, Plugin plugin) {
        return KIT.verify(
                new InstalledPlugin(kind, name, standard(kind, name).bundle(), "1", () -> plugin, () -> ""),
                Examples.NONE);
    }

    private static InstalledPlugin standard(Class<? extends Plugin> kind, String name) {
        return STANDARD.stream()
                .filter(plugin -> plugin.kind() == kind && plugin.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns an object that answers as the original does, but passes one method's answer and arguments to a change. */
    @SuppressWarnings("unchecked")
    private static <T, R> T changed(Class<T> type, T original, String name, BiFunction<R, Object[], Object> change) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    try {
                        Object answer = method.invoke(original, arguments);
                        return method.getName().equals(name) ? change.apply((R) answer, arguments) : answer;
                    } catch (InvocationTargetException thrown) {
                        throw thrown.getCause();
                    }
                }));
    }
}
