package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.control.loop.Controller;
import dev.namo.examples.physics.Shift;
import dev.namo.io.MapFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sends a round base and a large box through {@link Shift}s of 30 deliveries on a map, and prints what happened. */
public final class ShiftBenchmark {
    private static final int DELIVERIES = 30;

    /** Lone cells of a scanned map are noise. */
    private static final int SPECKS = 4;

    /** Slices that are counted in expansions make a shift repeatable. This many take about 10 ms. */
    static final Consumer<Controller.Builder> REPEATABLE = builder -> builder.slice(Budget.ofExpansions(3000));

    static final Robot ROUND = limited(Robot.disc(0.25));
    static final Robot BOX = limited(Robot.polygon(Shape.rectangle(0.9, 0.6)));

    private ShiftBenchmark() {}

    private static Robot limited(Robot base) {
        return base.withDrive(Drive.DIFFERENTIAL)
                .withReach(0.002)
                .withClearance(0.05)
                .withSpeed(0.6)
                .withAcceleration(0.5)
                .withTurnRate(1.5)
                .withTurnAcceleration(3);
    }

    /**
     * Prints the table. The arguments are a ROS map's YAML, the number of shifts (4), the first seed (0), and how many
     * of the four people are careless (0).
     */
    public static void main(String[] args) {
        if (args.length < 1
                || args.length > 4
                || !Arrays.stream(args).skip(1).allMatch(arg -> arg.matches("\\d{1,6}"))) {
            System.err.println("usage: ShiftBenchmark MAP.yaml [SHIFTS [SEED [CARELESS]]]");
            System.exit(2);
        }
        int shifts = args.length > 1 ? Integer.parseInt(args[1]) : 4;
        int seed = args.length > 2 ? Integer.parseInt(args[2]) : 0;
        int careless = args.length > 3 ? Integer.parseInt(args[3]) : 0;
        try {
            OccupancyMap map = readMap(args[0]);
            System.out.println("| Base | Arrived | Touched a person | Touched a wall | Share of the top speed | "
                    + "Mean trip | Trips with a push | Incidents |");
            System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- |");
            print("Round", ROUND, run(map, ROUND, careless, shifts, seed));
            print("Box", BOX, run(map, BOX, careless, shifts, seed));
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(2);
        }
    }

    static OccupancyMap readMap(String yaml) throws IOException {
        return MapFile.read(Path.of(yaml), warning -> System.err.println("warning: " + warning))
                .withoutSpecks(SPECKS);
    }

    private static List<Shift.Trip> run(OccupancyMap map, Robot base, int careless, int shifts, int firstSeed) {
        return IntStream.range(firstSeed, firstSeed + shifts)
                .mapToObj(seed -> new Shift(map, base, REPEATABLE, careless, seed))
                .flatMap(shift -> Stream.generate(shift::deliver).limit(DELIVERIES))
                .flatMap(Optional::stream)
                .toList();
    }

    private static void print(String name, Robot base, List<Shift.Trip> trips) {
        double metres = trips.stream().mapToDouble(Shift.Trip::metres).sum();
        double seconds = trips.stream().mapToDouble(Shift.Trip::seconds).sum();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d of %d | %d | %d | %.0f%% | %.0f m | %d | %d |%n",
                name,
                trips.stream().filter(Shift.Trip::arrived).count(),
                trips.size(),
                trips.stream().filter(Shift.Trip::touchedPerson).count(),
                trips.stream().filter(Shift.Trip::touchedWall).count(),
                100 * metres / seconds / base.speed(),
                metres / trips.size(),
                trips.stream().filter(Shift.Trip::pushed).count(),
                trips.stream().mapToInt(trip -> trip.incidents().size()).sum());
    }
}
