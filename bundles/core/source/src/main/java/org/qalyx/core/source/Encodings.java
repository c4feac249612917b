package org.qalyx.core.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

/** Turns a file's bytes into text whose lines end in a line feed. This is the one place that knows encodings. */
final class Encodings {
    private static final String REMEDY = "Save it as plain text in UTF-8 (in Excel, 'CSV UTF-8').";

    private Encodings() {}

    static String decode(byte[] bytes, String file) {
        Charset charset = detect(bytes);
        requireDecodable(bytes, charset, file);
        String text = tidy(new String(bytes, charset));
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw new InputException(endOf(text.substring(0, zero), file), "This is not a text file.", REMEDY);
        }
        return text;
    }

    /** Returns the place that follows the given start of a file. */
    static Location endOf(String start, String file) {
        int line = 1 + (int) start.chars().filter(c -> c == '\n').count();
        return new Location(file, line, 1 + start.codePointCount(start.lastIndexOf('\n') + 1, start.length()));
    }

    private static Charset detect(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = Byte.toUnsignedInt(bytes[0]);
        int second = Byte.toUnsignedInt(bytes[1]);
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    // Decodes in pieces, so that a large table is not held a second time.
    private static void requireDecodable(byte[] bytes, Charset charset, String file) {
        var decoder = charset.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer piece = CharBuffer.allocate(8192);
        var outcome = decoder.decode(input, piece, true);
        while (outcome.isOverflow()) {
            outcome = decoder.decode(input, piece.clear(), true);
        }
        if (outcome.isError()) {
            Location at = endOf(tidy(new String(bytes, 0, input.position(), charset)), file);
            throw new InputException(
                    at,
                    "The character here is not valid " + charset + ", so the file has some other encoding.",
                    REMEDY);
        }
    }

    private static String tidy(String text) {
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }
}
