package dev.namo.planners.explore.internal;

import dev.namo.api.ActionSpace;
import dev.namo.api.Costs;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The loops over objects of Algorithms 1 and 3: the cheapest plan that moves at most one. With the candidate list,
 * objects are taken in the order of their lower bounds, and an action is skipped if its bound is no better than the
 * best plan. The actions are kept with their {@code minCost} from one decision to the next.
 */
public final class PushSelection {
    private final Optimizations optimizations;
    private final TripSettings trip;
    private final InternalMap belief;
    private final Counters counters;
    private final Map<String, Actions> known = new HashMap<>();
    private long openings;
    private double heading;

    private record Actions(int revision, List<PushAction> all) {}

    private record Candidate(int movable, double bound) {}

    public PushSelection(Optimizations optimizations, TripSettings trip, InternalMap belief, Counters counters) {
        this.optimizations = optimizations;
        this.trip = trip;
        this.belief = belief;
        this.counters = counters;
    }

    public OnePushPlan cheapest(WalkCosts walks) {
        dropStaleCosts(walks);

        OnePushPlan best = OnePushPlan.walking(walks.walkWithoutPush);
        for (Candidate candidate : candidates(walks)) {
            List<PushAction> actions = actions(walks.floor.layout().obstacle(candidate.movable()), walks);
            List<PushAction> promising = promising(candidate, actions, best.cost(), walks);

            counters.add("candidates", actions.size());
            counters.add("evaluations", promising.size());
            if (!promising.isEmpty()) {
                best = new PushEvaluation(optimizations, trip.caution(), walks, candidate.movable(), actions, counters)
                        .improve(best, promising);
            }
        }
        return best;
    }

    /** The actions whose holds the robot can get to, and with the candidate list only those that may beat a cost. */
    private List<PushAction> promising(Candidate candidate, List<PushAction> actions, double toBeat, WalkCosts walks) {
        boolean prunes = optimizations.candidateList();
        List<PushAction> promising = new ArrayList<>();
        if (prunes && candidate.bound() >= toBeat) {
            return promising;
        }
        for (PushAction action : actions) {
            double forTheWalk = prunes ? toBeat + walks.rounding - action.minCost : Double.POSITIVE_INFINITY;
            if (walks.mayReach(action.stance, forTheWalk)) {
                promising.add(action);
            }
        }
        return promising;
    }

    /** Stored costs may no longer be lower bounds after an opening, or when a polygon robot has turned. */
    private void dropStaleCosts(WalkCosts walks) {
        if (trip.robot().footprint().isPresent()
                && !walks.floor.hasStandIn()
                && Math.abs(walks.robot.heading() - heading) > 1e-6) {
            heading = walks.robot.heading();
            known.clear();
        }
        if (openings != belief.openings()) {
            openings = belief.openings();
            known.values().forEach(actions -> actions.all().forEach(action -> action.minCost = 0));
        }
    }

    private List<Candidate> candidates(WalkCosts walks) {
        List<Candidate> candidates = new ArrayList<>();
        Costs costs = walks.floor.problem().costs();
        for (int movable = 0; movable < walks.floor.layout().size(); movable++) {
            Obstacle object = walks.floor.layout().obstacle(movable);
            if (!object.isStuck()) {
                candidates.add(
                        new Candidate(movable, walks.boundPast(object) + costs.object(object) + costs.hold(object)));
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::bound));
        return candidates;
    }

    /** The straight motions from the holds on the faces seen. They are new if the object has grown or moved. */
    private List<PushAction> actions(Obstacle object, WalkCosts walks) {
        Actions actions = known.get(object.id());
        if (actions != null && actions.revision() == belief.revision(object.id())) {
            return actions.all();
        }
        walks.floor.meter().check();
        ActionSpace space = belief.actions().over(trip.straightActions());
        List<PushAction> all = new ArrayList<>();
        for (Hold hold : space.holds(trip.robot(), object, trip.cell())) {
            Pose stance = object.pose().toWorld(hold.robot());
            if (walks.floor.suits(stance) && belief.object(object.id()).hasSeen(hold)) {
                for (Motion motion : space.motions(trip.robot(), object, hold, trip.cell())) {
                    PushAction action = new PushAction(stance, motion.robot());
                    if (Math.abs(motion.robot().heading()) < 1e-9 && action.step() > trip.cell() / 100) {
                        all.add(action);
                    }
                }
            }
        }
        known.put(object.id(), new Actions(belief.revision(object.id()), all));
        return all;
    }
}
