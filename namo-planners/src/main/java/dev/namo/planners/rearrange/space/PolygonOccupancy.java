package dev.namo.planners.rearrange.space;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.PoseKey;
import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The occupancy of any world: moves are swept in exact geometry, and the robot's components are those of the grid. */
final class PolygonOccupancy implements Occupancy {
    private final Collider walls;
    private final Collider collider;
    private final FreeFloor workspace;

    private final @Nullable Place[] standing;

    /** The objects that the grid has elsewhere. Stamping is dear, so it waits until a component is asked for. */
    private final BitSet stale = new BitSet();

    /** An occupancy in which everything that is not stuck must still be put. */
    PolygonOccupancy(FreeFloor bare, Lattice.Resolution grid) {
        Problem problem = bare.problem();
        walls = bare.collider();
        collider = new Collider(problem, bare.meter());
        workspace = new FreeFloor(problem, grid, bare.meter());

        standing = new Place[collider.layout().size()];
    }

    @Override
    public void put(int object, @Nullable Place place) {
        standing[object] = place;
        stale.set(object);
        restore(object);
    }

    private void restore(int object) {
        Place place = standing[object];
        if (place == null) {
            collider.layout().lift(object);
        } else {
            collider.layout().place(object, place.pose());
        }
    }

    @Override
    public boolean clearsWalls(Move move) {
        return clears(walls, move, null);
    }

    private static boolean clears(Collider among, Move move, @Nullable Ints passed) {
        return among.objectHit(move.object(), move.track(), passed) == Collider.NOTHING
                && among.robotHit(move.stance(), move.end(), passed) == Collider.NOTHING;
    }

    @Override
    public boolean fits(Place place) {
        collider.layout().lift(place.object());
        boolean fits = collider.overlap(collider.layout().body(place.object()), place.pose()) == Collider.NOTHING;
        restore(place.object());
        return fits;
    }

    @Override
    public boolean isFree(Move move) {
        collider.layout().lift(move.object());
        boolean free = clears(collider, move, null);
        restore(move.object());
        // Only in the scene itself may one object lie wholly in another, which no sweep sees.
        return free && (!move.from().owner().isStart(move.from()) || fits(move.from()));
    }

    @Override
    public void addBlockers(Move move, IntArrayList into) {
        Ints passed = new Ints();
        collider.layout().lift(move.object());
        clears(collider, move, passed);
        restore(move.object());
        into.addAll(passed.toSortedArray());
    }

    @Override
    public Reach reach(Pose robot) {
        stale.stream().forEach(this::stamp);
        stale.clear();
        Access access = workspace.reach(robot);
        return new Reach() {
            @Override
            public long id() {
                // In a niche that the grid cannot see, only the pose tells one component from another.
                return access.components().isEmpty()
                        ? PoseKey.of(0, robot, workspace.lattice().cell(), Math.PI)
                        : access.id();
            }

            @Override
            public boolean contains(Pose pose) {
                return access.contains(pose);
            }

            @Override
            public boolean containsGoal() {
                return access.containsGoal();
            }
        };
    }

    private void stamp(int object) {
        Place place = standing[object];
        if (place == null) {
            workspace.lift(object);
        } else if (workspace.layout().isLifted(object)
                || !workspace.layout().pose(object).equals(place.pose())) {
            workspace.place(object, place.pose());
        }
    }
}
