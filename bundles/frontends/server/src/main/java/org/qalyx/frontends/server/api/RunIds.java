package org.qalyx.frontends.server.api;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names runs by their time in UTC, so that names sort by age. They keep rising if the clock is set back. */
final class RunIds {
    private static final DateTimeFormatter FORM = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSSSSS", Locale.ROOT);
    private static final Pattern SHAPE = Pattern.compile("[0-9]{8}-[0-9]{6}-[0-9]{6}");

    private LocalDateTime last = LocalDateTime.MIN;

    static boolean isValid(String id) {
        return SHAPE.matcher(id).matches() && time(id).isPresent();
    }

    synchronized void comeAfter(String id) {
        last = time(id).filter(last::isBefore).orElse(last);
    }

    synchronized String next(Instant now) {
        LocalDateTime time = LocalDateTime.ofInstant(now, ZoneOffset.UTC).truncatedTo(ChronoUnit.MICROS);
        last = time.isAfter(last) ? time : last.plus(1, ChronoUnit.MICROS);
        return FORM.format(last);
    }

    private static Optional<LocalDateTime> time(String id) {
        try {
            return Optional.of(LocalDateTime.parse(id, FORM));
        } catch (DateTimeException noTime) {
            return Optional.empty();
        }
    }
}
