package dev.namo.examples.bench;

import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.examples.bench.PlainPathfinder.Place;
import dev.namo.geometry.action.ActionSpaces;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/** The world of a colony game: tiles of one metre, huts with one door each, and loose items. A pawn walks on the tiles
 * and their diagonals, and pushes items at a price. */
final class Colony {
    static final Robot PAWN = Robot.disc(0.4).withStep(1).withDiagonal(true).withReach(0.25);
    static final Prices PRICES = Prices.perMetre(1).withHold(2).withWork(0.05);
    static final Shape ITEM = Shape.rectangle(0.8, 0.8);

    /** What gdx-ai pays for entering an item's cell: a hold, and one push. */
    private static final float ITEM_PRICE = 2.5f;

    /** Each hut stands on a plot of its own. */
    private static final int PLOT = 25;

    private final int side;
    private final Random random;
    private final BitSet walls = new BitSet();
    private final BitSet items = new BitSet();
    private final World world;

    /** A colony of some tiles along each side, with a hut for each 625 tiles. */
    Colony(int side, int itemCount, long seed) {
        this.side = side;
        random = new Random(seed);
        for (int y = 0; y + PLOT <= side; y += PLOT) {
            for (int x = 0; x + PLOT <= side; x += PLOT) {
                buildHut(x + 1 + random.nextInt(12), y + 1 + random.nextInt(12), 5 + random.nextInt(7));
            }
        }
        World.Builder builder = World.builder().map(OccupancyMap.of(side, side, 1, Pose.ORIGIN, this::isWall));
        for (int item = 0; item < itemCount; item++) {
            Place place = anyFreePlace();
            items.set(index(place.column(), place.row()));
            builder.movable("item " + item, ITEM, centreOf(place), 10);
        }
        world = builder.build();
    }

    private void buildHut(int left, int bottom, int size) {
        for (int i = 0; i < size; i++) {
            walls.set(index(left + i, bottom));
            walls.set(index(left + i, bottom + size - 1));
            walls.set(index(left, bottom + i));
            walls.set(index(left + size - 1, bottom + i));
        }
        int along = 1 + random.nextInt(size - 2);
        int across = random.nextBoolean() ? 0 : size - 1;
        walls.clear(random.nextBoolean() ? index(left + along, bottom + across) : index(left + across, bottom + along));
    }

    private int index(int column, int row) {
        return row * side + column;
    }

    World world() {
        return world;
    }

    boolean isWall(int column, int row) {
        return column < 0 || row < 0 || column >= side || row >= side || walls.get(index(column, row));
    }

    boolean isFree(int column, int row) {
        return !isWall(column, row) && !items.get(index(column, row));
    }

    Place anyFreePlace() {
        return freePlaceNear(new Place(side / 2, side / 2), side / 2);
    }

    /** Another free place, within some tiles along each axis. */
    Place freePlaceNear(Place centre, int range) {
        while (true) {
            Place place = new Place(
                    centre.column() - range + random.nextInt(2 * range + 1),
                    centre.row() - range + random.nextInt(2 * range + 1));
            if (isFree(place.column(), place.row()) && !place.equals(centre)) {
                return place;
            }
        }
    }

    /** gdx-ai on the same tiles, with the items as dear cells. */
    PlainPathfinder plainPathfinder() {
        return new PlainPathfinder(
                this::isWall, List.of(new Place(0, 0)), at -> isFree(at.column(), at.row()) ? 0 : ITEM_PRICE);
    }

    static Pose centreOf(Place place) {
        return Pose.of(place.column() + 0.5, place.row() + 0.5);
    }

    /** A pawn at a place in a world. */
    static Problem.Builder pawn(World world, Place place) {
        return Problem.in(world)
                .robot(PAWN)
                .actions(ActionSpaces.push())
                .prices(PRICES)
                .from(centreOf(place));
    }
}
