package org.qalyx.frontends.server.guard;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;

/** Replaces Jetty's error page, which names the classes behind a path. */
final class PlainErrors extends HttpServletResponseWrapper {
    PlainErrors(HttpServletResponse response) {
        super(response);
    }

    @Override
    public void sendError(int status) throws IOException {
        resetBuffer();
        new Refusal(
                        status,
                        switch (status) {
                            case SC_NOT_FOUND -> "There is nothing at this address.";
                            case SC_METHOD_NOT_ALLOWED -> "This address does not take this method.";
                            default -> "The request cannot be served.";
                        })
                .send(this);
    }

    @Override
    public void sendError(int status, String message) throws IOException {
        sendError(status);
    }
}
