package org.qalyx.frontends.server.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** The cases that a sound server on loopback never produces. */
class GuardTest {
    private final Guard guard = new Guard(Optional.empty(), () -> new Rules(Set.of(), Set.of(), 100));
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private int status;
    private final HttpServletResponse response = mock(HttpServletResponse.class, (method, arguments) -> {
        if (method.equals("setStatus")) {
            status = (int) arguments[0];
        }
        return method.equals("isCommitted") ? false : method.equals("getOutputStream") ? new Recorder() : null;
    });

    @Test
    void aServletWithoutItsFilterServesNothing() throws IOException, ServletException {
        HttpServlet open = new HttpServlet() {
            @Override
            protected void service(HttpServletRequest request, HttpServletResponse unused) {
                fail("The servlet was reached");
            }
        };
        Guard.api(open).service(from("127.0.0.1"), response);
        Guard.page(open).service(from("127.0.0.1"), response);
        assertEquals(503, status);
    }

    @Test
    void withoutATokenNoOtherMachineIsAnswered() throws IOException {
        guard.doFilter(from("192.0.2.1"), response, (in, out) -> {});
        assertEquals(403, status);
    }

    @Test
    void aFailureShowsNothingOfItself() throws IOException {
        guard.doFilter(from("127.0.0.1"), response, (in, out) -> {
            throw new IllegalStateException("inner detail");
        });
        assertEquals(500, status);
        assertEquals(
                "{\"error\":\"The service failed on this request. Its log has the details.\",\"faults\":[]}",
                body.toString(StandardCharsets.UTF_8));
    }

    private static HttpServletRequest from(String address) {
        Map<String, Object> answers = Map.of(
                "getRemoteAddr",
                address,
                "getMethod",
                "GET",
                "getServletPath",
                "/api",
                "getContentLengthLong",
                0L,
                "getHeader",
                "localhost");
        return mock(
                HttpServletRequest.class,
                (method, arguments) -> arguments == null || arguments[0].equals("Host") ? answers.get(method) : null);
    }

    private static <T> T mock(Class<T> type, BiFunction<String, Object[], Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> answer.apply(method.getName(), arguments)));
    }

    private final class Recorder extends ServletOutputStream {
        @Override
        public void write(int value) {
            body.write(value);
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            throw new UnsupportedOperationException();
        }
    }
}
