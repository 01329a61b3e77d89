package dev.namo.examples.bench;

import dev.namo.api.Drive;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.control.simulation.Noise;
import dev.namo.examples.physics.Simulation;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.generate.Lp1Generator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Drives a round base, a box and a car with bare bumpers through generated floors in dyn4j, each run on a floor of its
 * own with a piece in most doors, and prints what really happened.
 */
public final class DrivingBenchmark {
    private static final double MOST_SECONDS = 400;

    /** A TurtleBot 4, a Jackal, and a car with its axle near the back. */
    static final Map<String, Robot> BASES = bases();

    private DrivingBenchmark() {}

    private static Map<String, Robot> bases() {
        Map<String, Robot> bases = new LinkedHashMap<>();
        bases.put("Round", Robot.disc(0.17).withDrive(Drive.DIFFERENTIAL));
        bases.put("Box", Robot.polygon(Shape.rectangle(0.508, 0.43)).withDrive(Drive.DIFFERENTIAL));
        bases.put(
                "Car",
                Robot.polygon(Shape.box(-0.15, -0.2, 0.55, 0.2))
                        .withDrive(Drive.DIFFERENTIAL)
                        .withTurningRadius(0.8));
        bases.replaceAll((name, base) -> base.withReach(0.002)
                .withClearance(0.05)
                .withSpeed(0.5)
                .withAcceleration(0.5)
                .withTurnRate(1.5)
                .withTurnAcceleration(3));
        return bases;
    }

    /** Prints the table. The one argument, if any, is the number of runs for each base, by default 100. */
    public static void main(String[] args) {
        if (args.length > 1 || (args.length == 1 && !args[0].matches("[1-9]\\d{0,5}"))) {
            System.err.println("usage: DrivingBenchmark [RUNS]");
            System.exit(2);
        }
        int count = args.length == 0 ? 100 : Integer.parseInt(args[0]);
        System.out.println("| Base | Arrived | Base touched a wall | Load touched a wall | "
                + "Mean speed | Slowest | Pushes within 5 cm and 5° | Incidents |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- |");
        BASES.forEach((name, base) -> print(
                name,
                base,
                IntStream.range(0, count).mapToObj(seed -> run(base, seed)).toList()));
    }

    static Simulation run(Robot base, long seed) {
        Problem floor = new Lp1Generator().withRooms(2, 2).generate(seed).problem();
        Problem problem =
                floor.toBuilder().robot(base).actions(ActionSpaces.stablePush()).build();
        return Simulation.run(problem, Noise.TYPICAL, seed, MOST_SECONDS);
    }

    private static void print(String name, Robot base, List<Simulation> runs) {
        DoubleSummaryStatistics speeds = runs.stream()
                .mapToDouble(run -> 100 * run.speed() / base.speed())
                .summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d of %d | %d | %d | %.0f%% | %.0f%% | %d of %d | %d |%n",
                name,
                runs.stream().filter(Simulation::arrived).count(),
                runs.size(),
                runs.stream().filter(Simulation::touchedWall).count(),
                runs.stream().filter(Simulation::loadTouchedWall).count(),
                speeds.getAverage(),
                speeds.getMin(),
                runs.stream().mapToInt(Simulation::trueMoves).sum(),
                runs.stream().mapToInt(run -> run.misses().size()).sum(),
                runs.stream().mapToInt(run -> run.incidents().size()).sum());
    }
}
