package org.qalyx.shell.osgi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Once packages are refreshed, an old class loader finds only the classes that it has been asked for before. */
final class Preloading {
    private static final String CLASS = ".class";

    private static final Pattern READING =
            Pattern.compile("getResource|java/util/ResourceBundle|java/util/ServiceLoader");

    private Preloading() {}

    /**
     * Loads a bundle's classes and those of its libraries, save the libraries that stay as long as the shell does.
     *
     * @return whether any of those classes reads resources
     */
    static boolean loadClasses(Bundle bundle, Bundle shell) {
        Set<BundleWiring> lasting = reach(shell.adapt(BundleWiring.class), new HashSet<>());
        Set<BundleWiring> passing = reach(bundle.adapt(BundleWiring.class), new HashSet<>(lasting));
        passing.removeAll(lasting);
        passing.forEach(Preloading::loadClasses);
        return passing.stream().anyMatch(Preloading::readsResources);
    }

    private static Set<BundleWiring> reach(@Nullable BundleWiring wiring, Set<BundleWiring> seen) {
        List<BundleWire> wires = wiring == null ? null : wiring.getRequiredWires(null);
        if (wires != null && seen.add(wiring)) {
            wires.stream()
                    .filter(wire -> wire.getCapability().getNamespace().startsWith("osgi.wiring."))
                    .forEach(wire -> reach(wire.getProviderWiring(), seen));
        }
        return seen;
    }

    private static void loadClasses(BundleWiring wiring) {
        ClassLoader loader = wiring.getClassLoader();
        Collection<String> paths = wiring.listResources("/", "*" + CLASS, BundleWiring.LISTRESOURCES_RECURSE);
        if (loader != null && paths != null) {
            paths.forEach(path -> load(path, loader));
        }
    }

    private static boolean readsResources(BundleWiring wiring) {
        ClassLoader loader = wiring.getClassLoader();
        Collection<String> own = wiring.listResources(
                "/", "*" + CLASS, BundleWiring.LISTRESOURCES_RECURSE | BundleWiring.LISTRESOURCES_LOCAL);
        return loader == null || own == null || own.stream().anyMatch(path -> readsResources(path, loader));
    }

    /** A class file holds the names of the methods that it calls as plain text. */
    private static boolean readsResources(String path, ClassLoader loader) {
        try (InputStream code = loader.getResourceAsStream(path)) {
            return code == null
                    || READING.matcher(new String(code.readAllBytes(), StandardCharsets.ISO_8859_1))
                            .find();
        } catch (IOException unknown) {
            return true;
        }
    }

    private static void load(String path, ClassLoader loader) {
        try {
            Class.forName(path.substring(0, path.length() - CLASS.length()).replace('/', '.'), false, loader);
        } catch (ClassNotFoundException | LinkageError unusable) {
            // Libraries have classes for optional partners. A run that needed one would have failed anyway.
        }
    }
}
