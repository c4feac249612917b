package org.qalyx.frontends.server;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.qalyx.api.InputException;
import org.qalyx.core.shell.Shell;

/** {@code qalyx serve}: takes the arguments, serves until its thread is interrupted, and returns the exit status. */
@Component(service = ToIntFunction.class, property = "qalyx.frontend=serve")
public final class Serve implements ToIntFunction<String[]> {
    private static final int BAD_CALL = 2;

    private final BundleContext context;
    private final Shell shell;
    private final ConfigurationAdmin configurations;

    @Activate
    public Serve(BundleContext context, @Reference Shell shell, @Reference ConfigurationAdmin configurations) {
        this.context = context;
        this.shell = shell;
        this.configurations = configurations;
    }

    @Override
    public int applyAsInt(String[] words) {
        List<String> arguments = List.of(words);
        if (arguments.contains("--help") || arguments.contains("-h")) {
            System.out.print(Options.HELP);
            return 0;
        }
        try (Service service = new Service(context, shell, configurations)) {
            Options options = Options.parse(arguments, System.getenv());
            Service.Ready ready = service.start(options, warning -> tell("Warning: " + warning));
            System.out.println(options.json() ? json(ready) : text(ready));
            if (!options.address().isLoopbackAddress()) {
                tell("Warning: HTTP is not encrypted, so the token and the models cross the network in the clear."
                        + " docs/service.md shows how to add HTTPS, and how to allow this machine's names.");
            }
            new CountDownLatch(1).await();
            return 0;
        } catch (InterruptedException stopped) {
            return 0;
        } catch (StartException | InputException e) {
            String.valueOf(e.getMessage()).lines().forEach(Serve::tell);
            return BAD_CALL;
        } catch (IOException e) {
            tell("The service could not start (" + e + "). Check the free space in the temporary folder.");
            return 1;
        }
    }

    private static String text(Service.Ready ready) {
        return "Qalyx is ready at " + ready.url() + "\nRuns: " + ready.data() + "\nLog: " + ready.log()
                + ready.plugins().stream()
                        .map(folder -> "\nWatching for plug-ins: " + folder)
                        .collect(Collectors.joining())
                + "\nCtrl-C stops it.";
    }

    private static String json(Service.Ready ready) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("url", ready.url())
                .put("port", ready.port())
                .put("data", ready.data().toString())
                .put("log", ready.log().toString());
        ready.plugins().stream().map(Path::toString).forEach(json.putArray("plugins")::add);
        return json.toString();
    }

    private static void tell(String message) {
        System.err.println(LogLine.safe(message));
    }
}
