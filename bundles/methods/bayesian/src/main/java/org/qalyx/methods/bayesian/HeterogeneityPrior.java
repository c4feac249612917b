package org.qalyx.methods.bayesian;

import org.qalyx.api.Wording;
import org.qalyx.core.numerics.Portable;

/** A prior for the variation between studies. Whatever it is stated on, densities are those of the SD, tau. */
public sealed interface HeterogeneityPrior {
    /** Returns the log density of a positive tau, but for a constant. For log tau, add log tau. */
    double logDensity(double tau);

    /** Returns the greatest tau that is allowed. */
    default double upper() {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns the power a for which the density falls as 1 / tau^a far out; infinity if it falls faster. */
    default double tailPower() {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns a phrase such as "tau is uniform from 0 to 5". */
    String description();

    /** Uniform on tau. */
    record Uniform(double bound) implements HeterogeneityPrior {
        @Override
        public double logDensity(double tau) {
            return tau >= 0 && tau <= bound ? 0 : Double.NEGATIVE_INFINITY;
        }

        @Override
        public double upper() {
            return bound;
        }

        @Override
        public String description() {
            return "tau is uniform from 0 to " + Wording.number(bound);
        }
    }

    /** Half-normal on tau. */
    record HalfNormal(double scale) implements HeterogeneityPrior {
        @Override
        public double logDensity(double tau) {
            return -0.5 * (tau / scale) * (tau / scale);
        }

        @Override
        public String description() {
            return "tau is half-normal with scale " + Wording.number(scale);
        }
    }

    /** Half-Cauchy on tau. */
    record HalfCauchy(double scale) implements HeterogeneityPrior {
        @Override
        public double logDensity(double tau) {
            return -Portable.log1p((tau / scale) * (tau / scale));
        }

        @Override
        public double tailPower() {
            return 2;
        }

        @Override
        public String description() {
            return "tau is half-Cauchy with scale " + Wording.number(scale);
        }
    }

    /** Log-normal on tau squared. */
    record LogNormal(double meanLog, double sdLog) implements HeterogeneityPrior {
        @Override
        public double logDensity(double tau) {
            double logTau = Portable.log(tau);
            double z = (2 * logTau - meanLog) / sdLog;
            return -0.5 * z * z - logTau;
        }

        @Override
        public String description() {
            return "log(tau^2) is normal with mean " + Wording.number(meanLog) + " and SD " + Wording.number(sdLog);
        }
    }

    /** Gamma on the precision, 1 / tau squared. */
    record GammaPrecision(double shape, double rate) implements HeterogeneityPrior {
        @Override
        public double logDensity(double tau) {
            return -tailPower() * Portable.log(tau) - rate / (tau * tau);
        }

        @Override
        public double tailPower() {
            return 2 * shape + 1;
        }

        @Override
        public String description() {
            return "1/tau^2 is gamma with shape " + Wording.number(shape) + " and rate " + Wording.number(rate);
        }
    }
}
