package org.qalyx.frontends.plugins.scaffold;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.result.Result;

/** The command {@code qalyx plugins new KIND NAME}. */
@Component(property = "name=plugins-new")
public final class NewPlugin implements Tool {
    @Override
    public Signature signature() {
        return Signature.of(
                "Writes a Maven project for a plug-in of your own, with a working method and its test.",
                Argument.choice(
                        "kind", "What the plug-in adds.", Template.kinds().toArray(String[]::new)),
                Argument.of(Kind.TEXT, "name", "The name by which it is selected, such as slow-waning.")
                        .byPosition(),
                Argument.of(
                                Kind.TEXT,
                                "folder",
                                "A new folder for the project. Default: here, named after the plug-in.")
                        .optional());
    }

    @Override
    public Result run(Arguments arguments, Context context) {
        Template template = Template.of(arguments.text("kind"));
        String name = PluginName.checked(arguments.setting("name"), template, context.plugins());
        Project project = new Project(template, name, Sdk.installed());
        Setting folder = arguments.setting(arguments.has("folder") ? "folder" : "name");
        List<String> files = write(project, folder);
        return new Result("New plug-in")
                .put("kind", template.kind())
                .put("name", name)
                .put("folder", folder.text())
                .put("files", files)
                .put("command", project.command())
                .say("The project is in the folder '" + folder.text() + "'. Go there, then:")
                .say("1. Build and test it: mvn package")
                .say("2. Use it: " + project.command())
                .say("3. Make it your own: edit " + project.source());
    }

    private static List<String> write(Project project, Setting given) {
        Path folder = create(given);
        try {
            return project.writeInto(folder);
        } catch (IOException e) {
            throw given.fault(
                    "The project in '" + given.text() + "' could not be finished: " + e.getMessage() + ".",
                    "Delete that folder, see that the disk has room, and try again.");
        }
    }

    private static Path create(Setting given) {
        String remedy = "Name a new folder, in a place where you may write, with --folder.";
        try {
            Path folder = Path.of(given.text()).toAbsolutePath();
            Path parent = folder.getParent();
            if (parent != null && !Files.exists(parent)) {
                Files.createDirectories(parent);
            }
            return Files.createDirectory(folder);
        } catch (FileAlreadyExistsException e) {
            throw given.fault("'" + given.text() + "' already exists, and is left as it is.", remedy);
        } catch (IOException | InvalidPathException e) {
            throw given.fault("The folder '" + given.text() + "' cannot be made.", remedy);
        }
    }
}
