package dev.namo.geometry.collision;

import dev.namo.api.Pose;

/** Exact questions about two bodies alone, such as the robot and what it holds. One thread uses it. */
public final class Pair {
    private final Sweep sweep = new Sweep();
    private final Edges edges = new Edges();

    /**
     * Whether a body that moves linearly between two poses in another body's frame overlaps that body, or comes
     * nearer to it than {@code gap}.
     */
    public boolean meet(Body still, Body moving, Pose from, Pose to, double gap) {
        edges.truncate(0);
        edges.addRing(still.ring(), 0);
        double[] placed = Planar.placed(moving.core(), from);
        // An overlap counts as touching once, and not once for each of the bodies.
        Body swept = still.hasAllowanceInItsOutline() ? moving.exact() : moving;
        return sweep.hit(swept, gap + still.radius(), Track.linear(from, to), edges) != Collider.NOTHING
                || Planar.contains(placed, still.core()[0], still.core()[1])
                || Planar.contains(still.core(), placed[0], placed[1]);
    }

    /** As {@link #meet} with no gap, for bodies that may overlap by some depth. */
    public boolean overlapBeyond(Body still, Body moving, Pose from, Pose to, double depth) {
        return meet(still.thinner(depth), moving, from, to, 0);
    }
}
