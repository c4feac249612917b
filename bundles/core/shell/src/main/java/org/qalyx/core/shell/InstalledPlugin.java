package org.qalyx.core.shell;

import java.util.function.Supplier;
import org.qalyx.api.Plugin;

/** One plug-in, which is not started, nor its bundle hashed, until asked for. */
public record InstalledPlugin(
        Class<? extends Plugin> kind,
        String name,
        String bundle,
        String version,
        Supplier<Plugin> service,
        Supplier<String> sha256) {}
