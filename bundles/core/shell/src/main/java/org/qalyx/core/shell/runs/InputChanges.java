package org.qalyx.core.shell.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;

/** Describes how the inputs of two runs differ. */
final class InputChanges {
    private static final int MOST_SHOWN = 50;

    private InputChanges() {}

    static Result describe(Manifest a, Manifest b) {
        Result result = new Result("Inputs");
        add(
                "entries",
                "Entries",
                Trees.of(a.task().entries()),
                Trees.of(b.task().entries()),
                result);
        add("files", "Files, by SHA-256", files(a), files(b), result);
        add("call", "The call", call(a), call(b), result);
        add("limits", "Limits", a.limits(), b.limits(), result);
        boolean same = result.tables().isEmpty();
        result.put("identical", same);
        return same ? result.say("The files, the changes to them and the seed are the same.") : result;
    }

    private static void add(String key, String title, @Nullable Object a, @Nullable Object b, Result into) {
        List<Difference> differences = Difference.between(a, b);
        into.put(key, differences.stream().map(Difference::describe).toList());
        if (!differences.isEmpty()) {
            String more = differences.size() > MOST_SHOWN
                    ? ": the first " + MOST_SHOWN + " of " + differences.size() + " (the JSON has all)"
                    : "";
            Table table = new Table(key, title + more)
                    .column("Name", Table.Format.TEXT)
                    .column("A", Table.Format.TEXT)
                    .column("B", Table.Format.TEXT);
            differences.stream()
                    .limit(MOST_SHOWN)
                    .forEach(one -> table.row(one.path(), shown(one.shownA()), shown(one.shownB())));
            into.add(table);
        }
    }

    private static String shown(Object value) {
        return value.toString().replaceFirst("^([0-9a-f]{12})[0-9a-f]{52}$", "$1...");
    }

    private static Map<String, String> files(Manifest run) {
        Map<String, String> hashes = new LinkedHashMap<>();
        for (KeptFile file : run.files()) {
            String label = file.label();
            for (int copy = 2; hashes.containsKey(label); copy++) {
                label = file.label() + " (" + copy + ")";
            }
            hashes.put(label, file.sha256());
        }
        return hashes;
    }

    private static Map<String, Object> call(Manifest run) {
        Map<String, Object> call = new LinkedHashMap<>();
        call.put("command", run.task().tool().orElse("run"));
        call.put("seed", Long.toString(run.seed()));
        call.put("scenarios", run.task().scenarios());
        call.put("overrides", run.task().overrides());
        call.put("pins", run.task().pins());
        return call;
    }
}
