package org.qalyx.frontends.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.Shell;

/** The built-in commands, and one for each installed tool. Each is built only when it is needed. */
final class Commands {
    private static final String HIP = "examples/hip-replacement/model.yaml";

    private final Shell shell;
    private final Map<String, Supplier<Command>> builtIn = new LinkedHashMap<>();

    Commands(Shell shell) {
        this.shell = shell;
        builtIn.put("run", this::run);
        builtIn.put("check", this::check);
        builtIn.put("explain", this::explain);
        builtIn.put("export", this::export);
        builtIn.put("reproduce", this::reproduce);
        builtIn.put("diff", this::diff);
        builtIn.put("serve", Commands::serve);
        builtIn.put("plugins", this::plugins);
    }

    static Syntax overview() {
        return new Syntax("", "Health-economic decision modelling from one readable model file.")
                .flag("--version", "Show the version of Qalyx.")
                .examples("qalyx run " + HIP, "qalyx check model.yaml", "qalyx run --help");
    }

    Command named(String name) {
        Supplier<Command> command = builtIn.get(name);
        if (command != null) {
            return command.get();
        }
        List<String> tools = shell.tools();
        if (tools.contains(name)) {
            return ToolCommand.of(name, shell);
        }
        List<String> known =
                Stream.concat(builtIn.keySet().stream(), tools.stream()).toList();
        String remedy = name.matches("(?i).*\\.(ya?ml|json)")
                ? "To run this model, write: qalyx run " + name
                : Wording.suggest(name, known);
        throw new InputException(Location.NOWHERE, "There is no command '" + name + "'.", remedy);
    }

    Map<String, String> summaries() {
        Map<String, String> summaries = new LinkedHashMap<>();
        builtIn.forEach(
                (name, command) -> summaries.put(name, command.get().syntax().summary()));
        shell.tools()
                .forEach(name -> summaries.putIfAbsent(
                        ToolCommand.typed(name), shell.toolSignature(name).summary()));
        return summaries;
    }

    private Command run() {
        Syntax syntax = ofModel("run", "Runs a model's base case and its analyses.")
                .withRunOptions()
                .option(
                        "--executor",
                        "NAME",
                        false,
                        "Send large evaluations to a cluster, as with 'spark'. It changes no result.")
                .option("--master", "URL", false, "The address of the executor's cluster.")
                .examples(
                        "qalyx run " + HIP,
                        "qalyx run model.yaml --set analyses.psa.draws=100000 --out results",
                        "qalyx run model.yaml --set 'horizon=10 years' --scenario no_discounting");
        return new Command(
                syntax,
                call -> shell.run(
                        model(call), call.executor().map(call.runOptions()::on).orElseGet(call::runOptions)));
    }

    private Command check() {
        Syntax syntax = ofModel("check", "Checks a model without running it, and shows what its distributions imply.")
                .examples("qalyx check " + HIP, "qalyx check model.yaml --scenario no_discounting");
        return new Command(syntax, call -> shell.check(model(call)));
    }

    private Command explain() {
        Syntax syntax = ofModel("explain", "Shows a name's formula, its inputs, and its values by strategy and cycle.")
                .positional("NAME", "1", "A parameter, a variable or another name in the model.")
                .examples(
                        "qalyx explain model.yaml p_death", "qalyx explain model.yaml p_death --set parameters.age=70");
        return new Command(
                syntax, call -> shell.explain(model(call), call.positional(1).get(0)));
    }

    private Command export() {
        Syntax syntax = ofModel(
                        "export",
                        "Writes a tree, Markov or partitioned-survival model as a workbook with live formulas.")
                .option(
                        "--out",
                        Call.WORKBOOK,
                        false,
                        "The workbook, or a folder for it. Default: here, named after the model's file.")
                .flag("--replace", "Overwrite the workbook if it exists.")
                .examples(
                        "qalyx export " + HIP,
                        "qalyx export model.yaml --scenario no_discounting --out undiscounted.xlsx");
        return new Command(syntax, call -> {
            ModelRequest model = model(call);
            return shell.export(model, call.workbook(model.file()), call.has("--replace"));
        });
    }

    private Command reproduce() {
        Syntax syntax = new Syntax("reproduce", "Reruns a stored run from its folder alone, and reports what differs.")
                .positional("RUN_DIR", "1", "A folder that --out wrote.")
                .withThreads()
                .examples("qalyx reproduce results", "qalyx reproduce results --plugins my-plugins");
        return new Command(
                syntax,
                call -> shell.reproduce(
                        Call.path(call.positional(0).get(0), "RUN_DIR"), call.threads(), call.progress()));
    }

    private Command diff() {
        Syntax syntax = new Syntax("diff", "Compares two stored runs: the decision, the inputs and the results.")
                .positional("A", "1", "A folder that --out wrote.")
                .positional("B", "1", "Another such folder.")
                .examples("qalyx diff submitted revised");
        return new Command(
                syntax,
                call -> shell.diff(
                        Call.path(call.positional(0).get(0), "A"),
                        Call.path(call.positional(1).get(0), "B")));
    }

    /** The launcher hands this command to the service, so only its help is here. */
    private static Command serve() {
        Syntax syntax = new Syntax("serve", "Starts the service, with its web page and REST API.")
                .option("--port", "N", false, "The port to listen on.")
                .option("--data", "DIR", false, "The folder in which runs are stored. See docs/service.md for more.")
                .examples("qalyx serve --port 8080 --data runs");
        return new Command(syntax, call -> {
            throw new InputException(
                    Location.NOWHERE,
                    "The service cannot be started this way.",
                    "Write 'serve' first: qalyx serve --port 8080");
        });
    }

    private Command plugins() {
        Syntax syntax = new Syntax("plugins", "Lists the installed methods with their arguments.")
                .positional("list", "0..1", "What to do with the plug-ins; the default is to list them.")
                .examples("qalyx plugins list", "qalyx plugins list --plugins my-plugins");
        return new Command(syntax, call -> {
            call.positional(0).forEach(action -> Setting.of(action).oneOf(pluginActions()));
            return shell.plugins();
        });
    }

    private List<String> pluginActions() {
        Stream<String> ofTools = shell.tools().stream()
                .filter(name -> name.startsWith(ToolCommand.OF_PLUGINS))
                .map(name -> name.substring(ToolCommand.OF_PLUGINS.length()));
        return Stream.concat(Stream.of("list"), ofTools).toList();
    }

    private static Syntax ofModel(String name, String summary) {
        return new Syntax(name, summary)
                .positional("MODEL", "1", "The model file, in YAML or JSON.")
                .repeatable(
                        "--set",
                        "PATH=VALUE",
                        false,
                        "Replace or create the entry at a dotted path. The value is YAML; an empty one removes the entry.")
                .repeatable("--scenario", "NAME", false, "Apply one of the model's scenarios, before any --set.")
                .repeatable(
                        "--pin",
                        "PARAMETER=VALUE",
                        false,
                        "Fix a parameter at a value, in the base case and in every draw.");
    }

    private static ModelRequest model(Call call) {
        return new ModelRequest(
                Call.path(call.positional(0).get(0), "MODEL"),
                call.values("--scenario"),
                call.values("--set"),
                call.values("--pin"));
    }
}
