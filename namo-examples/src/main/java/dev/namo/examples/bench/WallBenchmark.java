package dev.namo.examples.bench;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.control.execution.Execution;
import dev.namo.control.execution.PlanExecutor;
import dev.namo.control.simulation.Noise;
import dev.namo.control.simulation.SimulatedRobot;
import dev.namo.examples.physics.Simulation;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Has a cart moved out of a door or a corridor, where it stands 0.5 to 5 cm from a wall, and counts the runs in which
 * anything touched a wall. Half of the floors are upright, and half slanted and more varied. The controller
 * drives in dyn4j, and the executor drives a {@link SimulatedRobot}.
 */
public final class WallBenchmark {
    /** The drivers were developed on floors with smaller seeds. */
    private static final int FIRST_SEED = 100_000;

    private static final int RUNS = 200;
    private static final double MOST_SECONDS = 300;
    private static final List<Robot> BASES = List.of(
            Robot.disc(0.22),
            Robot.disc(0.22).withDrive(Drive.DIFFERENTIAL),
            Robot.polygon(Shape.rectangle(0.508, 0.43)).withDrive(Drive.DIFFERENTIAL));

    /** How a run ended. */
    record WallRun(boolean arrived, boolean touched) {}

    private WallBenchmark() {}

    /** Prints the table. It takes no arguments. */
    public static void main(String[] args) {
        System.out.println("| Driver | Contact | Arrived | Touched a wall |");
        System.out.println("| --- | --- | --- | --- |");
        for (ActionSpace actions : List.of(ActionSpaces.grasp(), ActionSpaces.drag())) {
            print("Controller", actions, WallBenchmark::controlled);
            print("PlanExecutor", actions, WallBenchmark::executed);
        }
    }

    /** The seeds go through the bases, and for each through a door and a corridor. */
    static Problem floor(ActionSpace actions, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double wall = seed / BASES.size() % 2 == 0 ? 0.1 : 1;
        double bottom = 1.4 + random.nextDouble(0.005, 0.05);
        double half = random.nextDouble(0.25, 0.4);
        World world = World.builder()
                .bounds(0, 0, 8, 4)
                .fixed(Shape.box(4 - wall, 0, 4 + wall, 1.4))
                .fixed(Shape.box(4 - wall, 2.6, 4 + wall, 4))
                .movable(
                        "cart",
                        Shape.box(4 - half, bottom, 4 + half, bottom + random.nextDouble(0.75, 0.85)),
                        random.nextDouble(10, 20))
                .build();
        return Problem.in(world)
                .robot(BASES.get(seed % BASES.size()).withReach(0.2).withSpeed(0.5))
                .actions(actions)
                .from(1, random.nextDouble(1, 3))
                .to(7, random.nextDouble(1, 3));
    }

    /** A corridor of any length and slant, with a cart of any outline against either side, and bases of any size. */
    static Problem varied(ActionSpace actions, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Pose corridor = Pose.of(5, 3, random.nextDouble(-0.4, 0.4));
        double length = random.nextDouble(0.1, 1.5);
        double radius = random.nextDouble(0.17, 0.25);
        Robot base = seed % 4 < 2 ? Robot.disc(radius) : Robot.polygon(Shape.rectangle(2.2 * radius, 1.8 * radius));
        double across = random.nextDouble(0.3, 0.5);
        double along = random.nextDouble(0.2, 0.5);
        double width = across + random.nextDouble(0.14, 0.2);
        double taper = random.nextBoolean() ? 1 : random.nextDouble(0.5, 1);
        double side = random.nextBoolean() ? 1 : -1;
        Shape cart = Shape.polygon(List.of(
                Point.of(-along, side * across),
                Point.of(along, side * across),
                Point.of(taper * along, -side * across),
                Point.of(-along, -side * across)));
        double aside = side * (width - across - random.nextDouble(0.005, 0.05));
        World world = World.builder()
                .bounds(0, 0, 10, 6)
                .fixed(Shape.box(-length, width, length, 5).at(corridor))
                .fixed(Shape.box(-length, -5, length, -width).at(corridor))
                .movable("cart", cart.at(corridor.toWorld(Pose.of(0, aside))), random.nextDouble(5, 30))
                .build();
        return Problem.in(world)
                .robot(base.withDrive(seed % 2 == 0 ? Drive.HOLONOMIC : Drive.DIFFERENTIAL)
                        .withReach(random.nextDouble(0.18, 0.3))
                        .withSpeed(0.5))
                .actions(actions)
                .from(1, random.nextDouble(2, 4))
                .to(9, random.nextDouble(2, 4));
    }

    static WallRun controlled(Problem floor, int seed) {
        Problem problem =
                floor.toBuilder().robot(floor.robot().withClearance(0.05)).build();
        Simulation run = Simulation.run(problem, Noise.TYPICAL, seed, MOST_SECONDS);
        return new WallRun(run.arrived(), run.touchedWall() || run.loadTouchedWall());
    }

    static WallRun executed(Problem problem, int seed) {
        SimulatedRobot robot = new SimulatedRobot(problem, Noise.TYPICAL, seed);
        Execution execution = PlanExecutor.using(Planners.auto())
                .withBudget(Budget.ofExpansions(200_000))
                .execute(problem, robot);
        return new WallRun(execution.hasArrived(), !robot.collisions().isEmpty());
    }

    private static void print(String driver, ActionSpace actions, BiFunction<Problem, Integer, WallRun> run) {
        List<WallRun> runs = IntStream.range(FIRST_SEED, FIRST_SEED + RUNS)
                .mapToObj(seed ->
                        run.apply(seed < FIRST_SEED + RUNS / 2 ? floor(actions, seed) : varied(actions, seed), seed))
                .toList();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %d of %d | %d |%n",
                driver,
                actions.contact(),
                runs.stream().filter(WallRun::arrived).count(),
                RUNS,
                runs.stream().filter(WallRun::touched).count());
    }
}
