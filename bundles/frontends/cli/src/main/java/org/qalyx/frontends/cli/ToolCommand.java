package org.qalyx.frontends.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Faults;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.Wording;
import org.qalyx.core.shell.Shell;
import org.qalyx.core.source.SiteLimits;

/** Makes a command from a tool's signature: its first argument by position, and the others as options. */
final class ToolCommand {
    /** Tools whose names start so are the actions of the command {@code plugins}. */
    static final String OF_PLUGINS = "plugins-";

    private static final List<Argument> READING = List.of(
            Argument.of(Kind.TEXT, "sheet", "The sheet of a workbook"),
            Argument.of(Kind.SETTING, "range", "The cells that hold the table, such as A3:D20"),
            Argument.of(Kind.INTEGER, "header_row", "The row of the headings, if it is not found"),
            Argument.of(Kind.TEXT, "encoding", "The code page of a text file, such as windows-1250"),
            Argument.of(Kind.TEXT, "separator", "What separates cells: comma, semicolon, tab, pipe or space"),
            Argument.of(Kind.TEXT, "decimal", "The decimal mark in the file: point or comma"));

    private ToolCommand() {}

    static Command of(String name, Shell shell) {
        Signature signature = shell.toolSignature(name);
        List<Argument> arguments = signature.arguments();
        Syntax syntax = new Syntax(typed(name), signature.summary());
        StringJoiner example = new StringJoiner(" ").add("qalyx").add(typed(name));
        for (int i = 0; i < arguments.size(); i++) {
            Argument argument = arguments.get(i);
            boolean positional = i == 0 || argument.positional();
            if (positional) {
                String arity = OptionValues.isRepeatable(argument.kind()) ? "..*" : "..1";
                syntax.positional(label(argument), (argument.required() ? "1" : "0") + arity, describe(argument));
            } else {
                addOption(syntax, argument);
            }
            if (argument.required() && argument.kind() != Kind.FLAG) {
                example.add(positional ? label(argument) : option(argument) + " " + placeholder(argument));
            }
        }
        readingOptions(arguments).forEach(option -> addOption(syntax, option));
        syntax.withRunOptions().examples(example.toString());
        return new Command(syntax, call -> shell.runTool(name, settings(name, arguments, call), call.runOptions()));
    }

    /** Returns a tool's name as it is typed. */
    static String typed(String name) {
        return name.startsWith(OF_PLUGINS) ? name.replaceFirst("-", " ") : name;
    }

    /** Returns the options for reading a tool's tables, less any whose names the tool has taken. */
    private static List<Argument> readingOptions(List<Argument> arguments) {
        boolean reads = arguments.stream()
                .anyMatch(argument -> argument.kind() == Kind.TABLE || argument.kind() == Kind.MATRIX_OR_TABLE);
        return READING.stream()
                .filter(option -> reads
                        && arguments.stream()
                                .noneMatch(argument -> argument.name().equals(option.name())))
                .map(Argument::optional)
                .toList();
    }

    private static void addOption(Syntax syntax, Argument argument) {
        if (argument.kind() == Kind.FLAG) {
            syntax.flag(option(argument), describe(argument));
            if (isOnByDefault(argument)) {
                syntax.flag(negation(argument), "Turn " + option(argument) + " off.");
            }
        } else if (OptionValues.isRepeatable(argument.kind())) {
            syntax.repeatable(option(argument), placeholder(argument), argument.required(), describe(argument));
        } else {
            syntax.option(option(argument), placeholder(argument), argument.required(), describe(argument));
        }
    }

    private static Setting settings(String tool, List<Argument> arguments, Call call) {
        String config = System.getProperty("qalyx.config");
        OptionValues values =
                new OptionValues(config == null ? SiteLimits.defaults() : SiteLimits.load(Path.of(config)));
        Map<String, Setting> entries = new LinkedHashMap<>();
        Faults faults = new Faults();
        int position = 0;
        for (int i = 0; i < arguments.size(); i++) {
            Argument argument = arguments.get(i);
            boolean positional = i == 0 || argument.positional();
            String shown = positional ? label(argument) : option(argument);
            List<String> given = positional
                    ? call.positional(position++)
                    : argument.kind() == Kind.FLAG ? flag(argument, call) : call.values(shown);
            if (!given.isEmpty()) {
                faults.check(() -> entries.put(argument.name(), values.read(argument.kind(), shown, given)));
            }
        }
        for (Argument argument : readingOptions(arguments)) {
            List<String> given = call.values(option(argument));
            if (!given.isEmpty()) {
                entries.put(argument.name(), values.read(Kind.TEXT, option(argument), given));
            }
        }
        faults.throwIfAny();
        return Setting.mapping(entries, new Location(tool, 1, 1));
    }

    private static List<String> flag(Argument argument, Call call) {
        boolean on = call.has(option(argument));
        boolean off = isOnByDefault(argument) && call.has(negation(argument));
        if (on && off) {
            throw new InputException(
                    new Location(option(argument), 1, 1),
                    negation(argument) + " is given too.",
                    "Remove one of the two.");
        }
        return on || off || argument.required() ? List.of(Boolean.toString(on)) : List.of();
    }

    private static boolean isOnByDefault(Argument argument) {
        return argument.fallback().equals(Optional.of(true));
    }

    private static String option(Argument argument) {
        return "--" + argument.name().replace('_', '-');
    }

    private static String negation(Argument argument) {
        return "--no" + option(argument).substring(1);
    }

    private static String label(Argument argument) {
        return argument.name().toUpperCase(Locale.ROOT);
    }

    private static String placeholder(Argument argument) {
        return switch (argument.kind()) {
            case NUMBER, INTEGER -> "N";
            case NUMBERS -> "N,N";
            case TEXTS -> "A,B";
            case NAMED_TEXTS -> "NAME=A,B";
            case NAMED_NUMBERS -> "NAME=N";
            case TEXT, PLUGIN, PLUGINS -> "NAME";
            case TABLE -> "FILE";
            default -> "VALUE";
        };
    }

    private static String describe(Argument argument) {
        String sentence = argument.description().endsWith(".") ? argument.description() : argument.description() + ".";
        String choices = argument.choices().isEmpty() ? "" : " One of: " + String.join(", ", argument.choices()) + ".";
        String fallback = argument.fallback()
                .map(value -> " Default: "
                        + (value instanceof Number number ? Wording.number(number.doubleValue()) : value) + ".")
                .orElse("");
        return sentence + choices + fallback;
    }
}
