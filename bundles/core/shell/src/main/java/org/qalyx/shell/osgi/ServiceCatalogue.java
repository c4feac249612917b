package org.qalyx.shell.osgi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.bundle.EventHook;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.qalyx.api.Plugin;
import org.qalyx.core.model.ExtensionPoints;
import org.qalyx.core.shell.Catalogue;
import org.qalyx.core.shell.InstalledPlugin;

/**
 * The plug-ins registered when one command starts. None is activated, nor its classes loaded, until it is asked for or its
 * bundle is about to stop.
 */
final class ServiceCatalogue implements Catalogue {
    private final BundleContext context;
    private final ServiceComponentRuntime components;
    private final List<InstalledPlugin> installed = new ArrayList<>();
    private final Map<Bundle, HeldBundle> held = new HashMap<>();
    private final ServiceRegistration<EventHook> hook;

    ServiceCatalogue(BundleContext context, ServiceComponentRuntime components) {
        this.context = context;
        this.components = components;
        synchronized (held) {
            // A hook hears of a stop before any listener, and so before Declarative Services withdraws the plug-ins.
            hook = context.registerService(EventHook.class, (event, listeners) -> hear(event), null);
            ExtensionPoints.all().forEach(this::addAll);
        }
    }

    @Override
    public List<InstalledPlugin> installed() {
        return Collections.unmodifiableList(installed);
    }

    @Override
    public void close() {
        hook.unregister();
        held.values().forEach(HeldBundle::release);
    }

    private void hear(BundleEvent event) {
        if (event.getType() != BundleEvent.STOPPING
                || context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).getState() == Bundle.STOPPING) {
            return;
        }
        HeldBundle stopping;
        synchronized (held) {
            stopping = held.get(event.getBundle());
        }
        if (stopping != null) {
            stopping.keep();
        }
    }

    private <T extends Plugin> void addAll(Class<T> kind) {
        try {
            for (ServiceReference<T> reference : context.getServiceReferences(kind, "(name=*)")) {
                Bundle bundle = reference.getBundle();
                // One that is stopping already may have told the hooks before this one was among them.
                if (bundle != null
                        && (held.containsKey(bundle) || (bundle.getState() & (Bundle.STARTING | Bundle.ACTIVE)) != 0)) {
                    installed.add(held.computeIfAbsent(bundle, absent -> new HeldBundle(bundle, context, components))
                            .offer(kind, reference));
                }
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
