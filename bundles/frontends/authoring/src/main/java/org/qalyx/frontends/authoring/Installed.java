package org.qalyx.frontends.authoring;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.qalyx.api.InputException;
import org.qalyx.api.Plugin;
import org.qalyx.api.Plugins;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.core.model.ExtensionPoints;

/** The signatures of the installed plug-ins. One that cannot be started is left out, with a warning. */
final class Installed {
    private final Plugins plugins;
    private final Consumer<String> warnings;
    private final Map<Class<? extends Plugin>, Map<String, Signature>> byKind = new HashMap<>();

    Installed(Plugins plugins, Consumer<String> warnings) {
        this.plugins = plugins;
        this.warnings = warnings;
    }

    /** Returns the signatures by name, with the arguments that the shell adds. */
    Map<String, Signature> of(Class<? extends Plugin> kind) {
        return byKind.computeIfAbsent(kind, this::read);
    }

    private Map<String, Signature> read(Class<? extends Plugin> kind) {
        Map<String, Signature> signatures = new LinkedHashMap<>();
        for (String name : plugins.names(kind)) {
            try {
                Plugin plugin = plugins.find(kind, name, Setting.of(name));
                signatures.put(
                        name, new Signature(plugin.signature().summary(), ExtensionPoints.arguments(kind, plugin)));
            } catch (InputException broken) {
                warnings.accept("The schema leaves out '" + name + "'. " + broken.getMessage());
            }
        }
        return signatures;
    }
}
