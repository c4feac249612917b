package org.qalyx.core.shell.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.qalyx.core.source.InputFile;
import org.qalyx.core.source.Mention;

/**
 * Chooses where each input is stored. Files that the model reaches by relative names keep their places around it, so
 * that the stored model can also be run as it is.
 */
final class Layout {
    private Layout() {}

    static List<KeptFile> of(List<InputFile> files, Map<Mention, String> mentions) {
        Set<String> near = new HashSet<>();
        files.stream().filter(file -> file.role() == InputFile.Role.MODEL).forEach(file -> near.add(file.name()));
        boolean hasModel = !near.isEmpty();
        mentions.forEach((mention, name) -> {
            if (near.contains(mention.from()) && Path.of(mention.text()).getRoot() == null) {
                near.add(name);
            }
        });
        int shared = sharedFolders(files.stream()
                .filter(file -> near.contains(file.name()))
                .map(Layout::parts)
                .toList());
        Set<String> taken = new HashSet<>();
        List<KeptFile> kept = new ArrayList<>();
        for (InputFile file : files) {
            List<String> parts = parts(file);
            String apart = file.role() == InputFile.Role.PROFILE ? "_profiles/" : hasModel ? "_elsewhere/" : "";
            String folder = Recording.INPUTS
                    + (near.contains(file.name())
                            ? parts.subList(shared, parts.size() - 1).stream()
                                    .map(part -> part + "/")
                                    .collect(Collectors.joining())
                            : apart);
            String name = parts.get(parts.size() - 1);
            String stored = folder + name;
            for (int copy = 2; !taken.add(stored.toLowerCase(Locale.ROOT)); copy++) {
                stored = folder + copy + "-" + name;
            }
            kept.add(new KeptFile(file.name(), file.role(), stored, file.sha256()));
        }
        return kept;
    }

    private static List<String> parts(InputFile file) {
        List<String> parts = new ArrayList<>();
        file.origin()
                .normalize()
                .forEach(part -> parts.add(part.toString().replaceAll("[\\p{Cntrl}\\\\:*?\"<>|]", "_")));
        return parts;
    }

    private static int sharedFolders(List<List<String>> paths) {
        int shared = paths.stream().mapToInt(path -> path.size() - 1).min().orElse(0);
        for (List<String> path : paths) {
            while (!path.subList(0, shared).equals(paths.get(0).subList(0, shared))) {
                shared--;
            }
        }
        return shared;
    }
}
