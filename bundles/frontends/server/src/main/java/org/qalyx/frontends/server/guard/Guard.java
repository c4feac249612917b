package org.qalyx.frontends.server.guard;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The filter before every servlet: caller, token, size, and the headers that restrain a browser. */
public final class Guard implements Filter {
    private static final Logger LOG = LoggerFactory.getLogger(Guard.class);
    private static final String CLEARANCE = Guard.class.getName();
    private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "DELETE", "OPTIONS");
    /** A servlet may replace any of these, as a report needs another policy. */
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'",
            "X-Content-Type-Options", "nosniff",
            "X-Frame-Options", "SAMEORIGIN",
            "Referrer-Policy", "same-origin",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Cache-Control", "no-store");

    /** How far a request has been let in. */
    private enum Clearance {
        PAGE,
        API
    }

    private final SignIn signIn;
    private final Supplier<Rules> rules;

    public Guard(Optional<Token> token, Supplier<Rules> rules) {
        signIn = new SignIn(token);
        this.rules = rules;
    }

    /** Returns the servlet closed to any request that has not shown the token to this filter. */
    public static Servlet api(Servlet servlet) {
        return new GuardedServlet(servlet, request -> request.getAttribute(CLEARANCE) == Clearance.API);
    }

    /** Returns the servlet closed to any request that has not passed this filter. */
    public static Servlet page(Servlet servlet) {
        return new GuardedServlet(servlet, request -> request.getAttribute(CLEARANCE) instanceof Clearance);
    }

    @Override
    public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain) throws IOException {
        HttpServletRequest request = (HttpServletRequest) in;
        HttpServletResponse response = (HttpServletResponse) out;
        // The query is left out of the log, in case a caller puts a secret there.
        String call = request.getMethod() + " " + request.getRequestURI() + " from " + request.getRemoteAddr();
        HEADERS.forEach(response::setHeader);
        try {
            admit(request, response, chain);
            LOG.debug("{}: {}", call, response.getStatus());
        } catch (Refusal refusal) {
            LOG.info("Refused {}: {}", call, refusal.getMessage());
            refusal.send(response);
        } catch (IOException | ServletException | RuntimeException | Error failure) {
            if (response.isCommitted()) {
                // Jetty then breaks the connection, so that half an answer does not pass for a whole one.
                throw new IOException("The answer to " + call + " broke off", failure);
            }
            LOG.error("{} failed", call, failure);
            response.reset();
            HEADERS.forEach(response::setHeader);
            new Refusal(
                            HttpServletResponse.SC_INTERNAL_SERVER_ERROR,
                            "The service failed on this request. Its log has the details.")
                    .send(response);
        }
    }

    private void admit(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws Refusal, IOException, ServletException {
        Rules now = rules.get();
        if (!signIn.isRequired()) {
            Callers.checkLocal(request);
        }
        Callers.checkHost(request, now);
        Callers.checkOrigin(request, now);
        if (!METHODS.contains(request.getMethod())) {
            // TRACE would echo the token.
            throw new Refusal(HttpServletResponse.SC_METHOD_NOT_ALLOWED, "The service does not take this method.");
        }
        String path = request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
        if (!(path + "/").startsWith("/api/")) {
            if (request.getContentLengthLong() > 0 || request.getHeader("Transfer-Encoding") != null) {
                throw new Refusal(
                        HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, "Only addresses under /api take a body.");
            }
            request.setAttribute(CLEARANCE, Clearance.PAGE);
            chain.doFilter(request, new PlainErrors(response));
            return;
        }
        signIn.check(request);
        if (path.equals("/api/session")) {
            signIn.answer(request, response);
            return;
        }
        request.setAttribute(CLEARANCE, Clearance.API);
        chain.doFilter(BoundedRequest.of(request, now.requestBytes()), new PlainErrors(response));
    }
}
