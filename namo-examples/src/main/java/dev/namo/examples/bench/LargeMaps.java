package dev.namo.examples.bench;

import dev.namo.api.Budget;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.time.Duration;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Trips in free motion across a map of 512 by 512 cells of one metre, which has rooms with doors and some pillars. */
final class LargeMaps {
    private static final int SIDE = 512;
    private static final int ROOM = 32;
    private static final int DOOR = 4;
    private static final int TRIPS = 20;

    private LargeMaps() {}

    private static World world() {
        Random random = new Random(1);
        int[] doors = random.ints(2L * SIDE * SIDE / ROOM, 2, ROOM - DOOR - 1).toArray();
        return World.builder()
                .map(OccupancyMap.of(SIDE, SIDE, 1, Pose.ORIGIN, (column, row) -> {
                    int room = 2 * (row / ROOM * SIDE + column / ROOM);
                    int x = column % ROOM;
                    int y = row % ROOM;
                    if (x == 0 || y == 0) {
                        int fromDoor = x == 0 ? y - doors[room] : x - doors[room + 1];
                        return fromDoor < 0 || fromDoor >= DOOR;
                    }
                    return Math.min(x, y) > 4 && Math.max(x, y) < ROOM - 4 && x % 16 != 0 && random.nextInt(200) == 0;
                }))
                .build();
    }

    /** Trips between the corners of rooms, for a disc and with some more settings. The supplier plans the next, and
     * gives its expansions. */
    static LongSupplier trips(double radius, Consumer<Problem.Builder> settings) {
        World world = world();
        int[] places = new Random(2).ints(4L * TRIPS, 0, SIDE / ROOM).toArray();
        int[] turn = {0};
        return () -> {
            int first = 4 * (turn[0]++ % TRIPS);
            Problem.Builder trip = Problem.in(world)
                    .robot(Robot.disc(radius))
                    .actions(ActionSpaces.push())
                    .from(ROOM * places[first] + 3, ROOM * places[first + 1] + 3);
            settings.accept(trip);
            Problem problem = trip.to(ROOM * places[first + 2] + 3, ROOM * places[first + 3] + 3);
            Outcome outcome = Planners.auto().plan(problem, Budget.of(Duration.ofMinutes(1)));
            outcome.orElseThrow();
            return outcome.stats().expansions();
        };
    }

    /** A patch in the map's far corner. */
    static void farPatch(Problem.Builder trip) {
        trip.terrain(Shape.box(SIDE - 2, SIDE - 2, SIDE - 1, SIDE - 1), 2);
    }

    /** A swamp of 24 m in every fourth room. */
    static void swamps(Problem.Builder trip) {
        for (int x = 6; x < SIDE; x += 2 * ROOM) {
            for (int y = 6; y < SIDE; y += 2 * ROOM) {
                trip.terrain(Shape.box(x, y, x + 24, y + 24), 3);
            }
        }
    }
}
