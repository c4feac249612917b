package org.qalyx.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * Stands in the registry for a shipped bundle that has not started. The shell lists the bundle's methods from this
 * service's properties, and calls it when one of them is first asked for.
 */
final class Standby implements Supplier<Bundle> {
    private final MethodJar jar;
    private final Loader loader;
    /** Read at launch, so that an upgrade during a long run changes neither the code nor its hash. */
    private final byte[] bytes;

    private @Nullable Bundle started;

    Standby(MethodJar jar, Loader loader) throws IOException {
        this.jar = jar;
        this.loader = loader;
        bytes = Files.readAllBytes(jar.path());
    }

    void register(BundleContext context) {
        Map<String, Object> properties = Map.of(
                "qalyx.standby.name", jar.name(),
                "qalyx.standby.version", jar.version(),
                "qalyx.standby.offers", jar.offers(),
                "qalyx.standby.jar", bytes);
        context.registerService(Supplier.class.getName(), this, FrameworkUtil.asDictionary(properties));
    }

    /** Returns the bundle, started. Otherwise it throws an {@link IllegalStateException} with the cause. */
    @Override
    public synchronized Bundle get() {
        try {
            if (started == null) {
                Bundle bundle = loader.installShipped(jar.path(), bytes);
                loader.accept(bundle);
                started = bundle;
            }
            return started;
        } catch (Loader.Failure failure) {
            throw new IllegalStateException(jar.path() + " " + failure.getMessage(), failure);
        }
    }
}
