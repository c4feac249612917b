package org.qalyx.frontends.server.guard;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** Checks the token, and trades it for a cookie, since a frame or a link can send no header. */
final class SignIn {
    private static final String BEARER = "Bearer ";
    private static final int SESSION_BYTES = 32;

    private final Optional<Token> token;
    /** Browsers show a cookie to every port of a host, so it is not the token, and it ends with this process. */
    private final String session;

    private final Token sessionCheck;

    SignIn(Optional<Token> token) {
        this.token = token;
        byte[] random = new byte[SESSION_BYTES];
        new SecureRandom().nextBytes(random);
        session = HexFormat.of().formatHex(random);
        sessionCheck = new Token(session);
    }

    boolean isRequired() {
        return token.isPresent();
    }

    void check(HttpServletRequest request) throws Refusal {
        if (token.isEmpty()) {
            return;
        }
        String header = request.getHeader("Authorization");
        boolean admitted = (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                ? token.get().matches(header.substring(BEARER.length()).strip())
                : hasSession(request);
        if (!admitted) {
            throw new Refusal(
                    HttpServletResponse.SC_UNAUTHORIZED,
                    "The token is missing or wrong. Ask whoever runs this service for it, and send it as 'Authorization: Bearer TOKEN'.");
        }
    }

    /** Answers {@code /api/session} for a caller who has passed {@link #check}. */
    void answer(HttpServletRequest request, HttpServletResponse response) throws Refusal {
        if (!request.getMethod().equals("POST")) {
            response.setHeader("Allow", "POST");
            throw new Refusal(HttpServletResponse.SC_METHOD_NOT_ALLOWED, "Use POST to sign in.");
        }
        if (token.isPresent()) {
            String origin = request.getHeader("Origin");
            response.addHeader(
                    "Set-Cookie",
                    cookieName(request) + "=" + session + "; Path=/api; HttpOnly; SameSite=Strict"
                            + (origin != null && origin.startsWith("https:") ? "; Secure" : ""));
        }
        response.setStatus(HttpServletResponse.SC_NO_CONTENT);
    }

    private boolean hasSession(HttpServletRequest request) {
        Cookie[] cookies = request.getCookies();
        return cookies != null
                && Arrays.stream(cookies)
                        .anyMatch(cookie -> cookie.getName().equals(cookieName(request))
                                && sessionCheck.matches(cookie.getValue()));
    }

    /** Two services on one machine must not overwrite each other's cookie. */
    private static String cookieName(HttpServletRequest request) {
        return "qalyx-session-" + request.getLocalPort();
    }
}
