package org.qalyx.core.source;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.qalyx.api.DataTable;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;

/** The files that one command reads. Each is read once, and its hash is kept for the provenance. Thread-safe. */
public final class Sources {
    private final Limits limits;
    private final Map<String, Path> models = new LinkedHashMap<>();
    private final Map<List<Object>, DataTable> tables = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Inputs inputs;
    private final Map<List<Path>, DataTable> codaTables = new HashMap<>();
    private final Map<String, Setting> profiles = new HashMap<>();
    private long modelBytes;

    public Sources(Limits limits) {
        this(limits, FileAccess.anywhere());
    }

    public Sources(Limits limits, FileAccess access) {
        this.inputs = new Inputs(access, limits);
        this.limits = limits;
    }

    /** Returns sources that have read the same models as those that were copied, and can read nothing new. */
    public static Sources of(Limits limits, CopiedFiles copy) {
        Sources sources = new Sources(limits, copy);
        copy.models().forEach(name -> sources.models.put(name, Path.of(name)));
        return sources;
    }

    public synchronized CopiedFiles copy() {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        inputs.files().forEach(file -> contents.put(file.name(), file.bytes()));
        return new CopiedFiles(List.copyOf(models.keySet()), contents, inputs.mentions());
    }

    /** Reads a YAML or JSON file, which must hold a mapping, and merges in the files that it includes. */
    public synchronized Setting readModel(Path file) {
        modelBytes = 0;
        Path name = inputs.model(file);
        return new Includes(
                        limits,
                        inputs,
                        (one, at) -> readOne(one, at, one.equals(name) ? InputFile.Role.MODEL : InputFile.Role.INCLUDE))
                .read(name, Setting.empty(new Location(name.toString(), 1, 1)));
    }

    /** Reads the profile that a model names, once for all of the model's variants. */
    public synchronized Setting profile(Setting name) {
        return profiles.computeIfAbsent(
                name.text(), absent -> readOne(inputs.profile(name), name, InputFile.Role.PROFILE));
    }

    private Setting readOne(Path file, Setting at, InputFile.Role role) {
        String name = file.toString();
        Location start = new Location(name, 1, 1);
        byte[] bytes = inputs.read(file, at, role).bytes();
        modelBytes += bytes.length;
        limits.require("model_bytes", (double) modelBytes, at);
        Encodings.Decoded decoded = Encodings.decode(bytes, name, Optional.empty(), Encodings.REMEDY);
        decoded.note().ifPresent(notes::add);
        Setting model = YamlReader.read(YamlText.ofFile(Spelling.withPlainLayout(decoded.text()), name), limits);
        if (!model.isMapping()) {
            throw new InputException(
                    start,
                    model.isEmpty() ? "The file is empty." : "This is not a model file.",
                    "A model is made of 'key: value' entries, starting with 'format: 1'.");
        }
        models.put(name, file);
        return model;
    }

    /**
     * Reads the data file that a setting names. The name is relative to the model file in which the setting was
     * written, else to the first model read, else to the working directory.
     */
    public DataTable table(Setting file) {
        return table(file, Setting.empty(file.location()));
    }

    /** Reads a file's name, or a mapping that has one, with any {@link TableOptions} of the mapping around it. */
    public synchronized DataTable table(Setting given, Setting around) {
        if (given.isMapping() && given.find("file").isEmpty()) {
            return codaIn(given);
        }
        if (given.isMapping()) {
            given.allowKeys(
                    Stream.concat(Stream.of("file"), TableOptions.KEYS.stream()).toList());
        }
        Setting file = given.find("file").orElse(given);
        TableOptions options = new TableOptions(given, around);
        Path path = resolve(file);
        List<Object> key = List.of(path, options.identity());
        DataTable table = tables.get(key);
        if (table == null) {
            table = TableFiles.parse(data(path, file).bytes(), path.toString(), file, options, limits, notes::add);
            tables.put(key, table);
        }
        return table;
    }

    /** Returns what the user should know about how the files were read: what was assumed, and what left out. */
    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    public synchronized void note(String sentence) {
        notes.add(sentence);
    }

    private DataTable codaIn(Setting mapping) {
        if (mapping.find("index").isEmpty() && mapping.find("chains").isEmpty()) {
            throw mapping.keyFault("'file' is missing.", "Add it, or 'index' and 'chains' for CODA files.");
        }
        mapping.allowKeys(List.of("file", "index", "chains"));
        List<Setting> files = new ArrayList<>(List.of(mapping.get("index")));
        files.addAll(mapping.get("chains").items());
        if (files.size() == 1) {
            throw mapping.get("chains").fault("There are no chain files.", "Name one, or list several.");
        }
        return codaTables.computeIfAbsent(files.stream().map(this::resolve).toList(), paths -> coda(files, paths));
    }

    /** Reads an index and its chains, which together count as one table against the limit. */
    private DataTable coda(List<Setting> files, List<Path> paths) {
        String indexName = paths.get(0).toString();
        byte[] index = data(paths.get(0), files.get(0)).bytes();
        CodaTable table = new CodaTable(CodaIndex.parse(Encodings.decode(index, indexName), indexName));
        Map<String, String> namesByHash = new HashMap<>();
        double size = index.length;
        for (int i = 1; i < paths.size(); i++) {
            String name = paths.get(i).toString();
            InputFile chain = data(paths.get(i), files.get(i));
            byte[] bytes = chain.bytes();
            size += bytes.length;
            limits.require("table_bytes", size, files.get(i));
            String twin = namesByHash.put(chain.sha256(), name);
            if (twin != null) {
                throw files.get(i)
                        .fault(
                                "This chain is the same as " + twin + ", which would overstate convergence.",
                                "List each chain once, and give each its own seed or starting values.");
            }
            table.add(Encodings.decode(bytes, name), name);
        }
        return table.build();
    }

    /** Makes the table that a model file spells out. */
    public DataTable inlineTable(Setting columns, Setting rows) {
        return InlineTables.parse(columns, rows);
    }

    /** Returns the SHA-256 of each file read so far, by its name, in the order of reading. */
    public synchronized Map<String, String> hashes() {
        Map<String, String> hashes = new LinkedHashMap<>();
        inputs.files().forEach(file -> hashes.put(file.name(), file.sha256()));
        return Collections.unmodifiableMap(hashes);
    }

    /** Returns the files read so far, in the order of reading. */
    public synchronized List<InputFile> files() {
        return inputs.files();
    }

    /** Returns the name of the file that each mention led to. */
    public synchronized Map<Mention, String> mentions() {
        return inputs.mentions();
    }

    private Path resolve(Setting file) {
        return inputs.locate(
                Optional.ofNullable(models.get(file.location().file()))
                        .or(() -> models.values().stream().findFirst()),
                file);
    }

    static Path path(Setting file) {
        try {
            return Path.of(file.text());
        } catch (InvalidPathException e) {
            throw file.fault(
                    "'" + file.text() + "' cannot be the name of a file here.",
                    "Rename the file, with plain letters and digits.");
        }
    }

    private InputFile data(Path file, Setting at) {
        return inputs.read(file, at, InputFile.Role.DATA);
    }
}
