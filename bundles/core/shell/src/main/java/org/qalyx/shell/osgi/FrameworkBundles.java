package org.qalyx.shell.osgi;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.qalyx.core.shell.InstalledBundle;
import org.qalyx.core.source.Sha256;

/** Lists every bundle in the framework, for the record of a run. */
final class FrameworkBundles {
    private FrameworkBundles() {}

    static List<InstalledBundle> of(BundleContext context) {
        return Arrays.stream(context.getBundles())
                .map(bundle -> new InstalledBundle(
                        String.valueOf(bundle.getSymbolicName()),
                        bundle.getVersion().toString(),
                        () -> bundle.getBundleId() == 0 ? hashOfFramework(bundle) : BundleHash.of(bundle)))
                .toList();
    }

    /** The framework is on the class path, and has no location as a bundle. */
    private static String hashOfFramework(Bundle framework) {
        java.security.CodeSource jar =
                framework.getClass().getProtectionDomain().getCodeSource();
        try {
            return jar == null
                    ? "unknown"
                    : Sha256.of(Path.of(URI.create(jar.getLocation().toString())));
        } catch (IOException | IllegalArgumentException e) {
            return "unknown";
        }
    }
}
