package org.qalyx.core.shell.remote;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.qalyx.api.Faults;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.core.shell.runs.Build;
import org.qalyx.core.source.CopiedFiles;
import org.qalyx.core.source.Mention;
import org.qalyx.core.source.SiteLimits;

/**
 * All that a worker needs to compile one variant of a model.
 *
 * @param patients the number in each draw, or 0 for a cohort
 * @param baseValues those of all parameters, by which the worker proves that it has arrived at the same model
 */
public record Job(
        List<Build> bundles,
        long seed,
        Limits limits,
        CopiedFiles files,
        Setting model,
        Optional<String> subgroup,
        int patients,
        List<Double> baseValues) {
    private static final int FORMAT = 0x514a0001;

    public byte[] toBytes() {
        WireWriter out = new WireWriter().integer(FORMAT);
        return out.each(
                        bundles,
                        build -> out.text(build.name()).text(build.version()).text(build.sha256()))
                .whole(seed)
                .each(
                        new TreeMap<>(SiteLimits.values(limits)).entrySet(),
                        limit -> out.text(limit.getKey()).whole(limit.getValue()))
                .each(files.models(), out::text)
                .each(
                        files.contents().entrySet(),
                        file -> out.text(file.getKey()).bytes(file.getValue()))
                .each(
                        files.mentions().entrySet(),
                        mention -> out.text(mention.getKey().from())
                                .text(mention.getKey().text())
                                .text(mention.getValue()))
                .setting(model)
                .each(subgroup.stream().toList(), out::text)
                .integer(patients)
                .each(baseValues, value -> out.whole(Double.doubleToLongBits(value)))
                .toBytes();
    }

    public static Job read(byte[] bytes) {
        WireReader in = new WireReader(bytes);
        if (in.integer() != FORMAT) {
            throw refusal("A worker has another version of Qalyx.");
        }
        return new Job(
                in.list(() -> new Build(in.text(), in.text(), in.text(), false)),
                in.whole(),
                new Limits(in.map(in::text, in::whole)),
                new CopiedFiles(
                        in.list(in::text),
                        in.map(in::text, in::bytes),
                        in.map(() -> new Mention(in.text(), in.text()), in::text)),
                in.setting(),
                in.list(in::text).stream().findFirst(),
                in.integer(),
                in.list(() -> Double.longBitsToDouble(in.whole())));
    }

    /** Refuses a worker that lacks one of the run's bundles, or has other bytes under its name. */
    public void requireBundles(List<Build> present) {
        Faults faults = new Faults();
        for (Build wanted : bundles) {
            String title = wanted.name() + " " + wanted.version();
            List<String> hashes = present.stream()
                    .filter(build -> build.name().equals(wanted.name())
                            && build.version().equals(wanted.version()))
                    .map(Build::sha256)
                    .toList();
            if (hashes.isEmpty()) {
                faults.add(refusal("A worker lacks the bundle " + title + "."));
            } else if (!hashes.contains(wanted.sha256())) {
                faults.add(refusal("A worker has a different copy of the bundle " + title + ": its SHA-256 is "
                        + hashes.get(0) + " there, and " + wanted.sha256() + " here."));
            } else if (wanted.sha256().equals("unknown")) {
                faults.add(refusal("The bundle " + title + " has no jar to compare with a worker's."));
            }
        }
        faults.throwIfAny();
    }

    public boolean has(String bundle, String version) {
        return bundles.stream()
                .anyMatch(
                        build -> build.name().equals(bundle) && build.version().equals(version));
    }

    private static InputException refusal(String cause) {
        return new InputException(
                Location.NOWHERE, cause, "Give every worker the same Qalyx and the same plug-ins as this machine.");
    }
}
