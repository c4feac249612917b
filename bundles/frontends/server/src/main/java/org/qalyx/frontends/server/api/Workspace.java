package org.qalyx.frontends.server.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.qalyx.core.shell.ModelRequest;
import org.slf4j.LoggerFactory;

/** A temporary folder for one piece of work: the files that were sent, and a draft of what is to be stored. */
record Workspace(Path root) implements AutoCloseable {
    Path draft() {
        return root.resolve("draft");
    }

    /** Writes out a submission, as a request that can read nothing else. */
    ModelRequest unpack(Submission submission) throws IOException {
        for (Map.Entry<String, byte[]> file : submission.files().entrySet()) {
            Path path = sent().resolve(file.getKey());
            Files.createDirectories(Objects.requireNonNull(path.getParent()));
            Files.write(path, file.getValue(), StandardOpenOption.CREATE_NEW);
        }
        return new ModelRequest(
                        sent().resolve(submission.model()), submission.scenarios(), submission.overrides(), List.of())
                .confinedTo(sent());
    }

    private Path sent() {
        return root.resolve("sent");
    }

    @Override
    public void close() {
        try {
            Disk.delete(root);
        } catch (IOException failure) {
            LoggerFactory.getLogger(Workspace.class).warn("{} stays until the next start", root, failure);
        }
    }
}
