package org.qalyx.methods.samplers;

import java.util.List;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.sampling.Sampler;

/** Independent randomisations of one set of points, dealt out to the draws in turn and inverted. */
final class ReplicatedDesign implements Sampler.Design {
    /** Points in the unit cube, whose axes are the uniform numbers of all slots in order. */
    interface Points {
        /** Returns one coordinate. The key is peculiar to the parameter's component and the replicate. */
        double coordinate(int axis, int replicate, int point, long key);
    }

    private final Points points;
    private final int replicates;
    private final int[] firstAxes;
    private final long[] keys;

    ReplicatedDesign(List<Sampler.Slot> slots, int replicates, RandomStream random, Points points) {
        this.points = points;
        this.replicates = replicates;
        firstAxes = new int[slots.size() + 1];
        keys = new long[axes(slots)];
        int axis = 0;
        for (int slot = 0; slot < slots.size(); slot++) {
            RandomStream own = random.fork(slots.get(slot).name());
            for (int i = 0; i < slots.get(slot).dimension(); i++) {
                keys[axis++] = own.nextLong();
            }
            firstAxes[slot + 1] = axis;
        }
    }

    static int axes(List<Sampler.Slot> slots) {
        return slots.stream().mapToInt(Sampler.Slot::dimension).sum();
    }

    static Argument replicatesArgument(int usual) {
        return Argument.of(
                        Kind.INTEGER,
                        "replicates",
                        "How many independent sets share the draws. Fewer give better means, and rougher Monte Carlo errors.")
                .orElse(usual);
    }

    /** Returns the number of replicates asked for, or one for each draw if the draws are fewer. */
    static int replicatesOf(Arguments arguments, int draws) {
        if (arguments.number("replicates") < 1) {
            throw arguments.fault(
                    "replicates",
                    "A sampler needs at least 1 replicate.",
                    "Leave 'replicates' out, or use 2 or more to get Monte Carlo errors.");
        }
        return Math.max(1, Math.min(draws, arguments.integer("replicates")));
    }

    @Override
    public void sample(int slot, int draw, Distribution distribution, double[] into) {
        int point = draw / replicates;
        int replicate = draw - point * replicates;
        double[] uniforms = new double[firstAxes[slot + 1] - firstAxes[slot]];
        for (int i = 0; i < uniforms.length; i++) {
            int axis = firstAxes[slot] + i;
            uniforms[i] = points.coordinate(axis, replicate, point, Hashes.of(keys[axis], replicate));
        }
        distribution.invert(uniforms, into);
    }

    @Override
    public int replicates() {
        return replicates;
    }
}
