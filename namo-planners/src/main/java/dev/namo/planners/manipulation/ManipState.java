package dev.namo.planners.manipulation;

import dev.namo.api.Gear;
import dev.namo.api.Pose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The object in a {@link ManipSearch}, the holds in which the robot can have brought it there, and the way.
 *
 * @param shift the motion that led here from the parent, or null if the robot has just taken hold
 * @param released if it has, the bit of the parent's hold that it let go of
 * @param cost what it has cost in all its holds
 * @param extras what it has cost on top in each hold, by its bit; empty if nothing, and never changed
 * @param key the bin that it lies in
 * @param repeats how many states before it lie in the same bin
 */
@SuppressWarnings("ArrayRecordComponent") // States are never compared.
record ManipState(
        @Nullable ManipState parent,
        GraspSet grasps,
        long holds,
        GraspSet.@Nullable Shift shift,
        int released,
        Pose object,
        double cos,
        double sin,
        Gear gear,
        double cost,
        double[] extras,
        long key,
        int repeats) {
    static final double[] NO_EXTRAS = {};

    /** What it has cost on top in the hold with a bit. */
    double extra(int bit) {
        return bit < extras.length ? extras[bit] : 0;
    }

    /** Whether a motion goes the same way as the last one, however far, or is the first in this hold. */
    boolean goesOn(GraspSet.Shift next) {
        if (shift == null || shift == next) {
            return true;
        }
        boolean rigid = shift.next() == null;
        Pose last = rigid ? shift.move().object() : shift.move().motion().robot();
        Pose then = rigid ? next.move().object() : next.move().motion().robot();
        double along = last.x() * then.x() + last.y() * then.y();
        return (Math.abs(last.heading()) + Math.abs(then.heading()) < 1e-9 || last.heading() * then.heading() > 1e-12)
                && Math.abs(last.x() * then.y() - last.y() * then.x()) <= along / 10 + 1e-12;
    }

    /** Where the robot stands in the hold with a bit. */
    Pose robot(int bit) {
        return grasps.get(bit).robotAt(object, cos, sin);
    }

    /** The manipulations that lead here and end in the hold with a bit. The last counts all that they cost. */
    List<Manipulation> trace(int movable, int bit, double total) {
        List<Manipulation> moves = new ArrayList<>(1);
        List<Pose> robots = new ArrayList<>();
        List<Pose> objects = new ArrayList<>();
        int hold = bit;
        for (ManipState state = this; state != null; state = state.parent) {
            robots.add(state.robot(hold));
            objects.add(state.object);
            if (state.shift == null) {
                Collections.reverse(robots);
                Collections.reverse(objects);
                moves.add(0, new Manipulation(movable, robots, objects, moves.isEmpty() ? total : 0).straightened());
                robots.clear();
                objects.clear();
            }
            hold = state.shift == null || state.shift.next() != null ? state.released : hold;
        }
        return moves;
    }
}
