package org.qalyx.frontends.server.api;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.qalyx.core.shell.Shell;

/** The REST API, to be mapped at {@code /api/*}. */
public final class ApiServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    private final transient Routes routes;

    public ApiServlet(RunService runService, Shell shell, Path examplesDir) {
        routes = new Routes(runService, shell, new Examples(examplesDir));
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean head = request.getMethod().equals("HEAD");
        String method = head ? "GET" : request.getMethod();
        Map<String, String> query = new HashMap<>();
        // Asking for the parameters of a POST would use up a body that is labelled as a form.
        if (method.equals("GET")) {
            request.getParameterMap().forEach((name, values) -> query.put(name, String.join(",", values)));
        }
        Answer answer = routes.answer(new Route.Request(
                method, Objects.requireNonNullElse(request.getPathInfo(), ""), query, request.getInputStream()));
        try (InputStream body = answer.body()) {
            response.setStatus(answer.status());
            answer.headers().forEach(response::setHeader);
            response.setContentLengthLong(answer.length());
            if (!head) {
                body.transferTo(response.getOutputStream());
            }
        }
    }
}
