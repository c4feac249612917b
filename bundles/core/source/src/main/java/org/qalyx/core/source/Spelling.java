package org.qalyx.core.source;

import java.util.Locale;
import java.util.regex.Pattern;

/** Removes the differences between texts that people do not see or do not mean. */
final class Spelling {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]++");
    private static final Pattern UNSEEN = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF]");

    private static final Pattern LAYOUT = Pattern.compile("(?m)^[ \\u00A0-]++|\\u00A0?:[ \\u00A0]*+");

    private Spelling() {}

    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    static String heading(String typed) {
        String spaced = SPACES.matcher(UNSEEN.matcher(typed).replaceAll("")).replaceAll(" ");
        return java.text.Normalizer.normalize(spaced.strip(), java.text.Normalizer.Form.NFC);
    }

    /** Gives headings that differ only in case or spacing one form. A Turkish spreadsheet has four kinds of i. */
    static String folded(String typed) {
        return heading(typed)
                .replace('_', ' ')
                .replace('İ', 'i')
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** YAML copied from a web page has no-break spaces in its indentation and after its colons. */
    static String withPlainLayout(String yaml) {
        return yaml.indexOf('\u00A0') < 0
                ? yaml
                : LAYOUT.matcher(yaml).replaceAll(found -> found.group().replace('\u00A0', ' '));
    }

    static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 128);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
