package org.qalyx.core.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Exposure;
import org.qalyx.api.engine.Timeline;
import org.qalyx.core.formula.Breaks;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Term;
import org.qalyx.core.temporal.Outlook;

/** The inputs whose evidence ends, and what depends on them. */
final class Exposures {
    private static final int MOST_BREAKS_EXAMINED = 2000;
    private static final double HAIR = 1e-8;

    private final Map<String, Exposure> byPath = new LinkedHashMap<>();
    private final Map<Term, String> extended = new HashMap<>();
    private final Set<Term> outlooks = new HashSet<>();

    void add(Exposure exposure, Recipe<Outlook> outlook) {
        byPath.merge(exposure.source().path(), exposure, (a, b) -> a.evidence() <= b.evidence() ? a : b);
        outlooks.add(outlook);
    }

    void mark(Term term, String name) {
        extended.put(term, name);
    }

    List<Exposure> all() {
        return List.copyOf(byPath.values());
    }

    /** Returns the names of the exposed inputs that a term is made from. */
    List<String> behind(Term term) {
        return Compilation.behind(term, extended);
    }

    /** Returns the terms that reach the engines only through assumptions about the time after the evidence. */
    Set<Term> onlyTemporal(Collection<Term> roots) {
        Set<Term> temporal = Term.reach(outlooks, term -> true);
        if (!temporal.isEmpty()) {
            temporal.removeAll(Term.reach(roots, term -> !outlooks.contains(term)));
        }
        return temporal;
    }

    /** A formula is read at the start of each cycle, so a jump inside one takes effect late. */
    void warnOfJumpsInsideCycles(Collection<Term> roots, Timeline timeline, Compilation model) {
        for (Term term : Term.reach(extended.isEmpty() ? List.of() : roots, Node.class::isInstance)) {
            String name = extended.get(term);
            if (name != null) {
                firstJump((Node) term, timeline, model.parameters.base())
                        .ifPresent(time -> model.warn(
                                term.origin().formula(),
                                "'" + name + "' jumps at " + Wording.time(time)
                                        + " years, inside a cycle, but rewards and exits"
                                        + " read it at each cycle's start. To count the jump exactly, write cycle_mean("
                                        + name
                                        + ") there, or shorten the cycle."));
            }
        }
    }

    private static OptionalDouble firstJump(Node node, Timeline timeline, Point base) {
        Breaks breaks = new Breaks(node);
        double time = breaks.until(base);
        for (int i = 0; i < MOST_BREAKS_EXAMINED && time < timeline.time(timeline.cycles()); i++) {
            double cycles = time / timeline.cycleLength();
            double before = base.atTime(time - HAIR).value(node);
            double after = base.atTime(time + HAIR).value(node);
            if (Math.abs(cycles - Math.rint(cycles)) > 1e-6 && Math.abs(after - before) > 1e-5 * Math.abs(before)) {
                return OptionalDouble.of(time);
            }
            time += breaks.until(base.atTime(time));
        }
        return OptionalDouble.empty();
    }
}
