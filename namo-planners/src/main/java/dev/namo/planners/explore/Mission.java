package dev.namo.planners.explore;

import dev.namo.api.ActionSpace;
import dev.namo.api.Bounds;
import dev.namo.api.Contact;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Intrusion;
import dev.namo.api.PlacementCost;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.action.OutlineActionSpace;

/**
 * All that a navigator knows before it has seen anything.
 *
 * @param robot the robot grown by its clearance and its sensor's error
 * @param bare the robot as it was given
 * @param slack how far apart two sightings of one point may be
 * @param cell the distance between the nodes of its grid, and the length of one push
 * @param seed for the planner that takes over when one push is not enough
 */
record Mission(
        Bounds bounds,
        Robot robot,
        Robot bare,
        ActionSpace actions,
        Goal goal,
        double tolerance,
        double slack,
        double cell,
        long seed) {
    private static final double MOST_NODES = 1 << 19;

    static Mission of(Bounds bounds, Robot robot, ActionSpace actions, Goal goal, double tolerance, double error) {
        double width = robot.footprint()
                .map(shape -> Math.min(shape.bounds().width(), shape.bounds().height()))
                .orElse(2 * robot.radius());
        double coarsest = Math.max(
                Math.sqrt(bounds.width() * bounds.height() / MOST_NODES),
                (bounds.width() + bounds.height()) / MOST_NODES);
        double cell = Math.max(width / 4, coarsest);
        return new Mission(bounds, grown(robot, error), robot, rigid(actions), goal, tolerance, 2 * error, cell, 0);
    }

    Mission withSeed(long value) {
        return new Mission(bounds, robot, bare, actions, goal, tolerance, slack, cell, value);
    }

    /** How a dragged object swings depends on parts that have not been seen, and a rigid hold is a drag too. */
    private static ActionSpace rigid(ActionSpace actions) {
        if (actions.contact() != Contact.DRAG) {
            return actions;
        }
        if (actions instanceof OutlineActionSpace) {
            return ActionSpaces.grasp();
        }
        throw new UnsupportedProblemException("exploring holds objects rigidly, but under " + actions
                + " a hold may change; plan with a map, by auto");
    }

    /** The goal of a problem that can be explored. Any other is refused. */
    static Goal goalOf(Problem problem) {
        if (!problem.targets().isEmpty()) {
            throw new UnsupportedProblemException("exploring brings the robot to a goal, but this problem has targets"
                    + " for objects; plan it with a map, by auto");
        }
        if (!problem.keepClear().isEmpty()) {
            throw new UnsupportedProblemException("exploring cannot keep zones clear of objects that it has seen only"
                    + " in part; leave the zones out, or plan with a map, by auto");
        }
        if (!problem.placementCost().equals(PlacementCost.NONE) || problem.intrusion() != Intrusion.ANY) {
            throw new UnsupportedProblemException("exploring cannot judge where an object is best left on a floor that"
                    + " it has seen only in part; leave the placement cost and the intrusion out, or plan with a"
                    + " map, by auto");
        }
        return problem.goal().orElseThrow();
    }

    /** Planners waive the clearance near their start, which here is new each time. So it is made part of the body. */
    private static Robot grown(Robot robot, double error) {
        double by = robot.clearance() + Math.min(error, (robot.reach() - robot.clearance()) / 2);
        if (by == 0) {
            return robot;
        }
        Robot body = robot.footprint()
                .map(shape -> Robot.polygon(Shapes.grown(shape.toJts(), by)))
                .orElseGet(() -> Robot.disc(robot.radius() + by));
        return body.withDrive(robot.drive()).withReach(robot.reach() - by).withFriction(robot.friction());
    }

    /** How far the robot goes between two looks. */
    double stride() {
        return cell / 2;
    }

    /** Whether the robot can face where it walks at no risk, which a laser with a narrow view needs. */
    boolean turnsFreely() {
        return robot.footprint().isEmpty()
                && robot.drive() == Drive.HOLONOMIC
                && actions.walkingMoves().isEmpty();
    }

    /** Whether moves may be impossible to undo. */
    boolean onlyPushes() {
        return actions.contact() == Contact.PUSH;
    }

    /** The actions without pushes aslant, which leave a half-seen object in line with nothing. */
    ActionSpace straightActions() {
        return actions.equals(ActionSpaces.push()) ? ActionSpaces.straightPush() : actions;
    }

    Problem problem(World world, ActionSpace allowed, Pose start) {
        return Problem.in(world)
                .robot(robot)
                .actions(allowed)
                .tolerance(tolerance)
                .seed(seed)
                .from(start)
                .to(goal);
    }
}
