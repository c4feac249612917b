package org.qalyx.core.shell.runs;

import org.qalyx.core.source.InputFile;

/**
 * An input in a run's folder.
 *
 * @param name what the run called it
 * @param stored where its copy is, relative to the folder
 */
record KeptFile(String name, InputFile.Role role, String stored, String sha256) {
    /** Returns a name that does not depend on the folder, or the system, in which the run was made. */
    String label() {
        return role == InputFile.Role.MODEL
                ? "(model)"
                : name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }
}
