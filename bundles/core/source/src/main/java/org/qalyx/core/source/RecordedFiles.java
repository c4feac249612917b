package org.qalyx.core.source;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;

/** Files found by the names that an earlier reading gave them, and never by looking at a disk. */
public interface RecordedFiles extends FileAccess {
    /** Returns the name of the file to which each mention led. */
    Map<Mention, String> mentions();

    /** Makes the error for a file that the earlier reading did not meet. */
    InputException missing(String name, Setting at);

    @Override
    default Path model(Path file) {
        return file;
    }

    @Override
    default Path locate(Optional<Path> from, Setting named) {
        return follow(from.map(Path::toString).orElse(""), named);
    }

    @Override
    default Path profile(Setting name) {
        return follow(Mention.PROFILE, name);
    }

    @Override
    default Path identity(Path name) {
        return name;
    }

    private Path follow(String from, Setting named) {
        return Optional.ofNullable(mentions().get(new Mention(from, named.text())))
                .map(Path::of)
                .orElseThrow(() -> missing(named.text(), named));
    }
}
