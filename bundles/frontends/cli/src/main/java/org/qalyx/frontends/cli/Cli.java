package org.qalyx.frontends.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.result.Result;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.Shell;
import org.qalyx.core.source.results.ResultJson;
import picocli.CommandLine.ParseResult;

/** The command line: takes the arguments, and returns the exit status. */
@Component(service = ToIntFunction.class, property = "qalyx.frontend=cli")
public final class Cli implements ToIntFunction<String[]> {
    private final Shell shell;
    private final Terminal terminal;

    @Activate
    public Cli(@Reference Shell shell) {
        this(shell, Terminal.ofProcess());
    }

    Cli(Shell shell, Terminal terminal) {
        this.shell = shell;
        this.terminal = terminal;
    }

    @Override
    public int applyAsInt(String[] arguments) {
        ProgressBar progress = new ProgressBar(terminal, System::nanoTime);
        return new CommandThread(terminal, progress, () -> reply(List.of(arguments), progress)).run();
    }

    private Reply reply(List<String> arguments, Progress progress) throws IOException {
        List<String> rest = new ArrayList<>(arguments);
        Optional<String> name = takeCommand(rest);
        if (name.equals(Optional.of("help"))) {
            name = takeCommand(rest);
            rest.add(0, "--help");
        }
        Commands commands = new Commands(shell);
        if (name.isEmpty()) {
            return withoutCommand(rest, commands);
        }
        Command command = commands.named(withAction(name.get(), rest));
        Syntax syntax = command.syntax();
        ParseResult parsed = syntax.parse(rest);
        if (parsed.isUsageHelpRequested()) {
            return Reply.of(syntax.help(terminal.width()));
        }
        Call call = new Call(parsed, progress);
        Optional<Path> folder = call.outputFolder();
        Report report = command.action().apply(call);
        StringBuilder notes = warnings(report.result());
        if (folder.isPresent()) {
            shell.write(report, folder.get());
            notes.append("The results are in ")
                    .append(Text.safe(folder.get().toString()))
                    .append('\n');
        }
        byte[] output = call.has("--json")
                ? json(report.result())
                : ResultText.of(report.result(), terminal.width()).getBytes(StandardCharsets.UTF_8);
        boolean failed = Boolean.FALSE.equals(report.result().values().get("passed"));
        return new Reply(failed ? Reply.FAILED : Reply.DONE, output, notes.toString());
    }

    /** Joins {@code plugins} with the action that follows, if a tool carries that out. */
    private String withAction(String name, List<String> rest) {
        List<String> after = new ArrayList<>(rest);
        Optional<String> tool = name.equals("plugins")
                ? takeCommand(after)
                        .map(action -> ToolCommand.OF_PLUGINS + action)
                        .filter(shell.tools()::contains)
                : Optional.empty();
        tool.ifPresent(found -> takeCommand(rest));
        return tool.orElse(name);
    }

    private Reply withoutCommand(List<String> arguments, Commands commands) throws IOException {
        Syntax syntax = Commands.overview();
        ParseResult parsed = syntax.parse(arguments);
        if (parsed.hasMatchedOption("--version")) {
            String version = System.getProperty("qalyx.version", "unknown");
            return parsed.hasMatchedOption("--json")
                    ? new Reply(Reply.DONE, json(new Result("").put("version", version)), "")
                    : Reply.of("Qalyx " + version + "\n");
        }
        String help = syntax.listing(commands.summaries()).help(terminal.width());
        return parsed.isUsageHelpRequested() ? Reply.of(help) : Reply.failure(Reply.BAD_INPUT, help);
    }

    /** Removes the command's name, so that only that command's options need be built. */
    private static Optional<String> takeCommand(List<String> arguments) {
        int index = 0;
        while (index < arguments.size() && arguments.get(index).startsWith("-")) {
            if (!Syntax.mayPrecedeCommand(arguments.get(index))) {
                return Optional.empty();
            }
            index += arguments.get(index).equals("--plugins") ? 2 : 1;
        }
        return index < arguments.size() ? Optional.of(arguments.remove(index)) : Optional.empty();
    }

    private static StringBuilder warnings(Result result) {
        StringBuilder lines = new StringBuilder();
        if (result.values().get("warnings") instanceof List<?> warnings) {
            warnings.forEach(warning -> lines.append("Warning: ")
                    .append(Text.safe(String.valueOf(warning)))
                    .append('\n'));
        }
        return lines;
    }

    private static byte[] json(Result result) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ResultJson.write(result, bytes);
        return bytes.toByteArray();
    }
}
