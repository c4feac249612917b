package org.qalyx.frontends.server.guard;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The secret that callers must show. Only its digest is kept, so it cannot reach a log. */
public final class Token {
    private final byte[] digest;

    public Token(String secret) {
        digest = digest(secret);
    }

    /** Digests are compared, in constant time, so that timing tells neither the secret's letters nor its length. */
    boolean matches(String shown) {
        return MessageDigest.isEqual(digest, digest(shown));
    }

    private static byte[] digest(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
