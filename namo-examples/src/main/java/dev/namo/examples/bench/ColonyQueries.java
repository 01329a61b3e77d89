package dev.namo.examples.bench;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.TileGrid;
import dev.namo.api.World;
import dev.namo.examples.bench.PlainPathfinder.Place;
import dev.namo.planners.Planners;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** What a colony game asks, from building the {@link Problem} to the validated plan. Each supplier answers its next
 * question, and gives the expansions that this took. */
final class ColonyQueries {
    private static final int SIDE = 250;
    private static final int ITEMS = 2000;
    private static final int QUESTIONS = 400;
    private static final int MOVED_BETWEEN_QUERIES = 3;

    private ColonyQueries() {}

    static Colony large() {
        return new Colony(SIDE, ITEMS, 1);
    }

    /** A world of 20 by 20 tiles, with the items as dense. */
    static Colony small() {
        return new Colony(20, ITEMS * 20 * 20 / (SIDE * SIDE), 1);
    }

    /** Pairs of places, within some tiles of each other along each axis. */
    private static List<List<Place>> ends(Colony colony, int range) {
        List<List<Place>> ends = new ArrayList<>();
        while (ends.size() < QUESTIONS) {
            Place from = colony.anyFreePlace();
            ends.add(List.of(from, range >= SIDE ? colony.anyFreePlace() : colony.freePlaceNear(from, range)));
        }
        return ends;
    }

    static LongSupplier trips(int range, boolean changing) {
        Colony colony = large();
        List<Function<World, Problem>> trips = new ArrayList<>();
        for (List<Place> ends : ends(colony, range)) {
            trips.add(world -> Colony.pawn(world, ends.get(0))
                    .to(Colony.centreOf(ends.get(1)).position()));
        }
        return inTurn(colony.world(), trips, changing);
    }

    /** The same trips for gdx-ai, which has no expansions to compare. */
    static LongSupplier plainTrips(int range) {
        Colony colony = large();
        PlainPathfinder plain = colony.plainPathfinder();
        List<DoubleSupplier> trips = ends(colony, range).stream()
                .map(ends -> plain.query(ends.get(0), ends.get(1)))
                .toList();
        int[] turn = {0};
        return () -> trips.get(turn[0]++ % QUESTIONS).getAsDouble() < 0 ? 1 : 0;
    }

    /** Items that are pushed three tiles along a free row or column, by a pawn that starts near them. */
    static LongSupplier hauls(Colony colony, boolean changing) {
        List<Function<World, Problem>> hauls = new ArrayList<>();
        List<Obstacle> items = colony.world().movables();
        for (int i = 0; hauls.size() < QUESTIONS; i++) {
            Obstacle item = items.get(i / 4 % items.size());
            Place at = new Place((int) item.pose().x(), (int) item.pose().y());
            int dx = i % 2 * (i % 4 - 2);
            int dy = (1 - i % 2) * (i % 4 - 1);
            if (IntStream.of(-1, 1, 2, 3).allMatch(k -> colony.isFree(at.column() + k * dx, at.row() + k * dy))) {
                Place pawn = colony.freePlaceNear(at, 3);
                Goal target = Goal.at(item.pose().x() + 3 * dx, item.pose().y() + 3 * dy);
                hauls.add(world ->
                        Colony.pawn(world, pawn).target(item.id(), target).build());
            }
        }
        return inTurn(colony.world(), hauls, changing);
    }

    /** A closet that two items jam, with the goal in it and the pawn some way off. The far items may be taken out. */
    static LongSupplier jammedCloset(boolean withFarItems, boolean changing) {
        Colony colony = large();
        TileGrid closet = TileGrid.of(1, "#####\n.cc.#\n#####");
        Place corner = colony.anyFreePlace();
        while (!isClear(colony, corner)) {
            corner = colony.anyFreePlace();
        }
        Pose origin = Pose.of(corner.column(), corner.row());
        World world = withFarItems ? colony.world() : colony.world().withMovables(List.of());
        for (Pose tile : closet.centresOf("#")) {
            world = world.withWall(
                    "closet wall at " + tile, Shape.rectangle(1, 1).at(origin.toWorld(tile)));
        }
        for (Pose tile : closet.centresOf("c")) {
            world = world.with(Obstacle.builder("jam at " + tile, Colony.ITEM)
                    .pose(origin.toWorld(tile))
                    .build());
        }
        Place pawn = new Place(corner.column() - 5, corner.row() + 2);
        Point goal = origin.toWorld(Point.of(3.5, 1.5));
        return inTurn(world, List.of(now -> Colony.pawn(now, pawn).to(goal)), changing);
    }

    private static boolean isClear(Colony colony, Place corner) {
        return IntStream.range(0, 11 * 3)
                .allMatch(i -> colony.isFree(corner.column() - 5 + i % 11, corner.row() + i / 11));
    }

    private static LongSupplier inTurn(World first, List<Function<World, Problem>> questions, boolean changing) {
        World[] world = {first};
        int[] turn = {0};
        return () -> {
            int now = turn[0]++;
            world[0] = changing ? changed(world[0], now) : first;
            Problem problem = questions.get(now % questions.size()).apply(world[0]);
            Outcome outcome = Planners.auto().plan(problem, Scenes.BUDGET);
            if (!outcome.isSolved() && outcome.status() != Status.UNREACHABLE) {
                throw new IllegalArgumentException(outcome.toString());
            }
            return outcome.stats().expansions();
        };
    }

    /** A few items are moved and moved back, so that the questions stay the same, and a new wall is built where no
     * pawn stands: along the edge between two rows. The wall before it is torn down. */
    private static World changed(World before, int turn) {
        World world = before;
        for (int k = 0; k < MOVED_BETWEEN_QUERIES; k++) {
            Obstacle item = world.movables()
                    .get((turn * MOVED_BETWEEN_QUERIES + k)
                            * 7
                            % world.movables().size());
            world = world.move(item.id(), item.pose().toWorld(Pose.of(1, 0))).with(item);
        }
        int x = turn * 37 % (SIDE - 5);
        int y = 1 + turn * 101 % (SIDE - 1);
        return world.withWall("new wall", Shape.box(x, y - 0.05, x + 4, y + 0.05));
    }
}
