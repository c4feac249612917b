package org.qalyx.methods.pooling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.TreeMap;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Plugins;
import org.qalyx.api.Setting;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.api.sampling.DistributionFamily;

/** Makes standard distributions through their own plug-ins, so that pooled ones behave as stated ones do. */
record Laws(Plugins plugins, Setting at) {
    Univariate beta(double alpha, double beta) {
        return (Univariate) make("beta", Map.of("alpha", alpha, "beta", beta));
    }

    Univariate byMoments(String family, double mean, double sd) {
        return (Univariate) make(family, Map.of("mean", mean, "se", sd));
    }

    Univariate discrete(double[] values, double[] weights) {
        return (Univariate) make("discrete", Map.of("values", values, "weights", weights));
    }

    Distribution dirichlet(Map<String, Double> counts) {
        return make("dirichlet", Map.of("counts", counts));
    }

    private Distribution make(String name, Map<String, ?> given) {
        Map<String, ?> sorted = new TreeMap<>(given);
        return plugins.find(DistributionFamily.class, name, at)
                .distribution(new Arguments(
                        sorted.keySet().toArray(String[]::new), sorted.values().toArray(), at));
    }

    /** Reports the distribution that the model will use. */
    static Univariate describe(Univariate law, String account, Result report) {
        double lower = law.quantile(0.025);
        double upper = law.quantile(0.975);
        report.put("mean", law.base())
                .put("sd", law.sd())
                .put("lower", lower)
                .put("upper", upper)
                .say(account + ": mean " + brief(law.base()) + ", SD " + brief(law.sd()) + ", 95% interval "
                        + brief(lower) + " to " + brief(upper) + ".");
        return law;
    }

    static String brief(double value) {
        return Wording.number(new BigDecimal(value).round(new MathContext(5)).doubleValue());
    }
}
