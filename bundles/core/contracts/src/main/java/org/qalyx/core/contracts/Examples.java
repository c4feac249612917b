package org.qalyx.core.contracts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.qalyx.api.Limits;
import org.qalyx.api.Plugin;
import org.qalyx.api.Setting;
import org.qalyx.core.model.ExtensionPoints;
import org.qalyx.core.shell.InstalledPlugin;
import org.qalyx.core.source.Sources;

/** A file of examples: by kind and name of plug-in, one mapping of arguments or a list of them. */
public final class Examples {
    public static final Examples NONE = new Examples(Setting.of(Map.of()));
    private final Setting byKind;

    private Examples(Setting byKind) {
        this.byKind = byKind;
    }

    /** Reads the file. A text that is the name of a data file beside it stands for that file. */
    public static Examples read(Path file, Limits limits) {
        Setting written = new Sources(limits).readModel(file);
        written.allowKeys(ExtensionPoints.all().stream().map(Examples::key).toList());
        return new Examples(Settings.mapTexts(
                written,
                text -> text.matches("\\w[\\w ./-]*\\.[A-Za-z]+") && Files.isRegularFile(file.resolveSibling(text))
                        ? file.resolveSibling(text).toAbsolutePath().toString()
                        : text));
    }

    /** Returns these examples, and the others for each plug-in that has none here. */
    public Examples or(Examples others) {
        Setting merged = others.byKind;
        for (Map.Entry<String, Setting> kind : byKind.entries().entrySet()) {
            Map<String, Setting> byName =
                    merged.find(kind.getKey()).map(Setting::entries).orElseGet(LinkedHashMap::new);
            byName.putAll(kind.getValue().entries());
            merged = Settings.with(merged, kind.getKey(), byName);
        }
        return new Examples(merged);
    }

    /** Refuses an example for any other plug-in, which a slip in its name would otherwise leave unused. */
    public void requireOnly(List<InstalledPlugin> plugins) {
        byKind.entries()
                .forEach((kind, byName) -> byName.allowKeys(plugins.stream()
                        .filter(plugin -> key(plugin.kind()).equals(kind))
                        .map(InstalledPlugin::name)
                        .toList()));
    }

    List<Example> of(InstalledPlugin plugin) {
        return byKind.find(key(plugin.kind()))
                .flatMap(byName -> byName.find(plugin.name()))
                .map(entry -> entry.items().stream().map(Example::written).toList())
                .orElse(List.of());
    }

    private static String key(Class<? extends Plugin> kind) {
        return ExtensionPoints.label(kind).toLowerCase(Locale.ROOT).replace(' ', '_');
    }
}
