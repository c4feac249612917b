package org.qalyx.core.numerics;

/** The standard normal distribution, to a relative error of a few parts in 10^15 however far out in the tails. */
public final class Normal {
    private static final double ROOT_TWO_PI_INVERSE = 0.3989422804014327;

    // Chebyshev interpolant of (z + 4) exp(z^2 / 2) P(Z > z) in t = (z - 4) / (z + 4), highest power first.
    private static final double[] SCALED_TAIL = {
        3.51569242668093e-10,
        -1.1742107539247065e-10,
        -3.798041859957449e-09,
        -6.021003727951476e-10,
        2.1604426842720404e-08,
        1.7881872409503415e-08,
        -8.713294621467491e-08,
        -1.5982676610438677e-07,
        2.727176083262385e-07,
        1.0248325060946323e-06,
        -6.299974265164222e-07,
        -5.921638801978817e-06,
        7.167263978705016e-07,
        3.5145122560125815e-05,
        -1.908265085342679e-06,
        -0.00023109501999200649,
        0.00013334431270030784,
        0.0016308184678064444,
        -0.0034796923673884156,
        -0.007540188967419565,
        0.06039657489093607,
        -0.18652185795963533,
        0.38713740074221453,
        -0.6078966419718923,
        0.7552851304157515
    };

    // Wichura (1988), Applied Statistics algorithm 241: numerators and denominators, highest power first.
    private static final double[] CENTRE_TOP = {
        2509.0809287301227,
        33430.57558358813,
        67265.7709270087,
        45921.95393154987,
        13731.69376550946,
        1971.5909503065513,
        133.14166789178438,
        3.3871328727963665
    };
    private static final double[] CENTRE_BOTTOM = {
        5226.495278852854,
        28729.085735721943,
        39307.89580009271,
        21213.794301586597,
        5394.196021424751,
        687.1870074920579,
        42.31333070160091,
        1
    };
    private static final double[] NEAR_TOP = {
        0.0007745450142783414,
        0.022723844989269184,
        0.2417807251774506,
        1.2704582524523684,
        3.6478483247632045,
        5.769497221460691,
        4.630337846156546,
        1.4234371107496835
    };
    private static final double[] NEAR_BOTTOM = {
        1.0507500716444169e-09,
        0.0005475938084995345,
        0.015198666563616457,
        0.14810397642748008,
        0.6897673349851,
        1.6763848301838038,
        2.053191626637759,
        1
    };
    private static final double[] FAR_TOP = {
        2.0103343992922881e-07,
        2.7115555687434876e-05,
        0.0012426609473880784,
        0.026532189526576124,
        0.29656057182850487,
        1.7848265399172913,
        5.463784911164114,
        6.657904643501103
    };
    private static final double[] FAR_BOTTOM = {
        2.0442631033899397e-15,
        1.421511758316446e-07,
        1.8463183175100548e-05,
        0.0007868691311456133,
        0.014875361290850615,
        0.1369298809227358,
        0.599832206555888,
        1
    };

    private Normal() {}

    public static double density(double z) {
        return ROOT_TWO_PI_INVERSE * bell(z);
    }

    public static double cdf(double z) {
        return upperTail(-z);
    }

    /** Returns P(Z > z). */
    public static double upperTail(double z) {
        if (z == 0) {
            return 0.5;
        }
        double smaller = scaledTail(Math.abs(z)) * bell(z);
        return z < 0 ? 1 - smaller : smaller;
    }

    /** Returns log P(Z > z), which stays finite long after the probability has underflowed. */
    public static double logUpperTail(double z) {
        return z <= 0 ? Portable.log1p(-upperTail(-z)) : Portable.log(scaledTail(z)) - 0.5 * z * z;
    }

    /** Replaces each of the first values by its {@link #logUpperTail}, with the same bits. Fastest when they rise. */
    public static void logUpperTails(double[] z, int count) {
        int negative = 0;
        while (negative < count && z[negative] <= 0) {
            z[negative] = -upperTail(-z[negative]);
            negative++;
        }
        Portable.log1p(z, z, negative);
        for (int i = negative; i < count; i++) {
            z[i] = logUpperTail(z[i]);
        }
    }

    /** Returns the density divided by the upper tail. */
    public static double hazard(double z) {
        return z <= 0 ? density(z) / upperTail(z) : ROOT_TWO_PI_INVERSE / scaledTail(z);
    }

    /** Returns the z for which P(Z <= z) = p: infinite at 0 and 1, and NaN beyond them. */
    public static double quantile(double p) {
        double offset = p - 0.5;
        if (Math.abs(offset) <= 0.425) {
            double r = 0.180625 - offset * offset;
            return offset * polynomial(CENTRE_TOP, r) / polynomial(CENTRE_BOTTOM, r);
        }
        return offset < 0 ? -tailPoint(Portable.log(p)) : tailPoint(Portable.log(1 - p));
    }

    /** The inverse of {@link #logUpperTail}. */
    public static double inverseLogUpperTail(double logTail) {
        if (logTail > -3) {
            return quantile(-Portable.expm1(logTail));
        }
        return tailPoint(logTail);
    }

    private static double tailPoint(double logTail) {
        double r = Math.sqrt(-logTail);
        if (r <= 5) {
            return polynomial(NEAR_TOP, r - 1.6) / polynomial(NEAR_BOTTOM, r - 1.6);
        }
        if (r <= 27) {
            return polynomial(FAR_TOP, r - 5) / polynomial(FAR_BOTTOM, r - 5);
        }
        // Past the range of the rational forms. Each step gains a factor of z^2, which is over 1,400 here.
        double z = Math.sqrt(2) * r;
        for (int i = 0; i < 5 && z < 1e10; i++) {
            z = Math.sqrt(2 * (Portable.log(scaledTail(z)) - logTail));
        }
        return z;
    }

    /** Returns exp(z^2 / 2) P(Z > z) for z >= 0. */
    private static double scaledTail(double z) {
        double inverse = 1 / (z + 4);
        double t = 1 - 8 * inverse;
        double square = t * t;
        double fourth = square * square;
        // Four terms a step, so that the processor need not wait for each product in turn.
        double[] c = SCALED_TAIL;
        double sum = c[0];
        for (int i = 1; i < c.length; i += 4) {
            sum = sum * fourth + ((c[i] * t + c[i + 1]) * square + (c[i + 2] * t + c[i + 3]));
        }
        return sum * inverse;
    }

    /** Returns exp(-z^2 / 2). The square of a float is exact in a double, so the exponent is not rounded. */
    private static double bell(double z) {
        if (Math.abs(z) > 40) {
            return 0;
        }
        double head = (float) z;
        double rest = 0.5 * (z - head) * (z + head);
        return Portable.exp(-0.5 * head * head) * (1 - rest * (1 - rest * (0.5 - rest * (1.0 / 6))));
    }

    /** Evaluates a polynomial of degree 7. */
    private static double polynomial(double[] c, double x) {
        double square = x * x;
        double upper = (c[0] * x + c[1]) * square + (c[2] * x + c[3]);
        return upper * (square * square) + ((c[4] * x + c[5]) * square + (c[6] * x + c[7]));
    }
}
