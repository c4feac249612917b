package org.qalyx.methods.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.NonParametricFamily;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.api.survival.SurvivalFit;
import org.qalyx.api.survival.SurvivalFitter;

/** Fits any family to the patients in a table. */
@Component(property = "name=maximum-likelihood")
public final class MaximumLikelihood implements SurvivalFitter {
    static final Argument CURE = Argument.of(
                    Argument.Kind.FLAG, "cure", "also estimate a share who never have the event")
            .orElse(false);

    @Override
    public Signature signature() {
        List<Argument> data = new ArrayList<>(Patients.arguments());
        data.add(0, Argument.of(Argument.Kind.TABLE, "file", "a table with a row for each patient"));
        List<Argument> all = new ArrayList<>(Design.arguments());
        all.add(
                0,
                Argument.of(Argument.Kind.GROUP, "data", "the patients: {file, time, event}")
                        .containing(data.toArray(Argument[]::new)));
        all.add(CURE);
        return new Signature("Fits a survival family by maximum likelihood.", all);
    }

    @Override
    public SurvivalFit fit(Arguments arguments, Configured<SurvivalFamily> family, Context context, Result report) {
        Arguments data = arguments.group("data");
        Patients patients = Patients.read(data.table("file"), data);
        Design design = new Design(patients, arguments);
        if (!(family.plugin() instanceof NonParametricFamily own)) {
            return ParametricFit.of(
                    family, Sample.of(patients, design), arguments.flag("cure"), arguments.setting("family"));
        }
        if (!design.terms().isEmpty()) {
            throw arguments.fault(
                    "covariates",
                    "'" + family.name() + "' takes no covariates.",
                    "Make a curve for each group, choosing its rows with 'where' in 'data'.");
        }
        if (arguments.flag("cure") || patients.relative()) {
            throw arguments.fault(
                    "family",
                    "'" + family.name() + "' takes neither 'cure' nor 'background_hazard'.",
                    "Remove it, or choose a parametric family.");
        }
        return new WithWarnings(own.estimate(family.arguments(), patients.data()), patients.warnings());
    }

    /** Adds the doubts about the data to a family's own estimate. */
    private record WithWarnings(SurvivalFit fit, List<String> first) implements SurvivalFit {
        @Override
        public Distribution coefficients() {
            return fit.coefficients();
        }

        @Override
        public Curve curve(double[] coefficients, double[] covariates) {
            return fit.curve(coefficients, covariates);
        }

        @Override
        public Map<String, Double> criteria() {
            return fit.criteria();
        }

        @Override
        public List<String> warnings() {
            return Stream.concat(first.stream(), fit.warnings().stream()).toList();
        }
    }
}
