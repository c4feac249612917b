package org.qalyx.frontends.plugins.manage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** A jar file with its bundle's name and version. A broken one has an empty name. */
record BundleJar(Path file, String name, String version) {
    static BundleJar read(Path file) {
        if (Files.isRegularFile(file)) {
            try (JarFile jar = new JarFile(file.toFile(), false)) {
                Attributes headers = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                        .getMainAttributes();
                String name = Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "");
                return new BundleJar(
                        file, name.split(";", 2)[0].strip(), fullVersion(headers.getValue(Constants.BUNDLE_VERSION)));
            } catch (IOException | IllegalArgumentException e) {
                // It is still known by its file, so that it can be removed.
            }
        }
        return new BundleJar(file, "", "");
    }

    /** Writes 1.2 as 1.2.0, which the framework takes for the same version. */
    static String fullVersion(String written) {
        return Version.parseVersion(written).toString();
    }

    boolean isBroken() {
        return name.isEmpty();
    }

    String fileName() {
        return String.valueOf(file.getFileName());
    }

    String label() {
        return isBroken() ? fileName() : name + " " + version;
    }

    boolean isCalled(String word) {
        return (!isBroken() && name.equals(word))
                || fileName().equals(word)
                || file.toString().equals(word);
    }

    boolean isTwinOf(BundleJar other) {
        return name.equals(other.name) && version.equals(other.version);
    }

    static String sha256(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(bytes, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
