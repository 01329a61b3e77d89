package dev.namo.planners.keyhole.internal;

import dev.namo.api.Costs;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.grid.Window;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.search.Branch;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the cost of each keyhole in the problem's own layout, as the efforts of a relaxed search. A keyhole
 * is a movable with the side before it and the side beyond. Until it is searched, its jambs give a bound.
 */
final class KeyholeCosts implements Efforts {
    /** Less puts more keyholes off, each time for one more relaxed search. */
    private static final double USUAL_RADII = 5;

    private final FreeFloor floor;
    private final Costs costs;
    private final boolean priced;
    private final int chain;
    private final @Nullable Sides[] known;

    private final LegCorrections legs;

    /** One keyhole. */
    static final class Entry {
        /** What passing through costs on top of the way's length and of entering the movable. */
        private double effort;

        /** The search of it in the state {@code from}, what that has found, and the state that this leads to. */
        @Nullable
        ManipSearch search;

        @Nullable
        Branch from;

        @Nullable
        Branch to;

        ManipSearch.@Nullable Result result;

        /** Its cheapest result, while others are tried in its place, and how many of those there have been. */
        ManipSearch.@Nullable Result cheapest;

        int retries;

        double effort() {
            return effort;
        }

        /**
         * Takes a result of its search in place of the last.
         *
         * @param counted what the relaxed search counts already of the result's cost
         */
        Branch use(ManipSearch.Result found, double counted) {
            result = found;
            to = Objects.requireNonNull(from).then(found.moves());
            setEffort(found.cost() - counted);
            return to;
        }

        void setEffort(double value) {
            effort = Math.max(0, value);
        }
    }

    /** A movable's sides, and its keyholes by the pair of them. One more side stands for no node. */
    private static final class Sides {
        private final Window window;
        private final @Nullable Entry[] entries;
        private boolean searched;

        /** For each side, the first that counts as the same. */
        private final int[] same;

        Sides(Window window, int[] same) {
            this.window = window;
            this.same = same;
            this.entries = new Entry[(same.length + 1) * (same.length + 1)];
        }

        int of(long node) {
            int side = window.sideOf(node);
            return side < 0 ? side : same[side];
        }
    }

    KeyholeCosts(FreeFloor floor, boolean priced, int chain, LegCorrections legs) {
        this.chain = chain;
        this.priced = priced;
        this.legs = legs;
        this.floor = floor;
        this.costs = floor.problem().costs();
        this.known = new Sides[floor.layout().size()];
    }

    @Override
    public double metre() {
        return costs.unit();
    }

    @Override
    public int mostInACrossing(boolean first) {
        return chain;
    }

    @Override
    public double enter(int movable) {
        Obstacle obstacle = floor.layout().obstacle(movable);
        return costs.object(obstacle) + costs.hold(obstacle) + legs.expected();
    }

    @Override
    public double cross(int movable, long entry, long exit, boolean first) {
        return find(movable, entry, exit).effort;
    }

    @Override
    public int side(int movable, long node, boolean first) {
        Sides sides = known[movable];
        return sides == null || !sides.searched ? 0 : 2 + sides.of(node);
    }

    @Override
    public int history(int movable, long entry, long exit) {
        return legs.isEmpty() ? 0 : legs.history(movable < 0 ? null : find(movable, entry, exit));
    }

    @Override
    public double correction(int history, int movable, long entry, long exit) {
        return legs.correction(history, movable < 0 ? null : find(movable, entry, exit));
    }

    /** The keyhole of a crossing, which is about to be searched. The floor must be in the problem's own layout. */
    Entry of(Route.Crossing crossing) {
        Entry entry = find(crossing.movable(), crossing.entry(), crossing.exit());
        Objects.requireNonNull(known[crossing.movable()]).searched = true;
        return entry;
    }

    private Sides sidesOf(int movable) {
        Grid grid = floor.grid();
        Window window = new Window(grid, movable, new int[] {movable}, 0);
        Region[] regions = new Region[window.sides().size()];
        int[] same = new int[regions.length];
        for (int side = 0; side < same.length; side++) {
            regions[side] = Objects.requireNonNull(
                    grid.regionAt(window.sides().get(side).beside()));
            // While walking is all but free, a way round makes two sides one.
            while (same[side] < side && (priced || !grid.areConnected(regions[same[side]], regions[side]))) {
                same[side]++;
            }
        }
        return new Sides(window, same);
    }

    private Entry find(int movable, long entry, long exit) {
        Sides sides = known[movable];
        if (sides == null) {
            sides = sidesOf(movable);
            known[movable] = sides;
        }
        int before = sides.of(entry);
        int beyond = sides.of(exit);
        int index = (before + 1) * (sides.same.length + 1) + beyond + 1;
        Entry keyhole = sides.entries[index];
        if (keyhole == null) {
            keyhole = new Entry();
            keyhole.effort = before < 0 || beyond < 0
                    ? 0
                    : before == beyond ? Double.POSITIVE_INFINITY : bound(movable, entry, exit);
            sides.entries[index] = keyhole;
        }
        return keyhole;
    }

    /** About the most that opening a keyhole usually costs: that of carrying its movable a few robot widths. */
    double usual(int movable) {
        Pose pose = floor.layout().pose(movable);
        double way = USUAL_RADII * floor.problem().robot().radius();
        return costs.unit() * way
                + costs.move(floor.layout().obstacle(movable), pose, Pose.of(pose.x() + way, pose.y(), pose.heading()));
    }

    /** The cost of the least shift that could leave room, made by whichever of sliding and turning is cheaper. */
    private double bound(int movable, long entry, long exit) {
        Obstacle obstacle = floor.layout().obstacle(movable);
        Pose pose = floor.layout().pose(movable);
        double lacking = Math.max(
                0, Jambs.of(floor, movable, List.of(entry), List.of(exit)).lacking(pose));
        double shift = lacking
                * Math.min(
                        1,
                        obstacle.shape().radiusOfGyration()
                                / floor.layout()
                                        .body(movable)
                                        .lever(obstacle.shape().centroid()));
        double cost = costs.move(obstacle, pose, Pose.of(pose.x() + shift, pose.y(), pose.heading()));
        return Double.isInfinite(cost) ? 0 : cost;
    }
}
