package org.qalyx.shell.osgi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.qalyx.api.InputException;
import org.qalyx.api.Plugin;
import org.qalyx.core.shell.InstalledPlugin;

/** One bundle's plug-ins as a command found them at its start, whatever becomes of the bundle afterwards. */
final class HeldBundle {
    private final Bundle bundle;
    private final BundleContext context;
    private final ServiceComponentRuntime components;
    private final List<ServiceReference<? extends Plugin>> offered = new ArrayList<>();
    private final Map<ServiceReference<?>, Plugin> inUse = new HashMap<>();
    private final Map<ServiceReference<?>, InputException> broken = new HashMap<>();
    private @Nullable String hash;
    private boolean settled;
    private boolean losesResources;

    HeldBundle(Bundle bundle, BundleContext context, ServiceComponentRuntime components) {
        this.bundle = bundle;
        this.context = context;
        this.components = components;
    }

    synchronized <T extends Plugin> InstalledPlugin offer(Class<T> kind, ServiceReference<T> reference) {
        offered.add(reference);
        return new InstalledPlugin(
                kind,
                name(reference),
                bundle.getSymbolicName(),
                bundle.getVersion().toString(),
                () -> service(reference),
                this::sha256,
                this::warning);
    }

    /** Returns a plug-in of a bundle that this command has started. */
    synchronized <T extends Plugin> Optional<Plugin> find(Class<T> kind, String name) {
        try {
            for (ServiceReference<T> reference : context.getServiceReferences(kind, null)) {
                if (bundle.equals(reference.getBundle()) && name(reference).equals(name)) {
                    return Optional.of(service(reference));
                }
            }
            return Optional.empty();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Takes all that the command could still ask for, since the bundle is about to stop. */
    synchronized void keep() {
        if (!settled) {
            settled = true;
            sha256();
            offered.forEach(this::acquire);
            losesResources = Preloading.loadClasses(bundle, context.getBundle());
        }
    }

    synchronized void release() {
        settled = true;
        inUse.keySet().forEach(context::ungetService);
        inUse.clear();
    }

    private synchronized Plugin service(ServiceReference<? extends Plugin> reference) {
        acquire(reference);
        Plugin plugin = inUse.get(reference);
        if (plugin == null) {
            throw Objects.requireNonNull(broken.get(reference));
        }
        return plugin;
    }

    private void acquire(ServiceReference<? extends Plugin> reference) {
        if (!inUse.containsKey(reference) && !broken.containsKey(reference)) {
            Plugin plugin = context.getService(reference);
            if (plugin == null) {
                broken.put(reference, Unavailable.explain(name(reference), reference, bundle, components));
            } else {
                inUse.put(reference, plugin);
            }
        }
    }

    /** Classes can be kept, but resources cannot, and a plug-in might take a missing one for an empty one. */
    private synchronized Optional<String> warning() {
        return losesResources
                ? Optional.of(
                        "The bundle " + bundle.getSymbolicName()
                                + " was replaced or removed during this run, and reads files from its jar,"
                                + " which it may not have found afterwards. Run the model again before relying on these results.")
                : Optional.empty();
    }

    private synchronized String sha256() {
        if (hash == null) {
            hash = BundleHash.of(bundle);
        }
        return hash;
    }

    private static String name(ServiceReference<?> reference) {
        return String.valueOf(reference.getProperty("name"));
    }
}
