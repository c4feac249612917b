package org.qalyx.frontends.server.api;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** The runs on disk. Everything is drafted in the scratch folder and enters by one rename; nothing is kept in memory. */
final class RunStore {
    private static final String STATE = "state.json";
    private static final String SUBMISSION = "submission.json";
    private static final String DELETED = "deleted-";

    private final DataFolder folder;

    RunStore(DataFolder folder) throws IOException {
        this.folder = folder;
        try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(folder.scratch)) {
            for (Path leftover : leftovers) {
                String name = String.valueOf(leftover.getFileName());
                if (name.startsWith(DELETED) && RunIds.isValid(name.substring(DELETED.length()))) {
                    Disk.delete(results(name.substring(DELETED.length())));
                }
                Disk.delete(leftover);
            }
        }
    }

    Workspace workspace() throws IOException {
        return new Workspace(Files.createTempDirectory(folder.scratch, "work-"));
    }

    void create(RunState state, Submission submission) throws IOException {
        try (Workspace work = workspace()) {
            Path draft = Files.createDirectory(work.draft());
            Files.write(draft.resolve(SUBMISSION), Json.bytes(submission.json()));
            Files.write(draft.resolve(STATE), bytes(state));
            Disk.publish(draft, home(state.id()));
        }
    }

    void save(RunState state) throws IOException {
        try (Workspace work = workspace()) {
            Disk.publish(
                    Files.write(work.draft(), bytes(state)), home(state.id()).resolve(STATE));
        }
    }

    RunState state(String id) throws IOException {
        RunState state = RunState.read(id, Json.read(read(id, STATE)));
        // The rename of its results is what completes a run; its state is saved just after.
        return !state.status().hasEnded() && Files.isDirectory(results(id)) ? state.becoming(RunStatus.DONE) : state;
    }

    /** Returns a run's state, unless it was deleted a moment ago or is damaged, which must not hide the other runs. */
    Optional<RunState> readable(String id) {
        try {
            return Optional.of(state(id));
        } catch (Refusal deleted) {
            return Optional.empty();
        } catch (IOException damaged) {
            LoggerFactory.getLogger(RunStore.class).error("The run {} cannot be read, and is passed over", id, damaged);
            return Optional.empty();
        }
    }

    Submission submission(String id) throws IOException {
        return SubmissionReader.read(Json.read(read(id, SUBMISSION)));
    }

    Path results(String id) {
        return folder.runs.resolve(valid(id));
    }

    List<String> files(String id) throws IOException {
        try {
            return Disk.visibleFiles(results(id));
        } catch (NoSuchFileException none) {
            return List.of();
        }
    }

    synchronized void delete(String id) throws IOException {
        if (!Files.exists(home(id))) {
            throw unknown();
        }
        // The name tells the next start to finish the job, should this process die halfway.
        Path mark = folder.scratch.resolve(DELETED + id);
        Disk.move(home(id), mark);
        Disk.delete(results(id));
        Disk.delete(mark);
    }

    void forEachId(Consumer<String> action) throws IOException {
        try (DirectoryStream<Path> homes = Files.newDirectoryStream(folder.submissions)) {
            for (Path home : homes) {
                String id = String.valueOf(home.getFileName());
                if (RunIds.isValid(id)) {
                    action.accept(id);
                }
            }
        }
    }

    List<RunState> newest(int limit, Optional<String> before) throws IOException {
        TreeSet<String> ids = new TreeSet<>(Comparator.reverseOrder());
        forEachId(id -> {
            if (before.isEmpty() || id.compareTo(before.get()) < 0) {
                ids.add(id);
            }
            if (ids.size() > limit) {
                ids.pollLast();
            }
        });
        return ids.stream().flatMap(id -> readable(id).stream()).toList();
    }

    private byte[] read(String id, String name) throws IOException {
        try {
            return Files.readAllBytes(home(id).resolve(name));
        } catch (NoSuchFileException absent) {
            throw unknown();
        }
    }

    private Path home(String id) {
        return folder.submissions.resolve(valid(id));
    }

    private static byte[] bytes(RunState state) throws IOException {
        return Json.bytes(state.json().put("starts", state.starts()));
    }

    private static String valid(String id) {
        if (!RunIds.isValid(id)) {
            throw unknown();
        }
        return id;
    }

    private static Refusal unknown() {
        return new Refusal(Refusal.UNKNOWN, "There is no such run. It may have been deleted.");
    }
}
