package org.qalyx.frontends.server;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.util.Duration;
import ch.qos.logback.core.util.FileSize;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The service's rolling log. Jetty writes to it too, through the SLF4J that this bundle exports. */
final class LogFile implements AutoCloseable {
    private static final FileSize LARGEST = FileSize.valueOf("10MB");

    private final LoggerContext logs = (LoggerContext) LoggerFactory.getILoggerFactory();
    private final RollingFileAppender<ILoggingEvent> appender = new RollingFileAppender<>();
    private final Path file;

    LogFile(Path folder) throws StartException {
        file = folder.resolve("qalyx.log");
        appender.setContext(logs);
        appender.setFile(file.toString());
        Rotation rolling = new Rotation();
        rolling.setContext(logs);
        rolling.setParent(appender);
        rolling.start();
        SizeBasedTriggeringPolicy<ILoggingEvent> trigger = new SizeBasedTriggeringPolicy<>();
        trigger.setContext(logs);
        trigger.setMaxFileSize(LARGEST);
        // By default the size is looked at only once a minute.
        trigger.setCheckIncrement(Duration.buildByMilliseconds(100));
        trigger.start();
        LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
        encoder.setContext(logs);
        encoder.setCharset(StandardCharsets.UTF_8);
        encoder.setLayout(new LogLine());
        appender.setRollingPolicy(rolling);
        appender.setTriggeringPolicy(trigger);
        appender.setEncoder(encoder);
        appender.start();
        if (!appender.isStarted()) {
            throw new StartException(
                    "The log " + file + " cannot be written. Name a folder that you may write to with --data.");
        }
        logs.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
    }

    Path file() {
        return file;
    }

    void setLevel(String name) {
        Level level = Level.toLevel(name);
        logs.getLogger("org.qalyx").setLevel(level);
        // At debug level Jetty would write out requests, the token included.
        logs.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(level.isGreaterOrEqual(Level.INFO) ? level : Level.INFO);
    }

    @Override
    public void close() {
        logs.getLogger(Logger.ROOT_LOGGER_NAME).detachAppender(appender);
        appender.stop();
    }
}
