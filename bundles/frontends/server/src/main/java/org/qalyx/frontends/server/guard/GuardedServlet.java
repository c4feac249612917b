package org.qalyx.frontends.server.guard;

import jakarta.servlet.GenericServlet;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Predicate;

/** The whiteboard adds and removes filters and servlets one by one, so a servlet may briefly stand without its filter. */
final class GuardedServlet extends GenericServlet {
    private static final long serialVersionUID = 1;
    private final transient Servlet servlet;
    private final transient Predicate<ServletRequest> cleared;

    GuardedServlet(Servlet servlet, Predicate<ServletRequest> cleared) {
        this.servlet = servlet;
        this.cleared = cleared;
    }

    @Override
    public void init() throws ServletException {
        servlet.init(getServletConfig());
    }

    @Override
    public void service(ServletRequest request, ServletResponse response) throws ServletException, IOException {
        if (cleared.test(request)) {
            servlet.service(request, response);
        } else {
            new Refusal(
                            HttpServletResponse.SC_SERVICE_UNAVAILABLE,
                            "The service is starting or stopping. Try again shortly.")
                    .send((HttpServletResponse) response);
        }
    }

    @Override
    public void destroy() {
        servlet.destroy();
    }
}
