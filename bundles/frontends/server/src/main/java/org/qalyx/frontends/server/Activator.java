package org.qalyx.frontends.server;

import java.nio.file.Path;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Wires the deferred bundles with the other shipped ones: before any plug-in, and before the list of allowed ones applies. */
public final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) throws BundleException {
        new Deferred(context, Path.of(context.getProperty("qalyx.home"))).resolve();
    }

    @Override
    public void stop(BundleContext context) {}
}
