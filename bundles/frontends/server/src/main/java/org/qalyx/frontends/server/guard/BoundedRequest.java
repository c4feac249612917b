package org.qalyx.frontends.server.guard;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/** A request that stated no length, read ahead so that no servlet acts on the first part of one that is too large. */
final class BoundedRequest extends HttpServletRequestWrapper {
    private final int length;
    private final ByteArrayInputStream body;

    private BoundedRequest(HttpServletRequest request, byte[] bytes) {
        super(request);
        length = bytes.length;
        body = new ByteArrayInputStream(bytes);
    }

    /** Returns a request whose body is known to lie within the limit. */
    static HttpServletRequest of(HttpServletRequest request, int limit) throws Refusal, IOException {
        long stated = request.getContentLengthLong();
        if (stated > limit) {
            throw tooLarge(limit);
        }
        if (stated >= 0) {
            return request;
        }
        byte[] bytes;
        try {
            bytes = request.getInputStream().readNBytes(limit + 1);
        } catch (IOException e) {
            throw new Refusal(HttpServletResponse.SC_BAD_REQUEST, "The request broke off. Send it again.");
        }
        if (bytes.length > limit) {
            throw tooLarge(limit);
        }
        return new BoundedRequest(request, bytes);
    }

    private static Refusal tooLarge(int limit) {
        return new Refusal(
                HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
                "The request is larger than " + limit
                        + " bytes. Send less, or have the limit 'submission_bytes' raised in config/limits.properties.");
    }

    @Override
    public int getContentLength() {
        return length;
    }

    @Override
    public long getContentLengthLong() {
        return length;
    }

    @Override
    public BufferedReader getReader() {
        return new BufferedReader(new InputStreamReader(body, StandardCharsets.UTF_8));
    }

    @Override
    public ServletInputStream getInputStream() {
        return new ServletInputStream() {
            @Override
            public int read() {
                return body.read();
            }

            @Override
            public int read(byte[] into, int offset, int count) {
                return body.read(into, offset, count);
            }

            @Override
            public boolean isFinished() {
                return body.available() == 0;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setReadListener(ReadListener listener) {
                throw new IllegalStateException("The request is not asynchronous");
            }
        };
    }
}
