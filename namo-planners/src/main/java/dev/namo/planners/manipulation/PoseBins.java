package dev.namo.planners.manipulation;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import java.util.Arrays;

/**
 * The closed list of a {@link ManipSearch}. Poses are exact, and are sorted into bins only to tell which are new. Each
 * bin remembers the holds that have been in it.
 *
 * <p>Bins are one step wide near the object's origin and grow with the distance from it, so that a long carry is found
 * in few expansions. A half step goes into a bin of half the width.
 */
final class PoseBins {
    /** Bins are a step wide up to this many steps from the origin, and double each time that the distance does. */
    private static final int EVEN_STEPS = 8;

    private static final int MOST_DOUBLINGS = 3;

    /** A motion that is too short to leave its bin may be repeated this often. */
    private static final int MOST_REPEATS = 16;

    /** For each size of bin, the number of bins in a step. */
    private static final double[] BINS_PER_STEP = {2, 1, 0.5, 0.25, 0.125};

    /** The indices of the two smallest sizes. */
    private static final int HALF_A_STEP = 0;

    private static final int ONE_STEP = 1;

    /** For each size of bin, the number of bins in a full turn. */
    private final int[] binsPerTurn = new int[BINS_PER_STEP.length];

    private final ManipGoal goal;
    private final Pose origin;
    private final double step;
    private final double stepsPerMetre;
    private final double lever;

    /** The turn that counts as one step. */
    private final double turnStep;

    private final LongIndex bins = new LongIndex();

    /** By a bin's number in {@link #bins}, the holds that have been in it. */
    private long[] holds = new long[32];

    private boolean grow = true;
    private boolean refined;

    PoseBins(ManipQuery query) {
        goal = query.goal();
        origin = query.origin();
        step = query.step();
        stepsPerMetre = 1 / step;
        lever = query.lever();
        double extent = query.floor().layout().body(query.movable()).extent();
        turnStep =
                Math.min(Math.PI / 12, step / (extent + query.problem().robot().radius()));
        for (int size = 0; size < BINS_PER_STEP.length; size++) {
            binsPerTurn[size] = (int) Math.max(1, PortableMath.round(2 * Math.PI * BINS_PER_STEP[size] / turnStep));
        }
    }

    /** Keeps the bins a step wide however far they are from the origin. */
    void keepEven() {
        grow = false;
    }

    /** Starts again with empty bins that are half a step wide everywhere. */
    void refine() {
        grow = false;
        refined = true;
    }

    /** The bin of the object's pose, for the {@link GraspSet} with an id. */
    long binOf(long setId, Pose object) {
        return binOf(setId, object.x(), object.y(), object.heading(), false);
    }

    /** The bin that a motion from a state leads to. If the hold slips, the robot's stance is part of the bin. */
    long binAfter(ManipState from, SharedMotion motion) {
        Grasp.Move move = motion.move();
        double x = from.object().xAfter(move);
        double y = from.object().yAfter(move);
        double heading = from.object().pose().heading() + move.object().heading();
        if (motion.isRigid()) {
            return binOf(from.holds().grasps().id(), x, y, heading, motion.isHalfStep());
        }
        long ofObject = binOf(move.next().id(), x, y, heading, false);
        return PoseKey.of(ofObject, move.next().stance(), step, 2 * turnStep);
    }

    private long binOf(long setId, double x, double y, double heading, boolean afterHalfStep) {
        double turn = Pose.wrap(heading - origin.heading());
        double stepsX = (x - origin.x()) * stepsPerMetre;
        double stepsY = (y - origin.y()) * stepsPerMetre;
        int size = afterHalfStep || refined ? HALF_A_STEP : ONE_STEP;
        if (grow) {
            size += doublingsAt(Planar.length(stepsX, stepsY) + lever * stepsPerMetre * Math.abs(turn));
        }
        // Each set, size and alignment has bins of its own, and refined bins share nothing with those before.
        long sizeTag = refined ? -2 : size - ONE_STEP;
        long kind = 8 * setId + sizeTag + ((long) goal.alignment(x, y, heading) << 40);
        double scale = BINS_PER_STEP[size];
        return PoseKey.inBins(kind, stepsX * scale, stepsY * scale, turn * (0.5 / Math.PI), binsPerTurn[size]);
    }

    private static int doublingsAt(double stepsFromOrigin) {
        int multiples = (int) stepsFromOrigin / EVEN_STEPS;
        return Math.min(MOST_DOUBLINGS, Integer.SIZE - Integer.numberOfLeadingZeros(multiples));
    }

    /** The holds of a state that can make a motion, and for which the bin that it leads to is new. */
    long holdsNewIn(long bin, ManipState from, SharedMotion motion) {
        long able = from.holds().bits() & motion.holds();
        if (bin == from.bin()) {
            boolean mayRepeat = from.isContinuedBy(motion) && from.repeats() < MOST_REPEATS;
            return mayRepeat ? able : 0;
        }
        if (motion.isRigid()) {
            return able & ~holdsIn(bin);
        }
        return holdsIn(bin) == 0 ? able : 0;
    }

    /** Whether a hold has been in a bin. */
    boolean isClosed(long bin, int hold) {
        return HoldSet.contains(holdsIn(bin), hold);
    }

    private long holdsIn(long bin) {
        int index = bins.indexOf(bin);
        return index < 0 ? 0 : holds[index];
    }

    /** Notes that some holds have been in a bin, and says whether any of them is new there. */
    boolean close(long bin, long more) {
        int index = bins.put(bin);
        if (index == holds.length) {
            holds = Arrays.copyOf(holds, 2 * index);
        }
        long before = holds[index];
        holds[index] |= more;
        return holds[index] != before;
    }
}
