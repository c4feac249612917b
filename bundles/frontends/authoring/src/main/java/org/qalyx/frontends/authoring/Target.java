package org.qalyx.frontends.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;

/** A file to write, with the argument that named it. */
record Target(Path path, Setting named) {
    private static final int HEAD_BYTES = 200;

    static Target of(Setting named) {
        try {
            Path path = Path.of(named.text());
            if (Files.isDirectory(path) || named.text().endsWith("/")) {
                throw named.fault("'" + named.text() + "' is a folder.", "Name a file.");
            }
            return new Target(path, named);
        } catch (InvalidPathException e) {
            throw named.fault(
                    "'" + named.text() + "' cannot be the name of a file here.", "Use plain letters and digits.");
        }
    }

    Target beside(String name) {
        return new Target(path.resolveSibling(name), named);
    }

    boolean exists() {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    /** Writes a file that must not exist yet. */
    void create(byte[] content) {
        if (exists()) {
            throw named.fault(
                    "'" + path + "' exists already, and was left as it is.", "Choose another name with --file.");
        }
        write(content, StandardOpenOption.CREATE_NEW);
    }

    /** Writes a file, replacing only one that has the given mark near its start, or is empty. */
    void refresh(byte[] content, String mark) {
        if (exists() && !replaceable(mark)) {
            throw named.fault(
                    "'" + path + "' exists and is not a Qalyx schema, so it was left as it is.",
                    "Name another file, or none.");
        }
        write(content, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING);
    }

    private boolean replaceable(String mark) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
            return head.isEmpty() || head.contains(mark);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void write(byte[] content, OpenOption... options) {
        try {
            Path folder = path.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(path, content, options);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private InputException failure(IOException cause) {
        InputException fault = named.fault(
                "'" + path + "' cannot be written.",
                "Check that its folder is one in which you may write, and that the disk has room.");
        fault.addSuppressed(cause);
        return fault;
    }
}
