package org.qalyx.frontends.server;

import ch.qos.logback.core.rolling.RollingPolicyBase;
import ch.qos.logback.core.rolling.RolloverFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Numbers the older logs, newest first. Logback's own policy reads the path as a pattern, and fails on {@code %} or brackets. */
final class Rotation extends RollingPolicyBase {
    private static final int OLDER_FILES = 9;

    @Override
    public String getActiveFileName() {
        return getParentsRawFileProperty();
    }

    @Override
    public void rollover() {
        try {
            for (int age = OLDER_FILES - 1; age >= 0; age--) {
                if (Files.exists(aged(age))) {
                    Files.move(aged(age), aged(age + 1), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        } catch (IOException e) {
            throw new RolloverFailure("The log could not be renamed", e);
        }
    }

    private Path aged(int age) {
        return Path.of(getActiveFileName() + (age == 0 ? "" : "." + age));
    }
}
