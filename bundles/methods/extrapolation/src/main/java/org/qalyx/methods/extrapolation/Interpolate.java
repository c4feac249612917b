package org.qalyx.methods.extrapolation;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Wording;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;

/** Straight lines from the last observed value through stated points, and flat after the last. */
@Component(property = "name=interpolate")
public final class Interpolate implements Extrapolation {
    @Override
    public Signature signature() {
        return Signature.of(
                "Follows straight lines through stated points, then stays flat.",
                Argument.of(Argument.Kind.MATRIX, "points", "[[time, value], ...], on model time, after the evidence"));
    }

    @Override
    public Trajectory extend(Trajectory soFar, Evidence evidence, Arguments arguments) {
        double[][] points = arguments.matrix("points");
        if (points.length == 0 || points[0].length != 2) {
            throw arguments.fault(
                    "points",
                    "'interpolate' needs one or more points, each a time and a value.",
                    "Write them as in [[10, 0.8], [25, 1]].");
        }
        double[] times = new double[points.length + 1];
        double[] values = new double[times.length];
        times[0] = evidence.end();
        values[0] = LastObserved.of(soFar, evidence, arguments, "interpolate");
        for (int i = 1; i < times.length; i++) {
            times[i] = points[i - 1][0];
            values[i] = points[i - 1][1];
            if (times[i] <= times[i - 1]) {
                throw arguments.fault(
                        "points",
                        "'interpolate' has a point at time " + Wording.time(times[i]) + ", which is not after "
                                + (i == 1 ? "the end of the evidence" : "the point before it") + " at time "
                                + Wording.time(times[i - 1]) + ".",
                        "Give rising times, counted from the start of the model.");
            }
        }
        Trajectory lines = time -> along(times, values, evidence.end() + evidence.elapsed(time));
        return lines.withBreaks(times);
    }

    private static double along(double[] times, double[] values, double time) {
        int found = Arrays.binarySearch(times, time);
        int before = found >= 0 ? found : -found - 2;
        if (before == times.length - 1) {
            return values[before];
        }
        double share = (time - times[before]) / (times[before + 1] - times[before]);
        return (1 - share) * values[before] + share * values[before + 1];
    }
}
