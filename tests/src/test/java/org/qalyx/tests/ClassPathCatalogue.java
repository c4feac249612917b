package org.qalyx.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qalyx.api.Plugin;
import org.qalyx.core.model.ExtensionPoints;
import org.qalyx.core.shell.Catalogue;
import org.qalyx.core.shell.InstalledPlugin;

/** Finds the components on the class path from their descriptors, as Declarative Services would. */
public final class ClassPathCatalogue implements Catalogue {
    private static final List<InstalledPlugin> STANDARD = scan();

    private final List<InstalledPlugin> installed = new ArrayList<>(STANDARD);

    public ClassPathCatalogue with(Class<? extends Plugin> kind, String name, Plugin plugin) {
        installed.add(new InstalledPlugin(kind, name, "test", "1", () -> plugin, () -> ""));
        return this;
    }

    @Override
    public List<InstalledPlugin> installed() {
        return installed;
    }

    @Override
    public void close() {}

    private static List<InstalledPlugin> scan() {
        List<InstalledPlugin> found = new ArrayList<>();
        ClassLoader loader = ClassPathCatalogue.class.getClassLoader();
        try {
            for (URL url : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
                try (InputStream in = url.openStream()) {
                    var attributes = new java.util.jar.Manifest(in).getMainAttributes();
                    String bundle = String.valueOf(attributes.getValue("Bundle-SymbolicName"));
                    String components = attributes.getValue("Service-Component");
                    if (bundle.startsWith("org.qalyx") && components != null) {
                        for (String file : components.split(",")) {
                            try (InputStream xml = loader.getResourceAsStream(file.strip())) {
                                add(bundle, new String(xml.readAllBytes(), StandardCharsets.UTF_8), found);
                            }
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return found;
    }

    private static void add(String bundle, String xml, List<InstalledPlugin> found) {
        Matcher name = Pattern.compile("<property name=\"name\"[^>]*value=\"([^\"]+)\"")
                .matcher(xml);
        Matcher type = Pattern.compile("<implementation class=\"([^\"]+)\"").matcher(xml);
        if (name.find() && type.find()) {
            for (Class<? extends Plugin> kind : ExtensionPoints.all()) {
                if (xml.contains("interface=\"" + kind.getName() + "\"")) {
                    found.add(new InstalledPlugin(
                            kind, name.group(1), bundle, "1", () -> create(type.group(1)), () -> ""));
                }
            }
        }
    }

    private static Plugin create(String type) {
        try {
            return (Plugin) Class.forName(type).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
