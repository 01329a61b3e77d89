package dev.namo.examples.bench;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.tiles.TilePlanner;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random levels of tiles, each with a trip from one corner to the other. */
final class TileLevels {
    /** The rows of the table. */
    static final List<String> NAMES = List.of("crates-40x30", "chase-40x30", "coupled");

    /** A level that takes more is passed over, as one that has no way is. */
    private static final Budget SOLVING = Budget.ofExpansions(200_000);

    private static final int LEVELS = 12;
    private static final Robot ON_TILES = Robot.disc(0.5).withStep(1).withChain(1);

    private final int columns;
    private final int rows;
    private final Random random;

    /** The tiles that are taken, row by row. */
    private final BitSet taken = new BitSet();

    private final World.Builder world = World.builder();
    private int boxes;

    private TileLevels(int columns, int rows, double walls, Random random) {
        this.columns = columns;
        this.rows = rows;
        this.random = random;
        for (int tile = 1; tile < columns * rows - 1; tile++) {
            taken.set(tile, random.nextDouble() < walls);
        }
        world.map(OccupancyMap.of(columns, rows, 1, Pose.ORIGIN, (x, y) -> taken.get(y * columns + x)));
        taken.set(0);
        taken.set(columns * rows - 1);
    }

    /** Levels of 40 by 30 tiles with some crates, where a character with a step makes at least some pushes. */
    static List<Problem> crates(int crates, int pushes) {
        return solvable(pushes, random -> withCrates(crates, random));
    }

    /** One such level, which need not have a plan. */
    static Problem withCrates(int crates, Random random) {
        return new TileLevels(40, 30, 0.22, random).withBoxes(crates, 1, 0).trip(ON_TILES, ActionSpaces.push());
    }

    /** Floors of 8 by 6 m, on which a robot without a step must grasp long boxes at least three times. */
    static List<Problem> coupled() {
        return solvable(3, TileLevels::withLongBoxes);
    }

    /** One such floor, which need not have a plan, nor need any grasp. */
    static Problem withLongBoxes(Random random) {
        return new TileLevels(8, 6, 0.22, random)
                .withBoxes(5, 3, 0.1)
                .trip(Robot.disc(0.4).withReach(0.25), ActionSpaces.grasp());
    }

    private static List<Problem> solvable(int manipulations, Function<Random, Problem> generator) {
        Random random = new Random(1);
        return Stream.generate(() -> generator.apply(random))
                .filter(problem -> new TilePlanner().plan(problem, SOLVING) instanceof Outcome.Solved solved
                        && solved.plan().manipulations() >= manipulations)
                .limit(LEVELS)
                .toList();
    }

    private TileLevels withBoxes(int count, int longest, double gap) {
        while (boxes < count) {
            int length = 1 + random.nextInt(longest);
            int width = random.nextBoolean() ? length : 1;
            int height = length / width;
            int x = random.nextInt(columns - width + 1);
            int y = random.nextInt(rows - height + 1);
            int[] tiles = IntStream.range(0, length)
                    .map(i -> (y + i / width) * columns + x + i % width)
                    .toArray();
            if (IntStream.of(tiles).noneMatch(taken::get)) {
                IntStream.of(tiles).forEach(taken::set);
                world.movable(
                        "box-" + ++boxes,
                        Shape.rectangle(width - 2 * gap, height - 2 * gap),
                        Pose.of(x + width / 2.0, y + height / 2.0),
                        10 * length);
            }
        }
        return this;
    }

    private Problem trip(Robot robot, ActionSpace actions) {
        return Problem.in(world.build())
                .robot(robot)
                .actions(actions)
                .from(0.5, 0.5)
                .to(columns - 0.5, rows - 0.5);
    }

    /** The problems of going to each tile of a trip in turn, as to a goal that runs away. */
    static List<Problem> chase(Problem trip) {
        Plan plan = QueryBenchmark.plan(trip);
        return IntStream.rangeClosed(1, (int) plan.length())
                .mapToObj(tiles ->
                        trip.toBuilder().to(plan.atDistance(tiles).robot().position()))
                .toList();
    }

    /** The queries of a row of the table. */
    static List<Problem> named(String name) {
        return switch (name) {
            case "crates-40x30" -> crates(260, 7);
            case "chase-40x30" ->
                crates(40, 0).stream().flatMap(trip -> chase(trip).stream()).toList();
            case "coupled" -> coupled();
            default -> throw new IllegalArgumentException("there are no levels called " + name);
        };
    }
}
