package org.qalyx.frontends.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Wording;
import org.qalyx.core.shell.RunOptions;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** How one command is written, and its help. Picocli is driven by calls, which start faster than its annotations. */
final class Syntax {
    private static final Set<String> GLOBAL = Set.of("--json", "--plugins", "--help", "-h");

    static {
        // Every value is taken as text, so picocli need not load java.sql and java.time or look for Groovy.
        System.getProperties().putIfAbsent("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.getProperties().putIfAbsent("picocli.disable.closures", "true");
    }

    private final CommandSpec spec = CommandSpec.create();
    private final String summary;
    private final List<String> footer = new ArrayList<>();
    private @Nullable CommandLine parser;

    /** Starts a command's syntax; the empty name stands for Qalyx itself. */
    Syntax(String name, String summary) {
        this.summary = summary;
        spec.name(("qalyx " + name).strip()).interpolateVariables(false);
        spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
        spec.usageMessage()
                .description(literal(summary))
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(28)
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n");
    }

    static boolean mayPrecedeCommand(String option) {
        return GLOBAL.contains(option) || option.startsWith("--plugins=");
    }

    String summary() {
        return summary;
    }

    Syntax positional(String label, String arity, String description) {
        boolean many = arity.endsWith("*");
        spec.addPositional(PositionalParamSpec.builder()
                .index(spec.positionalParameters().size() + (many ? "..*" : ""))
                .arity(arity)
                .required(!arity.startsWith("0"))
                .type(many ? String[].class : String.class)
                .paramLabel(label)
                .description(literal(description))
                .build());
        return this;
    }

    Syntax flag(String name, String description) {
        return add(OptionSpec.builder(name).type(boolean.class).arity("0"), description);
    }

    Syntax option(String name, String label, boolean required, String description) {
        return add(OptionSpec.builder(name).type(String.class).paramLabel(label).required(required), description);
    }

    Syntax repeatable(String name, String label, boolean required, String description) {
        return add(
                OptionSpec.builder(name)
                        .type(String[].class)
                        .arity("1")
                        .paramLabel(label)
                        .required(required),
                description + " Repeatable.");
    }

    Syntax withRunOptions() {
        return option("--seed", "N", false, "The seed of the random numbers. Default: " + RunOptions.DEFAULT_SEED + ".")
                .withThreads()
                .option("--out", "DIR", false, "Also store the results in this folder, with a copy of every input.");
    }

    Syntax withThreads() {
        return option(
                "--threads",
                "N",
                false,
                "How many threads to use, which changes no result. Default: one for each core.");
    }

    Syntax examples(String... lines) {
        footer.addAll(List.of("", "Examples:"));
        Arrays.stream(lines).forEach(line -> footer.add("  " + literal(line)));
        return this;
    }

    Syntax listing(Map<String, String> commands) {
        commands.forEach((name, description) -> {
            CommandSpec listed = CommandSpec.create().interpolateVariables(false);
            listed.usageMessage().description(literal(description));
            spec.addSubcommand(name, listed);
        });
        spec.usageMessage().commandListHeading("%nCommands:%n").customSynopsis("qalyx COMMAND [OPTIONS]");
        return this;
    }

    ParseResult parse(List<String> arguments) {
        try {
            return parser().parseArgs(arguments.toArray(String[]::new));
        } catch (ParameterException e) {
            throw explain(e);
        }
    }

    String help(int width) {
        spec.usageMessage().width(width).footer(footer.toArray(String[]::new));
        return parser().setSeparator(" ").getUsageMessage(Help.Ansi.OFF);
    }

    private CommandLine parser() {
        if (parser == null) {
            flag("--json", "Print one JSON document instead of tables.");
            repeatable("--plugins", "DIR", false, "Load further plug-ins from this folder.");
            add(OptionSpec.builder("-h", "--help").usageHelp(true), "Show this help.");
            parser = new CommandLine(spec);
        }
        return parser;
    }

    private Syntax add(OptionSpec.Builder option, String description) {
        spec.addOption(option.description(literal(description)).build());
        return this;
    }

    private InputException explain(ParameterException failure) {
        String cause = failure.getMessage() + ".";
        String hint = "";
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                String option = word.split("=", 2)[0];
                cause = "'" + spec.name() + "' has no option '" + option + "'.";
                hint = Wording.nearest(option, spec.optionsMap().keySet())
                        .map(near -> "Did you mean '" + near + "'? ")
                        .orElse("");
            } else {
                cause = "'" + word + "' is not expected here.";
                hint = "Put quotes around a value that has spaces. ";
            }
        } else if (failure instanceof OverwrittenOptionException repeated) {
            cause = name(repeated.getOverwritten()) + " is given twice.";
        } else if (failure instanceof MissingParameterException missing) {
            cause = "A value is missing for "
                    + missing.getMissing().stream().map(Syntax::name).collect(Collectors.joining(" and ")) + ".";
        }
        return new InputException(Location.NOWHERE, cause, hint + "See '" + spec.name() + " --help'.");
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }

    /** Picocli takes help as format strings. */
    private static String literal(String text) {
        return Text.safe(text).replace("%", "%%");
    }
}
