package org.qalyx.core.numerics;

import org.qalyx.api.RandomStream;

/** Fast random variates by rejection. How many random numbers one takes varies, so give each draw its own stream. */
public final class Variates {
    private static final int LAYERS = 256;
    private static final double TAIL_START = 3.654152885361009;
    private static final double[] EDGE = new double[LAYERS + 1];
    private static final double[] HEIGHT = new double[LAYERS + 1];

    static {
        double area = TAIL_START * Normal.density(TAIL_START) + Normal.upperTail(TAIL_START);
        double peak = Normal.density(0);
        EDGE[0] = area / Normal.density(TAIL_START);
        EDGE[1] = TAIL_START;
        HEIGHT[1] = Normal.density(TAIL_START) / peak;
        for (int i = 2; i < LAYERS; i++) {
            HEIGHT[i] = HEIGHT[i - 1] + area / peak / EDGE[i - 1];
            EDGE[i] = Math.sqrt(-2 * Portable.log(HEIGHT[i]));
        }
        HEIGHT[LAYERS] = 1;
    }

    private Variates() {}

    /** Draws a standard normal by the ziggurat of Marsaglia and Tsang (2000), with separate bits for layer and place. */
    public static double normal(RandomStream random) {
        while (true) {
            long bits = random.nextLong();
            int layer = (int) bits & (LAYERS - 1);
            double z = ((bits >> 12) + 0.5) * 0x1p-51 * EDGE[layer];
            if (Math.abs(z) < EDGE[layer + 1]) {
                return z;
            }
            if (layer == 0) {
                return Math.copySign(Normal.quantile(random.nextDouble() * Normal.upperTail(TAIL_START)), z);
            }
            double height = HEIGHT[layer] + random.nextDouble() * (HEIGHT[layer + 1] - HEIGHT[layer]);
            if (height < Portable.exp(-0.5 * z * z)) {
                return z;
            }
        }
    }

    /** Draws a gamma of scale 1 and a positive, finite shape, by the method of Marsaglia and Tsang (2000). */
    public static double gamma(double shape, RandomStream random) {
        if (shape < 1) {
            return gamma(shape + 1, random) * Portable.exp(Portable.log(random.nextDouble()) / shape);
        }
        double d = shape - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        while (true) {
            double z = normal(random);
            double root = 1 + c * z;
            if (root > 0) {
                double v = root * root * root;
                double u = random.nextDouble();
                double square = z * z;
                // The log of the chance to accept is at least -z^4 / (108 d min(1, root)), so logs are seldom needed.
                if (square * square < (1 - u) * 108 * d * Math.min(1, root)
                        || !(Portable.log(u) >= 0.5 * square + d * (1 - v + Portable.log(v)))) {
                    return d * v;
                }
            }
        }
    }

    /** Draws the logarithm of a gamma, which is of use where a tiny shape makes the variate underflow. */
    public static double logGamma(double shape, RandomStream random) {
        if (shape < 1) {
            return Portable.log(gamma(shape + 1, random)) + Portable.log(random.nextDouble()) / shape;
        }
        return Portable.log(gamma(shape, random));
    }
}
