package org.qalyx.frontends.server;

import java.nio.file.Path;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ManagedService;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.core.source.SiteLimits;
import org.qalyx.frontends.server.guard.Rules;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The settings and limits in force. A faulty file stops the start; later it is logged, and the last sound values stay. */
final class LiveSettings implements ManagedService {
    private static final Logger LOG = LoggerFactory.getLogger(LiveSettings.class);
    /** The most that one array holds. */
    private static final int LARGEST_REQUEST = Integer.MAX_VALUE - 16;

    private final Path config;
    private final Path file;
    private final String host;
    private final Consumer<String> logLevel;
    private volatile Settings settings;
    private Limits limits;
    private String limitsFault = "";

    LiveSettings(Path config, String host, Consumer<String> logLevel) throws StartException {
        this.config = config;
        this.host = host;
        this.logLevel = logLevel;
        file = folder(config).resolve(Settings.PID + ".cfg");
        // Read at once, since Config Admin delivers them only after the first request might have come.
        settings = Settings.read(file);
        limits = SiteLimits.load(config);
        logLevel.accept(settings.logLevel());
    }

    static Path folder(Path config) {
        return config.resolve("service");
    }

    @Override
    public void updated(@Nullable Dictionary<String, ?> delivered) {
        try {
            Settings now = delivered == null ? Settings.read(file) : Settings.of(written(delivered), file);
            if (!now.equals(settings)) {
                settings = now;
                logLevel.accept(now.logLevel());
                LOG.info(
                        "The settings have changed: log level {}, hosts {}, origins {}",
                        now.logLevel(),
                        now.hosts(),
                        now.origins());
            }
        } catch (StartException fault) {
            LOG.warn("{} The earlier settings stay in force.", fault.getMessage());
        }
    }

    Rules rules() {
        Settings now = settings;
        Set<String> hosts = new HashSet<>(now.hosts());
        hosts.add(host);
        return new Rules(hosts, now.origins(), (int) Math.min(limits().get("submission_bytes"), LARGEST_REQUEST));
    }

    synchronized Limits limits() {
        try {
            limits = SiteLimits.load(config);
            limitsFault = "";
        } catch (InputException fault) {
            if (!limitsFault.equals(fault.getMessage())) {
                limitsFault = String.valueOf(fault.getMessage());
                LOG.warn("{} Runs fail until this is corrected.", limitsFault);
            }
        }
        return limits;
    }

    /** Leaves out the entries that Config Admin and File Install add. */
    private static Map<String, ?> written(Dictionary<String, ?> delivered) {
        Map<String, ?> values = new HashMap<>(FrameworkUtil.asMap(delivered));
        values.keySet().removeAll(Set.of("service.pid", "felix.fileinstall.filename"));
        return values;
    }
}
