package org.qalyx.core.shell;

import java.nio.file.Path;
import java.util.List;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Report;

/**
 * What front ends call. Each command binds the plug-ins that are installed when it starts. Bad input throws an
 * {@link org.qalyx.api.InputException}; interrupting the calling thread ends a command with a
 * {@link java.util.concurrent.CancellationException}. Formulas are read by recursion, so call this on a thread with a
 * stack of 64 MB or more.
 */
public interface Shell {
    Report run(ModelRequest model, RunOptions options);

    Report check(ModelRequest model);

    Report explain(ModelRequest model, String name);

    /** Writes a model as a workbook, whole or not at all. A file in the way is refused unless it is to be replaced. */
    Report export(ModelRequest model, Path file, boolean replace);

    /** Lists the installed plug-ins with their arguments. */
    Report plugins();

    /** Returns the names of the installed tools. */
    List<String> tools();

    Signature toolSignature(String name);

    /** Runs a tool on a mapping of its arguments; files are relative to the working directory. */
    Report runTool(String name, Setting arguments, RunOptions options);

    /** Writes a report into a folder with every installed renderer, whole or not at all. */
    void write(Report report, Path directory);

    /** Compares two folders that {@link #write} filled: the decision, the inputs and the results. */
    Report diff(Path runA, Path runB);

    /** Reruns a stored run from its folder alone. The result's {@code passed} tells whether it is intact and identical. */
    Report reproduce(Path run, int threads, Progress progress);
}
