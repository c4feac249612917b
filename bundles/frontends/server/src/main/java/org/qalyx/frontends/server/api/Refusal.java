package org.qalyx.frontends.server.api;

/** A request that is not carried out, with the HTTP status that says why. */
final class Refusal extends RuntimeException {
    static final int MALFORMED = 400;
    static final int UNKNOWN = 404;
    static final int WRONG_METHOD = 405;
    static final int CONFLICT = 409;
    static final int TOO_LARGE = 413;
    static final int FAULTY = 422;
    static final int BUSY = 429;
    static final int STOPPING = 503;
    private static final long serialVersionUID = 1;

    final int status;

    Refusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    static Refusal stopping() {
        return new Refusal(STOPPING, "The service is stopping. Try again once it has started.");
    }
}
