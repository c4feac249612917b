package org.qalyx.frontends.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.RunOptions;
import picocli.CommandLine.ParseResult;

/** The arguments of one command, as they were given. */
record Call(ParseResult parsed, Progress progress) {
    /** The label of an {@code --out} that names a workbook, which its command writes itself. */
    static final String WORKBOOK = "FILE.xlsx";

    private static final int MOST_THREADS = 1024;

    boolean has(String option) {
        return parsed.hasMatchedOption(option);
    }

    List<String> values(String option) {
        return has(option) ? List.copyOf(parsed.matchedOption(option).originalStringValues()) : List.of();
    }

    List<String> positional(int index) {
        return parsed.hasMatchedPositional(index)
                ? List.copyOf(parsed.matchedPositional(index).originalStringValues())
                : List.of();
    }

    RunOptions runOptions() {
        long seed = whole(
                        "--seed",
                        Long.MIN_VALUE,
                        Long.MAX_VALUE,
                        "Write a whole number of up to 18 digits, such as 42.")
                .orElse(RunOptions.DEFAULT_SEED);
        return new RunOptions(seed, threads(), progress);
    }

    /** Returns the executor's name and its argument, as {@link RunOptions} takes them. */
    Optional<Setting> executor() {
        if (has("--master") && !has("--executor")) {
            throw fault("--master", "There is no executor to use this address.", "Add one, as in --executor spark.");
        }
        Map<String, Setting> entries = new LinkedHashMap<>();
        for (String key : List.of("executor", "master")) {
            values("--" + key)
                    .forEach(value -> entries.put(key, Setting.scalar(value, new Location("--" + key, 1, 1))));
        }
        return entries.isEmpty() ? Optional.empty() : Optional.of(Setting.of(entries));
    }

    int threads() {
        return (int) whole("--threads", 1, MOST_THREADS, "Write a whole number from 1 to " + MOST_THREADS + ".")
                .orElse(Runtime.getRuntime().availableProcessors());
    }

    /** Returns the folder of {@code --out}, having refused one that would fail only after a long run. */
    Optional<Path> outputFolder() {
        if (!has("--out") || parsed.matchedOption("--out").paramLabel().equals(WORKBOOK)) {
            return Optional.empty();
        }
        return Optional.of(writable(path(values("--out").get(0), "--out")));
    }

    /** Returns the workbook that {@code --out} names, or one named after the model in that folder or the current one. */
    Path workbook(Path model) {
        Path out = has("--out") ? path(values("--out").get(0), "--out") : Path.of("");
        String name = String.valueOf(out.getFileName());
        if (!Files.isDirectory(out) && name.matches("(?is).*\\.(xls[mb]?|ods|csv)")) {
            throw fault("--out", "Qalyx writes only .xlsx workbooks.", "End the name with .xlsx, or name a folder.");
        }
        boolean isFile = !Files.isDirectory(out) && name.matches("(?is).*\\.xlsx");
        Path file = isFile ? out : out.resolve(stem(model) + ".xlsx");
        writable(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        return file;
    }

    /** A file that is just called "model" is known by its folder. */
    private static String stem(Path model) {
        String stem = String.valueOf(model.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Path whole = model.toAbsolutePath().normalize();
        return stem.equals("model") && whole.getNameCount() > 1
                ? whole.getName(whole.getNameCount() - 2).toString()
                : stem;
    }

    private static Path writable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        if (!Files.isDirectory(existing)) {
            throw fault("--out", "'" + existing + "' is not a folder.", "Name a folder, which need not exist yet.");
        }
        if (!Files.isWritable(existing)) {
            throw fault("--out", "You are not allowed to write in '" + existing + "'.", "Name another folder.");
        }
        return folder;
    }

    static Path path(String name, String argument) {
        if (name.isBlank()) {
            throw fault(argument, "The name is empty.", "Name a file or folder.");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw fault(
                    argument,
                    "'" + name + "' cannot be the name of a file or folder here.",
                    "Use plain letters and digits.");
        }
    }

    private OptionalLong whole(String option, long least, long most, String remedy) {
        if (!has(option)) {
            return OptionalLong.empty();
        }
        String text = values(option).get(0);
        try {
            long value = Long.parseLong(text);
            if (value < least || value > most) {
                throw fault(option, text + " is out of range.", remedy);
            }
            return OptionalLong.of(value);
        } catch (NumberFormatException e) {
            throw fault(option, "'" + text + "' cannot be used here.", remedy);
        }
    }

    private static InputException fault(String option, String cause, String remedy) {
        return new InputException(new Location(option, 1, 1), cause, remedy);
    }
}
