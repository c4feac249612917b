package org.qalyx.spark;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Loads the launcher of an installation where it sees nothing of Spark, whose libraries differ from the bundles'. */
final class Launcher {
    private Launcher() {}

    static ClassLoader of(Path home) throws MalformedURLException {
        // Its manifest names Felix.
        URL jar = home.resolve("lib/qalyx-launcher.jar").toUri().toURL();
        return new URLClassLoader("qalyx", new URL[] {jar}, ClassLoader.getPlatformClassLoader());
    }
}
