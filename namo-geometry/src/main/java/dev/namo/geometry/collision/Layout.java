package dev.namo.geometry.collision;

import dev.namo.api.Bounds;
import dev.namo.api.Costs;
import dev.namo.api.FixedLayer;
import dev.namo.api.GoalRegion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.api.internal.IndexedList;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Sparse;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Where the movables stand at one moment of a search or of a validation, by their index in the world. A movable that
 * is lifted stands nowhere. It keeps nothing for one that has not been asked about, and finds those that stand where
 * they did in the world's own index, so far furniture costs nothing. */
public final class Layout {
    private final IndexedList<Obstacle> obstacles;
    private final double overlap;
    private final @Nullable Costs costs;
    private final Sparse<Piece> pieces;

    /** The movables that the robot is going to. */
    private final BitSet destinations = new BitSet();

    /** The movables that stand elsewhere than in the world. */
    private final List<Piece> displaced = new ArrayList<>();

    private final Ints changed = new Ints();
    private final Ints found = new Ints();
    private final IntConsumer finding = found::add;

    /** A movable that has been asked about. */
    private static final class Piece {
        private final int index;
        private final Obstacle obstacle;
        private final boolean immovable;
        private final double extent;
        private Pose pose;
        private @Nullable Body body;
        private double @Nullable [] ring;
        private boolean lifted;
        private boolean isDisplaced;

        Piece(int index, Obstacle obstacle, boolean immovable) {
            this.index = index;
            this.obstacle = obstacle;
            this.immovable = immovable;
            pose = obstacle.pose();
            Bounds own = obstacle.shape().bounds();
            extent = Planar.length(Math.max(-own.minX(), own.maxX()), Math.max(-own.minY(), own.maxY()));
        }
    }

    /** The movables where a problem has them. They may overlap others by {@code overlap} and still only touch. */
    public Layout(Problem problem, double overlap) {
        this(problem.world(), overlap, problem.costs());
        for (GoalRegion region : problem.goalRegions()) {
            region.object().ifPresent(id -> destinations.set(indexOf(id)));
        }
    }

    /** The same for a world alone, in which all that is not stuck can be moved. */
    public Layout(World world, double overlap) {
        this(world, overlap, null);
    }

    private Layout(World world, double overlap, @Nullable Costs costs) {
        this.obstacles = movablesOf(world);
        this.overlap = overlap;
        this.costs = costs;
        pieces = new Sparse<>(obstacles.size());
    }

    /**
     * A world's movables with their index. It takes no time unless the world is the user's own and has a plain list.
     */
    public static IndexedList<Obstacle> movablesOf(World world) {
        List<Obstacle> movables = world.movables();
        if (movables instanceof IndexedList<Obstacle> indexed) {
            return indexed;
        }
        // The default of withMovables makes one of the library's worlds, which indexes the list.
        record PlainWorld(FixedLayer fixed, List<Obstacle> movables) implements World {}
        return movablesOf(new PlainWorld(world.fixed(), movables).withMovables(movables));
    }

    private Piece piece(int i) {
        Piece piece = pieces.get(i);
        if (piece == null) {
            Obstacle obstacle = obstacles.get(i);
            boolean stays = costs == null ? obstacle.isStuck() : !costs.canMove(obstacle);
            piece = new Piece(i, obstacle, stays || destinations.get(i));
            pieces.set(i, piece);
        }
        return piece;
    }

    /** The number of movables, lifted ones included. */
    public int size() {
        return obstacles.size();
    }

    /** A movable as the world has it, whatever has happened here since. */
    public Obstacle obstacle(int i) {
        return obstacles.get(i);
    }

    /** The index of the movable with an id, or -1. */
    public int indexOf(String id) {
        return obstacles.indexOfId(id);
    }

    /** Where a movable stands, or stood before it was lifted. */
    public Pose pose(int i) {
        return piece(i).pose;
    }

    /** Whether planners must leave a movable where it is: it is stuck, too heavy, or what the robot is going to. */
    public boolean isImmovable(int i) {
        return piece(i).immovable;
    }

    /** The movables that have been lifted or placed. The grid that follows this layout takes them off the list. */
    public Ints changed() {
        return changed;
    }

    /** Whether a movable is lifted. */
    public boolean isLifted(int i) {
        return piece(i).lifted;
    }

    /** A movable's outline in its own frame. */
    public Body body(int i) {
        Piece piece = piece(i);
        if (piece.body == null) {
            piece.body = Body.of(piece.obstacle.shape(), overlap);
        }
        return piece.body;
    }

    /** A movable's outline in the world. Do not change it. */
    public double[] ring(int i) {
        Piece piece = piece(i);
        if (piece.ring == null) {
            piece.ring = Planar.placed(Planar.flatten(piece.obstacle.shape().outline()), piece.pose);
        }
        return piece.ring;
    }

    /** Takes a movable off the floor. */
    public void lift(int i) {
        Piece piece = piece(i);
        if (!piece.lifted) {
            piece.lifted = true;
            changed.include(i);
        }
    }

    /** Puts a movable at a pose, whether it was lifted or stood elsewhere. */
    public void place(int i, Pose pose) {
        Piece piece = piece(i);
        boolean moves = !piece.pose.equals(pose);
        if (moves || piece.lifted) {
            changed.include(i);
        }
        piece.lifted = false;
        if (moves) {
            piece.pose = pose;
            piece.ring = null;
            if (!piece.isDisplaced) {
                displaced.add(piece);
            }
            piece.isDisplaced = !pose.equals(piece.obstacle.pose());
            if (!piece.isDisplaced) {
                displaced.remove(piece);
            }
        }
    }

    /** Fills a list with the standing movables that may meet a box, in rising order. */
    public void near(Box box, Ints into) {
        into.clear();
        found.clear();
        obstacles.forEachNear(box.minX(), box.minY(), box.maxX(), box.maxY(), finding);
        for (int i = 0; i < found.size(); i++) {
            Piece piece = pieces.get(found.get(i));
            if (piece == null || !(piece.lifted || piece.isDisplaced)) {
                into.add(found.get(i));
            }
        }
        for (int i = 0; i < displaced.size(); i++) {
            Piece piece = displaced.get(i);
            double x = piece.pose.x();
            double y = piece.pose.y();
            if (!piece.lifted && box.meets(x - piece.extent, y - piece.extent, x + piece.extent, y + piece.extent)) {
                into.add(piece.index);
            }
        }
        into.sort();
    }
}
