package org.qalyx.core.shell.runs;

import java.util.List;

/** The software that carries out a run. */
public record Platform(String qalyx, String java, List<Build> bundles) {}
