package org.qalyx.core.shell;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.qalyx.api.Plugin;
import org.qalyx.api.Plugins;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.core.model.ExtensionPoints;

/** The plug-ins of one command, and which of them it used. */
final class BoundPlugins implements Plugins {
    private final List<InstalledPlugin> installed;
    private final Map<InstalledPlugin, Plugin> used = new HashMap<>();

    BoundPlugins(List<InstalledPlugin> installed) {
        List<Class<? extends Plugin>> kinds = ExtensionPoints.all();
        this.installed = installed.stream()
                .sorted(Comparator.<InstalledPlugin>comparingInt(plugin -> kinds.indexOf(plugin.kind()))
                        .thenComparing(InstalledPlugin::name))
                .toList();
    }

    @Override
    public List<String> names(Class<? extends Plugin> kind) {
        return installed.stream()
                .filter(plugin -> plugin.kind() == kind)
                .map(InstalledPlugin::name)
                .distinct()
                .toList();
    }

    @Override
    public synchronized <T extends Plugin> T find(Class<T> kind, String name, Setting at) {
        List<InstalledPlugin> matches = installed.stream()
                .filter(plugin -> plugin.kind() == kind && plugin.name().equals(name))
                .toList();
        String label = ExtensionPoints.label(kind);
        if (matches.isEmpty()) {
            List<String> known = names(kind);
            throw at.fault(
                    "No " + label + " named '" + name + "' is installed.",
                    Wording.nearest(name, known)
                                    .map(near -> "Did you mean '" + near + "'? ")
                                    .orElse("")
                            + "Installed: " + (known.isEmpty() ? "none" : String.join(", ", known))
                            + ". Add others with --plugins.");
        }
        if (matches.size() > 1) {
            String bundles = matches.stream()
                    .map(plugin -> plugin.bundle() + " " + plugin.version())
                    .collect(Collectors.joining(" and "));
            throw at.fault("The " + label + " '" + name + "' is provided by " + bundles + ".", "Remove all but one.");
        }
        return kind.cast(
                used.computeIfAbsent(matches.get(0), plugin -> plugin.service().get()));
    }

    List<InstalledPlugin> installed() {
        return installed;
    }

    synchronized List<InstalledPlugin> used() {
        return installed.stream().filter(used::containsKey).toList();
    }
}
