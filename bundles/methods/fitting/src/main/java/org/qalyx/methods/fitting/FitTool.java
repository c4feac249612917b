package org.qalyx.methods.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Plugins;
import org.qalyx.api.Signature;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.result.Result;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.NonParametricFamily;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.api.survival.SurvivalFit;
import org.qalyx.methods.fitting.diagnostics.CoxReport;
import org.qalyx.methods.fitting.diagnostics.Diagnostics;

/** The command that fits several families to one data file and compares them. */
@Component(property = "name=fit")
public final class FitTool implements Tool {
    private static final List<String> STANDARD =
            List.of("exponential", "weibull", "gompertz", "lognormal", "loglogistic", "gamma", "generalised-gamma");
    private static final double LONGEST_LIFE = 120;

    @Override
    public Signature signature() {
        List<Argument> all = new ArrayList<>();
        all.add(Argument.of(Argument.Kind.TABLE, "data", "a table with a row for each patient"));
        all.addAll(Patients.arguments());
        all.add(Argument.of(
                        Argument.Kind.PLUGINS,
                        "family",
                        "a family to fit, or {family: spline, k: 2}; by default the standard seven")
                .providing(SurvivalFamily.class)
                .optional());
        all.addAll(Design.arguments());
        all.add(MaximumLikelihood.CURE);
        all.addAll(Outlook.arguments());
        all.add(Argument.of(Argument.Kind.FLAG, "bayes", "fit by Markov chain Monte Carlo, and rank by DIC")
                .orElse(false));
        all.addAll(BayesFitter.arguments());
        return new Signature("Fits survival curves to patient data and compares them.", all);
    }

    @Override
    public boolean onlyComputes() {
        return true;
    }

    @Override
    public Result run(Arguments arguments, Context context) {
        Patients patients = Patients.read(arguments.table("data"), arguments);
        Sample sample = Sample.of(patients, new Design(patients, arguments));
        Outlook outlook = Outlook.read(arguments, patients.lastTime());
        List<Configured<SurvivalFamily>> families = families(arguments, context.plugins());
        checkBayesianOptions(arguments, families.size());
        Result result = introduction(sample, outlook, arguments.flag("bayes") ? "DIC measures" : "AIC and BIC measure");
        List<Profile> profiles = Profile.of(sample);
        Map<String, ParametricFit> fits = new LinkedHashMap<>();
        if (arguments.flag("bayes")) {
            PosteriorSampler sampler = new PosteriorSampler(sample, arguments, context);
            Attempts<BayesianFit> attempts = Attempts.of(
                    keys(families),
                    families.stream()
                            .map(family -> Attempts.Attempt.at(() -> sampler.fit(family)))
                            .toList());
            new BayesReport(result, profiles, outlook).describe(attempts.fits(), attempts.failures());
            attempts.fits().forEach((key, fit) -> fits.put(key, fit.atMeans()));
        } else {
            Attempts<ParametricFit> attempts = Attempts.of(
                    keys(families),
                    context.inParallel(
                            "Fitting",
                            families.size(),
                            i -> Attempts.Attempt.at(() -> maximise(families.get(i), sample, arguments))));
            new FitReport(result, profiles, outlook).describe(attempts.fits(), attempts.failures());
            fits.putAll(attempts.fits());
        }
        if (patients.relative()) {
            return result.say(
                    "There are no diagnostics: they would compare all deaths with a curve of the excess only.");
        }
        Diagnostics.describe(
                profiles.stream()
                        .map(profile -> group(profile, patients.data(), fits))
                        .toList(),
                outlook.horizon(),
                outlook.unit(),
                result);
        Design design = sample.design();
        if (!design.terms().isEmpty()) {
            CoxReport.describe(
                    patients.data(),
                    design.terms().stream().map(Design.Term::name).toList(),
                    design.matrix(),
                    result);
        }
        return result;
    }

    private static Diagnostics.Group group(Profile profile, SurvivalData all, Map<String, ParametricFit> fits) {
        int[] rows = profile.rows();
        UnaryOperator<double[]> select =
                column -> Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
        boolean[] events = new boolean[rows.length];
        for (int i = 0; i < rows.length; i++) {
            events[i] = all.events()[rows[i]];
        }
        Map<String, Curve> fitted = new LinkedHashMap<>();
        fits.forEach((key, fit) -> fitted.put(key, GroupCurve.of(fit, rows)));
        return new Diagnostics.Group(
                profile.group(),
                new SurvivalData(
                        select.apply(all.entries()), select.apply(all.times()), events, select.apply(all.weights())),
                fitted);
    }

    private static void checkBayesianOptions(Arguments arguments, int families) {
        for (Argument option : BayesFitter.arguments()) {
            if (!arguments.flag("bayes")
                    && arguments.source().find(option.name()).isPresent()) {
                throw arguments.fault(
                        option.name(),
                        "'" + option.name() + "' applies only to a Bayesian fit.",
                        "Add --bayes, or remove it.");
            }
        }
        if (arguments.has("priors") && families > 1) {
            throw arguments.fault(
                    "priors",
                    "A coefficient's name means different things in different families.",
                    "Give one --family with --priors.");
        }
    }

    private static ParametricFit maximise(Configured<SurvivalFamily> family, Sample sample, Arguments arguments) {
        if (family.plugin() instanceof NonParametricFamily) {
            throw arguments.fault(
                    "family",
                    "'" + family.name() + "' has no likelihood to rank.",
                    "The diagnostics show the Kaplan-Meier estimate beside every fit.");
        }
        return ParametricFit.of(family, sample, arguments.flag("cure"), arguments.setting("family"));
    }

    private static Result introduction(Sample sample, Outlook outlook, String criteriaMeasure) {
        Patients patients = sample.patients();
        Result result = new Result("Survival fits to " + patients.table().name())
                .put("rows", patients.data().size())
                .put("events", patients.events())
                .say(patients.data().size() + " rows with " + patients.events() + " events, followed for up to "
                        + Doubts.rounded(patients.lastTime()) + " " + outlook.unit() + ".")
                .say(criteriaMeasure + " the fit within the follow-up only. Judge each tail against outside evidence.");
        for (SurvivalFit.Covariate covariate : sample.design().covariates()) {
            if (!covariate.levels().isEmpty()) {
                result.say("The reference level of " + covariate.name() + " is "
                        + covariate.levels().get(0) + ".");
            }
        }
        sample.warnings().forEach(result::warn);
        if (outlook.unit().equals("years") && patients.lastTime() > LONGEST_LIFE) {
            result.warn("Times reach " + Doubts.rounded(patients.lastTime())
                    + " years. If they are in another unit, give" + " --unit, or the block to paste will be wrong.");
        }
        return result;
    }

    private static List<Configured<SurvivalFamily>> families(Arguments arguments, Plugins plugins) {
        if (arguments.has("family")
                && !arguments.plugins("family", SurvivalFamily.class).isEmpty()) {
            return arguments.plugins("family", SurvivalFamily.class);
        }
        return STANDARD.stream()
                .map(name -> {
                    SurvivalFamily family = plugins.find(SurvivalFamily.class, name, arguments.source());
                    return new Configured<>(name, family, Arguments.of(family.signature(), Map.of()));
                })
                .toList();
    }

    /** Names each fit by its family; one that is asked for twice also gets its arguments, as in spline-odds-2. */
    private static List<String> keys(List<Configured<SurvivalFamily>> families) {
        List<String> names = families.stream().map(Configured::name).toList();
        Set<String> keys = new LinkedHashSet<>();
        for (Configured<SurvivalFamily> family : families) {
            String wanted = family.name() + (Collections.frequency(names, family.name()) > 1 ? suffix(family) : "");
            String key = wanted;
            for (int copy = 2; !keys.add(key); copy++) {
                key = wanted + "-" + copy;
            }
        }
        return List.copyOf(keys);
    }

    private static String suffix(Configured<SurvivalFamily> family) {
        StringBuilder texts = new StringBuilder();
        StringBuilder numbers = new StringBuilder();
        for (Argument argument : family.plugin().signature().arguments()) {
            Object value =
                    family.arguments().has(argument.name()) ? family.arguments().value(argument.name()) : false;
            if (value instanceof String text) {
                texts.append('-').append(Layout.identifier(text));
            } else if (value instanceof Number number) {
                numbers.append('-').append(Wording.number(number.doubleValue()).replace('.', '_'));
            }
        }
        return texts.append(numbers).toString();
    }
}
