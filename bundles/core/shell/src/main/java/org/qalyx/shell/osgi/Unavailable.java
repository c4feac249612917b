package org.qalyx.shell.osgi;

import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

/** Explains why a registered plug-in could not be had; the registry itself only answers null. */
final class Unavailable {
    private static final String CAUSED_BY = "Caused by: ";

    private Unavailable() {}

    static InputException explain(
            String name, ServiceReference<?> reference, Bundle bundle, ServiceComponentRuntime components) {
        String plugin = "The plug-in '" + name + "' of " + bundle.getSymbolicName() + " " + bundle.getVersion();
        if (reference.getBundle() == null) {
            return new InputException(
                    Location.NOWHERE, plugin + " was removed after this command began.", "Run the command again.");
        }
        String reason = failure(reference, bundle, components)
                .map(trace -> " (" + rootCause(trace) + ")")
                .orElse("");
        return new InputException(
                Location.NOWHERE,
                plugin + " failed to start" + reason + ".",
                "Ask its author for a corrected jar, or remove it.");
    }

    private static Optional<String> failure(
            ServiceReference<?> reference, Bundle bundle, ServiceComponentRuntime components) {
        ComponentDescriptionDTO description = components.getComponentDescriptionDTO(
                bundle, String.valueOf(reference.getProperty(ComponentConstants.COMPONENT_NAME)));
        if (description == null) {
            return Optional.empty();
        }
        return components.getComponentConfigurationDTOs(description).stream()
                .map(configuration -> configuration.failure)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Declarative Services keeps a failure only as a printed stack trace. */
    private static String rootCause(String trace) {
        int last = trace.lastIndexOf(CAUSED_BY);
        return trace.substring(last < 0 ? 0 : last + CAUSED_BY.length())
                .lines()
                .findFirst()
                .orElse("");
    }
}
