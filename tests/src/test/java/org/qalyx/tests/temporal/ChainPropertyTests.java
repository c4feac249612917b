package org.qalyx.tests.temporal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class ChainPropertyTests {
    private static final List<String> FAMILIES = List.of(
            "family: weibull, shape: 0.7, scale: 20",
            "family: loglogistic, shape: 1.6, scale: 12",
            "family: gompertz, shape: 0.1, rate: 0.03");

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theEvidenceIsKeptAndTheCycleLengthDoesNotMatter(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String model = Models.of(Models.TYPES.get(seed % 2));
        int months = 13 + random.nextInt(36);
        String evidence = "evidence: " + months + " months";
        String curve = "curves.c={" + FAMILIES.get(seed % 3) + ", " + evidence;
        String variable = "variables.v={value: 0.5 + time / 50, " + evidence;
        String extendedCurve = curve + outlook(random, true) + "}";
        String extendedVariable = variable + outlook(random, false) + "}";
        String ratio = "curves.ends.hazard_ratio=v";
        String monthly = "structure.cycle=1 month";
        String chains = extendedCurve + " " + extendedVariable;

        Run yearly = Harness.run(model, extendedCurve, extendedVariable, ratio);
        Run fine = Harness.run(model, extendedCurve, extendedVariable, ratio, monthly);
        Run other = Harness.run(Models.of(Models.TYPES.get(1 - seed % 2)), extendedCurve, extendedVariable, ratio);
        assertEquals(Models.cumulativeHazard(yearly), Models.cumulativeHazard(fine), 1e-8, chains);
        assertEquals(Models.cumulativeHazard(yearly), Models.cumulativeHazard(other), 1e-8, chains);
        assertEquals(Models.integralOfVariable(yearly), Models.integralOfVariable(fine), 1e-7, chains);

        // The horizon stays long, so that the methods do act; only what comes before the end is counted.
        String early = "if(time < " + (months - 0.5) + " / 12, ";
        String cost = "structure.states.alive.per_year={cost: '" + early + "v, 0)'}";
        String deaths = "structure.states.dead={per_year: {qaly: '" + early + "1, 0)'}}";
        Run plain = Harness.run(model, curve + "}", variable + "}", ratio, monthly, cost, deaths);
        Run extended = Harness.run(model, extendedCurve, extendedVariable, ratio, monthly, cost, deaths);
        for (String total : List.of("base_case.totals.only.cost", "base_case.totals.only.qaly")) {
            assertTrue(plain.number(total) > 0);
            assertEquals(plain.number(total), extended.number(total), 1e-9, chains);
        }
    }

    private static String outlook(SplittableRandom random, boolean isCurve) {
        StringJoiner chain = new StringJoiner(", ", ", extrapolation: [", "]");
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            chain.add(extrapolation(random));
        }
        if (isCurve && random.nextInt(4) == 0) {
            chain.add("{method: anchor, time: 15.3, survival: 0.2}");
        }
        double share = random.nextDouble(0.1, 0.9);
        List<String> uncertainties = List.of(
                "choice, options: {a: {extrapolation: " + extrapolation(random) + "}, b: {}}",
                "envelope, low: " + extrapolation(random) + ", high: hold, position: " + share,
                "drift, slope: " + (share - 0.5) / 5,
                "random-walk, sd: 1, drift: -0.02, step: " + share,
                "future-event, probability: 1, effect: multiply, size: " + share + ", at: " + random.nextDouble(9));
        return chain + ", uncertainty: {method: " + uncertainties.get(random.nextInt(uncertainties.size())) + "}";
    }

    private static String extrapolation(SplittableRandom random) {
        double level = random.nextDouble(0.05, 0.4);
        double span = random.nextDouble(0.1, 3);
        List<String> methods = List.of(
                "hold",
                "hold, window: " + span / 3,
                "revert, to: " + level + ", after: " + span + ", over: " + random.nextDouble(2),
                "trend, rate: " + random.nextDouble(-0.2, 0.1) + ", limit: " + level,
                "scale, by: 0.5 + time / 20, plus: " + level / 10,
                "blend, with: " + level + ", weight: 1 - exp(-time / " + span + ")",
                "bound, min: " + level + " * time / 10",
                "interpolate, points: [[" + (4 + span) + ", " + level + "], [8.7, 0.1]]");
        String step = random.nextInt(3) == 0 ? ", step: " + random.nextDouble(0.2, 2) : "";
        return "{method: " + methods.get(random.nextInt(methods.size())) + step + "}";
    }
}
