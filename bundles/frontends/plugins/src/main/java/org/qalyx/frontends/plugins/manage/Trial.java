package org.qalyx.frontends.plugins.manage;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.qalyx.api.Plugin;
import org.qalyx.core.model.ExtensionPoints;

/** Tries out the bundle that the launcher has loaded. Its components would otherwise first fail in someone's run. */
final class Trial {
    /** A method that some bundle offers. */
    private record Offer(String kind, String name, Bundle bundle) {
        String label() {
            return kind + " '" + name + "'";
        }
    }

    private final BundleContext context = FrameworkUtil.getBundle(Trial.class).getBundleContext();
    private final Bundle bundle;

    Trial(String location) {
        bundle = Objects.requireNonNull(context.getBundle(location));
    }

    /** Activates every component, and returns a clause for each thing that is wrong. */
    List<String> problems() {
        ServiceComponentRuntime runtime =
                context.getService(context.getServiceReference(ServiceComponentRuntime.class));
        Set<String> problems = new LinkedHashSet<>();
        List<String> unavailable = new ArrayList<>();
        for (ServiceReference<?> reference : services(bundle)) {
            Object name = reference.getProperty("name");
            String what = name == null ? "a service" : "'" + name + "'";
            try {
                Object service = context.getService(reference);
                if (service == null) {
                    unavailable.add("failed to start " + what + " (a class is missing or is not imported)");
                } else if (service instanceof Plugin plugin) {
                    Objects.requireNonNull(plugin.signature(), "no signature");
                }
            } catch (RuntimeException | LinkageError e) {
                problems.add("failed to describe " + what + " (" + e + ")");
            }
        }
        Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(bundle);
        for (ComponentDescriptionDTO component : components) {
            runtime.getComponentConfigurationDTOs(component)
                    .forEach(state -> problem(component, state).ifPresent(problems::add));
        }
        if (components.isEmpty()
                && !Objects.requireNonNullElse(bundle.getHeaders("").get("Service-Component"), "")
                        .isBlank()) {
            problems.add("has a Service-Component header, but no description of a component that can be read");
        }
        // The runtime knows the cause, where it has kept one.
        return problems.isEmpty() ? unavailable : List.copyOf(problems);
    }

    /** Returns the jars without which the bundle would not start. */
    List<Path> needs() {
        return bundle.adapt(BundleWiring.class).getRequiredWires(null).stream()
                .filter(Trial::isMandatory)
                .map(wire -> wire.getProvider().getBundle())
                .filter(provider ->
                        !provider.equals(bundle) && provider.getLocation().startsWith("file:"))
                .map(provider -> Path.of(URI.create(provider.getLocation())))
                .distinct()
                .toList();
    }

    List<String> methods() {
        return offers(bundle).map(Offer::label).sorted().toList();
    }

    /** Returns a sentence for each method whose name a bundle of another name has too. */
    List<String> clashes() {
        List<String> own = methods();
        return Arrays.stream(context.getBundles())
                .filter(other -> !bundle.getSymbolicName().equals(other.getSymbolicName()))
                .flatMap(this::offers)
                .filter(offer -> own.contains(offer.label()))
                .map(offer -> offer.bundle().getSymbolicName() + " has the " + offer.label() + " too.")
                .distinct()
                .toList();
    }

    private Stream<Offer> offers(Bundle provider) {
        return services(provider).stream()
                .filter(reference -> reference.getProperty("name") != null)
                .flatMap(reference -> ExtensionPoints.all().stream()
                        .filter(kind -> List.of((String[]) reference.getProperty(Constants.OBJECTCLASS))
                                        .contains(kind.getName())
                                && reference.isAssignableTo(context.getBundle(), kind.getName()))
                        .map(kind -> new Offer(
                                ExtensionPoints.label(kind), String.valueOf(reference.getProperty("name")), provider)));
    }

    private static List<ServiceReference<?>> services(Bundle provider) {
        ServiceReference<?>[] references = provider.getRegisteredServices();
        return references == null ? List.of() : List.of(references);
    }

    private static boolean isMandatory(BundleWire wire) {
        String resolution = wire.getRequirement().getDirectives().get(Constants.RESOLUTION_DIRECTIVE);
        return resolution == null || resolution.equals(Constants.RESOLUTION_MANDATORY);
    }

    private static Optional<String> problem(ComponentDescriptionDTO component, ComponentConfigurationDTO state) {
        String name = "'" + component.properties.getOrDefault("name", component.name) + "'";
        if (state.failure != null) {
            // Declarative Services keeps a failure only as a printed stack trace.
            String cause = state.failure
                    .replaceFirst("(?s).*Caused by: ", "")
                    .lines()
                    .findFirst()
                    .orElse("");
            return Optional.of("failed to start " + name + " (" + cause + ")");
        }
        String absent = Arrays.stream(component.references)
                .filter(wanted ->
                        Arrays.stream(state.unsatisfiedReferences).anyMatch(unmet -> unmet.name.equals(wanted.name)))
                .map(wanted -> wanted.interfaceName)
                .collect(Collectors.joining(", "));
        return state.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE
                ? Optional.of("cannot start " + name + ", which needs a service that is not here: " + absent)
                : Optional.empty();
    }
}
