package org.qalyx.methods.longterm.audit;

import org.qalyx.api.analysis.Model;
import java.util.function.Supplier;

/** One stage of the audit. Its model is made on demand, so that many stages need no more memory than one. */
record Step(String name, Supplier<Model> model) {}
