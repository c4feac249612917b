package org.qalyx.core.source;

import java.nio.file.Path;
import java.util.Optional;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;

/** Where a command's files come from. A path here is the name that messages show, and need not be one on a disk. */
public interface FileAccess {
    /** Returns the name of the model file that was asked for. */
    Path model(Path file);

    /** Returns the name of a file that another file, or else the command line, names. */
    Path locate(Optional<Path> from, Setting named);

    Path profile(Setting name);

    /** Returns a value that all names of one file share. */
    Path identity(Path name);

    byte[] read(Path name, Setting at, Limits limits, String limit);

    /** Returns the file on the disk that a name stands for. */
    Path origin(Path name);

    static FileAccess anywhere() {
        return new OpenFiles();
    }

    /** Allows only the regular files in a folder, and the site's profiles. Names are relative to the folder. */
    static FileAccess within(Path folder) {
        return new ConfinedFiles(folder);
    }
}
