package org.qalyx.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Requirement;

/** Says in plain words why a bundle failed, as a clause that follows the name of its jar. */
final class Diagnosis {
    static final String UNREADABLE = "cannot be read as a jar file";
    static final String NO_BUNDLE = "is not an OSGi bundle: its manifest has no Bundle-SymbolicName";

    private static final Pattern PACKAGE = Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)");
    private static final Pattern LEAST_VERSION = Pattern.compile("(?<!!)\\(version>?=([^)]+)\\)");
    private static final Pattern EXCLUDED_VERSION = Pattern.compile("!\\(version>=([^)]+)\\)");

    private Diagnosis() {}

    static String ofInstalling(Path jar, BundleException failure) {
        try {
            if (Jars.headers(jar).getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                return NO_BUNDLE;
            }
        } catch (IOException e) {
            return UNREADABLE;
        }
        if (rootCause(failure) instanceof UnsupportedOperationException) {
            return "extends the framework itself, which no plug-in may do";
        }
        return failure.getType() == BundleException.DUPLICATE_BUNDLE_ERROR
                ? "has the same name and version as a bundle that is installed already"
                : "cannot be installed (" + rootCause(failure).getMessage() + ")";
    }

    static String ofStarting(Bundle bundle, BundleException failure, FrameworkWiring wiring) {
        if (bundle.getState() != Bundle.INSTALLED) {
            return "failed as it started (" + rootCause(failure) + ")";
        }
        List<String> needs = bundle.adapt(BundleRevision.class).getRequirements(null).stream()
                .filter(requirement -> isMandatory(requirement) && !isMet(requirement, bundle, wiring))
                .map(Diagnosis::describe)
                .toList();
        return needs.isEmpty()
                ? "does not fit with the other bundles (" + failure.getMessage() + ")"
                : "needs what is not available here: " + String.join("; ", needs) + apiAdvice(needs);
    }

    private static String apiAdvice(List<String> needs) {
        return needs.stream().anyMatch(need -> need.startsWith("the package org.qalyx.api"))
                ? ". It was built for another version of Qalyx's API"
                : "";
    }

    private static boolean isMandatory(Requirement requirement) {
        Map<String, String> directives = requirement.getDirectives();
        return Constants.RESOLUTION_MANDATORY.equals(
                        directives.getOrDefault(Constants.RESOLUTION_DIRECTIVE, Constants.RESOLUTION_MANDATORY))
                && Constants.EFFECTIVE_RESOLVE.equals(
                        directives.getOrDefault(Constants.EFFECTIVE_DIRECTIVE, Constants.EFFECTIVE_RESOLVE));
    }

    /** A provider that itself fails to resolve is of no use. */
    private static boolean isMet(Requirement requirement, Bundle bundle, FrameworkWiring wiring) {
        return wiring.findProviders(requirement).stream()
                .map(capability -> capability.getRevision().getBundle())
                .anyMatch(provider -> provider.equals(bundle) || wiring.resolveBundles(List.of(provider)));
    }

    private static String describe(Requirement requirement) {
        String filter = requirement.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
        return switch (requirement.getNamespace()) {
            case PackageNamespace.PACKAGE_NAMESPACE ->
                "the package" + part(PACKAGE, filter, " ") + part(LEAST_VERSION, filter, " from version ")
                        + part(EXCLUDED_VERSION, filter, " and below ");
            case ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE ->
                "Java" + part(LEAST_VERSION, filter, " ") + " (this is Java "
                        + Runtime.version().feature() + ")";
            default -> requirement.getNamespace() + " " + filter;
        };
    }

    private static String part(Pattern pattern, String filter, String lead) {
        Matcher matcher = pattern.matcher(filter);
        return matcher.find() ? lead + matcher.group(1) : "";
    }

    private static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }
}
