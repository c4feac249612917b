package org.qalyx.core.shell;

import java.util.Optional;
import java.util.function.Supplier;
import org.qalyx.api.Plugin;
import org.qalyx.core.model.ExtensionPoints;

/**
 * One plug-in, which is not started, nor its bundle hashed, until asked for.
 *
 * @param warning what a command that used it should say at its end, if anything
 */
public record InstalledPlugin(
        Class<? extends Plugin> kind,
        String name,
        String bundle,
        String version,
        Supplier<Plugin> service,
        Supplier<String> sha256,
        Supplier<Optional<String>> warning) {
    public InstalledPlugin(
            Class<? extends Plugin> kind,
            String name,
            String bundle,
            String version,
            Supplier<Plugin> service,
            Supplier<String> sha256) {
        this(kind, name, bundle, version, service, sha256, Optional::empty);
    }
    /** Tells whether it is one of Qalyx's own, as opposed to an added one or an example. */
    boolean isStandard() {
        return bundle.startsWith("org.qalyx.") && !bundle.startsWith("org.qalyx.examples.");
    }

    String origin() {
        return bundle + " " + version;
    }

    /** Returns words that follow "the". */
    String title() {
        return ExtensionPoints.label(kind) + " '" + name + "' of " + origin();
    }
}
