package io.netbound.model;

/** A file, network or question that cannot be used. The message is for the user, and names the place and cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same error with a place in front, such as a file's name or "line 3". */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
