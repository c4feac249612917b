package org.qalyx.frontends.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Requirement;

/** Installs and starts one jar, or says in plain words why that cannot be done. */
final class Loading {
    private static final Pattern TERM =
            Pattern.compile("(!?)\\((osgi\\.wiring\\.package|osgi\\.ee|version)>?=([^)]+)\\)");

    /** The message is a clause that follows the name of the jar. */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1;

        Failure(String clause) {
            super(clause);
        }
    }

    private Loading() {}

    static Bundle install(BundleContext context, Path jar) throws Failure {
        if (!Files.isRegularFile(jar)) {
            throw new Failure("cannot be read as a jar file");
        }
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                throw new Failure("is not an OSGi bundle: its manifest has no Bundle-SymbolicName");
            }
            return context.installBundle(jar.toUri().toString());
        } catch (IOException e) {
            throw new Failure("cannot be read as a jar file");
        } catch (BundleException e) {
            throw new Failure(
                    e.getType() == BundleException.DUPLICATE_BUNDLE_ERROR
                            ? "has the same name and version as a bundle that is installed already"
                            : "cannot be installed (" + rootCause(e).getMessage() + ")");
        }
    }

    static void start(BundleContext context, Bundle bundle) throws Failure {
        try {
            if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        } catch (BundleException e) {
            if (bundle.getState() != Bundle.INSTALLED) {
                throw new Failure("failed as it started (" + rootCause(e) + ")");
            }
            // The launcher's hook enforces the list, and Felix gives its refusal no type of its own.
            if (String.valueOf(e.getMessage()).contains("hook prevented")) {
                throw new Failure("is not allowed by config/allowed-plugins.sha256");
            }
            FrameworkWiring wiring =
                    context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
            List<String> needs = bundle.adapt(BundleRevision.class).getRequirements(null).stream()
                    .filter(need ->
                            isMandatory(need) && wiring.findProviders(need).isEmpty())
                    .map(Loading::describe)
                    .toList();
            throw new Failure(
                    needs.isEmpty()
                            ? "does not fit with the other bundles ("
                                    + rootCause(e).getMessage() + ")"
                            : "needs what is not available here: " + String.join("; ", needs));
        }
    }

    private static boolean isMandatory(Requirement need) {
        Map<String, String> directives = need.getDirectives();
        return directives.getOrDefault("resolution", "mandatory").equals("mandatory")
                && directives.getOrDefault("effective", "resolve").equals("resolve");
    }

    private static String describe(Requirement need) {
        String filter = need.getDirectives().getOrDefault("filter", "");
        List<String> words = TERM.matcher(filter)
                .results()
                .map(term -> switch (term.group(2)) {
                    case "osgi.wiring.package" -> "the package " + term.group(3);
                    case "osgi.ee" -> "Java";
                    default -> (term.group(1).isEmpty() ? "from version " : "and below ") + term.group(3);
                })
                .toList();
        return need.getNamespace().matches("osgi\\.(wiring\\.package|ee)")
                ? String.join(" ", words)
                : need.getNamespace() + " " + filter;
    }

    private static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }
}
