package org.qalyx.shell.osgi;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.osgi.framework.Bundle;

/** The SHA-256 of the jar that a bundle was installed from, as {@code sha256sum} prints it. */
final class BundleHash {
    /** A finished run is worth more than its record: a jar that has gone does not fail the command. */
    private static final String UNKNOWN = "unknown";

    private BundleHash() {}

    static String of(Bundle bundle) {
        String location = bundle.getLocation();
        if (!location.startsWith("file:")) {
            return UNKNOWN;
        }
        try (InputStream jar = Files.newInputStream(Path.of(URI.create(location)))) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(jar, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | IllegalArgumentException e) {
            return UNKNOWN;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
