package org.qalyx.benchmarks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** A file of patients, with the names of its columns. */
record Trial(Path file, String time, String event, String factor) {
    private static final int PATIENTS = 686;

    /** Makes three groups with Weibull survival, of whom over half are censored. */
    static Trial simulated() {
        SplittableRandom random = new SplittableRandom(1);
        double[] scales = {11, 6, 3.3};
        StringBuilder rows = new StringBuilder("years,died,group\n");
        for (int i = 0; i < PATIENTS; i++) {
            int group = i % scales.length;
            double death = scales[group] * StrictMath.pow(-StrictMath.log1p(-random.nextDouble()), 1 / 1.4);
            double lastSeen = random.nextDouble(1, 7);
            rows.append(Math.min(death, lastSeen))
                    .append(death <= lastSeen ? ",1,g" : ",0,g")
                    .append(group)
                    .append('\n');
        }
        return new Trial(Setup.write("simulated-686.csv", rows), "years", "died", "group");
    }

    Runnable fit(boolean withFactor) {
        Map<String, Object> arguments = new LinkedHashMap<>(Map.of("data", file, "time", time, "event", event));
        if (withFactor) {
            arguments.put("covariates", List.of(factor));
        }
        return InProcess.tool("fit", arguments);
    }
}
