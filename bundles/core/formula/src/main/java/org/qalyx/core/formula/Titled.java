package org.qalyx.core.formula;

/** A plug-in's function or trajectory that can say where it comes from. */
public interface Titled {
    /** Returns the start of a sentence, such as "The function 'x' of org.example.x 1.0.0". */
    String title();
}
