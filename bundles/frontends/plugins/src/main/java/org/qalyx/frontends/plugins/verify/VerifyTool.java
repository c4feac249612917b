package org.qalyx.frontends.plugins.verify;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.result.Result;
import org.qalyx.core.contracts.ContractKit;
import org.qalyx.core.contracts.Examples;
import org.qalyx.core.shell.InstalledPlugin;
import org.qalyx.core.shell.LentPlugins;

/** {@code qalyx plugins verify JAR}: puts the plug-ins of a jar, which the launcher has loaded, through the contract kit. */
@Component(property = "name=plugins-verify")
public final class VerifyTool implements Tool {
    @Override
    public Signature signature() {
        return Signature.of(
                "Checks that the plug-ins in a jar keep the contracts of their extension points.",
                Argument.of(Argument.Kind.TEXT, "jar", "The jar to check. Its code runs with your rights."),
                Argument.of(
                                Argument.Kind.TEXT,
                                "example",
                                "A YAML file of arguments to try, by kind and name of plug-in.")
                        .optional());
    }

    @Override
    public Result run(Arguments arguments, Context context) {
        List<InstalledPlugin> installed = LentPlugins.of(context);
        try (ContractKit kit = new ContractKit(installed, context.limits())) {
            PluginJar jar = PluginJar.read(arguments.setting("jar"), kit.newFolder(), context.limits());
            List<InstalledPlugin> subjects =
                    installed.stream().filter(jar::provides).toList();
            Verification verification = new Verification(jar);
            if (subjects.isEmpty()) {
                return verification.ofNothing();
            }
            Examples examples = given(arguments, context).or(jar.examples());
            examples.requireOnly(subjects);
            subjects.forEach(subject -> verification.add(subject, kit.verify(subject, examples)));
            return verification.result();
        }
    }

    private static Examples given(Arguments arguments, Context context) {
        try {
            return arguments.has("example")
                    ? Examples.read(Path.of(arguments.text("example")), context.limits())
                    : Examples.NONE;
        } catch (InvalidPathException invalid) {
            throw arguments.fault(
                    "example",
                    "This cannot be the name of a file here.",
                    "Rename the file, with plain letters and digits.");
        }
    }
}
