package org.qalyx.launcher;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Holds the framework to the list of allowed plug-ins. No class loads from a revision that is not resolved, so this
 * covers every install and update, whoever makes it. The list is read each time, so that a service sees it change.
 */
final class Gate implements ResolverHook {
    /** How every refusal begins. */
    static final String REFUSED = "is not allowed";

    private final Path list;
    private final List<Path> shipped;
    private final LoadedHashes hashes;
    private final Consumer<String> warn;
    private final Set<String> shippedHashes = new HashSet<>();
    private final Map<BundleRevision, String> told = new WeakHashMap<>();

    Gate(Path list, List<Path> shipped, LoadedHashes hashes, Consumer<String> warn) {
        this.list = list;
        this.shipped = shipped;
        this.hashes = hashes;
        this.warn = warn;
    }

    /** Returns why a revision may not run, as a clause that follows the name of its jar. */
    synchronized Optional<String> refusal(BundleRevision revision) {
        Optional<Set<String>> allowed;
        try {
            allowed = AllowList.read(list);
        } catch (LaunchException e) {
            return isShipped(hashes.of(revision))
                    ? Optional.empty()
                    : Optional.of(REFUSED + " while the list is at fault (" + e.getMessage() + ")");
        }
        if (allowed.isEmpty()) {
            return Optional.empty();
        }
        Optional<String> hash = hashes.of(revision);
        if (hash.filter(allowed.get()::contains).isPresent() || isShipped(hash)) {
            return Optional.empty();
        }
        return Optional.of(hash.map(value -> REFUSED + " here: its SHA-256 hash, " + value + ", is not in " + list)
                .orElse(REFUSED + " here: it is no jar whose bytes can be held to " + list));
    }

    @Override
    public synchronized void filterResolvable(Collection<BundleRevision> candidates) {
        candidates.removeIf(revision -> {
            Optional<String> refusal = revision.getBundle().getBundleId() == 0 ? Optional.empty() : refusal(revision);
            // File Install tries again at every scan.
            if (refusal.isPresent() && !refusal.get().equals(told.put(revision, refusal.get()))) {
                warn.accept("Warning: the plug-in " + revision.getBundle().getLocation() + " " + refusal.get() + ".");
            }
            return refusal.isPresent();
        });
    }

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> candidates) {}

    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {}

    @Override
    public void end() {}

    /** Judges by the bytes, since an update can put any jar in the place of a shipped bundle. */
    private boolean isShipped(Optional<String> hash) {
        if (shippedHashes.isEmpty()) {
            shipped.forEach(jar -> LoadedHashes.ofFile(jar).ifPresent(shippedHashes::add));
        }
        return hash.filter(shippedHashes::contains).isPresent();
    }
}
