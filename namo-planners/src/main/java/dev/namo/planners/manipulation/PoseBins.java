package dev.namo.planners.manipulation;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import java.util.Arrays;

/** The closed list of a {@link ManipSearch}: bins of the object's pose, each with the holds that have been in it. */
final class PoseBins {
    /** Bins are a step wide up to this many steps from the start, and double each time that the distance does. */
    private static final int EVEN_STEPS = 8;

    private static final int MOST_DOUBLINGS = 3;

    private final ManipGoal goal;
    /** A motion too short to leave its bin may be repeated this often. */
    private static final int MOST_REPEATS = 16;

    /** For each size of bin, from half a step up, the bins in a step. */
    private static final double[] SHARES = {2, 1, 0.5, 0.25, 0.125};

    private final int[] headings = new int[SHARES.length];
    private final double perStep;
    private final Pose origin;
    private final double step;
    private final double angle;
    private final double lever;
    private final LongIndex keys = new LongIndex();
    private long[] holds = new long[32];
    private boolean even;
    private int finer;

    PoseBins(Floor floor, int movable, ManipGoal goal, double step) {
        this.goal = goal;
        this.origin = floor.layout().pose(movable);
        this.step = step;
        this.angle = Math.min(
                Math.PI / 12,
                step
                        / (floor.layout().body(movable).extent()
                                + floor.problem().robot().radius()));
        this.perStep = 1 / step;
        for (int scale = 0; scale < SHARES.length; scale++) {
            headings[scale] = (int) Math.max(1, Math.round(2 * Math.PI * SHARES[scale] / angle));
        }
        this.lever = floor.layout()
                .body(movable)
                .lever(floor.layout().obstacle(movable).shape().centroid());
    }

    /** Keeps the bins a step wide however far they are from the start. */
    void keepEven() {
        even = true;
    }

    /** Starts again with bins that are half a step wide everywhere. */
    void refine() {
        even = true;
        finer = 1;
    }

    /** The most that a turn of one radian moves the object's outline. */
    double lever() {
        return lever;
    }

    /** The bin of a pose for some set of holds, after a motion that was halved some times. */
    long key(long set, double x, double y, double heading, int halvings) {
        double turn = Pose.wrap(heading - origin.heading());
        double across = (x - origin.x()) * perStep;
        double up = (y - origin.y()) * perStep;
        int steps = even ? 0 : (int) (Planar.length(across, up) + lever * perStep * Math.abs(turn));
        int doublings = Math.min(MOST_DOUBLINGS, Integer.SIZE - Integer.numberOfLeadingZeros(steps / EVEN_STEPS));
        int scale = 1 + doublings - Math.max(finer, halvings);
        long kind = 8 * set + (finer > 0 ? -2 : doublings - halvings) + ((long) goal.alignment(x, y, heading) << 40);
        return PoseKey.inBins(
                kind, across * SHARES[scale], up * SHARES[scale], turn * (0.5 / Math.PI), headings[scale]);
    }

    /** The bin that a motion from a state leads to, at a place. A hold that slips is part of it. */
    long key(ManipState from, GraspSet.Shift shift, double x, double y, int halvings) {
        double heading = from.object().heading() + shift.move().object().heading();
        Grasp after = shift.move().next();
        return shift.next() == null
                ? key(from.grasps().id(), x, y, heading, halvings)
                : PoseKey.of(key(after.id(), x, y, heading, 0), after.stance(), step, 2 * angle);
    }

    /** The holds of a state for which a motion into a bin leads somewhere new. */
    long open(ManipState from, GraspSet.Shift shift, long key) {
        long offered = from.holds() & shift.holds();
        if (key == from.key()) {
            return from.goesOn(shift) && from.repeats() < MOST_REPEATS ? offered : 0;
        }
        return shift.next() == null ? offered & ~closed(key) : closed(key) == 0 ? offered : 0;
    }

    /** The holds that have been in a bin. */
    long closed(long key) {
        int index = keys.indexOf(key);
        return index < 0 ? 0 : holds[index];
    }

    /** Notes some holds in a bin, and says whether any is new there. */
    boolean close(long key, long more) {
        int index = keys.put(key);
        holds = index < holds.length ? holds : Arrays.copyOf(holds, 2 * index);
        long known = holds[index];
        holds[index] |= more;
        return holds[index] != known;
    }
}
