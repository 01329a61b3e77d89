package dev.namo.planners.keyhole.internal;

import dev.namo.api.Costs;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.grid.Window;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Sparse;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The edge costs of the keyhole graph in the problem's own layout, in the form that a route search asks for. A keyhole
 * is a movable with the side of it that the robot comes from and the side that it goes to. Until the keyhole has been
 * searched, its {@link KeyholeGap} gives a lower bound on its cost.
 */
final class KeyholeCosts implements Efforts {
    /** Opening a keyhole usually costs no more than carrying its movable this many robot radii. */
    private static final double USUAL_CARRY = 5;

    private final FreeFloor floor;
    private final Costs costs;
    private final int chain;
    private final LegCorrections corrections;

    /** By the index of each movable that a route has met. */
    private final Sparse<Sides> movables;

    /** The sides of one movable, and its keyholes by their pair of sides. */
    private final class Sides {
        /** The side of a crossing that begins at the robot, or ends at the goal, under the movable. */
        private static final int NONE = -1;

        private final int movable;
        private final Window window;

        /** For each of the window's sides, the first one that counts as the same. */
        private final int[] representatives;

        private final @Nullable KnownKeyhole[][] keyholes;
        private boolean isSearched;

        Sides(int movable) {
            this.movable = movable;
            window = new Window(floor.grid(), movable, new int[] {movable}, 0);
            int count = window.sides().size();
            representatives = new int[count];
            for (int side = 0; side < count; side++) {
                representatives[side] = representativeOf(side);
            }
            keyholes = new KnownKeyhole[count + 1][count + 1];
        }

        /** Where walking is all but free, two sides are one if the robot can walk round from one to the other. */
        private int representativeOf(int side) {
            if (!costs.countsObjectsFirst()) {
                return side;
            }
            int first = 0;
            while (first < side && !floor.grid().areConnected(regionOf(first), regionOf(side))) {
                first++;
            }
            return first;
        }

        private Region regionOf(int side) {
            return Objects.requireNonNull(
                    floor.grid().regionAt(window.sides().get(side).beside()));
        }

        int sideOf(long node) {
            int side = window.sideOf(node);
            return side < 0 ? NONE : representatives[side];
        }

        KnownKeyhole keyhole(long entry, long exit) {
            int from = sideOf(entry);
            int to = sideOf(exit);
            KnownKeyhole keyhole = keyholes[from + 1][to + 1];
            if (keyhole != null) {
                return keyhole;
            }
            if (from == NONE || to == NONE) {
                keyhole = new KnownKeyhole(0);
            } else if (from == to) {
                keyhole = new KnownKeyhole(Double.POSITIVE_INFINITY);
            } else {
                keyhole = new KnownKeyhole(lowerBound(movable, entry, exit));
            }
            keyholes[from + 1][to + 1] = keyhole;
            return keyhole;
        }
    }

    /** Costs for a robot that can move a chain of some objects at once. */
    KeyholeCosts(FreeFloor floor, int chain, LegCorrections corrections) {
        this.floor = floor;
        this.costs = floor.problem().costs();
        this.chain = chain;
        this.corrections = corrections;
        this.movables = new Sparse<>(floor.layout().size());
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
        return costs.object(obstacle) + costs.hold(obstacle) + corrections.expectedPerKeyhole();
    }

    @Override
    public double cross(int movable, long entry, long exit, boolean first) {
        return sidesOf(movable).keyhole(entry, exit).cost();
    }

    @Override
    public int side(int movable, long node, boolean first) {
        // Until a keyhole of the movable is searched, its sides are not worth states of their own.
        Sides sides = movables.get(movable);
        return sides == null || !sides.isSearched ? 0 : 2 + sides.sideOf(node);
    }

    @Override
    public int history(int movable, long entry, long exit) {
        return corrections.isEmpty() ? 0 : corrections.historyAfter(keyholeOrNone(movable, entry, exit));
    }

    @Override
    public double correction(int history, int movable, long entry, long exit) {
        return corrections.correction(history, keyholeOrNone(movable, entry, exit));
    }

    private @Nullable KnownKeyhole keyholeOrNone(int movable, long entry, long exit) {
        return movable < 0 ? null : sidesOf(movable).keyhole(entry, exit);
    }

    /** The keyhole of a crossing, which is about to be searched. The floor must be in the problem's own layout. */
    KnownKeyhole toBeSearched(Route.Crossing crossing) {
        Sides sides = sidesOf(crossing.movable());
        sides.isSearched = true;
        return sides.keyhole(crossing.entry(), crossing.exit());
    }

    private Sides sidesOf(int movable) {
        Sides sides = movables.get(movable);
        if (sides == null) {
            sides = new Sides(movable);
            movables.set(movable, sides);
        }
        return sides;
    }

    /** The part of a Manip-Search's cost that a route includes anyway: one hold, and the walk through the crossing. */
    double countedByRoute(Route.Crossing crossing) {
        Point entry = placeOf(crossing.entry(), crossing.before());
        Point exit = placeOf(crossing.exit(), crossing.after());
        double metres =
                crossing.before().distanceTo(entry) + entry.distanceTo(exit) + exit.distanceTo(crossing.after());
        return costs.hold(floor.layout().obstacle(crossing.movable())) + costs.unit() * metres;
    }

    private Point placeOf(long node, Point otherwise) {
        return node == Efforts.NO_NODE ? otherwise : floor.lattice().pose(node).position();
    }

    /** About the most that opening one of a movable's keyholes usually costs. */
    double usualCost(int movable) {
        double metres = USUAL_CARRY * floor.problem().robot().radius();
        return costs.unit() * metres + costOfSliding(movable, metres);
    }

    /** The cost of the least motion that could leave room, by whichever of sliding and turning is cheaper. */
    private double lowerBound(int movable, long entry, long exit) {
        Shape shape = floor.layout().obstacle(movable).shape();
        KeyholeGap gap = KeyholeGap.between(floor, movable, List.of(entry), List.of(exit));
        double missing = Math.max(0, gap.missingWidth(floor.layout().pose(movable)));
        double lever = floor.layout().body(movable).lever(shape.centroid());
        double cost = costOfSliding(movable, missing * Math.min(1, shape.radiusOfGyration() / lever));
        return Double.isInfinite(cost) ? 0 : cost;
    }

    private double costOfSliding(int movable, double metres) {
        Pose pose = floor.layout().pose(movable);
        return costs.move(floor.layout().obstacle(movable), pose, Pose.of(pose.x() + metres, pose.y(), pose.heading()));
    }
}
