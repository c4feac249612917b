package org.qalyx.launcher;

import java.util.Set;
import java.util.function.ToIntFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** The run from which {@code bin/qalyx} makes its archive of classes. Its argument is a model with a PSA. */
public final class Rehearsal {
    private static final String CLASS = ".class";

    /** Commands load much of these. Picocli and Commons Math are compiled for too old a Java to be archived. */
    private static final Set<String> LIBRARIES =
            Set.of("com.fasterxml.jackson.core.jackson-core", "org.apache.felix.scr");

    private Rehearsal() {}

    public static void main(String[] arguments) {
        String model = arguments[0];
        String[] first = {"run", model, "--set", "analyses.psa.draws=200"};
        System.exit(new Main().run(first, (platform, cli) -> {
            int status = Math.max(cli.applyAsInt(first), rehearseOthers(cli, model));
            for (Bundle bundle : platform.context().getBundles()) {
                String name = bundle.getSymbolicName();
                if (name.startsWith("org.qalyx.") || LIBRARIES.contains(name)) {
                    linkClasses(bundle.adapt(BundleWiring.class));
                }
            }
            return status;
        }));
    }

    /** The listing starts every bundle. */
    private static int rehearseOthers(ToIntFunction<String[]> cli, String model) {
        return Math.max(
                cli.applyAsInt(new String[] {"check", model, "--json"}),
                cli.applyAsInt(new String[] {"plugins", "list"}));
    }

    /** Java archives only the classes that it has linked, and no one model makes it link those of every method. */
    private static void linkClasses(BundleWiring wiring) {
        int own = BundleWiring.LISTRESOURCES_RECURSE | BundleWiring.LISTRESOURCES_LOCAL;
        for (String path : wiring.listResources("/", "*" + CLASS, own)) {
            String name = path.substring(0, path.length() - CLASS.length()).replace('/', '.');
            try {
                // Asking for its members links a class, and runs none of its code.
                var unused = Class.forName(name, false, wiring.getClassLoader()).getDeclaredFields();
            } catch (ClassNotFoundException | LinkageError unusable) {
                // Libraries have classes for optional partners, and for other versions of Java.
            }
        }
    }
}
