package org.qalyx.core.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;

/**
 * All that a command has read so far, from which another machine can compile its models without a disk.
 *
 * @param models the names of the files that held settings, in the order of reading
 * @param contents the bytes of each file by its name; they are shared, and must not be changed
 */
public record CopiedFiles(List<String> models, Map<String, byte[]> contents, Map<Mention, String> mentions)
        implements RecordedFiles {
    @Override
    public byte[] read(Path name, Setting at, Limits limits, String limit) {
        return Optional.ofNullable(contents.get(name.toString())).orElseThrow(() -> missing(name.toString(), at));
    }

    @Override
    public Path origin(Path name) {
        return name;
    }

    @Override
    public InputException missing(String name, Setting at) {
        return at.fault(
                "'" + name + "' is not among the files that were sent to the worker.", "Run without --executor.");
    }
}
