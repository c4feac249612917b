package org.qalyx.core.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

/** Turns a file's bytes into text whose lines end in a line feed. This is the one place that knows encodings. */
final class Encodings {
    static final String REMEDY = "Save it as plain text in UTF-8.";
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final int BYTES_SEARCHED = 4096;

    /** Other alphabets show in Windows-1252 as runs of accents, and UTF-8 as pairs such as Ã©. */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[^\\x00-\\x7F\\u00A0]{4}|[ÂÃ][\\u00A1-\\u00BF]|â€|\\uFFFD");

    private static final Pattern BEYOND_ASCII = Pattern.compile("[A-Za-z]{0,20}+[^\\x00-\\x7F]\\p{L}{0,20}+");

    /** A file's text, with a note for the user if its encoding was assumed. */
    record Decoded(String text, Optional<String> note) {}

    private Encodings() {}

    /** Decodes a file that a program wrote, or whose meaning lies in ASCII alone. */
    static String decode(byte[] bytes, String file) {
        return decode(bytes, file, Optional.empty(), REMEDY).text();
    }

    static Decoded decode(byte[] bytes, String file, Optional<Charset> stated, String remedy) {
        // A file that shows itself to be Unicode is so, whatever an option for several files says.
        Optional<Charset> shown = unicode(bytes);
        Charset charset = shown.or(() -> stated).orElse(StandardCharsets.UTF_8);
        int bad = firstBadByte(bytes, charset);
        boolean assumed = bad >= 0 && shown.isEmpty() && stated.isEmpty();
        String text = tidy(new String(bytes, assumed ? WESTERN : charset));
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw new InputException(endOf(text.substring(0, zero), file), "This is not a text file.", REMEDY);
        }
        if (bad >= 0 && (!assumed || NOT_WESTERN.matcher(text).find())) {
            throw new InputException(
                    endOf(tidy(new String(bytes, 0, bad, charset)), file),
                    "The character here is not valid " + charset
                            + (assumed
                                    ? ". The file is not in Windows-1252 either: it has another encoding, or mixes two."
                                    : ", so the file has some other encoding."),
                    remedy);
        }
        return new Decoded(text, assumed ? Optional.of(note(text, file, remedy)) : Optional.empty());
    }

    /** Returns the place that follows the given start of a file. */
    static Location endOf(String start, String file) {
        int line = 1 + (int) start.chars().filter(c -> c == '\n').count();
        return new Location(file, line, 1 + start.codePointCount(start.lastIndexOf('\n') + 1, start.length()));
    }

    private static String note(String text, String file, String remedy) {
        Matcher word = BEYOND_ASCII.matcher(text);
        String sample = word.find()
                ? ", which gives '" + word.group() + "' in line "
                        + endOf(text.substring(0, word.start()), file).line()
                : "";
        return file + " is not UTF-8, and is read as Windows-1252" + sample + ". If that is wrong, "
                + Character.toLowerCase(remedy.charAt(0)) + remedy.substring(1);
    }

    /** Goes by the byte-order mark, or else by where the zeros fall that wide encodings put beside digits. */
    private static Optional<Charset> unicode(byte[] bytes) {
        for (Charset charset : List.of(
                UTF_32LE, UTF_32BE, StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return Optional.of(charset);
            }
        }
        int size = Math.min(bytes.length, BYTES_SEARCHED);
        int[] zeros = new int[4];
        for (int i = 0; i < size; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        if (even + odd <= size / 20) {
            return Optional.empty();
        }
        if (even + odd > size / 2) {
            return Optional.of(zeros[3] > zeros[0] ? UTF_32LE : UTF_32BE);
        }
        return Optional.of(odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    // Decodes in pieces, so that a large table is not held a second time.
    private static int firstBadByte(byte[] bytes, Charset charset) {
        var decoder = charset.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer piece = CharBuffer.allocate(8192);
        var outcome = decoder.decode(input, piece, true);
        while (outcome.isOverflow()) {
            outcome = decoder.decode(input, piece.clear(), true);
        }
        return outcome.isError() ? input.position() : -1;
    }

    /** Old programs end a file with Ctrl-Z, and a line ending that was converted twice has two returns. */
    private static String tidy(String text) {
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0))
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }
}
