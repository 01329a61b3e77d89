package dev.namo.planners.rearrange.space;

/** Unwinds a search that has used its share of the effort, or has more states than it may keep. */
public final class OutOfEffort extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OutOfEffort() {
        super("a search outgrew its limit", null, false, false);
    }
}
