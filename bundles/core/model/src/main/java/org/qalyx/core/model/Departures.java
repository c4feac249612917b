package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.Setting;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;

/** Where a model differs from its profile. */
final class Departures {
    private final Result result;
    private final String name;
    private final List<Result> found = new ArrayList<>();
    private final Table table = new Table("departures", "Departures from the profile")
            .column("Entry", Table.Format.TEXT)
            .column("Model", Table.Format.TEXT)
            .column("Profile", Table.Format.TEXT);

    Departures(String id, Setting profile) {
        name = profile.find("name").map(Setting::text).orElse(id);
        result = new Result("Profile: " + name).put("id", id).put("name", name);
        for (String key : List.of("source", "date")) {
            result.put(key, profile.find(key).map(Setting::text).orElse(null));
        }
    }

    void add(String path, String stated, String wanted) {
        found.add(new Result("").put("path", path).put("model", stated).put("profile", wanted));
        table.row(path, stated, wanted);
    }

    Result describe() {
        result.put("departures", found);
        if (found.isEmpty()) {
            return result.say("The model agrees with all that the profile states.");
        }
        return result.add(table)
                .warn("The model departs from the profile '" + name + "' in " + found.size()
                        + (found.size() == 1 ? " place" : " places") + ". Change it, or justify each departure.");
    }
}
