package org.qalyx.tests.temporal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.frontends.files.CsvRenderer;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;
import org.qalyx.tests.Toy;

class ParameterTests {
    /** The toy's extra QALYs under stop, lasts and wanes, recomputed outside Qalyx. */
    private static final double[] GAINS = {0.806340, 2.094591, 1.223683};

    private static final String WALK = "variables.v.uncertainty={method: random-walk, sd: 0.2, step: 2.5, drift: 0.1}";

    private static List<String> temporal(String yaml, String... overrides) {
        return Models.compile(yaml, overrides).parameters().stream()
                .filter(Parameter::temporal)
                .map(Parameter::name)
                .sorted()
                .toList();
    }

    @Test
    void declaredParametersAreTagged() {
        assertEquals(List.of("effect.choice"), temporal(Toy.MODEL, "@three_futures"));
        assertEquals(
                List.of("c.at", "c.occurs", "c.size", "v.increments.1", "v.increments.2", "v.increments.3"),
                temporal(
                        Models.of("markov"),
                        WALK,
                        "curves.c.uncertainty={method: future-event, probability: 0.5, size: 1, at: 5}"));
    }

    @Test
    void otherParametersAreTaggedByTheirUseUnlessTheySayOtherwise() {
        String both = "@duration_and_ageing";
        String usedEarly = "strategies.new.price=17000 + duration";
        assertEquals(List.of("ageing", "duration"), temporal(Toy.MODEL, both));
        assertEquals(List.of("duration"), temporal(Toy.MODEL, both, "parameters.ageing.temporal=false"));
        assertEquals(List.of("ageing"), temporal(Toy.MODEL, both, usedEarly));
        assertEquals(
                List.of("ageing", "duration"),
                temporal(Toy.MODEL, both, usedEarly, "parameters.duration.temporal=true"));
    }

    @Test
    void strategiesShareEachDraw() {
        Simulation all = Toy.simulate(
                200,
                "@three_futures",
                "strategies.twin={price: 0, ratio: effect * 1.0}",
                "variables.effect.value=if(price > 0, 0.62, 0.31 * 2)");
        assertArrayEquals(all.effects(1), all.effects(2), 1e-12);
        assertEquals(
                3, Arrays.stream(all.draws().column("effect.choice")).distinct().count());
    }

    @Test
    void eachRowOfTheFileHasTheFutureThatGaveItsResult(@TempDir Path folder) throws IOException {
        Report report = Harness.run(Toy.MODEL, "@three_futures", "analyses.psa.draws=50")
                .report();
        new CsvRenderer().render(report, folder);
        List<String> lines = Files.readAllLines(folder.resolve("psa.csv"));
        int column = List.of(lines.get(0).split(",", -1)).indexOf("effect.choice");
        Simulation all = report.simulation().orElseThrow();
        for (int draw = 0; draw < 50; draw++) {
            int choice = (int) Double.parseDouble(lines.get(draw + 1).split(",", -1)[column]);
            assertEquals(GAINS[choice - 1], all.effects(1)[draw] - all.effects(0)[draw], 1e-6);
        }
    }

    @Test
    void aChoiceIsPinnedInThreeWays() {
        String psa = "analyses.psa.draws=20";
        ModelRequest flag = new ModelRequest(
                Harness.file(Toy.MODEL), List.of("three_futures"), List.of(psa), List.of("effect.choice=stop"));
        assertEquals(GAINS[2], Toy.extra(Harness.run(Toy.MODEL, "@three_futures"), "qaly"), 1e-6);
        for (Run run : List.of(
                Harness.run(Toy.MODEL, "@three_futures", "pin.effect.choice=stop", psa),
                new Run(Harness.shell().run(flag, Harness.OPTIONS)),
                Harness.run(Toy.MODEL + "  stops: {pin.effect.choice: stop}\n", "@three_futures", "@stops", psa))) {
            assertEquals(GAINS[0], Toy.extra(run, "qaly"), 1e-6);
            assertEquals(
                    GAINS[0],
                    run.number("analyses.psa.mean.new.qaly") - run.number("analyses.psa.mean.old.qaly"),
                    1e-6);
        }
    }

    @Test
    void aWalkHasLognormalLevels() {
        Run run = Harness.run(Models.of("markov"), WALK, "analyses.psa.draws=10000");
        // Each step multiplies the mean by exp(drift + sd^2 / 2), and each level lasts 2.5 years.
        double mean = 0.5 * (1 + Math.exp(0.12) + Math.exp(0.24) + Math.exp(0.36));
        assertEquals(
                mean, run.number("analyses.psa.mean.only.cost"), 4 * run.number("analyses.psa.sd.only.cost") / 100);
        Run pinned = Harness.run(Models.of("markov"), WALK, "pin.v.increments.2=-0.1");
        assertEquals(0.5 * (2 + 2 * Math.exp(0.1)), Models.integralOfVariable(pinned), 1e-9);
    }
}
