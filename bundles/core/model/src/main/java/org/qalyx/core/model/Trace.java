package org.qalyx.core.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.formula.KeyedColumn;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Term;

/** What a compilation notes so that the model can be written out again. */
final class Trace {
    final Map<Term, CurveForm> curves = new HashMap<>();
    final Map<Term, KeyedColumn> columns = new HashMap<>();

    /** The terms whose values were used up in compiling, each with what it settled. */
    final Map<Term, Set<String>> settled = new LinkedHashMap<>();

    Recipe<Curve> formed(Recipe<Curve> curve, CurveForm form) {
        curves.put(curve, form);
        return curve;
    }

    void settle(Term term, String what) {
        settled.computeIfAbsent(term, absent -> new LinkedHashSet<>()).add(what);
    }
}
