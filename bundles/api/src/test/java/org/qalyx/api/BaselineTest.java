package org.qalyx.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the exported API to the recorded one, by bnd's rules of binary compatibility. */
class BaselineTest {
    private static final Path RECORD = Path.of("baseline.txt");
    private static final DiffPluginImpl DIFFER = new DiffPluginImpl();

    @Test
    void nothingThatWasReleasedIsBroken() throws Exception {
        List<String> now = current();
        if (Boolean.getBoolean("api.record")) {
            assertEquals(List.of(), Files.exists(RECORD) ? breaks(Files.readAllLines(RECORD), now) : List.of());
            Files.write(RECORD, now);
        }
        List<String> recorded = Files.readAllLines(RECORD);
        assertEquals(List.of(), breaks(recorded, now), "These changes would break plug-ins");
        assertTrue(
                recorded.equals(now),
                "The API has grown. Raise the minor version of each package concerned, and run: mvn -pl bundles/api test -Dapi.record");
    }

    @Test
    void aRemovedMethodIsABreak() throws Exception {
        List<String> now = current();
        assertFalse(breaks(now, without(now, "requireThreshold()")).isEmpty());
        assertEquals(List.of(), breaks(without(now, "requireThreshold()"), now));
    }

    @Test
    void aFurtherDutyForPluginsIsABreakButOneForTheShellIsNot() throws Exception {
        List<String> now = current();
        assertFalse(breaks(without(now, "cumulativeHazard(double)"), now).isEmpty());
        assertEquals(List.of(), breaks(without(now, "withPatients(int)"), now));
    }

    private static List<String> current() throws Exception {
        try (Jar classes = new Jar(Path.of("target", "classes").toFile())) {
            List<String> lines = new ArrayList<>();
            write(DIFFER.tree(classes).get("<api>").serialize(), "", lines);
            return lines;
        }
    }

    /** Each line has the kind of an element, what it means to add it and to remove it, and its name. */
    private static void write(Tree.Data element, String indent, List<String> lines) {
        lines.add(indent + element.type + " " + element.add + " " + element.rem + " " + element.name);
        for (Tree.Data child : element.children == null ? new Tree.Data[0] : element.children) {
            write(child, indent + " ", lines);
        }
    }

    private static Tree.Data read(Deque<String> lines) {
        String line = lines.pop();
        String[] parts = line.stripLeading().split(" ", 4);
        Tree.Data element = new Tree.Data();
        element.type = Type.valueOf(parts[0]);
        element.add = Delta.valueOf(parts[1]);
        element.rem = Delta.valueOf(parts[2]);
        element.name = parts[3];
        List<Tree.Data> children = new ArrayList<>();
        while (!lines.isEmpty() && depth(lines.peek()) > depth(line)) {
            children.add(read(lines));
        }
        element.children = children.toArray(Tree.Data[]::new);
        return element;
    }

    private static List<String> breaks(List<String> older, List<String> newer) throws Exception {
        List<String> found = new ArrayList<>();
        collect(
                DIFFER.deserialize(read(new ArrayDeque<>(newer)))
                        .diff(DIFFER.deserialize(read(new ArrayDeque<>(older)))),
                "",
                found);
        return found;
    }

    private static void collect(Diff diff, String path, List<String> found) {
        if (diff.getDelta() != Delta.MAJOR) {
            return;
        }
        for (Diff child : diff.getChildren()) {
            if (child.getDelta() == Delta.ADDED || child.getDelta() == Delta.REMOVED) {
                found.add(path + diff.getName() + ": " + child.getDelta() + " " + child.getName());
            }
            collect(child, diff.getName() + " ", found);
        }
    }

    private static List<String> without(List<String> lines, String method) {
        List<String> kept = new ArrayList<>();
        int skipped = Integer.MAX_VALUE;
        for (String line : lines) {
            if (depth(line) <= skipped) {
                skipped = line.endsWith(" " + method) ? depth(line) : Integer.MAX_VALUE;
                if (skipped == Integer.MAX_VALUE) {
                    kept.add(line);
                }
            }
        }
        return kept;
    }

    private static int depth(String line) {
        return line.length() - line.stripLeading().length();
    }
}
