package org.qalyx.core.shell.runs;

import java.util.List;
import java.util.Optional;
import org.qalyx.api.Setting;

/**
 * What a run was asked to do.
 *
 * @param tool the tool's name, or empty for a run of a model
 * @param entries the tool's arguments, or the model with its includes and changes
 */
public record Task(
        Optional<String> tool, Setting entries, List<String> scenarios, List<String> overrides, List<String> pins) {
    public static Task ofTool(String name, Setting arguments) {
        return new Task(Optional.of(name), arguments, List.of(), List.of(), List.of());
    }
}
