package org.qalyx.frontends.server.guard;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps other sites' pages, which run in a user's browser and so on this machine, from using the service. */
final class Callers {
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");
    private static final Pattern AUTHORITY = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(:[0-9]{1,5})?");

    private Callers() {}

    /** A site can point its own name at this machine, but cannot make the browser send another name. */
    static void checkHost(HttpServletRequest request, Rules rules) throws Refusal {
        Matcher host = AUTHORITY.matcher(header(request, "Host"));
        if (!host.matches()
                || !(LOOPBACK.contains(host.group(1))
                        || rules.hosts().contains(host.group(1))
                        || host.group(1).equals(request.getLocalAddr()))) {
            throw forbidden(
                    "The service does not answer to this host name. Use the address that it printed, or have the name added to 'allowed_hosts' in its settings.");
        }
    }

    static void checkOrigin(HttpServletRequest request, Rules rules) throws Refusal {
        String origin = header(request, "Origin");
        String host = header(request, "Host");
        if (request.getHeader("Origin") != null
                && !origin.equals("http://" + host)
                && !origin.equals("https://" + host)
                && !rules.origins().contains(origin)) {
            throw forbidden(
                    "A page from another origin may not call the service. Use its own page, or have the origin added to 'allowed_origins' in its settings.");
        }
    }

    /** Holds even if Jetty has been reconfigured to listen more widely than the options said. */
    static void checkLocal(HttpServletRequest request) throws Refusal, UnknownHostException {
        // The address is a literal, so nothing is looked up.
        if (!InetAddress.getByName(request.getRemoteAddr()).isLoopbackAddress()) {
            throw forbidden("Without a token the service answers only its own machine.");
        }
    }

    private static String header(HttpServletRequest request, String name) {
        return Objects.requireNonNullElse(request.getHeader(name), "").toLowerCase(Locale.ROOT);
    }

    private static Refusal forbidden(String message) {
        return new Refusal(HttpServletResponse.SC_FORBIDDEN, message);
    }
}
