package dev.namo.planners.rearrange.space;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.path.FreeFloor;
import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The occupancy of a world of {@link Tiles}: a move is a few look-ups, and a component is a flood of tiles. */
final class TileOccupancy implements Occupancy, Reach {
    private static final long WALL = Long.MIN_VALUE;
    private static final long ONE_OBJECT = 1L << Integer.SIZE;
    private static final int CHECK_EVERY = 4096;

    private final Tiles tiles;
    private final Meter meter;

    /** For each tile, the sum of what is on it: a wall, and one object plus its index. Zero is free. */
    private final long[] contents;

    private final int[] tileOf;
    private final int[] flooded;
    private final int[] queue;
    private final int goal;
    private int flood;
    private int first;

    TileOccupancy(FreeFloor bare, Tiles tiles) {
        this.tiles = tiles;
        meter = bare.meter();
        contents = new long[tiles.count()];
        flooded = new int[tiles.count()];
        queue = new int[tiles.count()];
        tileOf = new int[bare.layout().size()];
        Arrays.fill(tileOf, -1);
        goal = bare.problem()
                .goal()
                .map(it -> tiles.at(it.position().x(), it.position().y()))
                .orElse(-1);
        Body square = Body.of(Shape.rectangle(tiles.size(), tiles.size()), Collider.SEARCH_OVERLAP);
        for (int tile = 0; tile < contents.length; tile++) {
            meter.check();
            if (tiles.isBorder(tile) || bare.collider().overlap(square, tiles.centre(tile)) != Collider.NOTHING) {
                contents[tile] = WALL;
            }
        }
    }

    private int at(Pose pose) {
        return tiles.at(pose.x(), pose.y());
    }

    @Override
    public void put(int object, @Nullable Place place) {
        if (tileOf[object] >= 0) {
            contents[tileOf[object]] -= ONE_OBJECT + object;
        }
        tileOf[object] = place == null ? -1 : at(place.pose());
        if (place != null) {
            contents[tileOf[object]] += ONE_OBJECT + object;
        }
    }

    @Override
    public boolean clearsWalls(Move move) {
        return (contents[at(move.from().pose())]
                        | contents[at(move.to().pose())]
                        | contents[at(move.stance())]
                        | contents[at(move.end())])
                >= 0;
    }

    private boolean isFreeFor(int object, Pose pose) {
        long content = contents[at(pose)];
        return content == 0 || content == ONE_OBJECT + object;
    }

    @Override
    public boolean fits(Place place) {
        return isFreeFor(place.object(), place.pose());
    }

    @Override
    public boolean isFree(Move move) {
        int object = move.object();
        return fits(move.to())
                && isFreeFor(object, move.stance())
                && isFreeFor(object, move.end())
                && fits(move.from());
    }

    @Override
    public void addBlockers(Move move, IntArrayList into) {
        addOccupant(move.to().pose(), move.object(), into);
        addOccupant(move.stance(), move.object(), into);
        addOccupant(move.end(), move.object(), into);
    }

    private void addOccupant(Pose pose, int except, IntArrayList into) {
        long content = contents[at(pose)];
        if (content >> Integer.SIZE == 1 && (int) content != except) {
            into.add((int) content);
        }
    }

    @Override
    public Reach reach(Pose robot) {
        flood++;
        first = at(robot);
        int columns = tiles.columns();
        int size = visit(first, 0);
        for (int head = 0; head < size; head++) {
            if (head % CHECK_EVERY == CHECK_EVERY - 1) {
                meter.check();
            }
            int tile = queue[head];
            first = Math.min(first, tile);
            size = visit(tile + columns, visit(tile - columns, visit(tile + 1, visit(tile - 1, size))));
        }
        return this;
    }

    private int visit(int tile, int size) {
        if (contents[tile] != 0 || flooded[tile] == flood) {
            return size;
        }
        flooded[tile] = flood;
        queue[size] = tile;
        return size + 1;
    }

    @Override
    public long id() {
        return first;
    }

    @Override
    public boolean contains(Pose pose) {
        return flooded[at(pose)] == flood;
    }

    @Override
    public boolean containsGoal() {
        return goal < 0 || flooded[goal] == flood;
    }
}
