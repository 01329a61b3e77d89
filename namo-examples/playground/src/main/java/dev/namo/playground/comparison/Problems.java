package dev.namo.playground.comparison;

import dev.namo.api.ActionSpace;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.internal.SplitMix;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.PlacementCosts;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.generate.BoxFieldGenerator;
import dev.namo.planners.generate.Lp1Generator;
import dev.namo.planners.generate.RearrangementGenerator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;

/** Problems of each kind, generated from a seed. They lie around the origin, since signs matter to rounding. */
final class Problems {
    static final Robot DISC = Robot.disc(0.25).withReach(0.2);
    private static final Robot BOX =
            Robot.polygon(Shape.rectangle(0.6, 0.4)).withReach(0.2).withDrive(Drive.DIFFERENTIAL);
    private static final Robot BUMPER = DISC.withDrive(Drive.DIFFERENTIAL).withHoldAngle(0.3);
    private static final Robot WARY = DISC.withClearance(0.04).withMargin(0.15).withLoadClearance(0.02);
    private static final Robot WALKER = Robot.disc(0.4).withReach(0.15).withStep(1);
    private static final Prices PRICES =
            Prices.perMetre(1).withHold(1).withWork(0.02).withRadian(0.1);

    private Problems() {}

    /** The problems for one robot, by their kind. */
    static Map<String, LongFunction<Problem>> trips() {
        Map<String, LongFunction<Problem>> kinds = new LinkedHashMap<>();
        kinds.put("rooms", Problems::rooms);
        kinds.put("clutter", seed -> clutter(seed, DISC, ActionSpaces.grasp()));
        kinds.put("priced", seed -> priced(clutter(seed, DISC, ActionSpaces.grasp())));
        kinds.put("pusher", seed -> priced(clutter(seed, DISC, ActionSpaces.push())));
        kinds.put("bumper", seed -> priced(clutter(seed, BUMPER, ActionSpaces.stablePush())));
        kinds.put("box", seed -> clutter(seed, BOX, ActionSpaces.grasp()));
        kinds.put("car", seed -> clutter(seed, BOX.withTurningRadius(0.6), ActionSpaces.push()));
        kinds.put("margin", seed -> clutter(seed, WARY, ActionSpaces.slide()));
        kinds.put("drag", seed -> clutter(seed, DISC, ActionSpaces.drag()));
        kinds.put("humanoid", seed -> clutter(seed, DISC, ActionSpaces.humanoid()));
        kinds.put("too heavy", seed -> clutter(seed, DISC.withPayload(1), ActionSpaces.grasp()));
        kinds.put("zones", Problems::zones);
        kinds.put("tasks", Problems::tasks);
        kinds.put("map", Problems::map);
        kinds.put("tiles", Problems::tiles);
        kinds.put("box field", new BoxFieldGenerator(20)::generate);
        kinds.put("rearrangement", Problems::rearrangement);
        return kinds;
    }

    /** The problems for teams, by their kind. */
    static Map<String, LongFunction<TeamProblem>> teams() {
        Map<String, LongFunction<TeamProblem>> kinds = new LinkedHashMap<>();
        kinds.put("team", Problems::team);
        kinds.put("team on tiles", Problems::teamOnTiles);
        return kinds;
    }

    static Problem rooms(long seed) {
        return new Lp1Generator().withRooms(2, 2).generate(seed).problem();
    }

    static Problem rearrangement(long seed) {
        return new RearrangementGenerator().generate(seed).problem();
    }

    /** Two rooms at some angle, with a sofa in the door and furniture all over. Both ends are free. */
    static Problem clutter(long seed, Robot robot, ActionSpace actions) {
        SplitMix random = new SplitMix(seed);
        Pose frame = frame(seed);
        double door = random.nextDouble(-0.8, 0.8);
        Shape floor = Shape.rectangle(9, 4.4).at(frame);
        Shape walls = Shape.rectangle(9.4, 4.8).at(frame).withHoles(List.of(floor));
        World.Builder world = World.builder().bounds(walls.bounds()).fixed(walls);
        world.fixed(Shape.box(-0.1, -2.2, 0.1, door - 0.55).at(frame));
        world.fixed(Shape.box(-0.1, door + 0.55, 0.1, 2.2).at(frame));
        world.movable("sofa", Shape.rectangle(0.9, 0.8), frame.toWorld(Pose.of(0, door, 0.1)), 30);
        for (double x : new double[] {-2.6, -1.4, 1.4, 2.6}) {
            for (double y : new double[] {-1.3, 0, 1.3}) {
                if (y == 0 && x > -2) {
                    continue;
                }
                Shape shape = random.nextBoolean()
                        ? Shape.rectangle(random.nextDouble(0.4, 0.8), 0.55)
                        : Shape.polygon(-0.35, -0.3, 0.35, -0.3, 0.35, 0, 0, 0, 0, 0.3, -0.35, 0.3);
                Pose pose = Pose.of(x, y + random.nextDouble(-0.15, 0.15), random.nextDouble(-3, 3));
                world.movable("piece " + x + " " + y, shape, frame.toWorld(pose), random.nextInt(5, 40));
            }
        }
        return Problem.in(world.build())
                .robot(robot)
                .actions(actions)
                .from(frame.toWorld(Pose.of(-3.9, -1)))
                .to(frame.toWorld(Point.of(3.9, 1)));
    }

    private static Pose frame(long seed) {
        return Pose.of(0, 0, seed % 2 == 0 ? 0 : new SplitMix(-seed).nextDouble(-3, 3));
    }

    static Problem priced(Problem problem) {
        return problem.toBuilder().prices(PRICES).build();
    }

    private static Problem zones(long seed) {
        Pose frame = frame(seed);
        return priced(clutter(seed, DISC, ActionSpaces.grasp())).toBuilder()
                .terrain(Shape.box(-3, -2, -1, 0).at(frame), 2.5)
                .keepOut(Shape.box(3.2, -2.2, 4.5, -1.5).at(frame))
                .keepClear(Shape.box(3.2, -1, 4.5, 2.2).at(frame))
                .speedLimit(Shape.box(-1, -2, 1, 2).at(frame), 0.5)
                .door("door", Shape.box(-0.1, -2, 0.1, 2).at(frame), 3)
                .placementCost(PlacementCosts.clearOfPassages(DISC))
                .to(GoalRegion.near(frame.toWorld(Point.of(3.9, 1)), 0.5));
    }

    private static Problem tasks(long seed) {
        Pose frame = frame(seed);
        Point via = frame.toWorld(Point.of(-3.9, 1.6));
        return clutter(seed, DISC, ActionSpaces.grasp()).toBuilder()
                .via(Goal.at(via.x(), via.y()))
                .targetRegion("piece -2.6 0.0", Shape.box(-4.5, -0.8, -3.1, 1).at(frame))
                .vacate(Shape.box(-0.3, -2, 0.3, 2).at(frame))
                .build();
    }

    private static Problem map(long seed) {
        Problem upright = clutter(2 * seed, DISC, ActionSpaces.grasp());
        double door = upright.world().movable("sofa").pose().y();
        OccupancyMap.Cells wall =
                (column, row) -> Math.abs(column - 89.5) < 2 && Math.abs(-2.175 + 0.05 * row - door) > 0.55;
        World.Builder world = World.builder().map(OccupancyMap.of(180, 88, 0.05, Pose.of(-4.5, -2.2), wall));
        upright.world().movables().forEach(world::movable);
        return upright.toBuilder().world(world.build()).build();
    }

    private static Problem tiles(long seed) {
        return Problem.in(level(seed, 0.4))
                .robot(WALKER.withChain(1 + (int) (seed % 2)))
                .actions(ActionSpaces.push())
                .from(-7.5, -3.5)
                .to(7.5, 3.5);
    }

    /** A level of 16 by 8 tiles, of which the two columns at either end are free. */
    private static World level(long seed, double crates) {
        SplitMix random = new SplitMix(seed);
        World.Builder world = World.builder().bounds(-8, -4, 8, 4);
        for (int column = -6; column < 6; column++) {
            for (int row = -4; row < 4; row++) {
                Shape tile = Shape.box(column, row, column + 1, row + 1);
                if (random.nextDouble() < 0.15) {
                    world.fixed(tile);
                } else if (random.nextDouble() < crates) {
                    world.movable(Obstacle.builder(column + "," + row, tile).build());
                }
            }
        }
        return world.build();
    }

    private static TeamProblem team(long seed) {
        Problem trip = clutter(seed, DISC, ActionSpaces.grasp());
        List<TeamMember> members = new ArrayList<>(List.of(TeamMember.of("first", trip)));
        for (int side : new int[] {-1, 1}) {
            Pose start = frame(seed).toWorld(Pose.of(3.9 * side, 0));
            Point goal = frame(seed).toWorld(Point.of(-3.9 * side, 1.6 * side));
            members.add(TeamMember.of("side " + side, DISC, ActionSpaces.push(), start)
                    .to(goal.x(), goal.y()));
        }
        return TeamProblem.of(trip, members);
    }

    private static TeamProblem teamOnTiles(long seed) {
        List<TeamMember> members = new ArrayList<>();
        for (double x : new double[] {-7.5, -6.5, 6.5, 7.5}) {
            for (int row = -3; row < 3; row++) {
                Pose start = Pose.of(x, row + 0.5);
                members.add(TeamMember.of("robot " + members.size(), WALKER, ActionSpaces.push(), start)
                        .to(-start.x(), -start.y()));
            }
        }
        return TeamProblem.of(level(seed, 0.05), members);
    }
}
