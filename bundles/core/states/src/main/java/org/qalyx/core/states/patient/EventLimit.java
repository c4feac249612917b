package org.qalyx.core.states.patient;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.Setting;

/** Stops a patient whose events never end, and says which of them repeat. */
final class EventLimit {
    private static final int REMEMBERED = 60;
    private static final int LISTED = 10;

    private final long limit;
    private final List<String> last = new ArrayList<>();
    private long events;

    EventLimit(long limit) {
        this.limit = limit;
    }

    void begin() {
        events = 0;
        last.clear();
    }

    void count(String name, Setting source) {
        if (++events > limit - REMEMBERED) {
            last.add(name);
            if (events > limit) {
                throw source.keyFault(
                        "A patient has had more than " + limit + " events, the limit 'patient_events'. " + describe(),
                        "Give the loop a way out, or let time pass in it. If so many events are meant, raise the limit in config/limits.properties.");
            }
        }
    }

    private String describe() {
        int size = last.size();
        for (int period = 1; period <= size / 2; period++) {
            if (last.subList(period, size).equals(last.subList(0, size - period))) {
                return "These repeat: " + String.join(" -> ", last.subList(size - period - 1, size)) + ".";
            }
        }
        return "The last were: " + String.join(" -> ", last.subList(Math.max(0, size - LISTED), size)) + ".";
    }
}
