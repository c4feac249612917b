package org.qalyx.core.formula;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.qalyx.api.InputException;

/** One of the patient's attributes. */
public final class Attribute extends Node {
    private final int index;
    private final String name;

    Attribute(int index, String name, Origin origin) {
        super(index, List.of(), Varies.BY_PATIENT, origin);
        this.index = index;
        this.name = name;
    }

    /** Returns the attributes on which a term depends. */
    public static List<Attribute> behind(Term term) {
        return term.reach(part -> part.varies(Varies.BY_PATIENT)).stream()
                .filter(Attribute.class::isInstance)
                .map(Attribute.class::cast)
                .toList();
    }

    public static Set<String> namesBehind(Term term) {
        return behind(term).stream()
                .map(attribute -> attribute.name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    int index() {
        return index;
    }

    @Override
    protected double compute(Point point) {
        return point.attribute(index);
    }

    @Override
    protected InputException failure(Point point) {
        return origin().fault(
                        "The attribute '" + name + "' belongs to a patient, and is needed where there is none.",
                        "Use a parameter for what must be the same for everyone.");
    }
}
