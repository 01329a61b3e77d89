package dev.namo.planners.crowd;

import dev.namo.api.Bounds;
import dev.namo.api.Budget;
import dev.namo.api.Obstacle;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Walls;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The walls, and the furniture where it is now. Unlike a {@link World} it changes in place. */
final class Scenery {
    /** The side of the index's squares, in agents' radii. */
    private static final double SQUARE = 8;

    final Robot robot;

    /** Where the targets are. Furniture should not be shoved onto them. */
    final List<Vector> targets = new ArrayList<>();

    private final World initial;
    private final Walls walls;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<String, Piece> byId = new HashMap<>();
    private final SpatialHash index;
    private final Ints found = new Ints();
    private int version;

    Scenery(World world, Robot robot) {
        this.robot = robot;
        initial = world;
        walls = Walls.of(world.fixed(), Budget.unlimited().start());
        index = new SpatialHash(SQUARE * robot.radius());
        for (Obstacle movable : world.movables()) {
            add(movable);
        }
        reindex();
    }

    Bounds bounds() {
        return initial.bounds();
    }

    List<Piece> pieces() {
        return pieces;
    }

    @Nullable
    Piece find(String id) {
        return byId.get(id);
    }

    Piece piece(String id) {
        Piece piece = byId.get(id);
        if (piece == null) {
            throw new IllegalArgumentException("no movable has the id \"" + id + "\"");
        }
        return piece;
    }

    /** Refuses a movable that no snapshot could hold. */
    void requireNoFixedId(Obstacle movable) {
        initial.withMovables(List.of()).with(movable);
    }

    Piece add(Obstacle movable) {
        Piece piece = new Piece(movable, robot);
        pieces.add(piece);
        byId.put(piece.id(), piece);
        return piece;
    }

    void remove(Piece piece) {
        pieces.remove(piece);
        byId.remove(piece.id());
    }

    /** A number that changes whenever the pieces are filed anew. */
    int version() {
        return version;
    }

    /** Files the pieces where they are now. Questions about what is near hold for that moment. */
    void reindex() {
        version++;
        index.clear(pieces.size());
        for (int i = 0; i < pieces.size(); i++) {
            index.add(i, pieces.get(i).centre, pieces.get(i).extent);
        }
    }

    /** Fills a list with the pieces that may meet a box. */
    void piecesNear(Box box, List<Piece> into) {
        into.clear();
        index.near(box, found);
        for (int i = 0; i < found.size(); i++) {
            into.add(pieces.get(found.get(i)));
        }
    }

    /** Fills a list with the edges of the walls and of the immovable pieces that may meet a box. */
    void wallsNear(Box box, Edges into) {
        into.truncate(0);
        walls.gather(box, into);
        index.near(box, found);
        for (int i = 0; i < found.size(); i++) {
            if (pieces.get(found.get(i)).immovable) {
                into.addRing(pieces.get(found.get(i)).ring, found.get(i));
            }
        }
    }

    World snapshot() {
        List<Obstacle> movables = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            movables.add(piece.snapshot());
        }
        return initial.withMovables(movables);
    }
}
