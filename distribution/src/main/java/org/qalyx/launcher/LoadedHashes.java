package org.qalyx.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.apache.felix.framework.BundleRevisionImpl;
import org.apache.felix.framework.cache.JarContent;
import org.osgi.framework.wiring.BundleRevision;

/** Hashes Felix's own copy of a jar, from which classes load. The file that it came from may have changed since. */
final class LoadedHashes {
    private final Path cache;
    private final Map<BundleRevision, Optional<String>> known = new WeakHashMap<>();

    LoadedHashes(Path cache) {
        this.cache = cache.toAbsolutePath();
    }

    /** Returns nothing for a bundle that is read in place, whose bytes can change after any check. */
    synchronized Optional<String> of(BundleRevision revision) {
        if (revision instanceof BundleRevisionImpl felix && felix.getContent() instanceof JarContent jar) {
            Path file = jar.getFile().toPath().toAbsolutePath();
            return file.startsWith(cache) ? known.computeIfAbsent(revision, absent -> ofFile(file)) : Optional.empty();
        }
        return Optional.empty();
    }

    static Optional<String> ofFile(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            MessageDigest digest = sha256();
            new DigestInputStream(bytes, digest).transferTo(OutputStream.nullOutputStream());
            return Optional.of(HexFormat.of().formatHex(digest.digest()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    static String ofBytes(byte[] jar) {
        return HexFormat.of().formatHex(sha256().digest(jar));
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
