package org.qalyx.frontends.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folders of one service, by their real paths, so that a link cannot hide where one lies. */
record Folders(Path home, Path config, Path data, List<Path> plugins) {
    /** The parts of the data folder in which callers' files are kept. */
    private static final List<String> UPLOADS = List.of("submissions", "runs", "scratch");

    /** Refuses any overlap by which a file sent over HTTP could land where it would be installed. */
    static Folders of(Path home, Path config, Path data, List<Path> plugins) throws StartException {
        Folders folders = new Folders(
                home,
                config,
                real(data),
                plugins.stream().map(Folders::real).distinct().toList());
        for (Path watched : Stream.concat(folders.plugins.stream(), Stream.of(real(LiveSettings.folder(config))))
                .toList()) {
            if (folders.data.startsWith(watched)
                    || UPLOADS.stream().map(folders.data::resolve).anyMatch(watched::startsWith)) {
                throw new StartException("The data folder " + folders.data + " overlaps " + watched
                        + ", which is watched for plug-ins or settings. Choose another with --data.");
            }
        }
        return folders;
    }

    private static Path real(Path given) {
        Path path = given.toAbsolutePath();
        try {
            return path.toRealPath();
        } catch (IOException notYetMade) {
            Path parent = path.getParent();
            return parent == null
                    ? path
                    : real(parent).resolve(path.getFileName()).normalize();
        }
    }
}
