package org.qalyx.methods.elicitation;

/** Probability spread evenly from one value to another, or held at a single value if they are equal. */
record Piece(double from, double to, double mass) {
    double middle() {
        return from + (to - from) / 2;
    }
}
