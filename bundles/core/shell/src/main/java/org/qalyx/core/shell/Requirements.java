package org.qalyx.core.shell;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;

/** Chooses one version of each bundle that a model's {@code requires} bears on. */
final class Requirements {
    private final List<InstalledPlugin> installed;
    private final Map<String, TreeSet<Version>> fitting = new HashMap<>();

    private Requirements(List<InstalledPlugin> installed) {
        this.installed = installed;
    }

    /** Returns, by bundle, the highest version that meets every entry about it. */
    static Map<String, Version> choose(List<InstalledPlugin> installed, Setting requires) {
        Map<String, Setting> entries = new LinkedHashMap<>();
        flatten("", requires, entries);
        Requirements requirements = new Requirements(installed);
        Faults faults = new Faults();
        entries.forEach((name, range) -> faults.check(() -> requirements.narrow(name, range)));
        faults.throwIfAny();
        Map<String, Version> chosen = new HashMap<>();
        requirements.fitting.forEach((bundle, versions) -> chosen.put(bundle, versions.last()));
        return chosen;
    }

    static String origins(List<InstalledPlugin> plugins) {
        return plugins.stream()
                .sorted(Comparator.comparing(InstalledPlugin::bundle)
                        .thenComparing(plugin -> Version.of(plugin.version())))
                .map(InstalledPlugin::origin)
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** An override splits a bundle's name at its dots. It comes later than what it overrides, and so replaces it. */
    private static void flatten(String prefix, Setting mapping, Map<String, Setting> into) {
        mapping.entries().forEach((key, value) -> {
            if (value.isMapping() && !value.entries().isEmpty()) {
                flatten(prefix + key + ".", value, into);
            } else {
                into.put(prefix + key, value);
            }
        });
    }

    private void narrow(String name, Setting range) {
        Predicate<Version> accepted = VersionRange.read(range);
        List<InstalledPlugin> providers = providers(name, range);
        TreeSet<Version> versions = providers.stream()
                .map(plugin -> Version.of(plugin.version()))
                .filter(accepted)
                .collect(Collectors.toCollection(TreeSet::new));
        if (versions.isEmpty()) {
            throw range.fault(
                    "The model requires '" + name + "' in version " + range.text() + ", which is not installed.",
                    "Installed: " + origins(providers) + ". Install a version that fits, or change this entry.");
        }
        String bundle = providers.get(0).bundle();
        versions.retainAll(fitting.getOrDefault(bundle, versions));
        if (versions.isEmpty()) {
            throw range.fault(
                    "No installed version of " + bundle + " fits both this entry and an earlier one.",
                    "Installed: " + origins(inBundle(bundle))
                            + ". A model uses one version of a bundle: make the entries agree.");
        }
        fitting.put(bundle, versions);
    }

    private List<InstalledPlugin> providers(String name, Setting at) {
        List<InstalledPlugin> whole = inBundle(name);
        List<InstalledPlugin> found = whole.isEmpty()
                ? installed.stream()
                        .filter(plugin -> plugin.name().equals(name))
                        .toList()
                : whole;
        if (found.isEmpty()) {
            List<String> known = installed.stream()
                    .flatMap(plugin -> Stream.of(plugin.name(), plugin.bundle()))
                    .toList();
            String added = installed.stream()
                    .filter(plugin -> !plugin.isStandard())
                    .map(plugin -> plugin.name() + " (" + plugin.origin() + ")")
                    .collect(Collectors.joining(", "));
            throw at.keyFault(
                    "The model requires '" + name + "', and no plug-in or bundle of that name is installed.",
                    Wording.nearest(name, known)
                                    .map(near -> "Did you mean '" + near + "'? ")
                                    .orElse("")
                            + "Installed besides the standard plug-ins: " + (added.isEmpty() ? "none" : added)
                            + ". Add it with 'qalyx plugins install' or --plugins.");
        }
        if (found.stream().map(InstalledPlugin::bundle).distinct().count() > 1) {
            throw at.keyFault(
                    "Several bundles have a plug-in named '" + name + "': " + origins(found) + ".",
                    "Write the name of the bundle that you mean in its place.");
        }
        return found;
    }

    private List<InstalledPlugin> inBundle(String bundle) {
        return installed.stream()
                .filter(plugin -> plugin.bundle().equals(bundle))
                .toList();
    }
}
