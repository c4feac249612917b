package org.qalyx.methods.longterm.audit;

import java.util.function.Supplier;
import org.qalyx.api.analysis.Model;

/** One stage of the audit. Its model is made on demand, so that many stages need no more memory than one. */
record Step(String name, Supplier<Model> model) {}
