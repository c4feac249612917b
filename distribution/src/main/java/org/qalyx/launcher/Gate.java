package org.qalyx.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Holds the framework to the list of allowed plug-ins. No class loads from a revision that is not resolved, so this
 * covers every install and update, whoever makes it. The list is read each time, so that a service sees it change.
 */
final class Gate implements ResolverHookFactory {
    /** How every refusal begins. */
    static final String REFUSED = "is not allowed";

    private final Path list;
    /** Shipped jars, which are hashed only if there is a list. */
    private final List<Path> unhashedFiles;

    private final List<byte[]> unhashedBytes = new ArrayList<>();
    private final LoadedHashes hashes;
    private final Consumer<String> warn;
    private final Set<String> shippedHashes = new HashSet<>();
    private final Map<BundleRevision, String> told = Collections.synchronizedMap(new WeakHashMap<>());

    Gate(Path list, List<Path> shipped, LoadedHashes hashes, Consumer<String> warn) {
        this.list = list;
        unhashedFiles = new ArrayList<>(shipped);
        this.hashes = hashes;
        this.warn = warn;
    }

    synchronized void countAsShipped(byte[] jar) {
        unhashedBytes.add(jar);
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
    public ResolverHook begin(Collection<BundleRevision> triggers) {
        return new ResolverHook() {
            /** Once anything is removed here Felix hides the resolved providers too, so it is done only if need be. */
            @Override
            public void filterResolvable(Collection<BundleRevision> candidates) {
                if (triggers.stream().anyMatch(Gate.this::refuses)) {
                    candidates.removeIf(Gate.this::refuses);
                }
            }

            /** Keeps a refused revision from being drawn in as a provider or as a fragment. */
            @Override
            public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
                candidates.removeIf(
                        capability -> refuses(requirement.getRevision()) || refuses(capability.getRevision()));
            }

            @Override
            public void filterSingletonCollisions(
                    BundleCapability singleton, Collection<BundleCapability> candidates) {}

            @Override
            public void end() {}
        };
    }

    private boolean refuses(BundleRevision revision) {
        if (revision.getWiring() != null) {
            return false;
        }
        Optional<String> refusal = refusal(revision);
        // File Install tries again and again.
        if (refusal.isPresent() && !refusal.get().equals(told.put(revision, refusal.get()))) {
            warn.accept("Warning: the plug-in " + revision.getBundle().getLocation() + " " + refusal.get() + ".");
        }
        return refusal.isPresent();
    }

    /** Judges by the bytes, since an update can put any jar in the place of a shipped bundle. */
    private boolean isShipped(Optional<String> hash) {
        unhashedBytes.forEach(jar -> shippedHashes.add(LoadedHashes.ofBytes(jar)));
        unhashedBytes.clear();
        if (hash.filter(shippedHashes::contains).isEmpty()) {
            unhashedFiles.forEach(jar -> LoadedHashes.ofFile(jar).ifPresent(shippedHashes::add));
            unhashedFiles.clear();
        }
        return hash.filter(shippedHashes::contains).isPresent();
    }
}
