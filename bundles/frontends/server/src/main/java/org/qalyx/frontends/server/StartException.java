package org.qalyx.frontends.server;

/** The service cannot start as it was asked to. The message gives the cause and the remedy. */
final class StartException extends Exception {
    private static final long serialVersionUID = 1;

    StartException(String message) {
        super(message);
    }
}
