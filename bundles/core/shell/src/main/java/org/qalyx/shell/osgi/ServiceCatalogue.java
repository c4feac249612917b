package org.qalyx.shell.osgi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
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
 * The plug-ins registered, or on standby, when one command starts. None is activated, nor its classes loaded, until it
 * is asked for or its bundle is about to stop.
 */
final class ServiceCatalogue implements Catalogue {
    private final BundleContext context;
    private final ServiceComponentRuntime components;
    private final List<InstalledPlugin> installed = new ArrayList<>();
    private final Map<Bundle, HeldBundle> held = new HashMap<>();
    private final List<StandbyBundle> standbys = new ArrayList<>();
    private final ServiceRegistration<EventHook> hook;

    ServiceCatalogue(BundleContext context, ServiceComponentRuntime components) {
        this.context = context;
        this.components = components;
        synchronized (held) {
            // A hook hears of a stop before any listener, and so before Declarative Services withdraws the plug-ins.
            hook = context.registerService(EventHook.class, (event, listeners) -> hear(event), null);
            try {
                addStandbys();
                for (Class<? extends Plugin> kind : ExtensionPoints.all()) {
                    addAll(kind);
                }
            } catch (InvalidSyntaxException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    @Override
    public List<InstalledPlugin> installed() {
        return Collections.unmodifiableList(installed);
    }

    @Override
    public void close() {
        hook.unregister();
        List<HeldBundle> all;
        synchronized (held) {
            all = List.copyOf(held.values());
        }
        all.forEach(HeldBundle::release);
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

    private void addStandbys() throws InvalidSyntaxException {
        for (ServiceReference<?> reference : context.getServiceReferences(Supplier.class, StandbyBundle.FILTER)) {
            StandbyBundle standby = new StandbyBundle(reference, context, this::hold);
            standbys.add(standby);
            standby.offerAll(installed);
        }
    }

    private <T extends Plugin> void addAll(Class<T> kind) throws InvalidSyntaxException {
        for (ServiceReference<T> reference : context.getServiceReferences(kind, "(name=*)")) {
            Bundle bundle = reference.getBundle();
            // One that is stopping already may have told the hooks before this one was among them.
            if (bundle != null
                    && (held.containsKey(bundle) || (bundle.getState() & (Bundle.STARTING | Bundle.ACTIVE)) != 0)
                    && standbys.stream().noneMatch(standby -> standby.is(bundle))) {
                installed.add(hold(bundle).offer(kind, reference));
            }
        }
    }

    private HeldBundle hold(Bundle bundle) {
        synchronized (held) {
            return held.computeIfAbsent(bundle, absent -> new HeldBundle(bundle, context, components));
        }
    }
}
