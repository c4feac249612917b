package org.qalyx.api.engine;

import java.util.List;

/** The places of a structure and the ways between them, for a reader. It has no layout, and no effect on results. */
public record Diagram(List<Place> places, List<Link> links) {
    /** What a place is. */
    public enum Kind {
        /** Time passes here. */
        STATE,
        /** People are split here at once. */
        NODE,
        /** A pathway of a tree ends here. */
        LEAF
    }

    /**
     * A state or node.
     *
     * @param name unique within the diagram
     * @param start whether people are here at time zero
     */
    public record Place(String name, String label, Kind kind, boolean start) {}

    /**
     * A way from one place to another, or to itself, by their names.
     *
     * @param label what decides who takes it, as the user wrote it; may be empty
     */
    public record Link(String from, String to, String label) {}

    public Diagram {
        places = List.copyOf(places);
        links = List.copyOf(links);
    }
}
