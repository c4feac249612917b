package org.qalyx.core.formula;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A vertex of the {@link Graph}: a number ({@link Node}) or something made from numbers ({@link Recipe}). */
public abstract class Term {
    private final Object identity;
    private final List<Term> inputs;
    private final int varies;
    private final int depth;
    private final Origin origin;
    int id = -1;

    /** Terms of one class with equal identities and the same inputs are shared, and keep the first one's origin. */
    Term(Object identity, List<? extends Term> inputs, int varies, Origin origin) {
        this.identity = identity;
        this.inputs = List.copyOf(inputs);
        this.varies = varies;
        this.depth = 1 + inputs.stream().mapToInt(Term::depth).max().orElse(0);
        this.origin = origin;
    }

    public static int varies(List<? extends Term> terms) {
        return terms.stream().mapToInt(Term::varies).reduce(Varies.NEVER, (a, b) -> a | b);
    }

    public final int varies() {
        return varies;
    }

    public final boolean varies(int bits) {
        return (varies & bits) != 0;
    }

    public final List<Term> inputs() {
        return inputs;
    }

    public final Origin origin() {
        return origin;
    }

    /** Returns this term and all that it is made from through terms that pass the test, each once. */
    public final Set<Term> reach(Predicate<Term> through) {
        return reach(List.of(this), through);
    }

    public static Set<Term> reach(Collection<Term> roots, Predicate<Term> through) {
        Set<Term> found = new LinkedHashSet<>();
        Deque<Term> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            Term term = waiting.pop();
            if (through.test(term) && found.add(term)) {
                waiting.addAll(term.inputs);
            }
        }
        return found;
    }

    /** Returns the numbers that this is made from, in a fixed order. */
    public final List<Double> leaves() {
        return reach(term -> true).stream()
                .filter(Constant.class::isInstance)
                .map(term -> ((Constant) term).value())
                .toList();
    }

    final int depth() {
        return depth;
    }

    final Object key() {
        return List.of(getClass(), identity, inputs);
    }
}
