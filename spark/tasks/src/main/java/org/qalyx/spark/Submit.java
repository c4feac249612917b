package org.qalyx.spark;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The main class for {@code spark-submit}: runs a command of Qalyx with the master and settings that were submitted. */
public final class Submit {
    private Submit() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException, URISyntaxException {
        String master = System.getProperty("spark.master");
        if (master == null) {
            refuse("Start this jar with spark-submit.");
        }
        Path jar = Path.of(
                Submit.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Path home = folder("QALYX_HOME", jar.resolveSibling(".."));
        if (!Files.isRegularFile(home.resolve("lib/qalyx-launcher.jar"))) {
            refuse("There is no installation of Qalyx in " + home
                    + ". Submit the jar from the folder spark of one, or set QALYX_HOME.");
        }
        System.setProperty("qalyx.home", home.toString());
        System.setProperty(
                "qalyx.config", folder("QALYX_CONFIG", home.resolve("config")).toString());
        System.setProperty("qalyx.spark.submitted", "true");
        List<String> command = new ArrayList<>(List.of(arguments));
        if (!command.isEmpty() && command.get(0).equals("run")) {
            command.addAll(1, List.of("--executor", "spark", "--master", master));
        }
        ClassLoader loader = Launcher.of(home);
        Thread.currentThread().setContextClassLoader(loader);
        loader.loadClass("org.qalyx.launcher.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) command.toArray(String[]::new));
    }

    private static Path folder(String variable, Path usual) {
        String value = System.getenv(variable);
        return (value == null || value.isEmpty() ? usual : Path.of(value))
                .toAbsolutePath()
                .normalize();
    }

    private static void refuse(String message) {
        System.err.println(message);
        System.exit(2);
    }
}
