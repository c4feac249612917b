package org.qalyx.frontends.cli;

import java.util.function.Function;
import org.qalyx.api.analysis.Report;

/** One command: how it is written, and what it does. */
record Command(Syntax syntax, Function<Call, Report> action) {}
