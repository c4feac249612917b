package org.qalyx.core.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.api.RandomStream;

/** The tabled values are from mpmath at 60 digits. */
class SpecialFunctionsTest {
    private static final double[] SHAPES = {0.05, 0.5, 0.9, 1, 2, 12.7, 98, 1500};

    @ParameterizedTest
    @CsvSource({
        "-30, -4.9067139271481871e-198, 1.4736461348785475e-196",
        "-6, -9.8658764552437573e-10, 6.0758828558176764e-9",
        "-1.5, -0.069143455612233983, 0.13878975045885076",
        "0.25, -0.91306176481113506, 0.96355397941640391",
        "1.75, -3.2173979958002738, 2.1537477466092247",
        "5, -15.064998393988726, 5.1865039671258421",
        "12, -75.410673001568796, 12.082214175254284",
        "37, -689.03058557689059, 37.02698768612699",
        "40, -804.60844201375379, 40.024968847207264",
        "1000, -500007.82669481218, 1000.000999998",
        "100000000.0, -5000000000000019.3, 100000000.00000001"
    })
    void normalTails(double z, double logTail, double hazard) {
        close(logTail, Normal.logUpperTail(z), 3e-15);
        close(hazard, Normal.hazard(z), 3e-15);
        close(z, Normal.inverseLogUpperTail(logTail), 1e-14);
    }

    @Test
    void normalQuantileInvertsTheCdf() {
        for (double z = -37.005; z < 2; z += 0.01) {
            assertEquals(z, Normal.quantile(Normal.cdf(z)), 3e-15 * (1 + Math.abs(z)));
        }
        assertEquals(1.959963984540054, Normal.quantile(0.975), 1e-15);
        assertEquals(0.5, Normal.cdf(0));
        assertEquals(1, Normal.cdf(Double.POSITIVE_INFINITY));
        assertEquals(Double.NEGATIVE_INFINITY, Normal.quantile(0));
        assertEquals(Double.POSITIVE_INFINITY, Normal.quantile(1));
        assertEquals(Double.NaN, Normal.quantile(1.5));
    }

    @ParameterizedTest
    @CsvSource({
        "1e-08, 0.5, -5.5977359927669112e-9, -19.000903610756109",
        "0.05, 1e-30, -3.4270245669888085, -0.03302274771492119",
        "0.5, 2.4, -0.028872566778768959, -3.5592649303438108",
        "0.5, 600, -6.0995688148084337e-263, -603.77166137485011",
        "3, 4.9, -0.14309823197281484, -2.0149199965496042",
        "12.5, 3, -10.28130774200304, -3.4268273320847535e-5",
        "12.5, 40, -1.1410612378209132e-7, -15.986136968264093",
        "25, 26, -0.50405951558873579, -0.92652651421515592",
        "1500, 1400, -5.4652979169926815, -0.004240056697692354",
        "1500, 2500, -4.6397437309260821e-104, -237.9341905370717",
        "2000000.0, 1991500, -20.85215122908144, -8.790747090343912e-10",
        "2000000.0, 2001000, -0.2740598628911624, -1.4283110729763418"
    })
    void gammaTails(double shape, double x, double logLower, double logUpper) {
        IncompleteGamma gamma = new IncompleteGamma(shape);
        close(logLower, gamma.logTailAtLog(Math.log(x), false), 1e-12);
        close(logUpper, gamma.logUpper(x), 1e-12);
        close(x, Math.exp(gamma.exactPoint(logLower, logUpper, Normal.inverseLogUpperTail(logUpper))), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "0.01, 0.02, 0.3, -0.41373154022949619, -1.0822816442381507",
        "0.5, 0.5, 0.9, -0.22920282758111512, -1.5855614147303535",
        "2, 98, 0.001, -5.392998543231095, -0.0045586896038473943",
        "2, 98, 0.9, -8.9199999999998061e-97, -221.16245807383054",
        "119.5, 21.1, 0.85, -0.73618913711221914, -0.65188163666306527",
        "119.5, 21.1, 0.1, -222.07071018931892, -3.5967973737123207e-97",
        "400, 1600, 0.21, -0.14192225054882025, -2.0225979218903255"
    })
    void betaTails(double alpha, double beta, double x, double logLower, double logUpper) {
        close(logLower, new IncompleteBeta(alpha, beta).logLower(x), 1e-12);
        close(logUpper, new IncompleteBeta(alpha, beta).logUpper(x), 1e-12);
    }

    @Test
    void quantilesAgreeWithTheTailsOfCommonsMath() {
        for (double a : SHAPES) {
            IncompleteGamma gamma = new IncompleteGamma(a);
            for (double b : SHAPES) {
                IncompleteBeta beta = new IncompleteBeta(a, b);
                for (double z = -7; z < 7; z += 0.137) {
                    double p = Normal.cdf(z);
                    double x = gamma.quantile(p);
                    close(
                            Math.min(p, 1 - p),
                            z < 0 ? Gamma.regularizedGammaP(a, x) : Gamma.regularizedGammaQ(a, x),
                            1e-10);
                    // Whichever of x and 1 - x is the smaller has all its digits.
                    double logit = beta.logitQuantile(p);
                    double small = 1 / (1 + Math.exp(Math.abs(logit)));
                    double tail = logit < 0 ? p : 1 - p;
                    close(
                            tail,
                            logit < 0 ? Beta.regularizedBeta(small, a, b) : Beta.regularizedBeta(small, b, a),
                            1e-10);
                }
            }
        }
    }

    @Test
    void quantilesRiseAtAnyShapeAndDoNotDependOnEarlierCalls() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 400; trial++) {
            double a = Math.pow(10, random.nextDouble(-6, trial % 2 == 0 ? 3 : 14));
            double b = Math.pow(10, random.nextDouble(-6, trial % 3 == 0 ? 14 : 3));
            IncompleteGamma gamma = new IncompleteGamma(a);
            IncompleteBeta beta = new IncompleteBeta(a, b);
            for (double z = -8; z < 7; z += 0.25) {
                double p = Normal.cdf(z);
                double next = Normal.cdf(z + 0.25);
                assertTrue(gamma.logQuantile(p) < gamma.logQuantile(next), () -> a + " " + p);
                assertTrue(beta.logitQuantile(p) < beta.logitQuantile(next), () -> a + " " + b + " " + p);
            }
            assertEquals(new IncompleteBeta(a, b).quantile(0.3), beta.quantile(0.3));
        }
    }

    @Test
    void choleskyMatchesTheTextbookMatrix() {
        // Briggs, Claxton and Sculpher (2006), table 4.3; the first column of the factor is V[i][0] / sqrt(V[0][0]).
        double[][] v = {
            {0.000047},
            {0.000075, 0.003201},
            {0.000047, -0.000402, 0.022592},
            {-0.003421, -0.022327, -0.01771, 0.357748}
        };
        double[][] columns = new double[4][4];
        for (int j = 0; j < 4; j++) {
            columns[j][j] = 1;
            new Cholesky(v).correlate(columns[j]);
        }
        assertEquals(-0.003421 / Math.sqrt(0.000047), columns[0][3], 1e-15);
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j <= i; j++) {
                double product = 0;
                for (double[] column : columns) {
                    product += column[i] * column[j];
                }
                close(v[i][j], product, 1e-14);
            }
        }
    }

    @Test
    void choleskyAllowsConstantsButNotImpossibleCovariances() {
        assertTrue(new Cholesky(new double[][] {{0}, {0, 1e-30}, {0, 0, 0}})
                .failedRow()
                .isEmpty());
        for (double[][] v : new double[][][] {{{0}, {0.1, 1}}, {{1}, {0.1, 0}}, {{1}, {1, 1}}, {{1}, {0, -1}}}) {
            assertEquals(OptionalInt.of(1), new Cholesky(v).failedRow());
        }
    }

    @Test
    void normalVariatesFillEveryBinAndTheTails() {
        RandomStream random = RandomStream.seeded(4);
        int draws = 4_000_000;
        int[] bins = new int[36];
        for (int i = 0; i < draws; i++) {
            bins[(int) Math.max(0, Math.min(35, 4 * Variates.normal(random) + 18))]++;
        }
        for (int i = 0; i < bins.length; i++) {
            double expected =
                    draws * ((i == 35 ? 1 : Normal.cdf((i - 17) / 4.0)) - (i == 0 ? 0 : Normal.cdf((i - 18) / 4.0)));
            assertEquals(expected, bins[i], 4 * Math.sqrt(expected), "bin " + i);
        }
    }

    private static void close(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }
}
