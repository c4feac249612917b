package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A third party's family is fitted without any code of its own for fitting. */
@DisabledOnOs(OS.WINDOWS)
class FamilyPluginIT {
    private static final int PATIENTS = 1000;
    private static final double FOLLOW_UP = 8;

    @Test
    void theExampleFamilyRecoversItsParameters(@TempDir Path folder) throws Exception {
        Random random = new Random(1);
        double[] times = new double[PATIENTS];
        StringBuilder csv = new StringBuilder("years,died\n");
        for (int i = 0; i < PATIENTS; i++) {
            // By inversion, with shape 2 and scale 3.
            times[i] = Math.min(FOLLOW_UP, 3 / Math.sqrt(-Math.log(random.nextDouble())));
            csv.append(times[i]).append(times[i] < FOLLOW_UP ? ",1\n" : ",0\n");
        }
        String data = Files.writeString(folder.resolve("trial.csv"), csv).toString();
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Files.copy(Shipped.EXAMPLE_PLUGINS.resolve("frechet.jar"), plugins.resolve("frechet.jar"));

        JsonNode fit = new Unzipped(folder)
                .run("fit", data, "--time=years", "--event=died", "--family=frechet", "--plugins=" + plugins, "--json")
                .json()
                .at("/fits/frechet");

        double shape = fit.at("/estimates/shape").asDouble();
        double scale = fit.at("/estimates/scale").asDouble();
        // Both are allowed about three standard errors.
        assertEquals(2, shape, 0.16, fit.toString());
        assertEquals(3, scale, 0.16, fit.toString());
        assertEquals(logLikelihood(times, shape, scale), fit.at("/loglik").asDouble(), 1e-4);
        assertTrue(logLikelihood(times, shape, scale) > logLikelihood(times, 2, 3));
    }

    /** From the closed forms of the density and of survival. */
    private static double logLikelihood(double[] times, double shape, double scale) {
        double sum = 0;
        for (double time : times) {
            double x = Math.pow(scale / time, shape);
            sum += time < FOLLOW_UP ? Math.log(shape * x / time) - x : Math.log(-Math.expm1(-x));
        }
        return sum;
    }
}
