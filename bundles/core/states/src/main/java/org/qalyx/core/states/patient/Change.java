package org.qalyx.core.states.patient;

import org.jspecify.annotations.Nullable;

/** A new value for an attribute: either a term or a sample. */
public record Change(
        int attribute, @Nullable Term term, @Nullable Sample sample) {}
