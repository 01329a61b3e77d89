package dev.namo.planners.explore;

import dev.namo.api.Drive;
import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.grid.Lattice.Resolution;
import dev.namo.geometry.path.FreeFloor;
import java.util.List;
import java.util.Optional;

/** The belief at one decision, on a grid, with the distances from the robot and to the goal. */
final class Situation {
    private static final double QUARTER = Math.PI / 2;
    private static final int HEADINGS = 4;
    private static final double SAME = 1e-6;

    final FreeFloor workspace;
    final Terrain terrain;
    final Pose robot;
    final Pose goal;
    final int[] fromRobot;
    final int[] toGoal;

    private final boolean keepsHeading;
    private final double cell;

    Situation(Mission mission, Problem problem, Meter meter) {
        robot = problem.start();
        cell = mission.cell();
        boolean disc = mission.robot().footprint().isEmpty();
        double square = disc ? robot.heading() : QUARTER * Math.rint(robot.heading() / QUARTER);
        Point place = mission.goal().position();
        goal = Pose.of(place.x(), place.y(), mission.goal().heading().orElse(square));
        keepsHeading = !disc
                && mission.robot().drive() == Drive.HOLONOMIC
                && Math.abs(robot.heading() - square) + Math.abs(robot.turnTo(goal)) < SAME;
        Resolution resolution = new Resolution(cell, disc || keepsHeading ? 1 : HEADINGS, keepsHeading ? square : 0);
        workspace = new FreeFloor(problem, resolution, meter);
        terrain = new Terrain(workspace);
        fromRobot = terrain.field(terrain.sweptTies(robot));
        toGoal = terrain.field(terrain.sweptTies(goal));
    }

    /** The metres to the goal with nothing moved. */
    double wayRound() {
        return terrain.metres(terrain.sweptTies(robot).stream()
                .mapToInt(tie -> toGoal[tie.node()] + tie.length())
                .min()
                .orElse(Terrain.FAR));
    }

    /** Whether the grid has the heading of a pose. */
    boolean admits(Pose pose) {
        return !keepsHeading || Math.abs(robot.turnTo(pose)) < SAME;
    }

    /** The metres to a pose. */
    double wayTo(Pose pose) {
        double straight = robot.distanceTo(pose);
        return straight <= 2 * cell && workspace.collider().isFree(robot, pose)
                ? straight
                : terrain.read(fromRobot, pose);
    }

    /** The exact walk between two poses: no step if they are the same. */
    Optional<List<Step>> walk(Pose from, Pose to) {
        if (from.distanceTo(to) + Math.abs(from.turnTo(to)) < SAME) {
            return Optional.of(List.of());
        }
        return workspace.walk(from, to).run().map(poses -> List.of(Step.walk(poses)));
    }
}
