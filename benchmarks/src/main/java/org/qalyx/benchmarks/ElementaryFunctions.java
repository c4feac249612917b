package org.qalyx.benchmarks;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.qalyx.core.numerics.Portable;

/** The JMH benchmarks. Each fills an array, and counts one operation for each value. */
@State(Scope.Thread)
@OperationsPerInvocation(ElementaryFunctions.COUNT)
public class ElementaryFunctions {
    static final int COUNT = 256;

    private final double[] exponents =
            new SplittableRandom(1).doubles(COUNT, -5, 5).toArray();
    private final double[] bases =
            new SplittableRandom(2).doubles(COUNT, 0.01, 60).toArray();
    private final double[] results = new double[COUNT];

    @Benchmark
    public double[] expStrict() {
        for (int i = 0; i < COUNT; i++) {
            results[i] = StrictMath.exp(exponents[i]);
        }
        return results;
    }

    @Benchmark
    public double[] expScalar() {
        for (int i = 0; i < COUNT; i++) {
            results[i] = Portable.exp(exponents[i]);
        }
        return results;
    }

    @Benchmark
    public double[] expArray() {
        Portable.exp(exponents, results, COUNT);
        return results;
    }

    @Benchmark
    public double[] logStrict() {
        for (int i = 0; i < COUNT; i++) {
            results[i] = StrictMath.log(bases[i]);
        }
        return results;
    }

    @Benchmark
    public double[] logScalar() {
        for (int i = 0; i < COUNT; i++) {
            results[i] = Portable.log(bases[i]);
        }
        return results;
    }

    @Benchmark
    public double[] logArray() {
        Portable.log(bases, results, COUNT);
        return results;
    }

    @Benchmark
    public double[] powStrict() {
        for (int i = 0; i < COUNT; i++) {
            results[i] = StrictMath.pow(bases[i], exponents[i]);
        }
        return results;
    }

    @Benchmark
    public double[] powScalar() {
        for (int i = 0; i < COUNT; i++) {
            results[i] = Portable.pow(bases[i], exponents[i]);
        }
        return results;
    }
}
