package org.qalyx.frontends.plugins.manage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

/** The plug-in folder of the site or of the user. */
record Folder(Path path, boolean site) {
    static Folder of(boolean site) {
        return new Folder(fromLauncher(site ? "qalyx.plugin.site" : "qalyx.plugin.user"), site);
    }

    /** Returns the bundles that are part of Qalyx. */
    static List<BundleJar> shipped() {
        Path home = fromLauncher("qalyx.home");
        return Stream.of("bundles", "serve")
                .flatMap(name -> new Folder(home.resolve(name), true).jars().stream())
                .toList();
    }

    String scope() {
        return site ? "site" : "user";
    }

    String whose() {
        return site ? "for the site" : "for this user";
    }

    String option() {
        return site ? " --site" : "";
    }

    List<BundleJar> jars() {
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .map(BundleJar::read)
                    .toList();
        } catch (IOException e) {
            throw failure("read", e);
        }
    }

    /** Copies a jar in, whole or not at all, and never over another file. */
    Path add(BundleJar jar, String sha256) {
        Path target = path.resolve(jar.name() + "-" + jar.version() + ".jar");
        Path draft = path.resolve("." + UUID.randomUUID() + ".part");
        try {
            create(path);
            try {
                write(jar.file(), draft);
                if (!BundleJar.sha256(draft).equals(sha256)) {
                    throw new InputException(
                            Location.NOWHERE,
                            jar.file() + " changed while it was being checked.",
                            "Run the command again.");
                }
                publish(draft, target);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw failure("written", e);
        }
        return target;
    }

    void remove(BundleJar jar) {
        try {
            Files.delete(jar.file());
        } catch (IOException e) {
            throw failure("changed", e);
        }
    }

    private void create(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            create(Objects.requireNonNull(folder.toAbsolutePath().getParent()));
            Files.createDirectories(folder);
            share(folder, "rwxr-xr-x");
        }
    }

    private void write(Path jar, Path draft) throws IOException {
        try (InputStream bytes = Files.newInputStream(jar)) {
            Files.copy(bytes, draft);
        }
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        share(draft, "rw-r--r--");
    }

    /** Every user must be able to read the site's plug-ins, whatever the administrator's umask. */
    private void share(Path file, String permissions) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (site && view != null) {
            view.setPermissions(PosixFilePermissions.fromString(permissions));
        }
    }

    /** A link fails if the name is taken, whereas an atomic move would replace the file. */
    private static void publish(Path draft, Path target) throws IOException {
        try {
            Files.createLink(target, draft);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(
                    Location.NOWHERE,
                    "Another file is at " + target + ".",
                    "Remove or rename it, and run the command again.");
        } catch (IOException | UnsupportedOperationException noLinksHere) {
            Files.move(draft, target);
        }
    }

    private InputException failure(String verb, IOException cause) {
        String reason = cause instanceof AccessDeniedException
                ? "permission denied"
                : cause instanceof FileAlreadyExistsException ? cause.getMessage() + " is a file" : cause.getMessage();
        return new InputException(
                Location.NOWHERE,
                "The plug-in folder " + path + " cannot be " + verb + " (" + reason + ").",
                site
                        ? "Ask an administrator to run the command, or name another folder in QALYX_SITE_PLUGINS."
                        : "Check its permissions and the free space, or name another folder in QALYX_USER_PLUGINS.");
    }

    private static Path fromLauncher(String property) {
        String folder = System.getProperty(property);
        if (folder == null) {
            throw new InputException(
                    Location.NOWHERE, "The plug-in folders are not known here.", "Run this command with bin/qalyx.");
        }
        return Path.of(folder);
    }
}
