package org.qalyx.frontends.server.page;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the web page from this package's resources. The page holds no data, and gets all of it from the API. */
public final class PageServlet extends HttpServlet {
    private static final long serialVersionUID = 1;
    /** Admits no folder and no class file, so only the page's own files can be read. */
    private static final Pattern FILE = Pattern.compile("/([a-z][a-z-]*\\.(html|css|js|svg))");

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
                    + " require-trusted-types-for 'script'; trusted-types 'none'";

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = request.getPathInfo();
        Matcher file = FILE.matcher(path == null || path.equals("/") ? "/index.html" : path);
        response.setHeader("Content-Security-Policy", POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cache-Control", "no-cache");
        try (InputStream content = file.matches() ? PageServlet.class.getResourceAsStream(file.group(1)) : null) {
            if (content == null) {
                response.setStatus(HttpServletResponse.SC_NOT_FOUND);
                send(
                        response,
                        "text/plain",
                        "There is no such page. Qalyx starts at /.\n".getBytes(StandardCharsets.UTF_8));
            } else {
                send(response, TYPES.getOrDefault(file.group(2), "text/plain"), content.readAllBytes());
            }
        }
    }

    private static void send(HttpServletResponse response, String type, byte[] content) throws IOException {
        response.setContentType(type + "; charset=utf-8");
        response.setContentLength(content.length);
        response.getOutputStream().write(content);
    }
}
