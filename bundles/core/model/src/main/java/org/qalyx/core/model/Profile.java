package org.qalyx.core.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.qalyx.api.Configured;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.result.Result;
import org.qalyx.core.source.Overrides;
import org.qalyx.core.source.Sources;

/** An agency's reference case. It fills in what a model leaves out, and never overrules what the model states. */
final class Profile {
    private static final List<String> KEYS =
            List.of("name", "date", "discount", "threshold", "threshold_range", "currency", "defaults", "analyses");

    private final String id;
    private final Setting profile;

    private Profile(String id, Setting profile) {
        profile.allowKeys(KEYS);
        profile.find("discount").ifPresent(rates -> rates.allowKeys(List.of("cost", "effect")));
        this.id = id;
        this.profile = profile;
    }

    static Optional<Profile> of(Setting root, Sources sources) {
        return root.find("profile").map(name -> new Profile(name.text(), sources.profile(name)));
    }

    Setting fillIn(Setting written) {
        Setting root = written;
        for (Map.Entry<String, Setting> rate : rates(written).entrySet()) {
            root = fill(root, "outcomes." + rate.getKey() + ".discount", rate.getValue());
        }
        for (String key : List.of("threshold", "currency")) {
            if (profile.find(key).isPresent()) {
                root = fill(root, "decision." + key, profile.get(key));
            }
        }
        for (Map.Entry<String, Setting> fallback : defaults().entrySet()) {
            String path = fallback.getKey();
            // A default for an analysis must not bring the analysis into being.
            if (find(root, path.substring(0, Math.max(0, path.lastIndexOf('.'))))
                    .isPresent()) {
                root = fill(root, path, fallback.getValue());
            }
        }
        return root;
    }

    /** Compares a model that has no faults with the profile. */
    Result compare(Compilation model, Decision decision, Map<String, Configured<Analysis>> analyses) {
        Departures departures = new Departures(id, profile);
        rates(model.root).forEach((outcome, wanted) -> {
            Setting stated = model.root.get("outcomes").get(outcome).get("discount");
            if (Math.abs(model.shared.constant(stated) - model.shared.constant(wanted)) > 1e-12) {
                departures.add(stated.path(), stated.toString(), wanted.toString());
            }
        });
        compareThreshold(model, decision, departures);
        profile.find("currency")
                .filter(wanted -> !wanted.text().equals(decision.currency()))
                .ifPresent(wanted -> departures.add("decision.currency", decision.currency(), wanted.text()));
        defaults()
                .forEach((path, wanted) -> find(model.root, path)
                        .filter(stated -> !Estimates.canonical(stated).equals(Estimates.canonical(wanted)))
                        .ifPresent(stated -> departures.add(path, stated.toString(), wanted.toString())));
        for (Setting required : profile.find("analyses").map(Setting::items).orElse(List.of())) {
            if (analyses.values().stream().noneMatch(analysis -> analysis.name().equals(required.text()))) {
                departures.add("analyses." + required.text(), "absent", "required");
            }
        }
        return departures.describe();
    }

    private void compareThreshold(Compilation model, Decision decision, Departures departures) {
        Optional<Setting> range = profile.find("threshold_range");
        range.or(() -> profile.find("threshold")).ifPresent(wanted -> {
            double[] ends =
                    wanted.items().stream().mapToDouble(model.shared::constant).toArray();
            if (range.isPresent() && (ends.length != 2 || ends[0] > ends[1])) {
                throw wanted.fault("A range is two numbers, the lower first.", "Write it as [low, high].");
            }
            OptionalDouble stated = decision.threshold();
            if (stated.isEmpty() || stated.getAsDouble() < ends[0] || stated.getAsDouble() > ends[ends.length - 1]) {
                departures.add(
                        "decision.threshold",
                        stated.isEmpty() ? "absent" : Wording.number(stated.getAsDouble()),
                        Arrays.stream(ends).mapToObj(Wording::number).collect(Collectors.joining(" to ")));
            }
        });
    }

    /** Returns the profile's rate for each outcome that is part of the decision. */
    private Map<String, Setting> rates(Setting root) {
        Map<String, Setting> rates = new LinkedHashMap<>();
        for (String role : List.of("cost", "effect")) {
            List<Setting> outcomes = find(root, "decision." + role)
                    .orElse(Setting.of(role.equals("cost") ? "cost" : "qaly"))
                    .items();
            find(profile, "discount." + role)
                    .ifPresent(rate -> outcomes.stream()
                            .map(Setting::text)
                            .filter(outcome -> find(root, "outcomes." + outcome).isPresent())
                            .forEach(outcome -> rates.put(outcome, rate)));
        }
        return rates;
    }

    private Map<String, Setting> defaults() {
        return profile.find("defaults").map(Setting::entries).orElse(Map.of());
    }

    private static Setting fill(Setting root, String path, Setting value) {
        return find(root, path).isPresent() ? root : Overrides.apply(root, path, value);
    }

    private static Optional<Setting> find(Setting root, String path) {
        Optional<Setting> found = Optional.of(root);
        for (String key : path.isEmpty() ? new String[0] : path.split("\\.", -1)) {
            found = found.flatMap(setting -> setting.find(key));
        }
        return found;
    }
}
