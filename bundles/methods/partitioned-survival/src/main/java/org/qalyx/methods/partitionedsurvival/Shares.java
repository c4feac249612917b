package org.qalyx.methods.partitionedsurvival;

import java.util.BitSet;
import org.qalyx.api.engine.Recorder;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Ranges;
import org.qalyx.core.numerics.Vectors;
import org.qalyx.core.states.Meaning;
import org.qalyx.core.states.Partition;
import org.qalyx.core.states.cohort.Input;
import org.qalyx.core.states.cohort.Lanes;
import org.qalyx.core.states.cohort.Site;

/** The curves of one block as the cycles pass: each capped by the later ones, and the occupancy between them. */
final class Shares {
    /** A curve that exceeds a later one by less than this share of the cohort is capped without a warning. */
    private static final double ROUNDING = 1e-9;

    private final Partition partition;
    private final Lanes lanes;
    private final Recorder recorder;
    private final int size;
    private final int lastCurve;
    private final Input[] increments;
    private final double[][] logSurvival;
    private final double[][] survival;
    private final double[][] occupancy;
    private final BitSet[] warned;
    private double[][] capped;
    private double[][] before;

    Shares(Partition partition, Lanes lanes, Recorder recorder) {
        this.partition = partition;
        this.lanes = lanes;
        this.recorder = recorder;
        int curves = partition.boundaries().size();
        size = lanes.size();
        lastCurve = curves - 1;
        increments = new Input[curves];
        logSurvival = new double[curves][size];
        survival = new double[curves][];
        capped = new double[curves][];
        before = new double[curves][size];
        occupancy = new double[curves + 1][size];
        warned = new BitSet[curves];
        for (int j = 0; j < curves; j++) {
            Partition.Boundary boundary = partition.boundaries().get(j);
            Site site = new Site(partition.states().get(j), lanes, false);
            increments[j] = new Input(site, boundary.curve().increment(), boundary.name(), Meaning.CURVE, 1);
            survival[j] = lanes.ones().clone();
            capped[j] = lanes.ones().clone();
            warned[j] = new BitSet(0);
        }
        occupancy[0] = capped[0];
    }

    /** Moves to the end of the cycle at which the lanes stand. */
    void advance() {
        double[][] spare = before;
        before = capped;
        capped = spare;
        for (int j = lastCurve; j >= 0; j--) {
            Vectors.subtract(logSurvival[j], increments[j].valuesFor(survival[j]), logSurvival[j], size);
            Portable.exp(logSurvival[j], survival[j], size);
            System.arraycopy(survival[j], 0, capped[j], 0, size);
            Vectors.subtract(j < lastCurve ? capped[j + 1] : lanes.ones(), capped[j], occupancy[j + 1], size);
            if (j < lastCurve && !Ranges.allWithin(occupancy[j + 1], size, 0, 1)) {
                cap(j);
            }
        }
        occupancy[0] = capped[0];
    }

    /** Returns the share in a state, which holds until the next cycle. */
    double[] occupancy(int state) {
        return occupancy[state];
    }

    /** Finds how far a capped curve fell in the last cycle. */
    void fall(int curve, double[] into) {
        Vectors.subtract(before[curve], capped[curve], into, size);
    }

    private void cap(int curve) {
        double[] own = capped[curve];
        double[] ceiling = capped[curve + 1];
        for (int lane = 0; lane < size; lane++) {
            if (own[lane] > ceiling[lane]) {
                if (own[lane] - ceiling[lane] > ROUNDING) {
                    warn(curve, lane);
                }
                own[lane] = ceiling[lane];
                occupancy[curve + 1][lane] = 0;
            }
        }
    }

    /** Names the curve that sets the ceiling, which is not the next one if that is capped in turn. */
    private void warn(int curve, int lane) {
        int later = curve + 1;
        while (survival[later][lane] > capped[later][lane]) {
            later++;
        }
        int bit = (later - curve - 1) * size + lane;
        if (!warned[curve].get(bit)) {
            warned[curve].set(bit);
            recorder.warn(lane, partition.crossing(curve, later));
        }
    }
}
