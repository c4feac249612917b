package org.qalyx.core.shell.runs;

/** A bundle as a run found it, and whether the run used one of its plug-ins. */
public record Build(String name, String version, String sha256, boolean used) {}
