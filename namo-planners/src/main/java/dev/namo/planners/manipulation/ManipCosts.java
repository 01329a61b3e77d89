package dev.namo.planners.manipulation;

import dev.namo.api.Contact;
import dev.namo.api.Costs;
import dev.namo.api.Drive;
import dev.namo.api.Gear;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;

/** The costs of a {@link ManipSearch}'s edges, its heuristic, and the priorities that follow from the two. */
final class ManipCosts {
    /** A change of direction makes a motion cost this share more, which breaks ties in favour of going straight on. */
    private static final double DIRECTION_CHANGE_PENALTY = 0.002;

    /** The same for a hold that slips. That adds too many dimensions to search evenly, so the penalty is far higher. */
    private static final double DIRECTION_CHANGE_PENALTY_OF_A_DRAG = 3;

    /** A motion that does not keep the robot's margin costs this share more. */
    private static final double MARGIN_PENALTY = 0.5;

    /** Half steps are put off by the cost of this many whole steps. Fewer make the search slower and finer. */
    private static final double HALF_STEP_DELAY = 4;

    /** Half steps and regrasps are put off by this many more where many holds can move the object in any direction. */
    private static final double DELAY_WITH_FREE_HOLDS = 6;

    private final ManipQuery query;
    private final ManipGoal goal;
    private final Costs costs;
    private final MotionRates rates;
    private final boolean isHolonomic;
    private final double directionChangePenalty;

    ManipCosts(ManipQuery query, MotionRates rates) {
        Problem problem = query.problem();
        this.query = query;
        this.goal = query.goal();
        this.costs = problem.costs();
        this.rates = rates;
        this.isHolonomic = problem.robot().drive() == Drive.HOLONOMIC;
        boolean drags = problem.actions().contact() == Contact.DRAG;
        this.directionChangePenalty = drags ? DIRECTION_CHANGE_PENALTY_OF_A_DRAG : DIRECTION_CHANGE_PENALTY;
    }

    /** The cost so far after a motion, which all the holds that make it share. */
    double costAfter(ManipState from, SharedMotion motion) {
        Grasp grasp = from.holds().grasps().first(from.holds().bits() & motion.holds());
        double cost = grasp.cost(motion.move(), from.object().pose());
        if (from.isContinuedBy(motion)) {
            return from.cost() + cost;
        }
        double gearChange = costs.change(from.gear(), gearAfter(from, motion.move()));
        return from.cost() + ((1 + directionChangePenalty) * cost + gearChange);
    }

    /** The drive's gear after a move. A holonomic drive never changes gear. */
    Gear gearAfter(ManipState from, Grasp.Move move) {
        if (isHolonomic) {
            return from.gear();
        }
        return from.gear().then(Pose.ORIGIN, move.motion().robot());
    }

    /** The penalty on a free motion of the lifted object, which is 0 if it keeps the robot's margin. */
    double marginPenalty(Track track, Grasp.Move move) {
        double margin = query.problem().robot().margin();
        if (margin == 0 || query.floor().hit(query.movable(), track, margin, null) == Collider.NOTHING) {
            return 0;
        }
        return MARGIN_PENALTY * move.cost();
    }

    /** Of some of a state's holds, the one that promises the least cost. Without prices any will do. */
    int bestHold(ManipState state, long among) {
        int best = HoldSet.lowest(among);
        if (Long.bitCount(among) <= 1 || costs.countsObjectsFirst()) {
            return best;
        }
        ObjectPose at = state.object();
        double least = Double.POSITIVE_INFINITY;
        for (long rest = among; rest != 0; rest = HoldSet.withoutLowest(rest)) {
            int hold = HoldSet.lowest(rest);
            Grasp grasp = state.holds().grasps().get(hold);
            double cost = state.holds().extraCost(hold) + walkOnward(grasp, at.x(), at.y(), at.cos(), at.sin());
            if (cost < least) {
                least = cost;
                best = hold;
            }
        }
        return best;
    }

    /** The cost after a motion in one hold, plus the heuristic there. */
    double priorityOfMove(ManipEdge.Move edge, int hold) {
        HoldSet holds = edge.from().holds();
        ObjectPose at = edge.from().object();
        Grasp.Move move = edge.motion().move();
        Grasp grasp = edge.motion().graspAfter(holds.grasps().get(hold));
        double cost = edge.cost() + holds.extraCost(hold) + edge.motion().extraCost(hold);
        return cost + heuristic(grasp, at.xAfter(move), at.yAfter(move), at.cosAfter(move), at.sinAfter(move));
    }

    /**
     * The priority of expanding a state. For a new hold it leaves out the goal's estimate of the carry, which may be
     * too high. The motions of the first hold would otherwise get ahead of all other holds, however much better those
     * are.
     */
    double priorityOfEntry(ManipState state) {
        ObjectPose at = state.object();
        double carry = state.hasMoved() ? 0 : goal.carry(at.x(), at.y(), at.cos(), at.sin());
        return estimatedTotal(state) - rates.costPerMetre() * carry;
    }

    double priorityOfHalfSteps(ManipState state) {
        return estimatedTotal(state) + costOfSteps(HALF_STEP_DELAY + delayWithFreeHolds(state));
    }

    double priorityOfRegrasp(ManipState state) {
        return estimatedTotal(state) + rates.regraspCost() + costOfSteps(delayWithFreeHolds(state));
    }

    private static double delayWithFreeHolds(ManipState state) {
        HoldSet holds = state.holds();
        return holds.grasps().isShared() && holds.first().isOmnidirectional() ? DELAY_WITH_FREE_HOLDS : 0;
    }

    private double costOfSteps(double steps) {
        return steps * query.step() * rates.costPerMetre();
    }

    /** A state's cost so far plus its heuristic, in its best hold. */
    private double estimatedTotal(ManipState state) {
        int hold = bestHold(state, state.holds().bits());
        ObjectPose at = state.object();
        return state.cost(hold) + heuristic(state.holds().grasps().get(hold), at.x(), at.y(), at.cos(), at.sin());
    }

    /** The estimated cost to go, with the object at a place and a heading. */
    private double heuristic(Grasp grasp, double x, double y, double cos, double sin) {
        return rates.workPerMetre() * goal.displacement(x, y, cos, sin)
                + rates.costPerMetre() * goal.carry(x, y, cos, sin)
                + walkOnward(grasp, x, y, cos, sin);
    }

    /** The least cost of the robot's walk onward, if it lets go with the object at a place and a heading. */
    private double walkOnward(Grasp grasp, double x, double y, double cos, double sin) {
        Pose stance = grasp.stance();
        double robotX = x + cos * stance.x() - sin * stance.y();
        double robotY = y + sin * stance.x() + cos * stance.y();
        return costs.unit() * goal.onward(robotX, robotY);
    }
}
