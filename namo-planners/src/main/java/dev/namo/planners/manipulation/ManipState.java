package dev.namo.planners.manipulation;

import dev.namo.api.Gear;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Track;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link ManipSearch}: a pose of the object, and the holds in which the robot can have brought it there.
 * Its parents lead back to the first hold.
 */
final class ManipState {
    private final ObjectPose object;
    private final HoldSet holds;
    private final double cost;
    private final long bin;
    private @Nullable ManipState parent;

    /** The motion that led here, or null if the robot has just taken hold. */
    private @Nullable SharedMotion motion;

    /** After a regrasp, the hold of the parent that the robot let go of. */
    private int releasedHold;

    private Gear gear = Gear.NEUTRAL;
    private int repeats;
    private boolean wasBlocked;

    /**
     * The state in which the robot has just taken its first hold.
     *
     * @param cost the cost so far that all the holds share
     * @param bin the bin of the closed list that it lies in
     */
    ManipState(ObjectPose object, HoldSet holds, double cost, long bin) {
        this.object = object;
        this.holds = holds;
        this.cost = cost;
        this.bin = bin;
    }

    /** Notes that the robot took this state's holds after it had let go of a hold in another state. */
    void setRegraspedFrom(ManipState released, int hold) {
        parent = released;
        releasedHold = hold;
    }

    /**
     * The state that an edge leads to.
     *
     * @param free the holds in which the motion is free
     * @param penalty what the motion costs beyond the edge's own figure
     */
    ManipState after(ManipEdge.Move edge, ObjectPose end, long free, Gear gearAfter, double penalty) {
        double shared = edge.cost() + penalty;
        if (!edge.motion().isRigid()) {
            // Only one hold makes a motion that slips, so its extra cost is now shared.
            shared += holds.extraCost(HoldSet.lowest(free));
        }
        ManipState next = new ManipState(end, edge.motion().holdsAfter(holds, free), shared, edge.bin());
        next.parent = this;
        next.motion = edge.motion();
        next.gear = gearAfter;
        next.repeats = edge.bin() == bin ? repeats + 1 : 0;
        return next;
    }

    ObjectPose object() {
        return object;
    }

    HoldSet holds() {
        return holds;
    }

    /** The cost so far that all its holds share. */
    double cost() {
        return cost;
    }

    /** The whole cost so far in one hold. */
    double cost(int hold) {
        return cost + holds.extraCost(hold);
    }

    long bin() {
        return bin;
    }

    Gear gear() {
        return gear;
    }

    /** How many states in a row before it lie in the same bin. */
    int repeats() {
        return repeats;
    }

    /** Whether a motion led here, rather than the taking of a hold. */
    boolean hasMoved() {
        return motion != null;
    }

    /** Notes that a motion from here was blocked, and says whether it is the first. */
    boolean markBlocked() {
        boolean isFirst = !wasBlocked;
        wasBlocked = true;
        return isFirst;
    }

    /** Whether a motion goes in the same direction as the last one, or is the first in this hold. */
    boolean isContinuedBy(SharedMotion next) {
        if (motion == null || motion == next) {
            return true;
        }
        if (motion.isRigid()) {
            return haveOneDirection(motion.move().object(), next.move().object());
        }
        return haveOneDirection(
                motion.move().motion().robot(), next.move().motion().robot());
    }

    private static boolean haveOneDirection(Pose one, Pose other) {
        boolean bothStraight = Math.abs(one.heading()) + Math.abs(other.heading()) < 1e-9;
        boolean turnAlike = one.heading() * other.heading() > 1e-12;
        double along = one.x() * other.x() + one.y() * other.y();
        double across = one.x() * other.y() - one.y() * other.x();
        return (bothStraight || turnAlike) && Math.abs(across) <= along / 10 + 1e-12;
    }

    /** Where the robot stands in a hold. */
    Pose robot(int hold) {
        return object.robotIn(holds.grasps().get(hold));
    }

    /** The track of the robot and the object, when a motion is made in a hold and ends at a pose. */
    Track track(int hold, SharedMotion next, ObjectPose end) {
        Grasp before = holds.grasps().get(hold);
        Grasp after = next.graspAfter(before);
        return new Track(robot(hold), end.robotIn(after), before.held(), after.held(), object.pose(), end.pose());
    }

    /** The manipulations that lead here and end in a hold. The last of them carries the cost of all. */
    List<Manipulation> trace(int movable, int lastHold, double totalCost) {
        List<Manipulation> moves = new ArrayList<>(1);
        List<Pose> robots = new ArrayList<>();
        List<Pose> objects = new ArrayList<>();
        int hold = lastHold;
        for (ManipState state = this; state != null; state = state.parent) {
            robots.add(state.robot(hold));
            objects.add(state.object.pose());
            if (state.motion == null) {
                Collections.reverse(robots);
                Collections.reverse(objects);
                double own = moves.isEmpty() ? totalCost : 0;
                moves.add(0, new Manipulation(movable, robots, objects, own).straightened());
                robots.clear();
                objects.clear();
                hold = state.releasedHold;
            } else if (!state.motion.isRigid()) {
                hold = HoldSet.lowest(state.motion.holds());
            }
        }
        return moves;
    }
}
