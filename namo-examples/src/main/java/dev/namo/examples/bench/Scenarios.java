package dev.namo.examples.bench;

import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.examples.bench.PlainPathfinder.Place;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.io.MapFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** Trips across a map of one-metre cells without furniture: a Moving AI {@code .scen} file, or generated ones. */
record Scenarios(OccupancyMap map, List<Trip> trips) {
    static final String GENERATED = "64x64-tiles";

    private static final int SIDE = 64;
    private static final int ROOM = 8;
    private static final int TRIPS = 200;

    /** A trip, and the length of its shortest path with eight neighbours. */
    record Trip(Place from, Place to, double optimum) {}

    static Scenarios named(String name) throws IOException {
        return name.equals(GENERATED) ? generated() : read(Path.of(name));
    }

    private static Scenarios read(Path file) throws IOException {
        List<String[]> lines = Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("version"))
                .map(line -> line.strip().split("\\s+"))
                .toList();
        if (lines.isEmpty() || lines.stream().anyMatch(fields -> fields.length != 9)) {
            throw new IllegalArgumentException("each line of a scenario needs 9 fields, and there must be one");
        }
        OccupancyMap map =
                MapFile.read(file.resolveSibling(Path.of(lines.get(0)[1]).getFileName()));
        return new Scenarios(
                map,
                lines.stream()
                        .map(fields ->
                                new Trip(place(fields, 4, map), place(fields, 6, map), Double.parseDouble(fields[8])))
                        .toList());
    }

    private static Place place(String[] fields, int first, OccupancyMap map) {
        return new Place(Integer.parseInt(fields[first]), map.rows() - 1 - Integer.parseInt(fields[first + 1]));
    }

    /** Square rooms, with a door somewhere in each wall. */
    private static Scenarios generated() {
        SplittableRandom random = new SplittableRandom(1);
        int[] doors = random.ints(2L * SIDE * SIDE, 1, ROOM).toArray();
        OccupancyMap map = OccupancyMap.of(SIDE, SIDE, 1, Pose.ORIGIN, (column, row) -> {
            int room = 2 * (row / ROOM * SIDE + column / ROOM);
            return (column % ROOM == 0 && row % ROOM != doors[room])
                    || (row % ROOM == 0 && column % ROOM != doors[room + 1]);
        });
        PlainPathfinder plain = new PlainPathfinder(map::isBlocked, List.of(new Place(1, 1)));
        List<Trip> trips = new ArrayList<>();
        while (trips.size() < TRIPS) {
            Place from = new Place(random.nextInt(SIDE), random.nextInt(SIDE));
            Place to = new Place(random.nextInt(SIDE), random.nextInt(SIDE));
            if (!map.isBlocked(from.column(), from.row()) && !map.isBlocked(to.column(), to.row())) {
                trips.add(new Trip(from, to, plain.query(from, to).getAsDouble()));
            }
        }
        return new Scenarios(map, trips);
    }

    /** The trips for a disc of 0.3 m, between the centres of their cells. */
    List<Problem> problems() {
        World world = World.builder().map(map).build();
        return trips.stream()
                .map(trip -> Problem.in(world)
                        .robot(Robot.disc(0.3))
                        .actions(ActionSpaces.push())
                        .from(trip.from().column() + 0.5, trip.from().row() + 0.5)
                        .to(trip.to().column() + 0.5, trip.to().row() + 0.5))
                .toList();
    }

    /** The trips for gdx-ai, on the map's own cells. */
    List<DoubleSupplier> plainPaths() {
        PlainPathfinder plain = new PlainPathfinder(
                map::isBlocked, trips.stream().map(Trip::from).toList());
        return trips.stream().map(trip -> plain.query(trip.from(), trip.to())).toList();
    }
}
