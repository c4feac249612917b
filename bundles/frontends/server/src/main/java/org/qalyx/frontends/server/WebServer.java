package org.qalyx.frontends.server;

import jakarta.servlet.Filter;
import jakarta.servlet.Servlet;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.qalyx.frontends.server.guard.Guard;

/** Felix's Jetty, with the guard and the two servlets on its whiteboard. */
final class WebServer implements AutoCloseable {
    private static final String WHITEBOARD = "osgi.http.whiteboard.";
    private static final String FELIX = "org.apache.felix.http.";
    private static final String PORT = "org.osgi.service.http.port";

    private final Bundle jetty;
    private final int port;

    WebServer(Deferred deferred, Options options, Guard guard, Servlet api, Servlet page) throws StartException {
        BundleContext context = deferred.context();
        context.registerService(
                Filter.class,
                guard,
                FrameworkUtil.asDictionary(Map.of(
                        WHITEBOARD + "filter.pattern",
                        "/*",
                        WHITEBOARD + "context.select",
                        "(" + WHITEBOARD + "context.name=*)",
                        "service.ranking",
                        Integer.MAX_VALUE)));
        register(context, "api", "/api/*", Guard.api(api));
        register(context, "page", "/*", Guard.page(page));
        jetty = deferred.start(
                Deferred.JETTY,
                Map.of(
                        FELIX + "host",
                        options.address().getHostAddress(),
                        PORT,
                        String.valueOf(options.port()),
                        FELIX + "jetty.sendServerHeader",
                        "false",
                        FELIX + "jetty.threadpool.max",
                        "64"));
        port = boundPort().orElseThrow(() -> cannotListen(options, "the log may say why"));
    }

    /** Jetty only logs that it could not listen, so the reason is found out beforehand. */
    static void checkFree(Options options) throws StartException {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(options.address(), options.port()));
        } catch (IOException e) {
            throw cannotListen(options, String.valueOf(e.getMessage()));
        }
    }

    int port() {
        return port;
    }

    @Override
    public void close() throws BundleException {
        jetty.stop();
    }

    private static void register(BundleContext context, String name, String pattern, Servlet servlet) {
        context.registerService(
                Servlet.class,
                servlet,
                FrameworkUtil.asDictionary(
                        Map.of(WHITEBOARD + "servlet.name", name, WHITEBOARD + "servlet.pattern", pattern)));
    }

    private Optional<Integer> boundPort() {
        return Stream.of(Objects.requireNonNullElse(jetty.getRegisteredServices(), new ServiceReference<?>[0]))
                .map(service -> service.getProperty(PORT))
                .filter(Objects::nonNull)
                .map(number -> Integer.valueOf(number.toString()))
                .filter(number -> number > 0)
                .findFirst();
    }

    private static StartException cannotListen(Options options, String reason) {
        return new StartException(
                "Qalyx cannot listen on " + options.urlHost() + ":" + options.port() + " (" + reason
                        + "). Choose another port with --port, or 0 for any free one; --host must be an address of this machine.");
    }
}
