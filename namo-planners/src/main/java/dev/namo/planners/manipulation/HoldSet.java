package dev.namo.planners.manipulation;

import java.util.Arrays;

/**
 * Some of the grasps of a {@link GraspSet}, each with a cost of its own. A <i>hold</i> is the index of a grasp in that
 * set, and a {@code long} stands for several holds, with a bit for each.
 *
 * @param extraCosts by hold, what it has cost beyond the cost that all share; 0 past the array's end
 */
@SuppressWarnings("ArrayRecordComponent") // Sets are never compared.
record HoldSet(GraspSet grasps, long bits, double[] extraCosts) {
    static final double[] NO_EXTRA_COSTS = {};

    /** The set of one hold, which has no extra cost. */
    static HoldSet of(GraspSet grasps, int hold) {
        return new HoldSet(grasps, 1L << hold, NO_EXTRA_COSTS);
    }

    /** The lowest of some holds. With {@link #withoutLowest} it serves to loop over them. */
    static int lowest(long holds) {
        return Long.numberOfTrailingZeros(holds);
    }

    static long withoutLowest(long holds) {
        return holds & (holds - 1);
    }

    static boolean contains(long holds, int hold) {
        return (holds >>> hold & 1) != 0;
    }

    /** The grasp of its lowest hold. */
    Grasp first() {
        return grasps.first(bits);
    }

    double extraCost(int hold) {
        return hold < extraCosts.length ? extraCosts[hold] : 0;
    }

    /** This set with a hold, at an extra cost. */
    HoldSet with(int hold, double extraCost) {
        double[] costs = Arrays.copyOf(extraCosts, Math.max(extraCosts.length, hold + 1));
        costs[hold] = extraCost;
        return new HoldSet(grasps, bits | 1L << hold, costs);
    }
}
