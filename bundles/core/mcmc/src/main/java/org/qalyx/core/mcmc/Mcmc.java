package org.qalyx.core.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Limits;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Context;

/**
 * How many chains to run, and for how long.
 *
 * @param iterations the draws that each chain keeps after its warm-up
 * @param at where a fault in the run is reported
 */
public record Mcmc(int chains, int warmup, int iterations, Setting at) {
    private static final int FEWEST_ITERATIONS = 100;

    /** Returns {@code chains}, {@code warmup} and {@code iterations}, with defaults that suit the sampler. */
    public static List<Argument> arguments(int warmup, int iterations) {
        return List.of(
                Argument.of(Argument.Kind.INTEGER, "chains", "Markov chains, each started from a different place")
                        .orElse(4),
                Argument.of(Argument.Kind.INTEGER, "warmup", "steps that each chain discards at its start")
                        .orElse(warmup),
                Argument.of(Argument.Kind.INTEGER, "iterations", "draws that each chain keeps after its warm-up")
                        .orElse(iterations));
    }

    /** Reads and checks the {@link #arguments}. */
    public static Mcmc of(Arguments given, Limits limits) {
        Mcmc run = new Mcmc(
                atLeast(given, "chains", 2, "chains are checked by comparing them"),
                atLeast(given, "warmup", 0, "it counts steps"),
                atLeast(given, "iterations", FEWEST_ITERATIONS, "shorter chains cannot be checked"),
                given.setting("iterations"));
        limits.require("mcmc_chains", run.chains, given.setting("chains"));
        limits.require(
                "mcmc_steps",
                run.chains * ((double) run.warmup + run.iterations),
                given.setting(run.warmup > run.iterations ? "warmup" : "iterations"));
        return run;
    }

    /**
     * Runs the chains in parallel. The result does not depend on the number of threads.
     *
     * @param random chain i gets fork i of it; give each set of data a stream of its own
     * @param names of the values that a chain records
     */
    public Posterior run(Context context, RandomStream random, List<String> names, Chain.Starter starter) {
        context.limits().require("mcmc_values", (double) chains * iterations * names.size(), at);
        double[][] columns = new double[names.size()][chains * iterations];
        context.inParallel("Markov chains", chains, index -> {
            fill(starter.start(random.fork(index)), columns, index * iterations);
            return index;
        });
        for (int j = 0; j < columns.length; j++) {
            if (!Arrays.stream(columns[j]).allMatch(Double::isFinite)) {
                throw at.fault(
                        "A Markov chain reached a value of '" + names.get(j) + "' that is infinite or undefined.",
                        "The data say too little about it. Give it a narrower prior, or simplify the model.");
            }
        }
        return Posterior.ofChains(names, columns, chains);
    }

    private void fill(Chain chain, double[][] columns, int offset) {
        double[] row = new double[columns.length];
        for (int i = -warmup; i < iterations; i++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            chain.step(i < 0);
            if (i >= 0) {
                chain.record(row);
                for (int j = 0; j < row.length; j++) {
                    columns[j][offset + i] = row[j];
                }
            }
        }
    }

    private static int atLeast(Arguments given, String name, int least, String reason) {
        int value = given.integer(name);
        if (value < least) {
            throw given.fault(
                    name, "'" + name + "' is " + value + ", but " + reason + ".", "Use " + least + " or more.");
        }
        return value;
    }
}
