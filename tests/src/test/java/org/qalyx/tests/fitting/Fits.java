package org.qalyx.tests.fitting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.qalyx.api.Setting;
import org.qalyx.core.shell.Shell;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Writes data for the fitter, and runs it as a command or inside a model. */
final class Fits {
    /** Alive in the curve os for 20 years; the QALYs are its restricted mean. */
    static final String MODEL = """
            format: 1
            name: Survival
            horizon: 20 years
            outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
            decision: {threshold: 1000}
            strategies: {only: {}}
            structure:
              type: markov
              cycle: 1 week
              start: alive
              states:
                alive: {per_year: {qaly: 1}, to: {dead: {curve: os}}}
                dead: {}
            """;

    private Fits() {}

    /** Returns a model with the data beside it as data.csv. */
    static Path model(String csv, String more) {
        Path model = Harness.file(MODEL + more);
        try {
            Files.writeString(model.resolveSibling("data.csv"), csv);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return model;
    }

    /** Fits the columns t and d; further options come in pairs of name and value. */
    static Run fit(String csv, Object... options) {
        return fit(Harness.shell(), csv, options);
    }

    static Run fit(Shell shell, String csv, Object... options) {
        Map<String, Object> all = new LinkedHashMap<>(Map.of("time", "t", "event", "d"));
        all.put("data", model(csv, "").resolveSibling("data.csv").toAbsolutePath());
        for (int i = 0; i < options.length; i += 2) {
            all.put((String) options[i], options[i + 1]);
        }
        return new Run(shell.runTool("fit", Setting.of(all), Harness.OPTIONS));
    }

    /**
     * Simulates a Weibull with shape 1.5 and scale 3 exp(0.5 [arm b] - 0.02 (age - 60)), censored uniformly up to 15.
     * Times are multiplied by the unit.
     */
    static String trial(long seed, int size, double unit, double cured) {
        Random random = new Random(seed);
        StringBuilder csv = new StringBuilder("t,d,arm,age\n");
        for (int i = 0; i < size; i++) {
            int age = 40 + random.nextInt(41);
            double scale = 3 * StrictMath.exp(0.5 * (i % 2) - 0.02 * (age - 60));
            double time = scale * StrictMath.pow(-StrictMath.log(random.nextDouble()), 1 / 1.5);
            double end = 15 * random.nextDouble();
            boolean event = random.nextDouble() >= cured && time < end;
            csv.append((event ? time : end) * unit)
                    .append(event ? ",1," : ",0,")
                    .append(i % 2 == 0 ? "a," : "b,")
                    .append(age)
                    .append('\n');
        }
        return csv.toString();
    }
}
