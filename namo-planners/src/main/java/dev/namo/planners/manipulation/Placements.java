package dev.namo.planners.manipulation;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.search.Frontier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The states of a {@link ManipSearch} at which its object might be left. The dear test of each waits its turn. */
final class Placements {
    /** Results lie at least this many steps apart. */
    private static final double APART = 1.5;

    private final Floor floor;
    private final int movable;
    private final Pose origin;

    private final ManipGoal goal;
    private final PlacementRules rules;
    private final double step;
    private final Frontier frontier = new Frontier();
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<Pose> given = new ArrayList<>();
    private boolean closeOnes;
    private boolean offered;
    private boolean refused;
    private @Nullable ManipState nearest;
    private double leastDisplacement;

    /**
     * A state in one of its holds, with what its motions and its placement cost.
     *
     * @param comfort the part of its rank that is for want of room, and no cost of the plan
     */
    private record Candidate(ManipState state, int hold, double cost, double comfort, boolean confirmed) {}

    Placements(Floor floor, int movable, ManipGoal goal, PlacementRules rules, double step) {
        this.floor = floor;
        this.movable = movable;

        this.goal = goal;
        this.rules = rules;
        this.step = step;
        this.origin = floor.layout().pose(movable);
        leastDisplacement = goal.displacement(
                origin.x(), origin.y(), PortableMath.cos(origin.heading()), PortableMath.sin(origin.heading()));
    }

    void allowCloseOnes() {
        closeOnes = true;
    }

    boolean isEmpty() {
        return frontier.isEmpty();
    }

    boolean wasOfferedAny() {
        return offered;
    }

    boolean wasRefusedAny() {
        return refused;
    }

    /** The part of the best one's rank that is for want of room which nobody has asked for. */
    double comfort() {
        return isEmpty() || floor.problem().robot().margin() > 0
                ? 0
                : candidates.get(frontier.first()).comfort();
    }

    /** The rank of the best one, or infinity. */
    double least() {
        return frontier.least();
    }

    /**
     * Keeps a state, in each hold that passes the quick test. The object must be lifted.
     *
     * @param metre what a metre of carrying costs
     */
    void consider(ManipState state, double metre) {
        offered = true;
        Pose object = state.object();
        double displacement = goal.displacement(object.x(), object.y(), state.cos(), state.sin());
        if (displacement < leastDisplacement - step / 16 && rules.cost(object) < Double.POSITIVE_INFINITY) {
            leastDisplacement = displacement;
            nearest = state;
        }
        double left = Double.NaN;
        for (long rest = isNew(object) ? state.holds() : 0; rest != 0; rest &= rest - 1) {
            int hold = Long.numberOfTrailingZeros(rest);
            Pose at = state.robot(hold);
            double surcharge = goal.surcharge(object, at);
            if (surcharge < Double.POSITIVE_INFINITY) {
                left = Double.isNaN(left) ? rules.cost(object) : left;
                refused |= Double.isInfinite(left);
                double cost = state.cost() + state.extra(hold) + left;
                add(
                        new Candidate(state, hold, cost, surcharge * metre, false),
                        cost + floor.problem().costs().unit() * goal.onward(at.x(), at.y()) + surcharge * metre);
            }
        }
    }

    private void add(Candidate candidate, double rank) {
        if (rank < Double.POSITIVE_INFINITY) {
            frontier.push(rank, candidates.size());
            candidates.add(candidate);
        }
    }

    private boolean isNew(Pose placement) {
        double gyration = floor.layout().obstacle(movable).shape().radiusOfGyration();
        for (int i = 0; i < given.size(); i++) {
            if (given.get(i).distanceTo(placement)
                            + gyration * Math.abs(given.get(i).turnTo(placement))
                    < APART * step) {
                return false;
            }
        }
        return true;
    }

    /**
     * Puts the best one to the full test, and gives it if that passes with nothing on top. The object must be lifted.
     */
    ManipSearch.@Nullable Result confirmBest(double metre) {
        double rank = frontier.least();
        Candidate best = candidates.get(frontier.pop());
        ManipState state = best.state();
        if (!isNew(state.object())) {
            return null;
        }
        if (!best.confirmed() && !confirm(best, rank, metre)) {
            return null;
        }
        ManipSearch.Result result = result(state, best.hold(), best.cost(), rank);
        if (result != null && !closeOnes) {
            given.add(state.object());
        }
        return result;
    }

    /**
     * Holds that were searched as one swept the object in only one of them, and in a turn their ways differ a little.
     */
    private ManipSearch.@Nullable Result result(ManipState state, int hold, double cost, double rank) {
        List<Manipulation> moves = state.trace(movable, hold, cost);
        for (Manipulation move : state.grasps().isShared() ? moves : List.<Manipulation>of()) {
            if (!move.isFreeWhenLifted(floor, 0)) {
                return null;
            }
        }
        return new ManipSearch.Result(moves, rank);
    }

    /** Whether a candidate passes the full test with nothing on top. If there is something, it waits its turn again. */
    private boolean confirm(Candidate candidate, double rank, double metre) {
        ManipState state = candidate.state();
        int hold = candidate.hold();
        floor.meter().count("placementsGraded");
        floor.place(movable, state.object());
        double surcharge = goal.confirm(state.robot(hold), metre);
        double tight = Double.isInfinite(surcharge) ? 0 : metre * floor.manoeuvring(state.robot(hold));
        floor.lift(movable);
        if (surcharge + tight > 0) {
            add(
                    new Candidate(state, hold, candidate.cost(), candidate.comfort() + tight, true),
                    rank + surcharge + tight);
        }
        return surcharge + tight <= 0;
    }

    Optional<ManipSearch.Result> nearestMiss() {
        ManipState state = nearest;
        nearest = null;
        return Optional.ofNullable(
                state == null
                        ? null
                        : floor.without(
                                new int[] {movable},
                                () -> result(
                                        state, Long.numberOfTrailingZeros(state.holds()), state.cost(), state.cost())));
    }
}
