package org.qalyx.frontends.server;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** Installs and starts one jar through the launcher, so that the service judges a jar as the command line does. */
final class Loading {
    /** The message is a clause that follows the name of the jar. */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1;

        Failure(IllegalArgumentException refusal) {
            super(refusal.getMessage());
        }
    }

    private Loading() {}

    @SuppressWarnings("unchecked")
    static Bundle install(BundleContext context, Path jar) throws Failure {
        try {
            return ((Function<Path, Bundle>) loader(context)).apply(jar);
        } catch (IllegalArgumentException refusal) {
            throw new Failure(refusal);
        }
    }

    @SuppressWarnings("unchecked")
    static void start(BundleContext context, Bundle bundle) throws Failure {
        try {
            ((Consumer<Bundle>) loader(context)).accept(bundle);
        } catch (IllegalArgumentException refusal) {
            throw new Failure(refusal);
        }
    }

    private static Object loader(BundleContext context) {
        for (ServiceReference<?> service :
                context.getBundle(Constants.SYSTEM_BUNDLE_ID).getRegisteredServices()) {
            if (service.getProperty("qalyx.loader") != null) {
                return context.getService(service);
            }
        }
        throw new IllegalStateException("The service was not started by the launcher of Qalyx");
    }
}
