package dev.namo.planners.tiles.translation;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.collision.Walls;
import dev.namo.geometry.path.AbstractFloor;
import dev.namo.geometry.path.Reach;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.bounds.Matching;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.TileField;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.TileState;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The floor of whole tiles, for the searches that serve any floor. Its problem has only the holds and motions of
 * {@link TileActions}. A move is a few look-ups in a {@link TileFloor}, and the robot's reach is a flood of a bitboard.
 * Any motion but one by whole tiles along an axis is blocked.
 */
public final class WholeTileFloor extends AbstractFloor {
    private final TileTranslation tiles;
    private final TileFloor floor;
    private final TileState state;
    private final TileRegion region;
    private final int @Nullable [] goals;
    private final Ints near = new Ints();

    /** Whether the region has seen the bodies where they now stand. */
    private boolean seen;

    private WholeTileFloor(TileTranslation tiles, Meter meter) {
        super(tiles.problem().toBuilder().actions(new TileActions(tiles)).build(), meter);
        this.tiles = tiles;
        floor = tiles.floor();
        state = new TileState(floor);
        region = new TileRegion(floor);
        goals = new TileGoals(tiles).ofRobot();
    }

    /** The side of a problem's tiles, if it has any, whether or not they can honour its settings. */
    public static OptionalDouble side(Problem problem) {
        TileFrame frame = TileTranslation.frameOf(problem);
        return frame == null ? OptionalDouble.empty() : OptionalDouble.of(frame.side());
    }

    /** The floor of a problem that the tiles serve. */
    public static WholeTileFloor of(Problem problem, Meter meter) {
        return new WholeTileFloor(TileTranslation.of(problem, meter).orElseThrow(), meter);
    }

    /**
     * Measures how many moves each movable needs from a pose to the nearest of its targets, with no other in its way.
     * That is infinite where it could never get to one. Threads may share the result.
     */
    public Task<ToDoubleBiFunction<Integer, Pose>> movesToTargets() {
        return TargetDistances.of(new TileGoals(tiles).toProblem(), meter()).map(distances -> (movable, pose) -> {
            int moves = distances.nearest(movable, tileOf(movable, pose));
            return moves == Matching.NEVER ? Double.POSITIVE_INFINITY : moves;
        });
    }

    /** The bodies where the layout has them. */
    private TileState state() {
        while (!layout().changed().isEmpty()) {
            int body = layout().changed().removeLast();
            int tile = layout().isLifted(body) ? TileState.ABSENT : tileOf(body, layout().pose(body));
            seen &= tile == state.tile(body);
            state.place(body, tile);
        }
        return state;
    }

    private int tileOf(int body, Pose pose) {
        return tiles.bodyNear(body, pose.x(), pose.y());
    }

    private int tileOf(Pose robot) {
        return robot.equals(problem().start()) ? floor.start() : tiles.robotNear(robot.x(), robot.y());
    }

    @Override
    public int loadHit(int movable, Track track, double margin, @Nullable Ints passed) {
        return hit(floor.kind(movable), tileOf(movable, track.from()), track.from(), track.to(), passed);
    }

    @Override
    public int robotHit(Pose from, Pose to, double margin, @Nullable Ints passed) {
        return hit(TileGeometry.AGENT, tiles.robotNear(from.x(), from.y()), from, to, passed);
    }

    private int hit(int kind, int first, Pose from, Pose to, @Nullable Ints passed) {
        double x = to.x() - from.x();
        double y = to.y() - from.y();
        int direction = Math.abs(x) > Math.abs(y) ? (x > 0 ? 0 : 2) : (y > 0 ? 1 : 3);
        long moves = PortableMath.round(Math.max(Math.abs(x), Math.abs(y)) / tiles.side());
        double astray = Math.abs(x - TileLattice.dx(direction) * moves * tiles.side())
                + Math.abs(y - TileLattice.dy(direction) * moves * tiles.side())
                + Math.abs(from.turnTo(to));
        if (astray > TileFrame.SAME) {
            return Walls.MAP;
        }
        if (moves == 0) {
            return blocker(kind, first, TileGeometry.OVERLAP, passed);
        }
        int tile = first;
        for (int move = 0; move < moves; move++) {
            int owner = blocker(kind, tile, 1 << direction, passed);
            if (owner != Collider.NOTHING) {
                return owner;
            }
            tile = floor.lattice().next(tile, direction);
        }
        return Collider.NOTHING;
    }

    /**
     * What blocks one of a kind on a tile in the direction, or by the overlap, that a bit stands for. The tables do not
     * tell walls apart.
     */
    private int blocker(int kind, int tile, int bit, @Nullable Ints passed) {
        if ((floor.blockedByWalls(kind, tile) & bit) != 0) {
            return Walls.MAP;
        }
        state().near(kind, tile, near);
        for (int i = 0; i < near.size(); i++) {
            int body = near.get(i);
            if ((state.blockedBy(kind, tile, body) & bit) != 0) {
                if (passed == null || !floor.isMovable(body)) {
                    return body;
                }
                passed.include(body);
            }
        }
        return Collider.NOTHING;
    }

    @Override
    public boolean canMove(int movable) {
        return floor.isMovable(movable) && super.canMove(movable);
    }

    @Override
    public Reach reach(Pose robot) {
        while (!region.prepare()) {
            meter().check();
        }
        TileState now = state();
        if (!seen) {
            region.block(now);
            seen = true;
        }
        region.flood(tileOf(robot));
        meter().expand(floor.lattice().words() / Long.SIZE);
        return new Tiles(region.least(), region.toBitSet());
    }

    /** The tiles of a region. */
    private final class Tiles implements Reach {
        private final int least;
        private final BitSet members;

        Tiles(int least, BitSet members) {
            this.least = least;
            this.members = members;
        }

        @Override
        public long id() {
            return least;
        }

        @Override
        public boolean contains(Pose pose) {
            return members.get(tileOf(pose));
        }

        @Override
        public boolean containsGoal() {
            return goals == null || Arrays.stream(goals).anyMatch(members::get);
        }
    }

    @Override
    public Task<Optional<List<Pose>>> walk(Pose from, Pose to, int... inHand) {
        return walk(from, new int[] {tileOf(to)}, to);
    }

    @Override
    public Task<Optional<List<Pose>>> walkToGoal(Pose from, int... inHand) {
        return walk(from, goals == null ? new int[] {tileOf(from)} : goals, null);
    }

    /** A walk to the nearest of some tiles, and from there to a pose or else to the goal. */
    private Task<Optional<List<Pose>>> walk(Pose from, int[] ends, @Nullable Pose to) {
        int first = tileOf(from);
        return TileField.ofWalks(state(), tiles.costs(), first, ends)
                .grow(0, meter())
                .then(field -> {
                    if (!field.isSettled(first)) {
                        return Task.done(Optional.empty());
                    }
                    TileRoute route = new TileRoute();
                    route.addWalk(floor.lattice(), field, first);
                    TileWalk walk = new TileWalk(tiles, tiles.isInferred() ? collider() : null, from, first);
                    walk.follow(route, 0);
                    if (to != null) {
                        walk.endAt(to);
                    }
                    return to != null || walk.endAtGoal()
                            ? walk.poses(meter()).map(Optional::of)
                            : Task.done(Optional.empty());
                });
    }
}
