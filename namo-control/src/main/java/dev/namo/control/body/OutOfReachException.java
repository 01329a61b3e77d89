package dev.namo.control.body;

/** Says that a limb cannot get to a target, and names the joint or the length that stops it. */
public final class OutOfReachException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    OutOfReachException(String message) {
        super(message);
    }
}
