package dev.namo.planners.explore;

import dev.namo.api.ActionSpace;
import dev.namo.api.Costs;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.planners.explore.Explorer.Optimization;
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
final class PushSelection {
    private final Explorer explorer;
    private final TripSettings trip;
    private final InternalMap belief;
    private final Counters counters;
    private final Map<String, Actions> known = new HashMap<>();
    private long openings;
    private double heading;

    private record Actions(int revision, List<PushAction> all) {}

    private record Candidate(int movable, double bound) {}

    PushSelection(Explorer explorer, TripSettings trip, InternalMap belief, Counters counters) {
        this.explorer = explorer;
        this.trip = trip;
        this.belief = belief;
        this.counters = counters;
    }

    OnePushPlan cheapest(WalkCosts now) {
        dropStaleCosts(now);
        boolean listed = explorer.uses(Optimization.CANDIDATE_LIST);
        OnePushPlan best = OnePushPlan.walking(now.wayRound);
        for (Candidate candidate : candidates(now)) {
            List<PushAction> actions = actions(now.floor.layout().obstacle(candidate.movable()), now);
            List<PushAction> promising = new ArrayList<>();
            for (int i = 0; i < actions.size() && !(listed && candidate.bound() >= best.cost()); i++) {
                PushAction action = actions.get(i);
                double left = listed ? best.cost() + now.rounding - action.minCost : Double.POSITIVE_INFINITY;
                if (now.mayReach(action.stance, left)) {
                    promising.add(action);
                }
            }
            counters.add("candidates", actions.size());
            counters.add("evaluations", promising.size());
            if (!promising.isEmpty()) {
                best = new PushEvaluation(explorer, trip.caution(), now, candidate.movable(), actions, counters)
                        .improve(best, promising);
            }
        }
        return best;
    }

    /** Stored costs may no longer be lower bounds after an opening, or when a polygon robot has turned. */
    private void dropStaleCosts(WalkCosts now) {
        if (trip.robot().footprint().isPresent()
                && !now.floor.hasStandIn()
                && Math.abs(now.robot.heading() - heading) > 1e-6) {
            heading = now.robot.heading();
            known.clear();
        }
        if (openings != belief.openings()) {
            openings = belief.openings();
            known.values().forEach(actions -> actions.all().forEach(action -> action.minCost = 0));
        }
    }

    private List<Candidate> candidates(WalkCosts now) {
        List<Candidate> candidates = new ArrayList<>();
        Costs costs = now.floor.problem().costs();
        for (int movable = 0; movable < now.floor.layout().size(); movable++) {
            Obstacle object = now.floor.layout().obstacle(movable);
            if (!object.isStuck()) {
                candidates.add(
                        new Candidate(movable, now.boundPast(object) + costs.object(object) + costs.hold(object)));
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::bound));
        return candidates;
    }

    /** The straight motions from the holds on the faces seen. They are new if the object has grown or moved. */
    private List<PushAction> actions(Obstacle object, WalkCosts now) {
        Actions actions = known.get(object.id());
        if (actions != null && actions.revision() == belief.revision(object.id())) {
            return actions.all();
        }
        now.floor.meter().check();
        ActionSpace space = belief.actions().over(trip.straightActions());
        List<PushAction> all = new ArrayList<>();
        for (Hold hold : space.holds(trip.robot(), object, trip.cell())) {
            Pose stance = object.pose().toWorld(hold.robot());
            if (now.floor.suits(stance) && belief.object(object.id()).hasSeen(hold)) {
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
