package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.examples.bench.PlainPathfinder.Place;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.io.BadFileException;
import dev.namo.io.SceneFile;
import dev.namo.planners.generate.Lp1Generator;
import dev.namo.planners.generate.RearrangementGenerator;
import dev.namo.planners.search.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The problems that the benchmarks run on. JMH hands each to its JVM as a name: a file's path, or {@code 16-rooms}.
 */
final class Scenes {
    static final Budget BUDGET = Budget.of(Duration.ofSeconds(10));
    static final List<String> GENERATED = List.of("4-rooms", "16-rooms", "64-rooms", "5x5-decoys");

    /** Rearrangements on tiles, by their boxes and their seed. */
    static final List<String> BOXES = Stream.of(10, 32)
            .flatMap(boxes -> IntStream.rangeClosed(1, 4).mapToObj(seed -> boxes + "-boxes-" + seed))
            .toList();

    private static final Pattern BOXES_AND_SEED = Pattern.compile("(\\d+)-boxes-(\\d+)");
    private static final Pattern ROOMS = Pattern.compile("(\\d+)x(\\d+)-decoys");

    /** One push into the next room, on maps of two sizes. */
    static final List<String> MAPS = List.of("16-m-map", "512-m-map");

    private Scenes() {}

    /** Rooms of 8 m, all joined by doors but for the first, which has one, and a crate in that. */
    private static Problem onAMap(int metres) {
        OccupancyMap map = OccupancyMap.of(
                4 * metres,
                4 * metres,
                0.25,
                Pose.ORIGIN,
                (x, y) -> (x % 32 == 31 && Math.abs(y % 32 - 16) > 2)
                        || (y % 32 == 31 && (Math.abs(x % 32 - 16) > 2 || (x < 32 && y < 32))));
        return Problem.in(World.builder()
                        .map(map)
                        .movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(7.9, 4.1), 20)
                        .build())
                .robot(Robot.disc(0.3))
                .actions(ActionSpaces.push())
                .from(2, 2)
                .to(13, 6);
    }

    static Problem named(String name) throws BadFileException {
        if (MAPS.contains(name)) {
            return onAMap(Integer.parseInt(name.substring(0, name.indexOf('-'))));
        }
        Matcher boxes = BOXES_AND_SEED.matcher(name);
        if (boxes.matches()) {
            return new RearrangementGenerator()
                    .withObjects(Integer.parseInt(boxes.group(1)))
                    .generate(Long.parseLong(boxes.group(2)))
                    .problem();
        }
        if (name.matches("\\d+-rooms")) {
            return FurnishedFloors.of((int) Math.sqrt(Integer.parseInt(name.replace("-rooms", ""))), 1);
        }
        Matcher rooms = ROOMS.matcher(name);
        return rooms.matches()
                ? new Lp1Generator()
                        .withRooms(Integer.parseInt(rooms.group(1)), Integer.parseInt(rooms.group(2)))
                        .generate(1)
                        .problem()
                : SceneFile.read(Path.of(name));
    }

    /** The same problem in a new world, for which nothing has been prepared. */
    static Problem unprepared(Problem problem) {
        World world = problem.world();
        World.Builder copy = World.builder().bounds(world.bounds());
        world.fixed().map().ifPresent(copy::map);
        world.fixed().obstacles().forEach(wall -> copy.fixed(wall.id(), wall.shape()));
        world.movables().forEach(copy::movable);
        return problem.toBuilder().world(copy.build()).build();
    }

    /** A problem on the grid that the planners start with. */
    static FreeFloor workspace(Problem problem) {
        return new FreeFloor(
                problem, Level.of(problem, 0).grid(), Budget.unlimited().start());
    }

    /** The same problem with the furniture taken out. */
    static Problem unfurnished(Problem problem) {
        World empty = problem.world();
        for (Obstacle movable : problem.world().movables()) {
            empty = empty.without(movable.id());
        }
        return problem.toBuilder().world(empty).build();
    }

    /** The pose at a problem's goal. */
    static Pose end(Problem problem) {
        Point goal = problem.goal()
                .orElseThrow(() -> new IllegalArgumentException("a plain path needs a goal for the robot"))
                .position();
        return Pose.of(goal.x(), goal.y());
    }

    /** gdx-ai's query for a problem: on the grid that the planners start with, without the furniture. */
    static DoubleSupplier plainPath(Problem problem) {
        FreeFloor workspace = workspace(unfurnished(problem));
        Grid grid = workspace.grid();
        if (grid.lattice().layers() > 1) {
            throw new IllegalArgumentException("a plain path needs a disc robot");
        }
        Place start = placeOf(workspace, problem.start());
        return new PlainPathfinder((column, row) -> !grid.isFree(Node.of(column, row, 0)), List.of(start))
                .query(start, placeOf(workspace, end(problem)));
    }

    private static Place placeOf(FreeFloor workspace, Pose pose) {
        long node = workspace.anchors().free(pose).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the first grid has no free node near " + pose))
                .node();
        return new Place(Node.column(node), Node.row(node));
    }
}
