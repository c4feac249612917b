package org.qalyx.core.shell;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.qalyx.api.Plugin;
import org.qalyx.api.Plugins;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Renderer;
import org.qalyx.api.analysis.Tool;
import org.qalyx.core.model.Exporter;
import org.qalyx.core.model.ExtensionPoints;
import org.qalyx.core.model.Guard;
import org.qalyx.core.model.VersionedPlugins;

/** The plug-ins of one command, and which of them it used. */
final class BoundPlugins implements VersionedPlugins {
    /** These are found without a model, so none can choose their version. */
    private static final Set<Class<?>> WITHOUT_MODEL = Set.of(Tool.class, Renderer.class, Exporter.class);

    private final List<InstalledPlugin> installed;
    private final Map<String, Version> chosen;
    /** Shared by the views of all variants of a model. */
    private final Map<InstalledPlugin, Plugin> used;

    BoundPlugins(List<InstalledPlugin> installed) {
        this(inOrder(installed), Map.of(), new ConcurrentHashMap<>());
    }

    private BoundPlugins(
            List<InstalledPlugin> installed, Map<String, Version> chosen, Map<InstalledPlugin, Plugin> used) {
        this.installed = installed;
        this.chosen = chosen;
        this.used = used;
    }

    @Override
    public Plugins requiring(Setting requires) {
        return new BoundPlugins(installed, Requirements.choose(installed, requires), used);
    }

    @Override
    public List<String> names(Class<? extends Plugin> kind) {
        return installed.stream()
                .filter(plugin -> plugin.kind() == kind && isChosen(plugin))
                .map(InstalledPlugin::name)
                .distinct()
                .toList();
    }

    @Override
    public <T extends Plugin> T find(Class<T> kind, String name, Setting at) {
        InstalledPlugin match = match(kind, name, at);
        T plugin =
                kind.cast(used.computeIfAbsent(match, absent -> absent.service().get()));
        return match.isStandard() ? plugin : Guard.of(kind, plugin, "The " + match.title(), at);
    }

    /** Returns the one plug-in that answers to a name. */
    private InstalledPlugin match(Class<? extends Plugin> kind, String name, Setting at) {
        List<InstalledPlugin> named = installed.stream()
                .filter(plugin -> plugin.kind() == kind && plugin.name().equals(name))
                .toList();
        List<InstalledPlugin> matches = named.stream().filter(this::isChosen).toList();
        if (matches.size() == 1) {
            return matches.get(0);
        }
        String label = ExtensionPoints.label(kind);
        if (named.isEmpty()) {
            List<String> known = names(kind);
            throw at.fault(
                    "No " + label + " named '" + name + "' is installed.",
                    Wording.nearest(name, known)
                                    .map(near -> "Did you mean '" + near + "'? ")
                                    .orElse("")
                            + "Installed: " + (known.isEmpty() ? "none" : String.join(", ", known))
                            + ". Add others with --plugins.");
        }
        String provided = "The " + label + " '" + name + "' is provided by ";
        if (matches.isEmpty()) {
            throw at.fault(
                    provided + Requirements.origins(named) + ", which 'requires' does not choose.",
                    "Change 'requires'.");
        }
        throw at.fault(
                provided + matches.stream().map(InstalledPlugin::origin).collect(Collectors.joining(" and ")) + ".",
                remedyForClash(matches));
    }

    List<InstalledPlugin> installed() {
        return installed;
    }

    List<InstalledPlugin> used() {
        return installed.stream().filter(used::containsKey).toList();
    }

    /** Returns the class of each plug-in that was used. */
    Map<InstalledPlugin, Class<?>> classes() {
        Map<InstalledPlugin, Class<?>> classes = new LinkedHashMap<>();
        used().forEach(plugin ->
                classes.put(plugin, Objects.requireNonNull(used.get(plugin)).getClass()));
        return classes;
    }

    private boolean isChosen(InstalledPlugin plugin) {
        Version version = chosen.get(plugin.bundle());
        return version == null || version.equals(Version.of(plugin.version()));
    }

    private static String remedyForClash(List<InstalledPlugin> matches) {
        InstalledPlugin last = matches.get(matches.size() - 1);
        boolean versionsOfOne = matches.stream()
                        .allMatch(plugin -> plugin.bundle().equals(last.bundle()))
                && matches.stream().map(InstalledPlugin::version).distinct().count() == matches.size();
        return versionsOfOne && !WITHOUT_MODEL.contains(last.kind())
                ? "Choose one at the top of the model, as in 'requires: {" + last.bundle() + ": " + last.version()
                        + "}', or remove all but one."
                : "Remove all but one, with 'qalyx plugins remove' or from the --plugins folder.";
    }

    private static List<InstalledPlugin> inOrder(List<InstalledPlugin> installed) {
        List<Class<? extends Plugin>> kinds = ExtensionPoints.all();
        return installed.stream()
                .sorted(Comparator.<InstalledPlugin>comparingInt(plugin -> kinds.indexOf(plugin.kind()))
                        .thenComparing(InstalledPlugin::name)
                        .thenComparing(InstalledPlugin::bundle)
                        .thenComparing(plugin -> Version.of(plugin.version())))
                .toList();
    }
}
