package org.qalyx.frontends.server.api;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One operation of the API. In its template, {id} stands for one part of a path and {name} for all the rest. */
record Route(String method, String template, Pattern pattern, Handler handler) {
    /** Carries out an operation. */
    interface Handler {
        Answer answer(Matcher path, Request request) throws IOException;
    }

    /** What an operation sees of a request; the path is decoded and follows {@code /api}. */
    record Request(String method, String path, Map<String, String> query, InputStream body) {
        Optional<String> parameter(String name) {
            return Optional.ofNullable(query.get(name)).filter(value -> !value.isEmpty());
        }

        String required(String name) {
            return parameter(name)
                    .orElseThrow(() -> new Refusal(Refusal.MALFORMED, "The parameter '" + name + "' is missing."));
        }
    }

    static Route of(String method, String template, Handler handler) {
        String pattern =
                template.replace(".", "\\.").replace("{id}", "(?<id>[^/]+)").replace("{name}", "(?<name>.+)");
        return new Route(method, template, Pattern.compile(pattern), handler);
    }
}
