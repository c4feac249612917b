package org.qalyx.frontends.server;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ConfigurationAdmin;

/** Has File Install watch the plug-in folders and the folder of settings. */
final class Watchers implements AutoCloseable {
    private static final String KEY = "felix.fileinstall.";
    private static final String JARS = "(?is).*[.]jar";
    /** A file for Jetty or File Install could open the service to other machines, or have uploads installed. */
    private static final String SETTINGS = "(?!org[.]apache[.]felix[.]).*[.]cfg";

    private static final String NOTHING = "(?!)";

    /** File Install's package is imported dynamically, so this class can be loaded only once it is installed. */
    private record Installer(PluginJars plugins) implements ArtifactInstaller {
        @Override
        public boolean canHandle(File file) {
            return PluginJars.isJar(file.toPath());
        }

        @Override
        public void install(File file) {
            plugins.follow(file.toPath());
        }

        @Override
        public void update(File file) {
            plugins.follow(file.toPath());
        }

        @Override
        public void uninstall(File file) {
            plugins.follow(file.toPath());
        }
    }

    private final Bundle fileInstall;
    private final Path scratch;

    Watchers(
            Deferred deferred,
            ConfigurationAdmin configurations,
            PluginJars plugins,
            List<Path> pluginFolders,
            Path settings)
            throws StartException, IOException {
        BundleContext context = deferred.context();
        scratch = Files.createDirectories(context.getDataFile("watchers").toPath());

        // File Install always watches one folder of its own.
        fileInstall = deferred.start(Deferred.FILE_INSTALL, settings(scratch, NOTHING));
        context.registerService(ArtifactInstaller.class, new Installer(plugins), null);
        for (Path folder : pluginFolders) {
            watch(configurations, folder, JARS);
        }
        watch(configurations, settings, SETTINGS);
    }

    @Override
    public void close() throws BundleException {
        fileInstall.stop();
    }

    private void watch(ConfigurationAdmin configurations, Path folder, String filter) throws IOException {
        configurations
                .createFactoryConfiguration("org.apache.felix.fileinstall", "?")
                .update(FrameworkUtil.asDictionary(settings(folder, filter)));
    }

    private Map<String, String> settings(Path folder, String filter) {
        return Map.of(
                KEY + "dir", folder.toString().replace(File.separatorChar, '/'),
                KEY + "filter", filter,
                KEY + "tmpdir", scratch.toString().replace(File.separatorChar, '/'),
                KEY + "poll", "500",
                KEY + "noInitialDelay", "true",
                // Polling also sees a folder that is made later, or that lies on a network drive.
                KEY + "disableNio2", "true",
                KEY + "subdir.mode", "skip",
                KEY + "bundles.new.start", "false",
                KEY + "enableConfigSave", "false",
                KEY + "log.level", "0");
    }
}
