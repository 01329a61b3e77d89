package dev.namo.planners.manipulation;

import dev.namo.api.Contact;
import dev.namo.api.Costs;
import dev.namo.api.Drive;
import dev.namo.api.Gear;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.path.Floor;

/** What a {@link ManipSearch} has paid to get to a state, and what it expects still to pay from there. */
final class ManipCosts {
    /** Among motions of equal cost, this share of it prefers those that go straight on. */
    private static final double BEND = 0.002;

    /** A hold that slips adds dimensions, too many to search evenly, so a change of motion costs this many more. */
    private static final double BEND_OF_A_DRAG = 3;

    /** A motion within the margin costs this much more. */
    private static final double WITHIN_MARGIN = 0.5;

    /** Half steps wait while whole ones promise to be within this many steps of them. Less is slower, and finer. */
    private static final double HALF_STEPS_WAIT = 4;

    /** They and new holds wait this many more where many holds go every way, and so seldom need either. */
    private static final double FREE_HOLDS_WAIT = 6;

    private final Costs costs;
    private final ManipGoal goal;
    private final Holds holds;
    private final boolean holonomic;
    private final boolean dragged;
    private final boolean priced;

    ManipCosts(Problem problem, ManipGoal goal, Holds holds) {
        this.costs = problem.costs();
        this.goal = goal;
        this.holds = holds;
        this.priced = !costs.countsObjectsFirst();
        this.holonomic = problem.robot().drive() == Drive.HOLONOMIC;
        this.dragged = problem.actions().contact() == Contact.DRAG;
    }

    /** Of some of a state's holds, the bit of the one that promises the least. Without prices any will do. */
    int lead(ManipState state, long among) {
        int lead = Long.numberOfTrailingZeros(among);
        double least = Double.POSITIVE_INFINITY;
        for (long rest = Long.bitCount(among) > 1 && priced ? among : 0; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            double cost = state.extra(bit)
                    + onward(
                            state.grasps().get(bit),
                            state.object().x(),
                            state.object().y(),
                            state.cos(),
                            state.sin());
            lead = cost < least ? bit : lead;
            least = Math.min(least, cost);
        }
        return lead;
    }

    /** What a state has cost, and is expected to, in its best hold. */
    private double promise(ManipState state) {
        int lead = lead(state, state.holds());
        Pose at = state.object();
        return state.cost()
                + state.extra(lead)
                + estimate(state.grasps().get(lead), at.x(), at.y(), state.cos(), state.sin());
    }

    double estimate(Grasp grasp, double x, double y, double cos, double sin) {
        return holds.rate() * goal.displacement(x, y, cos, sin)
                + holds.carrying() * goal.carry(x, y, cos, sin)
                + onward(grasp, x, y, cos, sin);
    }

    private double onward(Grasp grasp, double x, double y, double cos, double sin) {
        Pose stance = grasp.stance();
        return costs.unit()
                * goal.onward(x + cos * stance.x() - sin * stance.y(), y + sin * stance.x() + cos * stance.y());
    }

    Gear gearAfter(ManipState from, Grasp.Move move) {
        return holonomic
                ? from.gear()
                : from.gear().then(Pose.ORIGIN, move.motion().robot());
    }

    double cost(ManipState from, GraspSet.Shift shift) {
        double cost = from.grasps().first(from.holds() & shift.holds()).cost(shift.move(), from.object());
        return from.cost()
                + (from.goesOn(shift)
                        ? cost
                        : (1 + (dragged ? BEND_OF_A_DRAG : BEND)) * cost
                                + costs.change(from.gear(), gearAfter(from, shift.move())));
    }

    /** What a free motion of the lifted movable costs on top for not keeping the robot's margin. */
    double withinMargin(Floor floor, int movable, Track track, Grasp.Move move) {
        double margin = floor.problem().robot().margin();
        return margin > 0 && floor.hit(movable, track, margin, null) != Collider.NOTHING
                ? WITHIN_MARGIN * move.cost()
                : 0;
    }

    /** The priority of trying half steps from a state. */
    double ofHalfSteps(ManipState state, double step) {
        return promise(state) + (HALF_STEPS_WAIT + extraWait(state)) * step * holds.carrying();
    }

    /**
     * The priority of entering a state. A new hold leaves out the carry, which may be overestimated: the motions of the
     * first hold would then get ahead of all the other holds, however much better those are.
     */
    double ofEntering(ManipState state) {
        double carry = state.shift() == null
                ? goal.carry(state.object().x(), state.object().y(), state.cos(), state.sin())
                : 0;
        return promise(state) - holds.carrying() * carry;
    }

    /** The priority of letting go in a state. */
    double ofNewHold(ManipState state, double step) {
        return promise(state) + holds.regraspCost() + extraWait(state) * step * holds.carrying();
    }

    private static double extraWait(ManipState state) {
        return state.grasps().isShared() && state.grasps().first(state.holds()).goesEveryWay() ? FREE_HOLDS_WAIT : 0;
    }
}
