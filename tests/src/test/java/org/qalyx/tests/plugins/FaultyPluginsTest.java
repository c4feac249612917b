package org.qalyx.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.qalyx.tests.Harness.assertSays;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Plugin;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Univariate;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.engine.Block;
import org.qalyx.api.engine.CohortEngine;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.engine.Recorder;
import org.qalyx.api.engine.Scope;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.api.information.EvppiEstimator;
import org.qalyx.api.information.EvsiEstimator;
import org.qalyx.api.information.Study;
import org.qalyx.api.information.StudyDesign;
import org.qalyx.api.information.Valuation;
import org.qalyx.api.result.Result;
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
import org.qalyx.core.model.PluginFailure;
import org.qalyx.tests.Harness;

/** A plug-in of each kind misbehaves, and the run must fail in its name. */
class FaultyPluginsTest {
    private static final String NAMED = "'odd' of org.agency.odd 1.0.0";
    private static final double NAN = Double.NaN;
    private static final String PSA = "analyses.psa.draws=200";
    private static final String FAMILY = "curves.death={family: odd}";

    @Test
    void aFunction() {
        Added added = one(FormulaFunction.class, Added.function(x -> x > 0.2 ? NAN : x));
        for (String formula : List.of("odd(benefit)", "if(odd(benefit) > 0, 1, 2)", "max(0, odd(benefit))")) {
            assertSays(added.fault("strategies.treat.paid=" + formula, PSA), NAMED + " gave", "draw");
        }
        assertEquals(
                7,
                added.run("parameters.price=if(benefit < 9, 7, odd(1))", PSA).number("base_case.totals.treat.cost"),
                0);
    }

    @Test
    void aCurveInEitherKindOfModel() {
        Added added = one(SurvivalFamily.class, "curve", (Curve) time -> time > 2 ? NAN : 0.1 * time);
        assertSays(added.fault(FAMILY), NAMED, "NaN", "curves.death.family");
        assertSays(
                added.fault(
                        FAMILY,
                        "structure={type: des, patients: 50, start: a, states: {a: {to: {d: {curve: death}}}, d: {}}}"),
                NAMED,
                "NaN");
    }

    @Test
    void aDistributionAndASampler() {
        Univariate holed = fake(Univariate.class, Map.of("mean", 1.0, "quantile", NAN));
        assertSays(
                one(DistributionFamily.class, "distribution", holed).fault("parameters.price={distribution: odd}", PSA),
                NAMED,
                "NaN");
        Sampler.Design design = new Sampler.Design() {
            @Override
            public void sample(int slot, int draw, Distribution distribution, double[] into) {
                into[0] = NAN;
            }

            @Override
            public int replicates() {
                return 200;
            }
        };
        assertSays(one(Sampler.class, "design", design).fault(PSA, "analyses.psa.sampler=odd"), NAMED, "NaN");
    }

    @Test
    void temporalMethods() {
        String evidence = "curves.death.evidence=1";
        Trajectory holed = time -> NAN;
        assertSays(
                one(Extrapolation.class, "extend", holed).fault(evidence, "curves.death.extrapolation=odd"),
                NAMED,
                "undefined at time 1");
        assertSays(
                one(
                                TemporalUncertainty.class,
                                fake(TemporalUncertainty.class, Map.of("declare", Map.of(), "realise", holed)))
                        .fault(evidence, "curves.death.uncertainty=odd"),
                NAMED,
                "undefined at time 1");
    }

    @Test
    void aFitterAndASynthesis(@TempDir Path folder) throws IOException {
        Path studies = Files.writeString(folder.resolve("studies.csv"), "y,s\n1,1\n2,1\n");
        SurvivalFit fit = fake(
                SurvivalFit.class,
                Map.of("coefficients", fake(Univariate.class, Map.of("mean", 1.0, "quantile", 1.0)), "curve", (Curve)
                        time -> NAN));
        assertSays(
                one(SurvivalFitter.class, "fit", fit).fault("curves.death={family: weibull, fit: odd, data: any}"),
                NAMED,
                "NaN");
        Univariate one = fake(Univariate.class, Map.of("mean", 1.0, "quantile", 1.0));
        List<Estimate> estimates = List.of(new Estimate(1, NAN, 0, 2));
        Synthesis synthesis = fake(
                Synthesis.class,
                Map.of(
                        "pooled",
                        one,
                        "predictive",
                        one,
                        "estimates",
                        estimates,
                        "predictions",
                        estimates,
                        "tau2",
                        0.0));
        assertSays(
                one(SynthesisMethod.class, "synthesize", synthesis)
                        .fault("parameters.price={distribution: synthesis, method: odd, data: '" + studies
                                + "', effect: y, se: s, use: pooled, scale: analysis}"),
                NAMED,
                "NaN");
    }

    @Test
    void valueOfInformationMethods() {
        Valuation none = new Valuation(List.of(NAN), List.of(0.0), List.of());
        assertSays(
                one(EvppiEstimator.class, "estimate", none)
                        .fault(PSA, "analyses.evppi={method: odd, groups: {b: [benefit]}}"),
                NAMED,
                "NaN");
        assertSays(
                one(EvsiEstimator.class, "prepare", (EvsiEstimator.Appraisal) sizes -> none)
                        .fault(
                                PSA,
                                "parameters.price={distribution: beta, alpha: 2, beta: 2}",
                                "analyses.evsi={method: odd, sizes: [10], study: {design: binomial, parameter: price}}"),
                NAMED,
                "NaN");
        Study study = fake(Study.class, Map.of("parameters", List.of("benefit"), "simulate", new double[] {NAN}));
        assertSays(
                one(StudyDesign.class, "study", study).fault(PSA, "analyses.evsi={sizes: [10], study: {design: odd}}"),
                NAMED,
                "NaN");
    }

    @Test
    void anEngine() {
        assertSays(
                engine(recorder -> recorder.earn(0, 0, new double[] {NAN}, 1))
                        .fault("structure={type: odd}", "curves={}"),
                NAMED,
                "outcomes.cost");
        assertSays(
                failure(engine(recorder -> List.of().get(3)), "structure={type: odd}", "curves={}"), NAMED + " failed");
    }

    @Test
    void nullIsNoAnswer() {
        assertSays(
                failure(one(Analysis.class, fake(Analysis.class, Map.of())), "analyses.odd={}"),
                NAMED,
                "null from run");
        assertSays(
                failure(one(SurvivalFamily.class, fake(SurvivalFamily.class, Map.of())), FAMILY),
                NAMED,
                "null from curve");
        assertSays(
                assertThrows(
                                PluginFailure.class,
                                () -> Harness.shell(one(Tool.class, fake(Tool.class, Map.of())))
                                        .runTool("odd", Setting.of(Map.of()), Harness.OPTIONS))
                        .getMessage(),
                NAMED);
    }

    @Test
    void whateverIsThrownOnAnyThread() {
        String[] drawn = {"strategies.treat.paid=odd(benefit)", "analyses.psa.draws=5000"};
        assertSays(
                failure(one(FormulaFunction.class, Added.function(x -> x < 0.3 ? x : Integer.parseInt("none"))), drawn),
                NAMED + " failed",
                "none");
        assertSays(
                failure(
                        one(FormulaFunction.class, Added.function(x -> {
                            throw new NoSuchMethodError("gone");
                        })),
                        drawn),
                NAMED + " failed",
                "another version");
        assertSays(
                failure(one(FormulaFunction.class, Added.function(FaultyPluginsTest::endless)), drawn),
                NAMED + " failed",
                "without end");
    }

    @Test
    void aResultThatIsNotANumber() {
        Analysis analysis = new Analysis() {
            @Override
            public Signature signature() {
                return Signature.of("Odd.");
            }

            @Override
            public Result run(Arguments arguments, AnalysisContext context) {
                return new Result("").put("gain", NAN);
            }
        };
        assertSays(failure(one(Analysis.class, analysis), "analyses.odd={}"), NAMED + " failed", "'gain' is NaN");
    }

    @SuppressWarnings("InfiniteRecursion")
    private static double endless(double x) {
        return 1 + endless(x);
    }

    private static Added engine(Consumer<Recorder> work) {
        CohortEngine engine = new CohortEngine() {
            @Override
            public List<String> states() {
                return List.of();
            }

            @Override
            public double[] times() {
                return new double[] {0};
            }

            @Override
            public void evaluate(Block block, Recorder recorder) {
                work.accept(recorder);
            }
        };
        return one(ModelType.class, new ModelType() {
            @Override
            public Signature signature() {
                return Signature.of("Odd.");
            }

            @Override
            public Engine compile(Arguments arguments, Scope scope) {
                return engine;
            }
        });
    }

    private static String failure(Added added, String... overrides) {
        return assertThrows(PluginFailure.class, () -> added.run(overrides)).getMessage();
    }

    private static <T extends Plugin> Added one(Class<T> kind, String method, Object answer) {
        return one(kind, fake(kind, Map.of(method, answer)));
    }

    private static Added one(Class<? extends Plugin> kind, Plugin plugin) {
        return new Added().with(kind, "odd", "org.agency.odd", "1.0.0", plugin);
    }

    /** Answers by the name of the method; otherwise as the interface does by default, or with null. */
    private static <T> T fake(Class<T> type, Map<String, Object> answers) {
        Signature signature = type == SurvivalFitter.class
                ? Signature.of("Odd.", Argument.of(Argument.Kind.SETTING, "data", "unused"))
                : Signature.of("Odd.");
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getName().equals("signature")) {
                        return signature;
                    }
                    return method.isDefault()
                            ? InvocationHandler.invokeDefault(proxy, method, arguments)
                            : answers.get(method.getName());
                }));
    }
}
