package dev.namo.planners.manipulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A motion of the object, with the holds of a {@link GraspSet} that can make it. A <i>rigid</i> motion leaves the grasp
 * as it is. In any other the hold slips, and only one hold makes it.
 */
final class SharedMotion {
    /** Costs within this share of each other count as the same. */
    private static final double SAME_COST = 1e-4;

    private final Grasp.Move move;
    private final boolean isHalfStep;

    /** The set of the one grasp that follows it, or null if it is rigid. */
    private final @Nullable GraspSet slipsTo;

    private long holds;
    private double[] extraCosts = HoldSet.NO_EXTRA_COSTS;

    /** A motion that no hold makes yet. */
    SharedMotion(Grasp.Move move, boolean isRigid, boolean isHalfStep) {
        this.move = move;
        this.isHalfStep = isHalfStep;
        this.slipsTo = isRigid ? null : GraspSet.of(move.next());
    }

    /** Adds a hold, which makes this motion by a move of its own. */
    void add(int hold, Grasp.Move own) {
        holds |= 1L << hold;
        if (Math.abs(own.cost() - move.cost()) > SAME_COST * move.cost()) {
            extraCosts = Arrays.copyOf(extraCosts, hold + 1);
            extraCosts[hold] = own.cost() - move.cost();
        }
    }

    /** The move as the first of its holds makes it. */
    Grasp.Move move() {
        return move;
    }

    long holds() {
        return holds;
    }

    boolean isRigid() {
        return slipsTo == null;
    }

    boolean isHalfStep() {
        return isHalfStep;
    }

    /** What it costs in a hold beyond the cost of its move. A turn costs more for a robot that stands farther out. */
    double extraCost(int hold) {
        return hold < extraCosts.length ? extraCosts[hold] : 0;
    }

    /** The first share of a rigid motion. */
    SharedMotion part(double share) {
        SharedMotion part = new SharedMotion(move.part(share), true, false);
        part.holds = holds;
        part.extraCosts = new double[extraCosts.length];
        for (int hold = 0; hold < extraCosts.length; hold++) {
            part.extraCosts[hold] = share * extraCosts[hold];
        }
        return part;
    }

    /** The grasp that the robot has after making this motion in a grasp. */
    Grasp graspAfter(Grasp before) {
        return isRigid() ? before : move.next();
    }

    /** The holds after this motion, if it is free in some of those before it. */
    HoldSet holdsAfter(HoldSet before, long free) {
        if (slipsTo != null) {
            return HoldSet.of(slipsTo, 0);
        }
        double[] sums = before.extraCosts();
        if (extraCosts.length > 0) {
            sums = Arrays.copyOf(sums, Math.max(sums.length, extraCosts.length));
            for (int hold = 0; hold < extraCosts.length; hold++) {
                sums[hold] += extraCosts[hold];
            }
        }
        return new HoldSet(before.grasps(), free, sums);
    }
}
