package org.qalyx.core.source;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.qalyx.api.Setting;

/** What the user says about how to read a data file. Each option is checked when it is asked for. */
public final class TableOptions {
    /** The keys that may stand beside any {@code file}. */
    public static final List<String> KEYS = List.of("sheet", "range", "header_row", "encoding", "separator", "decimal");

    private static final Map<String, Character> SEPARATORS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "pipe", '|', "space", ' ');

    private final Map<String, Setting> given = new LinkedHashMap<>();

    /** Takes each option from the first of the mappings that has it. */
    TableOptions(Setting... mappings) {
        for (String key : KEYS) {
            Arrays.stream(mappings)
                    .flatMap(mapping -> mapping.find(key).stream())
                    .findFirst()
                    .ifPresent(value -> given.put(key, value));
        }
    }

    /** Tells the user, in a remedy, where an option goes. */
    static String advice(String key, String value) {
        return "'" + key + ": " + value + "' beside 'file' (--" + key.replace('_', '-') + " " + value
                + " on the command line)";
    }

    Optional<Setting> find(String key) {
        return Optional.ofNullable(given.get(key));
    }

    /** Refuses options that mean nothing for this kind of file, which is such as "a workbook". */
    void refuse(String kindOfFile, String... keys) {
        for (String key : keys) {
            Setting option = given.get(key);
            if (option != null) {
                throw option.fault("'" + key + "' does not apply to " + kindOfFile + ".", "Remove it.");
            }
        }
    }

    CellRange range() {
        return find("range").map(range -> CellRange.parse(range.text(), range)).orElse(CellRange.ALL);
    }

    Optional<Integer> headerRow() {
        return find("header_row").map(row -> {
            if (!row.text().matches("[1-9][0-9]{0,8}")) {
                throw row.fault("'" + row.text() + "' is not the number of a row.", "Count the file's rows from 1.");
            }
            return Integer.valueOf(row.text());
        });
    }

    Optional<Charset> encoding() {
        return find("encoding").map(name -> {
            try {
                String text = name.text().strip();
                return Charset.forName(text.matches("125[0-8]") ? "windows-" + text : text);
            } catch (IllegalArgumentException e) {
                throw name.fault(
                        "The encoding '" + name.text() + "' is not known.",
                        "Name one such as utf-8, utf-16, windows-1252, windows-1250, shift_jis or gbk.");
            }
        });
    }

    Optional<Character> separator() {
        return find("separator").map(name -> {
            String text = name.text();
            Character mark = text.matches("[,;\t|: ]")
                    ? Character.valueOf(text.charAt(0))
                    : SEPARATORS.get(text.toLowerCase(Locale.ROOT));
            if (mark == null) {
                throw name.fault("'" + text + "' is not a separator.", "Write comma, semicolon, tab, pipe or space.");
            }
            return mark;
        });
    }

    Optional<Character> decimal() {
        return find("decimal").map(name -> switch (name.text().toLowerCase(Locale.ROOT)) {
            case ".", "point", "dot", "period" -> '.';
            case ",", "comma" -> ',';
            default -> throw name.fault("'" + name.text() + "' is not a decimal mark.", "Write point or comma.");
        });
    }

    /** Returns what tells two readings of one file apart. */
    List<String> identity() {
        return given.entrySet().stream()
                .map(option -> option.getKey() + "=" + option.getValue().text())
                .toList();
    }
}
