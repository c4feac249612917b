package org.qalyx.core.mcmc;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Distribution;
import org.qalyx.api.result.Result;
import org.qalyx.core.numerics.Summary;

/** Joint draws of named quantities. Thread-safe. Arrays are shared: do not change them. */
public final class Posterior {
    private final List<String> names;
    private final double[][] columns;
    private final int chains;
    private final Map<String, Marginal> marginals = new HashMap<>();
    private @Nullable SplitChains diagnostics;

    private Posterior(List<String> names, double[][] columns, int chains) {
        if (names.isEmpty()
                || Set.copyOf(names).size() != names.size()
                || names.size() != columns.length
                || Arrays.stream(columns).anyMatch(column -> column.length != columns[0].length)) {
            throw new IllegalArgumentException("A posterior needs columns of one length, each with a name of its own");
        }
        this.names = List.copyOf(names);
        this.columns = columns;
        this.chains = chains;
    }

    /** Wraps finite draws from Markov chains: each column holds the first chain, then the second, and so on. */
    public static Posterior ofChains(List<String> names, double[][] columns, int chains) {
        if (chains < 1 || columns[0].length % chains != 0 || columns[0].length / chains < 4) {
            throw new IllegalArgumentException("The chains must be of one length, with four draws or more");
        }
        return new Posterior(names, columns, chains);
    }

    /** Wraps finite draws that are exact and independent, a column for each name. */
    public static Posterior ofIndependent(List<String> names, double[][] columns) {
        return new Posterior(names, columns, 0);
    }

    public List<String> names() {
        return names;
    }

    /** Returns the number of draws, in all chains together. */
    public int size() {
        return columns[0].length;
    }

    /** Returns the number of chains, or 0 for independent draws. */
    public int chains() {
        return chains;
    }

    public double[] column(String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("The posterior has no column '" + name + "'");
        }
        return columns[index];
    }

    /** Returns a copy of one joint draw. */
    public double[] row(int draw) {
        return Arrays.stream(columns).mapToDouble(column -> column[draw]).toArray();
    }

    public double mean(String name) {
        return Summary.meanOf(column(name));
    }

    /** Returns the summary and diagnostics of a column, which are worked out once. */
    public synchronized Marginal marginal(String name) {
        return marginals.computeIfAbsent(name, absent -> describe(column(name)));
    }

    /** Keeps some columns, in the order given. */
    public Posterior select(List<String> kept) {
        return new Posterior(kept, kept.stream().map(this::column).toArray(double[][]::new), chains);
    }

    /** Adds a column that is a function of each row, such as an odds ratio or a contrast. */
    public Posterior with(String name, ToDoubleFunction<double[]> ofRow) {
        double[][] wider = Arrays.copyOf(columns, columns.length + 1);
        wider[columns.length] = IntStream.range(0, size())
                .mapToDouble(draw -> ofRow.applyAsDouble(row(draw)))
                .toArray();
        return new Posterior(Stream.concat(names.stream(), Stream.of(name)).toList(), wider, chains);
    }

    /** Returns the distribution that takes a whole row at a time. Its base values are the posterior means. */
    public Distribution joint() {
        return new JointDraws(this);
    }

    /** Returns a warning, with its remedy, if the chains are too poor to rely on. */
    public Optional<String> warning() {
        return PosteriorReport.warning(this);
    }

    /**
     * Adds the table {@code posterior}, the values {@code posterior.<name>.*} and {@code sampling.*}, and the warning if
     * there is one.
     */
    public Result into(Result result) {
        summaryInto(result);
        warning().ifPresent(result::warn);
        return result;
    }

    /** Does the same without the warning, for a caller that passes it on in another way. */
    public Result summaryInto(Result result) {
        return PosteriorReport.write(this, result);
    }

    private Marginal describe(double[] column) {
        if (chains == 0 || Arrays.stream(column).allMatch(value -> value == column[0])) {
            return Marginal.of(column, size(), 1, size(), size());
        }
        if (diagnostics == null) {
            diagnostics = new SplitChains(chains, size() / chains);
        }
        return diagnostics.describe(column);
    }
}
