package org.qalyx.shell.osgi;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Plugin;
import org.qalyx.core.model.ExtensionPoints;
import org.qalyx.core.shell.InstalledPlugin;
import org.qalyx.core.source.Sha256;

/** A shipped bundle that the launcher has only described, and starts when one of its plug-ins is asked for. */
final class StandbyBundle {
    /** Only the launcher registers services in the name of the framework. */
    static final String FILTER = "(&(qalyx.standby.name=*)(service.bundleid=0))";

    private final ServiceReference<?> standby;
    private final BundleContext context;
    private final Function<Bundle, HeldBundle> hold;
    private final String name;
    private final String version;
    private @Nullable String hash;

    StandbyBundle(ServiceReference<?> standby, BundleContext context, Function<Bundle, HeldBundle> hold) {
        this.standby = standby;
        this.context = context;
        this.hold = hold;
        name = (String) standby.getProperty("qalyx.standby.name");
        version = (String) standby.getProperty("qalyx.standby.version");
    }

    boolean is(Bundle bundle) {
        return name.equals(bundle.getSymbolicName())
                && version.equals(bundle.getVersion().toString());
    }

    @SuppressWarnings("unchecked")
    void offerAll(List<InstalledPlugin> into) {
        List<Class<? extends Plugin>> kinds = ExtensionPoints.all();
        for (var offer : (List<Map.Entry<String, String>>) standby.getProperty("qalyx.standby.offers")) {
            String plugin = offer.getValue();
            for (Class<? extends Plugin> kind : kinds) {
                if (kind.getName().equals(offer.getKey())) {
                    into.add(new InstalledPlugin(
                            kind, plugin, name, version, () -> service(kind, plugin), this::sha256));
                }
            }
        }
    }

    private Plugin service(Class<? extends Plugin> kind, String plugin) {
        Bundle bundle;
        try {
            bundle = (Bundle) ((Supplier<?>) context.getService(standby)).get();
        } catch (IllegalStateException failure) {
            throw damaged(String.valueOf(failure.getMessage()));
        } finally {
            context.ungetService(standby);
        }
        return hold.apply(bundle)
                .find(kind, plugin)
                .orElseThrow(() -> damaged(name + " did not register '" + plugin + "'"));
    }

    private synchronized String sha256() {
        if (hash == null) {
            hash = HexFormat.of().formatHex(Sha256.start().digest((byte[]) standby.getProperty("qalyx.standby.jar")));
        }
        return hash;
    }

    private static InputException damaged(String cause) {
        return new InputException(
                Location.NOWHERE, "This installation of Qalyx is damaged: " + cause + ".", "Unpack or build it again.");
    }
}
