package dev.namo.examples.bench;

import dev.namo.api.Bounds;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.PlacementCost;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.PlacementCosts;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

/**
 * Draws a problem again, turned and shifted. Its bounds become a wall, and three crates stand outside that. The plans
 * and their costs stay the same, but a planner can no longer gain by walls that lie along its grid.
 */
public final class TurnedProblems {
    private static final double FARTHEST_SHIFT = 9;
    private static final double WALL = 0.5;
    private static final int CRATES = 3;

    private TurnedProblems() {}

    /** The problem at an angle and a shift that a seed chooses. */
    public static Problem of(Problem problem, long seed) {
        return of(problem, frame(seed));
    }

    /** The same for a team. */
    public static TeamProblem of(TeamProblem team, long seed) {
        Pose frame = frame(seed);
        List<TeamMember> members = new ArrayList<>();
        for (TeamMember member : team.members()) {
            requireFreeMotion(member.robot());
            members.add(new TeamMember(
                    member.id(),
                    member.robot(),
                    member.actions(),
                    frame.toWorld(member.start()),
                    member.goals().stream().map(goal -> goal(goal, frame)).toList(),
                    member.goalRegions().stream()
                            .map(region -> region(region, frame))
                            .toList()));
        }
        return TeamProblem.of(of(team.shared(), frame), members);
    }

    private static void requireFreeMotion(Robot robot) {
        if (robot.step().isPresent()) {
            throw new UnsupportedProblemException("a robot with a step is bound to the axes, and cannot be turned");
        }
    }

    private static Pose frame(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double x = random.nextDouble(-FARTHEST_SHIFT, FARTHEST_SHIFT);
        double y = random.nextDouble(-FARTHEST_SHIFT, FARTHEST_SHIFT);
        return Pose.of(x, y, random.nextDouble(-Math.PI, Math.PI));
    }

    /** The problem with its origin at a pose. */
    static Problem of(Problem problem, Pose frame) {
        requireFreeMotion(problem.robot());
        PlacementCost placement = problem.placementCost();
        if (!placement.equals(PlacementCost.NONE)
                && !placement.equals(PlacementCosts.clearOfPassages(problem.robot()))) {
            throw new UnsupportedProblemException("a placement cost may be bound to the axes, and cannot be turned");
        }
        Problem.Builder turned = Problem.in(world(problem.world(), frame))
                .robot(problem.robot())
                .actions(problem.actions())
                .objective(problem.objective())
                .placementCost(placement)
                .intrusion(problem.intrusion())
                .tolerance(problem.tolerance())
                .overlap(problem.overlap())
                .seed(problem.seed())
                .from(frame.toWorld(problem.start()));
        problem.resolution().ifPresent(turned::resolution);
        problem.speedLimits().forEach(limit -> turned.speedLimit(limit.shape().at(frame), limit.speed()));
        problem.keepClear().forEach(zone -> turned.keepClear(zone.at(frame)));
        problem.keepOut().forEach(zone -> turned.keepOut(zone.at(frame)));
        problem.terrain().forEach(patch -> turned.terrain(patch.shape().at(frame), patch.factor()));
        problem.doors().forEach(door -> turned.door(door.id(), door.shape().at(frame), door.price()));
        problem.targets()
                .forEach((id, target) ->
                        turned.target(id, new Goal(frame.toWorld(target.position()), target.heading())));
        problem.via().forEach(place -> turned.via(goal(place, frame)));
        problem.targetRegions().forEach((id, region) -> turned.targetRegion(id, region.at(frame)));
        problem.vacate().forEach(zone -> turned.vacate(zone.at(frame)));
        problem.interchangeable().forEach(turned::interchangeable);
        return turned.toAnyOf(
                problem.goals().stream().map(goal -> goal(goal, frame)).toList(),
                problem.goalRegions().stream()
                        .map(region -> region(region, frame))
                        .toList());
    }

    private static World world(World world, Pose frame) {
        World.Builder turned = World.builder();
        world.fixed()
                .obstacles()
                .forEach(wall -> turned.fixed(wall.id(), wall.shape().at(frame)));
        world.fixed().map().ifPresent(map -> turned.map(map(map, frame)));
        world.movables().forEach(movable -> turned.movable(movable(movable, frame)));

        Bounds floor = world.bounds();
        Shape outside = Shape.box(floor.minX() - WALL, floor.minY() - WALL, floor.maxX() + WALL, floor.maxY() + WALL);
        turned.fixed("outer wall", outside.withHoles(List.of(Shape.box(floor))).at(frame));
        for (int i = 0; i < CRATES; i++) {
            Shape crate = Shape.box(floor.minX() + i, floor.minY() - 2, floor.minX() + i + 0.6, floor.minY() - 1.4);
            turned.movable("outside-" + i, crate.at(frame), Obstacle.DEFAULT_MASS);
        }
        Shape all = Shape.box(floor.minX() - 1, floor.minY() - 3, floor.maxX() + CRATES, floor.maxY() + 1);
        return turned.bounds(all.at(frame).bounds()).build();
    }

    private static OccupancyMap map(OccupancyMap map, Pose frame) {
        return OccupancyMap.of(map.columns(), map.rows(), map.cellSize(), frame.toWorld(map.origin()), map::isBlocked);
    }

    /** The outline turns and the heading stays, as in a scene that was drawn askew. So a target's heading stays too. */
    private static Obstacle movable(Obstacle movable, Pose frame) {
        Pose turn = Pose.of(0, 0, frame.heading());
        List<Point> contacts =
                movable.contactPoints().stream().map(turn::toWorld).toList();
        return Obstacle.builder(movable.id(), movable.shape().at(turn))
                .pose(frame.toWorld(movable.pose()).withHeading(movable.pose().heading()))
                .mass(movable.mass())
                .stuck(movable.isStuck())
                .inertia(movable.inertia())
                .viscousFriction(movable.viscousFriction())
                .handling(movable.handling())
                .contactPoints(contacts)
                .build();
    }

    private static Goal goal(Goal goal, Pose frame) {
        OptionalDouble heading = goal.heading();
        if (heading.isPresent()) {
            heading = OptionalDouble.of(heading.getAsDouble() + frame.heading());
        }
        return new Goal(frame.toWorld(goal.position()), heading);
    }

    private static GoalRegion region(GoalRegion region, Pose frame) {
        if (region.area().isPresent()) {
            return GoalRegion.inside(region.area().get().at(frame));
        }
        if (region.point().isPresent()) {
            return GoalRegion.near(frame.toWorld(region.point().get()), region.range());
        }
        return region;
    }
}
