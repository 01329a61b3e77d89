package dev.namo.control.walk;

import java.util.Locale;

/** Says that a plan cannot be walked at any speed that was tried, and when and why it fails. */
public final class UnwalkableException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The index of the plan's step. */
    private final int step;

    /** The seconds into the walk. */
    private final double time;

    UnwalkableException(int step, double time, String cause) {
        super(String.format(Locale.ROOT, "step %d cannot be walked: at %.2f s %s", step, time, cause));
        this.step = step;
        this.time = time;
    }

    /** The index of the plan's step that fails. */
    public int step() {
        return step;
    }

    /** The seconds into the walk at which it fails. */
    public double time() {
        return time;
    }
}
