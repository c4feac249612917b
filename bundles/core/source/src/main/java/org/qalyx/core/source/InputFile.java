package org.qalyx.core.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** One file exactly as a command read it. */
public final class InputFile {
    /** What a file was first read as. */
    public enum Role {
        MODEL,
        INCLUDE,
        DATA,
        PROFILE
    }

    private final String name;
    private final Role role;
    private final Path origin;
    private final byte[] bytes;
    private final String sha256;

    InputFile(String name, Role role, Path origin, byte[] bytes) {
        this.name = name;
        this.role = role;
        this.origin = origin;
        this.bytes = bytes;
        this.sha256 = HexFormat.of().formatHex(Sha256.start().digest(bytes));
    }

    /** Returns the name that messages show. */
    public String name() {
        return name;
    }

    public Role role() {
        return role;
    }

    public Path origin() {
        return origin;
    }

    public String sha256() {
        return sha256;
    }

    public void copyTo(Path file) throws IOException {
        Files.write(file, bytes);
    }

    byte[] bytes() {
        return bytes;
    }
}
