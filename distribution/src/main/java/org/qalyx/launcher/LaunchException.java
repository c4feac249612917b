package org.qalyx.launcher;

/** Qalyx cannot start. The message gives the cause and the remedy, and is all that the user sees. */
final class LaunchException extends Exception {
    private static final long serialVersionUID = 1;

    private final int status;

    private LaunchException(int status, String message) {
        super(message);
        this.status = status;
    }

    static LaunchException badCall(String message) {
        return new LaunchException(2, message);
    }

    static LaunchException damaged(String cause) {
        return new LaunchException(
                1, "This installation of Qalyx is damaged: " + cause + ". Unpack or build it again.");
    }

    static LaunchException environment(String message) {
        return new LaunchException(1, message);
    }

    int status() {
        return status;
    }
}
