package org.qalyx.frontends.server;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import ch.qos.logback.core.LayoutBase;
import java.time.Instant;
import java.util.regex.Pattern;

/** One event as one line. Only stack frames add lines, indented, so no text of a user's can pose as an event. */
final class LogLine extends LayoutBase<ILoggingEvent> {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final int LONGEST = 4000;

    @Override
    public String doLayout(ILoggingEvent event) {
        StringBuilder text = new StringBuilder()
                .append(Instant.ofEpochMilli(event.getTimeStamp()))
                .append(' ')
                .append(event.getLevel())
                .append(' ')
                .append(safe(event.getLoggerName() + ": " + event.getFormattedMessage()))
                .append('\n');
        for (IThrowableProxy cause = event.getThrowableProxy(); cause != null; cause = cause.getCause()) {
            text.append("  caused by ")
                    .append(safe(cause.getClassName() + ": " + cause.getMessage()))
                    .append('\n');
            for (StackTraceElementProxy frame : cause.getStackTraceElementProxyArray()) {
                text.append("    ").append(safe(frame.getSTEAsString())).append('\n');
            }
        }
        return text.toString();
    }

    /** Spells out the characters that break a line or steer a terminal. */
    static String safe(String text) {
        String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "... (cut)" : text;
        return UNPRINTABLE
                .matcher(shown)
                .replaceAll(found -> "\\\\u%04x".formatted(found.group().codePointAt(0)));
    }
}
