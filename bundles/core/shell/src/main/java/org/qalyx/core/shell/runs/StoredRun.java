package org.qalyx.core.shell.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.core.source.FileAccess;
import org.qalyx.core.source.InputFile;
import org.qalyx.core.source.Sha256;
import org.qalyx.core.source.SiteLimits;
import org.qalyx.core.source.results.JsonTree;

/** A folder that {@code --out} filled. */
public final class StoredRun {
    private final Path folder;
    private final Manifest manifest;
    private final Map<String, @Nullable Object> results;

    public StoredRun(Path folder) {
        this.folder = folder;
        manifest = Manifest.read(own(Manifest.FILE));
        results = JsonTree.read(own(Manifest.RESULTS));
    }

    public Task task() {
        return manifest.task();
    }

    public long seed() {
        return manifest.seed();
    }

    public Path model() {
        return Path.of(manifest.files().stream()
                .filter(file -> file.role() == InputFile.Role.MODEL)
                .findFirst()
                .orElseThrow()
                .name());
    }

    public FileAccess files() {
        return new StoredFiles(folder, manifest);
    }

    /** Returns the limits that were in force, with the site's for any that did not exist then. */
    public Limits limits(Limits site) {
        Map<String, Long> values = new LinkedHashMap<>(SiteLimits.values(site));
        values.putAll(manifest.limits());
        return new Limits(values);
    }

    Manifest manifest() {
        return manifest;
    }

    Map<String, @Nullable Object> results() {
        return comparable(results, manifest.drawsHash());
    }

    static Map<String, @Nullable Object> comparable(Map<String, @Nullable Object> results, String drawsHash) {
        Map<String, @Nullable Object> comparable = new LinkedHashMap<>(results);
        comparable.remove("provenance");
        if (!drawsHash.isEmpty()) {
            comparable.put("draws_sha256", drawsHash);
        }
        return comparable;
    }

    /** Returns the files that are no longer as they were stored, each with what is wrong. */
    Map<String, String> altered() {
        Map<String, String> altered = new LinkedHashMap<>();
        manifest.files().forEach(file -> check(file.stored().replace('\\', '/'), file.sha256(), altered));
        check(Manifest.RESULTS, manifest.resultsHash(), altered);
        if (!altered.containsKey(Manifest.RESULTS) && !agreesWithProvenance()) {
            altered.put(Manifest.FILE, "disagrees with the provenance in " + Manifest.RESULTS);
        }
        return altered;
    }

    private boolean agreesWithProvenance() {
        Map<String, @Nullable Object> provenance = Trees.entries(results.get("provenance"));
        return Objects.equals(provenance.get("seed"), seed())
                && task().scenarios().equals(provenance.getOrDefault("scenarios", List.of()))
                && task().overrides().equals(provenance.getOrDefault("overrides", List.of()))
                && task().pins().equals(provenance.getOrDefault("pins", List.of()))
                && manifest.files().stream()
                        .map(KeptFile::sha256)
                        .toList()
                        .equals(new ArrayList<>(
                                Trees.entries(provenance.get("inputs")).values()));
    }

    private void check(String name, String sha256, Map<String, String> altered) {
        try {
            if (!isOwn(name)) {
                altered.put(name, "is missing, or is not a plain file inside the folder");
            } else if (!Sha256.of(folder.resolve(name)).equals(sha256)) {
                altered.put(name, "has been changed since the run");
            }
        } catch (IOException e) {
            altered.put(name, "cannot be read");
        }
    }

    private Path own(String name) {
        if (!isOwn(name)) {
            throw new InputException(
                    Location.NOWHERE,
                    "'" + folder + "' is not a stored run: "
                            + (Files.isDirectory(folder) ? "it has no file " + name + "." : "there is no such folder."),
                    "Name a folder that --out wrote.");
        }
        return folder.resolve(name);
    }

    private boolean isOwn(String name) {
        try {
            Path home = folder.toRealPath();
            Path file = home.resolve(name);
            return file.startsWith(home)
                    && Files.isRegularFile(file)
                    && file.toRealPath().equals(file);
        } catch (IOException e) {
            return false;
        }
    }
}
