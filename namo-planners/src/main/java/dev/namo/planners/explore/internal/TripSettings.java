package dev.namo.planners.explore.internal;

import dev.namo.api.ActionSpace;
import dev.namo.api.Bounds;
import dev.namo.api.Contact;
import dev.namo.api.Drive;
import dev.namo.api.Intrusion;
import dev.namo.api.Objective;
import dev.namo.api.PlacementCost;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.search.Setting;

/**
 * All that a navigator knows before it has seen anything.
 *
 * @param known the problem on an empty floor, for the robot grown by its clearance and its sensor's error
 * @param bare the robot as it was given
 * @param slack how far apart two sightings of one point may be
 * @param cell the distance between the nodes of its grid, and the length of one push
 * @param caution the cost of a push that cannot be undone and shuts off floor, which is 0 for a robot that can pull
 */
public record TripSettings(Problem known, Robot bare, double slack, double cell, double caution) {
    /** A laser shows no mass, so work is priced as if every object had this many kilograms. */
    public static final double ASSUMED_MASS = 10;

    /** A larger floor gets wider cells, which keeps decisions quick but closes narrow ways. */
    private static final double MOST_NODES = 1 << 19;

    public static TripSettings of(Problem problem, Objective objective, double error, double caution) {
        refuse(problem);
        Robot robot = problem.robot();
        Bounds bounds = problem.world().bounds();
        double width = robot.footprint()
                .map(shape -> Math.min(shape.bounds().width(), shape.bounds().height()))
                .orElse(2 * robot.radius());
        double coarsest = Math.max(
                Math.sqrt(bounds.width() * bounds.height() / MOST_NODES),
                (bounds.width() + bounds.height()) / MOST_NODES);
        Problem known = problem.toBuilder()
                .world(World.builder().bounds(bounds).build())
                .mapShowsMovables(false)
                .robot(grown(robot, error))
                .actions(rigid(problem.actions()))
                .objective(objective)
                .build();
        return new TripSettings(
                known,
                robot,
                2 * error,
                Math.max(width / 4, coarsest),
                known.actions().contact() == Contact.PUSH ? caution : 0);
    }

    /** Refuses by name each setting that exploring cannot honour. */
    public static void refuse(Problem problem) {
        Setting.refuse("exploring", problem, Setting.TARGETS, Setting.STEP, Setting.CHAIN);
        refuseIf(
                problem.goals().size() != 1 || !problem.goalRegions().isEmpty(),
                "goes to one goal, and not to any of several goals or to a region");
        refuseIf(
                !problem.keepClear().isEmpty(),
                "cannot keep objects that it has seen only in part out of keepClear zones");
        refuseIf(
                !problem.placementCost().equals(PlacementCost.NONE) || problem.intrusion() != Intrusion.ANY,
                "cannot judge a placement cost or an intrusion on a floor that it has seen only in part");
        refuseIf(problem.actions().pushesStably(), "cannot see the centroids that a stable-push needs");
        refuseIf(
                problem.robot().clearance() >= problem.robot().reach(),
                "keeps its clearance from what it holds too, so that must be less than its reach");
    }

    private static void refuseIf(boolean refused, String limit) {
        if (refused) {
            throw new UnsupportedProblemException("exploring " + limit + "; plan with a map, by auto");
        }
    }

    /** How a dragged object swings depends on parts that have not been seen, and a rigid hold is a drag too. */
    private static ActionSpace rigid(ActionSpace actions) {
        boolean drags = actions.contact() == Contact.DRAG;
        refuseIf(
                drags && !actions.isContinuous(), "holds objects rigidly, but under " + actions + " a hold may change");
        return drags ? ActionSpaces.grasp() : actions;
    }

    /**
     * Planners waive the clearance near their start, which here is new each time, so it is made part of the body. The
     * payload is left out: what is too heavy turns out to be stuck.
     */
    private static Robot grown(Robot robot, double error) {
        double by = robot.clearance() + Math.min(error, (robot.reach() - robot.clearance()) / 2);
        Robot body = robot.footprint()
                .map(shape -> Robot.polygon(by == 0 ? shape : PartialOutlines.grown(shape.toJts(), by)))
                .orElseGet(() -> Robot.disc(robot.radius() + by));
        return body.withDrive(robot.drive())
                .withReach(robot.reach() - by)
                .withFriction(robot.friction())
                .withTurningRadius(robot.turningRadius())
                .withReverse(robot.reverse())
                .withHoldAngle(robot.holdAngle())
                .withLoadClearance(robot.loadClearance())
                .withMargin(robot.margin());
    }

    public Bounds bounds() {
        return known.world().bounds();
    }

    Robot robot() {
        return known.robot();
    }

    public ActionSpace actions() {
        return known.actions();
    }

    /** How far the robot goes between two looks. */
    double stride() {
        return cell / 2;
    }

    /** Whether the robot can face where it walks at no risk or cost, which a laser with a narrow view needs. */
    boolean turnsFreely() {
        return robot().footprint().isEmpty()
                && robot().drive() == Drive.HOLONOMIC
                && actions().walkingMoves().isEmpty();
    }

    /** The actions without pushes aslant, which leave a half-seen object in line with nothing. */
    ActionSpace straightActions() {
        return actions().equals(ActionSpaces.push()) ? ActionSpaces.straightPush() : actions();
    }

    /** Plans end a little inside the tolerance, so that rounding cannot leave the robot just outside it. */
    public Problem problem(World world, ActionSpace allowed, Pose start) {
        return known.toBuilder()
                .tolerance(0.99 * known.tolerance())
                .world(world)
                .actions(allowed)
                .from(start)
                .build();
    }
}
