package org.qalyx.core.shell;

import java.nio.file.Path;
import java.util.List;

/**
 * A model file and the changes to make to it: first the scenarios, in order, then the overrides, then the pins.
 *
 * @param overrides each {@code PATH=VALUE}, as {@code --set} takes them
 * @param pins each {@code PARAMETER=VALUE}, as {@code --pin} takes them
 */
public record ModelRequest(Path file, List<String> scenarios, List<String> overrides, List<String> pins) {}
