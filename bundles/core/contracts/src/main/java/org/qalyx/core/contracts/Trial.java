package org.qalyx.core.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Plugin;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Tool;
import org.qalyx.core.model.ExtensionPoints;
import org.qalyx.core.shell.InstalledPlugin;

/** One plug-in on one example, and what the checks have found. */
final class Trial {
    final Bench bench;
    final InstalledPlugin subject;
    private final Optional<Example> example;
    private final Once<Arguments> arguments = new Once<>(() -> bind(example().arguments()));
    private final List<Finding> findings = new ArrayList<>();

    Trial(Bench bench, InstalledPlugin subject, Optional<Example> example) {
        this.bench = bench;
        this.subject = subject;
        this.example = example;
    }

    <T extends Plugin> T plugin(Class<T> kind) {
        return kind.cast(subject.service().get());
    }

    Example example() {
        return example.orElseThrow(() -> Stop.notChecked(
                subject.kind() == Tool.class
                        ? "It needs an example: a tool may write files, so it never runs on made-up arguments."
                        : "It needs an example: its arguments cannot be made up from its signature."));
    }

    Arguments arguments() {
        return arguments.get();
    }

    Arguments bind(Setting given) {
        List<Argument> declared = ExtensionPoints.arguments(subject.kind(), plugin(Plugin.class));
        return example().changes().entries().isEmpty()
                ? bench.bind(declared, given)
                : bench.compile(model(), declared, given).arguments();
    }

    /** Returns the kit's cohort model, as the example changes it. */
    Setting model() {
        return bench.model("cohort.yaml", example().changes());
    }

    List<Finding> findings() {
        return findings;
    }

    void check(String name, Runnable check) {
        try {
            check.run();
            findings.add(new Finding(name, Finding.Verdict.PASSED, ""));
        } catch (Stop stop) {
            findings.add(new Finding(name, stop.verdict, String.valueOf(stop.getMessage())));
        } catch (InputException refusal) {
            findings.add(refused(name, refusal));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError defect) {
            findings.add(new Finding(name, Finding.Verdict.FAILED, "It threw " + describe(defect)));
        }
    }

    private Finding refused(String check, InputException refusal) {
        Fault first = refusal.faults().get(0);
        String said = (first.path().isEmpty() ? "" : first.path() + ": ") + first.cause() + " " + first.remedy();
        if (example.isEmpty()) {
            return new Finding(check, Finding.Verdict.FAILED, said);
        }
        return example.get().madeUp()
                ? new Finding(
                        check,
                        Finding.Verdict.NOT_CHECKED,
                        "It needs an example: it refused the made-up input "
                                + example.get().arguments() + ". " + said)
                : new Finding(check, Finding.Verdict.FAILED, "Its example was refused. " + said);
    }

    private static String describe(Throwable defect) {
        StackTraceElement[] stack = defect.getStackTrace();
        return defect
                + (stack.length == 0 ? "" : " (" + stack[0].getFileName() + ", line " + stack[0].getLineNumber() + ")");
    }
}
