package dev.namo.geometry.validation;

import dev.namo.api.Contact;
import dev.namo.api.Handling;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Pair;
import dev.namo.geometry.collision.Touch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rules between the robot and the objects that it moves. All of them are stated in the robot's frame. */
final class HoldCheck {
    /** Poses that are this near differ only by the rounding of a double. */
    private static final double ROUNDING = 1e-9;

    private final Problem problem;
    private final Robot robot;
    private final Contact contact;
    private final Collider collider;
    private final SlipTotal slips;
    private final Pair pair = new Pair();

    /**
     * A body of a step, and where it is in the robot's frame before and after one of the step's moves.
     *
     * @param index the movable's, or -1 for the robot
     */
    private record Member(int index, String name, Body body, Pose before, Pose after) {
        boolean isRobot() {
            return index < 0;
        }

        boolean keepsItsPlace() {
            return before.distanceTo(after) + Math.abs(before.turnTo(after)) < ROUNDING;
        }
    }

    HoldCheck(Problem problem, Collider collider, SlipTotal slips) {
        this.problem = problem;
        this.robot = problem.robot();
        this.contact = problem.actions().contact();
        this.collider = collider;
        this.slips = slips;
    }

    /** Checks the move of a step that ends at its pose {@code i}. */
    void check(Step step, int[] moved, int i) {
        if (moved.length == 0) {
            return;
        }
        Pose from = step.robot().get(i - 1);
        Pose to = step.robot().get(i);
        Pose move = from.toLocal(to);
        List<Member> chain = new ArrayList<>();
        chain.add(new Member(-1, "the robot", collider.robot(), Pose.ORIGIN, Pose.ORIGIN));
        for (int k = 0; k < moved.length; k++) {
            Body body = collider.layout().body(moved[k]);
            Member held = new Member(moved[k], collider.name(moved[k]), body, held(step, k, i - 1), held(step, k, i));
            if (contact != Contact.DRAG && !SlipTotal.areSame(held(step, k, 0), held.after())) {
                throw new BrokenRule(Rule.RIGIDITY, "%s slips in the robot's hold at %s", held.name(), to);
            }
            boolean clearanceWaived =
                    collider.isLeavingStart(from, to) || collider.inHand().contains(moved[k]);
            keepApart(chain, held, clearanceWaived ? 0 : robot.clearance(), to);
            requireHolder(chain, held, move);
            chain.add(held);
        }
    }

    /** Counts what the objects of a step have slipped in a hold that should be rigid. */
    void countSlip(Step step) {
        if (contact == Contact.DRAG) {
            return;
        }
        for (int k = 0; k < step.moved().size(); k++) {
            slips.add(held(step, k, 0).distanceTo(held(step, k, step.robot().size() - 1)));
        }
    }

    /** Where one of a step's objects is in the robot's frame, at the step's pose {@code i}. */
    private static Pose held(Step step, int move, int i) {
        return step.robot().get(i).toLocal(step.moved().get(move).path().get(i));
    }

    /** Checks that an object keeps off the robot, by a clearance, and off the objects before it in the chain. */
    private void keepApart(List<Member> chain, Member held, double clearance, Pose place) {
        for (Member other : chain) {
            Pose before = other.before().toLocal(held.before());
            Pose after = other.after().toLocal(held.after());
            double gap = other.isRobot() ? clearance : 0;
            boolean tooNear;
            if (overlapInTheScene(other, held) && pair.meet(other.body(), held.body(), before, before, 0)) {
                tooNear = pair.overlapBeyond(other.body(), held.body(), before, after, problem.overlap());
            } else {
                tooNear = pair.meet(other.body(), held.body(), before, after, gap);
            }
            if (tooNear) {
                String verb = gap > 0 ? "is within the clearance of" : "overlaps";
                throw new BrokenRule(Rule.COLLISION, "%s %s %s near %s", held.name(), verb, other.name(), place);
            }
        }
    }

    private boolean overlapInTheScene(Member other, Member held) {
        return other.isRobot() ? collider.robotStartsIn(held.index()) : collider.startsIn(other.index(), held.index());
    }

    /** Checks that the robot, or some object before it in the chain, can be what moves an object. */
    private void requireHolder(List<Member> chain, Member held, Pose move) {
        BrokenRule last = null;
        for (Member holder : chain) {
            last = fault(holder, held, move);
            if (last == null) {
                return;
            }
        }
        throw Objects.requireNonNull(last);
    }

    /** Why one body cannot be what moves another, or null if it can. */
    private @Nullable BrokenRule fault(Member holder, Member held, Pose move) {
        Obstacle obstacle = collider.layout().obstacle(held.index());
        Handling handling = obstacle.handling();
        Touch touch = Touch.between(holder.body(), holder.before(), held.body(), held.before());
        Touch last =
                held.keepsItsPlace() ? touch : Touch.between(holder.body(), holder.after(), held.body(), held.after());
        double gap = Math.max(touch.gap(), last.gap());
        if (gap > robot.reach() + Tolerances.POSE) {
            return new BrokenRule(Rule.REACH, "%s moves while %.3f m from %s", held.name(), gap, holder.name());
        }
        if (holder.isRobot() && Math.max(touch.holdAngle(), last.holdAngle()) > robot.holdAngle() + Tolerances.ANGLE) {
            return new BrokenRule(Rule.REACH, "%s is held outside the robot's holdAngle", held.name());
        }
        double offset = problem.actions().pushesStably()
                ? touch.forceOffset(obstacle.shape(), held.before(), move.toWorld(held.after()))
                : 0;
        if (offset > Tolerances.FORCE_OFFSET) {
            return new BrokenRule(
                    Rule.FRICTION_CONE,
                    "%s would spin: the force that it needs misses the contact by %.3f m",
                    held.name(),
                    offset);
        }
        if (contact == Contact.PUSH && touch.pushAngle(move) > PortableMath.atan(robot.friction()) + Tolerances.ANGLE) {
            double degrees = Math.toDegrees(touch.pushAngle(move));
            return new BrokenRule(
                    Rule.FRICTION_CONE, "%s is pushed %.0f degrees off the contact's normal", held.name(), degrees);
        }
        if (!touch.obeys(handling, held.before(), move.toWorld(held.after()), Tolerances.ANGLE)) {
            String only = handling == Handling.PUSH_ONLY ? "pushed" : "pulled";
            return new BrokenRule(Rule.HANDLING, "%s may only be %s", held.name(), only);
        }
        return null;
    }
}
