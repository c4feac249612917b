package org.qalyx.core.shell;

import java.util.function.Supplier;

/** One bundle of any kind, which is not hashed until asked for. */
public record InstalledBundle(String name, String version, Supplier<String> sha256) {}
