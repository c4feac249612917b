package org.qalyx.core.shell.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;

/** Describes how the software of two runs differs. */
final class SoftwareChanges {
    private SoftwareChanges() {}

    static Result describe(Platform a, Platform b, String first, String second) {
        Result result = new Result("Software");
        Table table = new Table("bundles", "Bundles that differ")
                .column("Bundle", Table.Format.TEXT)
                .column("Change", Table.Format.TEXT)
                .column(first, Table.Format.TEXT)
                .column(second, Table.Format.TEXT)
                .column("Plug-in used", Table.Format.TEXT);
        List<Result> changes = new ArrayList<>();
        for (String name : Stream.concat(a.bundles().stream(), b.bundles().stream())
                .map(Build::name)
                .distinct()
                .sorted()
                .toList()) {
            List<Build> before = named(a, name);
            List<Build> after = named(b, name);
            if (!shown(before, Integer.MAX_VALUE).equals(shown(after, Integer.MAX_VALUE))) {
                String change = before.isEmpty() ? "added" : after.isEmpty() ? "missing" : "changed";
                boolean used = Stream.concat(before.stream(), after.stream()).anyMatch(Build::used);
                changes.add(new Result("")
                        .put("name", name)
                        .put("change", change)
                        .put("used", used)
                        .put("a", whole(before))
                        .put("b", whole(after)));
                table.row(name, change, shown(before, 8), shown(after, 8), used ? "yes" : "");
            }
        }
        compare("qalyx", "Qalyx", a.qalyx(), b.qalyx(), result);
        compare("java", "Java", a.java(), b.java(), result);
        result.put("bundles", changes);
        return changes.isEmpty() ? result.say("Every bundle has the same version and hash.") : result.add(table);
    }

    private static void compare(String key, String name, String a, String b, Result into) {
        into.at(key).put("a", a).put("b", b);
        if (!a.equals(b)) {
            into.say(name + " went from " + a + " to " + b + ".");
        }
    }

    private static List<Build> named(Platform platform, String name) {
        return platform.bundles().stream()
                .filter(build -> build.name().equals(name))
                .toList();
    }

    private static List<Result> whole(List<Build> builds) {
        return builds.stream()
                .map(build -> new Result("").put("version", build.version()).put("sha256", build.sha256()))
                .toList();
    }

    private static String shown(List<Build> builds, int digits) {
        return builds.stream()
                .map(build -> (build.version() + " "
                                + build.sha256()
                                        .substring(
                                                0,
                                                Math.min(digits, build.sha256().length())))
                        .strip())
                .collect(Collectors.joining(", "));
    }
}
