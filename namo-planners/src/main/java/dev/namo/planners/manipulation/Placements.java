package dev.namo.planners.manipulation;

import dev.namo.api.Pose;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.search.Frontier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The states of a {@link ManipSearch} at which its object might be left, best first. Every state gets the goal's quick
 * test when it is expanded. The full test is slow, so a candidate gets it only when it is the best one left.
 */
final class Placements {
    /** Results lie at least this many steps apart. */
    private static final double LEAST_SEPARATION = 1.5;

    private final ManipQuery query;
    private final Floor floor;
    private final ManipGoal goal;
    private final PlacementRules rules;
    private final MotionRates rates;
    private final Frontier ranking = new Frontier();
    private final List<Candidate> candidates = new ArrayList<>();

    /** The placements of the results so far. */
    private final List<Pose> given = new ArrayList<>();

    private boolean allowsCloseOnes;
    private boolean wasOfferedAny;
    private boolean wasRefusedAny;

    /** The state that has come nearest to the goal, and how far its object would still have to move. */
    private @Nullable ManipState nearest;

    private double leastDisplacement;

    /**
     * A state in one of its holds.
     *
     * @param cost the cost of its motions and its placement
     * @param roomPenalty the part of its rank that is for lack of room, and is no cost of the plan
     * @param confirmed whether it has passed the full test
     */
    private record Candidate(ManipState state, int hold, double cost, double roomPenalty, boolean confirmed) {}

    Placements(ManipQuery query, PlacementRules rules, MotionRates rates) {
        this.query = query;
        this.floor = query.floor();
        this.goal = query.goal();
        this.rules = rules;
        this.rates = rates;
        leastDisplacement = displacementAt(ObjectPose.of(query.origin()));
    }

    void allowCloseOnes() {
        allowsCloseOnes = true;
    }

    boolean isEmpty() {
        return ranking.isEmpty();
    }

    /** Whether the object has been moved at all. */
    boolean wasOfferedAny() {
        return wasOfferedAny;
    }

    /** Whether the problem's rules have forbidden a placement that would have served. */
    boolean wasRefusedAny() {
        return wasRefusedAny;
    }

    /** The rank of the best candidate, or infinity. */
    double least() {
        return ranking.least();
    }

    /** The best candidate's penalty for lack of room, or 0 if the user has asked for that room with a margin. */
    double roomPenaltyOfBest() {
        if (isEmpty() || query.problem().robot().margin() > 0) {
            return 0;
        }
        return candidates.get(ranking.first()).roomPenalty();
    }

    /** Makes a candidate of a state, in each hold that passes the quick test. The object must be lifted. */
    void consider(ManipState state) {
        wasOfferedAny = true;
        noteIfNearest(state);
        Pose object = state.object().pose();
        if (isCloseToAResult(object)) {
            return;
        }
        // The rules may be slow, so they are asked at most once, and only if some hold passes.
        OptionalDouble placementCost = OptionalDouble.empty();
        for (long rest = state.holds().bits(); rest != 0; rest = HoldSet.withoutLowest(rest)) {
            int hold = HoldSet.lowest(rest);
            Pose robot = state.robot(hold);
            double surcharge = goal.surcharge(object, robot);
            if (surcharge == Double.POSITIVE_INFINITY) {
                continue;
            }
            if (placementCost.isEmpty()) {
                placementCost = OptionalDouble.of(rules.cost(object));
                wasRefusedAny |= Double.isInfinite(placementCost.getAsDouble());
            }
            double cost = state.cost(hold) + placementCost.getAsDouble();
            double walkOnward = query.problem().costs().unit() * goal.onward(robot.x(), robot.y());
            double roomPenalty = surcharge * rates.costPerMetre();
            add(new Candidate(state, hold, cost, roomPenalty, false), cost + walkOnward + roomPenalty);
        }
    }

    private void noteIfNearest(ManipState state) {
        double displacement = displacementAt(state.object());
        boolean isNearer = displacement < leastDisplacement - query.step() / 16;
        if (isNearer && rules.cost(state.object().pose()) < Double.POSITIVE_INFINITY) {
            leastDisplacement = displacement;
            nearest = state;
        }
    }

    private double displacementAt(ObjectPose object) {
        return goal.displacement(object.x(), object.y(), object.cos(), object.sin());
    }

    private void add(Candidate candidate, double rank) {
        if (rank < Double.POSITIVE_INFINITY) {
            ranking.push(rank, candidates.size());
            candidates.add(candidate);
        }
    }

    private boolean isCloseToAResult(Pose placement) {
        for (int i = 0; i < given.size(); i++) {
            Pose other = given.get(i);
            double turning = query.obstacle().shape().radiusOfGyration() * Math.abs(other.turnTo(placement));
            if (other.distanceTo(placement) + turning < LEAST_SEPARATION * query.step()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Takes the best candidate, and gives it if it passes the full test. If the test adds to its cost, it goes back
     * into the ranking instead. The object must be lifted.
     */
    Optional<ManipSearch.Result> confirmBest() {
        double rank = ranking.least();
        Candidate best = candidates.get(ranking.pop());
        Pose placement = best.state().object().pose();
        if (isCloseToAResult(placement) || (!best.confirmed() && !passesUnchanged(best, rank))) {
            return Optional.empty();
        }
        Optional<ManipSearch.Result> result = resultAt(best.state(), best.hold(), best.cost(), rank);
        if (result.isPresent() && !allowsCloseOnes) {
            given.add(placement);
        }
        return result;
    }

    private boolean passesUnchanged(Candidate candidate, double rank) {
        ManipState state = candidate.state();
        Pose robot = state.robot(candidate.hold());
        floor.meter().count("placementsGraded");
        floor.place(query.movable(), state.object().pose());
        double surcharge = goal.confirm(robot, rates.costPerMetre());
        double tightSpot = Double.isInfinite(surcharge) ? 0 : rates.costPerMetre() * floor.manoeuvring(robot);
        floor.lift(query.movable());
        if (surcharge + tightSpot <= 0) {
            return true;
        }
        double roomPenalty = candidate.roomPenalty() + tightSpot;
        add(new Candidate(state, candidate.hold(), candidate.cost(), roomPenalty, true), rank + surcharge + tightSpot);
        return false;
    }

    /**
     * The motions that lead to a state. Holds that share states had the object swept in only one of them, and in a turn
     * its tracks differ a little from hold to hold, so those motions are checked once more.
     */
    private Optional<ManipSearch.Result> resultAt(ManipState state, int hold, double cost, double rank) {
        List<Manipulation> moves = state.trace(query.movable(), hold, cost);
        if (state.holds().grasps().isShared()) {
            for (Manipulation move : moves) {
                if (!move.isFreeWhenLifted(floor, 0)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new ManipSearch.Result(moves, rank));
    }

    /** The motions to the state that has come nearest to the goal, unless they have been given before. */
    Optional<ManipSearch.Result> nearestMiss() {
        ManipState state = nearest;
        if (state == null) {
            return Optional.empty();
        }
        nearest = null;
        int hold = HoldSet.lowest(state.holds().bits());
        return floor.without(new int[] {query.movable()}, () -> resultAt(state, hold, state.cost(), state.cost()));
    }
}
