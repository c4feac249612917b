package org.qalyx.shell.osgi;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;

/** The SHA-256 of the jar that a bundle's code is read from, as {@code sha256sum} prints it. */
final class BundleHash {
    /** A finished run is worth more than its record: a jar that has gone does not fail the command. */
    private static final String UNKNOWN = "unknown";

    private BundleHash() {}

    static String of(Bundle bundle) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        if (revision == null) {
            return UNKNOWN;
        }
        try (InputStream jar = Files.newInputStream(jarOf(revision))) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(jar, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | ReflectiveOperationException e) {
            return UNKNOWN;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The file that was installed may since have been replaced. Felix has a copy, for which OSGi has no accessor. */
    private static Path jarOf(BundleRevision revision) throws ReflectiveOperationException, IOException {
        Object content = revision.getClass().getMethod("getContent").invoke(revision);
        if (content != null && content.getClass().getMethod("getFile").invoke(content) instanceof File file) {
            return file.toPath();
        }
        throw new IOException("The bundle has no jar");
    }
}
