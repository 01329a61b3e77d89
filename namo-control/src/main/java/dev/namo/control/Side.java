package dev.namo.control;

import java.util.Locale;

/** Which foot, or which hand. */
public enum Side {
    /** Toward +y in the robot's frame. */
    LEFT,
    /** Toward -y in the robot's frame. */
    RIGHT;

    /** The sign of y on this side. */
    public int sign() {
        return this == LEFT ? 1 : -1;
    }

    /** The opposite side. */
    public Side other() {
        return this == LEFT ? RIGHT : LEFT;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
