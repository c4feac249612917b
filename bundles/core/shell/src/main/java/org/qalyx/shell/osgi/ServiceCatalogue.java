package org.qalyx.shell.osgi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.qalyx.api.Plugin;
import org.qalyx.core.model.ExtensionPoints;
import org.qalyx.core.shell.Catalogue;
import org.qalyx.core.shell.InstalledPlugin;

/** The plug-ins registered when one command starts. None is activated, nor its classes loaded, until it is asked for. */
final class ServiceCatalogue implements Catalogue {
    private static final String NAME = "name";

    private final BundleContext context;
    private final ServiceComponentRuntime components;
    private final List<InstalledPlugin> installed = new ArrayList<>();
    private final Map<ServiceReference<?>, Plugin> inUse = new HashMap<>();
    private final Map<Bundle, String> hashes = new HashMap<>();

    ServiceCatalogue(BundleContext context, ServiceComponentRuntime components) {
        this.context = context;
        this.components = components;
        for (Class<? extends Plugin> kind : ExtensionPoints.all()) {
            addAll(kind);
        }
    }

    @Override
    public List<InstalledPlugin> installed() {
        return Collections.unmodifiableList(installed);
    }

    @Override
    public synchronized void close() {
        inUse.keySet().forEach(context::ungetService);
        inUse.clear();
    }

    private <T extends Plugin> void addAll(Class<T> kind) {
        List<ServiceReference<T>> references;
        try {
            references = new ArrayList<>(context.getServiceReferences(kind, "(" + NAME + "=*)"));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        // The registry's own order depends on which bundle started first.
        references.sort(Comparator.comparing(ServiceCatalogue::name));
        for (ServiceReference<T> reference : references) {
            Bundle bundle = reference.getBundle();
            if (bundle != null) {
                installed.add(new InstalledPlugin(
                        kind,
                        name(reference),
                        bundle.getSymbolicName(),
                        bundle.getVersion().toString(),
                        () -> service(reference, bundle),
                        () -> sha256(bundle)));
            }
        }
    }

    private synchronized Plugin service(ServiceReference<? extends Plugin> reference, Bundle bundle) {
        Plugin plugin = inUse.containsKey(reference) ? inUse.get(reference) : context.getService(reference);
        if (plugin == null) {
            throw Unavailable.explain(name(reference), reference, bundle, components);
        }
        inUse.put(reference, plugin);
        return plugin;
    }

    private synchronized String sha256(Bundle bundle) {
        return hashes.computeIfAbsent(bundle, BundleHash::of);
    }

    private static String name(ServiceReference<?> reference) {
        return String.valueOf(reference.getProperty(NAME));
    }
}
