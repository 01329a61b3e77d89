package dev.namo.planners.keyhole.internal;

import dev.namo.api.Costs;
import dev.namo.api.Drive;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.grid.Window;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.Destination;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.planners.manipulation.ManipGoal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The goal of opening a keyhole (chapter 8, definition 8.1): getting the robot past the first movable of a route's
 * crossing. Its {@link Jambs} rule out most placements, a window around it decides the rest, and the whole grid
 * confirms. The crossing's other movables get their turn later, so they do not count against this one.
 */
public final class OpensKeyhole implements ManipGoal {
    /** A placement that shuts the robot off from the rest of its route counts as this many robot radii of carrying. */
    private static final double SHUTS_THE_ROUTE = 8;

    /** An opening without the gap that the robot would like counts as carrying this many times that gap. */
    private static final double NARROW = 5;

    /**
     * The weight of the estimate where room to spare is wanted, which lies farther off. More is quicker, and more work.
     */
    private static final double GREED_FOR_ROOM = 2.5;

    /** The most placements whose way onward is measured. */
    private static final int MOST_MEASURED = 64;

    private static final int SHUT = 0;
    private static final int OPEN = 1;
    private static final int WIDE_OPEN = 2;

    private final FreeFloor floor;
    private final Route.Crossing crossing;
    private final long onward;
    private final Destination destination;
    private final int[] others;
    private final Window window;
    private final long[] near;
    private final long[] far;
    private final long[] outlets;
    private final double gap;
    private final LongIndex tested = new LongIndex();
    private final Ints openings = new Ints();
    private Jambs jambs;
    private int entrySide;
    private boolean keepsTheRoute;
    private @Nullable Pose lastObject;
    private boolean lastIsShut;

    /** The place that the robot makes for after the keyhole, and what is added to the distance from there. */
    private Point after;

    private double offset;

    /** The node to which the way on is measured, if it is, and the end of the leg that leads past that. */
    private long measuredTo = Efforts.NO_NODE;

    private long legEnd = Efforts.NO_NODE;
    private double restOfLeg;
    private int measured;

    /**
     * The goal for a robot at a pose, while the movable still stands where it is.
     *
     * @param onward the node at which the route enters its next crossing, or {@link Efforts#NO_NODE} if it has none
     */
    public OpensKeyhole(FreeFloor floor, Pose robot, Route.Crossing crossing, long onward, Destination destination) {
        this.floor = floor;
        this.crossing = crossing;
        this.onward = onward;
        this.destination = destination;
        this.after = crossing.after();
        int movable = crossing.movable();
        others = Arrays.copyOfRange(crossing.movables(), 1, crossing.movables().length);
        // The margin is wanted on both sides of the robot, but only the movable can give it.
        gap = floor.wantedGap() + floor.problem().robot().margin();
        window = new Window(floor.grid(), movable, Ints.of(crossing.movables()).toSortedArray(), gap);
        near = window.newSet();
        far = window.newSet();
        outlets = window.newSet();
        jambs = others.length == 0 ? sortSides(robot) : floor.without(others, () -> sortSides(robot));
    }

    /** Makes this goal refuse a placement that shuts the robot off from the rest of its route. */
    OpensKeyhole keepingTheRoute() {
        keepsTheRoute = true;
        return this;
    }

    /** The goal for one of a route's crossings. */
    public static OpensKeyhole of(FreeFloor floor, Pose robot, Route route, int index, Destination destination) {
        long onward = index + 1 < route.crossings().size()
                ? route.crossings().get(index + 1).entry()
                : Efforts.NO_NODE;
        return new OpensKeyhole(floor, robot, route.crossings().get(index), onward, destination);
    }

    /**
     * Makes this goal count the true way from each placement on to a node, since the object may then be in that way.
     */
    OpensKeyhole measuringTo(long node) {
        if (crossing.exit() == Efforts.NO_NODE || floor.lattice().layers() > 1) {
            return this;
        }
        Pose exit = floor.lattice().pose(crossing.exit());
        List<Pose> way = floor.without(crossing.movables(), () -> floor.way(crossing.exit(), node));
        if (way.size() > 1) {
            int corner = 1;
            while (corner < way.size() - 1
                    && way.get(corner).distanceTo(exit)
                            < 2 * floor.layout().body(crossing.movable()).extent()) {
                corner++;
            }
            after = way.get(corner).position();
            offset = exit.position().distanceTo(crossing.after())
                    - Step.walk(way.subList(0, corner + 1)).length();
            measuredTo = floor.nodeAt(way.get(corner));
            legEnd = node;
            restOfLeg = length(way.subList(corner, way.size()));
        }
        return this;
    }

    /** The metres of plain floor that a way counts as. */
    private double length(List<Pose> way) {
        Costs costs = floor.problem().costs();
        return costs.isUniform() || floor.problem().robot().drive() != Drive.HOLONOMIC
                ? Step.walk(way).length()
                : costs.travel(way) / costs.unit();
    }

    private Jambs sortSides(Pose robot) {
        Access access = floor.reach(robot);
        Grid grid = floor.grid();
        List<Region> beyond = new ArrayList<>();
        if (crossing.exit() == Efforts.NO_NODE) {
            for (Anchor end : destination.anchors()) {
                window.add(end.node(), outlets);
                if (end.region().isFree()) {
                    beyond.add(end.region());
                }
            }
        } else if (grid.isFree(crossing.exit())) {
            beyond.add(Objects.requireNonNull(grid.regionAt(crossing.exit())));
        }
        int exitSide = window.sideOf(crossing.exit());
        entrySide = window.sideOf(crossing.entry());
        List<Long> before = new ArrayList<>();
        List<Long> after = new ArrayList<>();
        for (int i = 0; i < window.sides().size(); i++) {
            Window.Side side = window.sides().get(i);
            Region region = Objects.requireNonNull(grid.regionAt(side.beside()));
            if (i != exitSide && access.contains(region)) {
                or(near, side.nodes());
                before.add(side.beside());
            } else if (i == exitSide || isConnected(region, beyond)) {
                or(far, side.nodes());
                window.addOutlet(side, outlets);
                after.add(side.beside());
            }
        }
        if (crossing.exit() == Efforts.NO_NODE && destination.isTheOnlyGoal()) {
            return Jambs.atTheGoal(floor, crossing.movable());
        }
        if (floor.lattice().layers() > 1) { // Sides that differ only in their headings have no order round the movable.
            before = entrySide < 0 ? List.of() : List.of(crossing.entry());
            after = exitSide < 0 ? List.of() : List.of(crossing.exit());
        }
        return Jambs.of(floor, crossing.movable(), before, crossing.exit() == Efforts.NO_NODE ? List.of() : after);
    }

    private boolean isConnected(Region region, List<Region> others) {
        for (Region other : others) {
            if (floor.grid().areConnected(region, other)) {
                return true;
            }
        }
        return false;
    }

    private static void or(long[] set, long[] more) {
        for (int i = 0; i < set.length; i++) {
            set[i] |= more[i];
        }
    }

    @Override
    public double displacement(double x, double y, double cos, double sin) {
        return (gap > 0 ? GREED_FOR_ROOM : 1) * Math.max(0, jambs.lacking(x, y, cos, sin) + gap);
    }

    @Override
    public double approach(Pose robot, Pose stance) {
        Pose at = floor.onGrid(stance);
        double straight = crossing.before().distanceTo(stance.position());
        if (entrySide < 0 || window.isBeside(window.sides().get(entrySide).nodes(), at.x(), at.y())) {
            return straight;
        }
        // A robot that has gone the long way round to the far side has no more use for the keyhole.
        boolean beyond = window.isBeside(far, at.x(), at.y()) && !window.isBeside(near, at.x(), at.y());
        return beyond
                ? Double.POSITIVE_INFINITY
                : straight
                        + (window.isBeside(near, at.x(), at.y())
                                ? 4 * floor.layout().body(crossing.movable()).extent()
                                : 0);
    }

    @Override
    public double onward(double x, double y) {
        return Planar.length(after.x() - x, after.y() - y) + offset;
    }

    @Override
    public double surcharge(Pose object, Pose robot) {
        Pose at = floor.onGrid(robot);
        Body body = floor.layout().body(crossing.movable());
        // Round a concave movable, the jambs may be sorted to the wrong sides.
        lastIsShut = object.equals(lastObject) ? lastIsShut : body.isConvex() && jambs.lacking(object) > 0;
        lastObject = object;
        if (lastIsShut && !window.isBeside(far, at.x(), at.y())) {
            return Double.POSITIVE_INFINITY;
        }
        // Different holds bring the object to the same poses, as far as the grid can tell.
        double grain = floor.lattice().cell() / 2;
        int index = tested.put(PoseKey.of(0, object, grain, grain / body.extent()));
        boolean flooded = index == openings.size();
        if (flooded) {
            openings.add(
                    !window.flood(object, 0, outlets, near)
                            ? SHUT
                            : gap == 0 || window.flood(object, gap, outlets, near) ? WIDE_OPEN : OPEN);
        }
        if (openings.get(index) != SHUT) {
            return openings.get(index) == WIDE_OPEN ? 0 : NARROW * gap;
        }
        if (window.isBeside(near, at.x(), at.y())) {
            return Double.POSITIVE_INFINITY;
        }
        // The robot may have come through with the movable, which has shut the way again behind it.
        if (!flooded) {
            window.flood(object, 0, outlets, near);
        }
        return window.hasReached(at.x(), at.y()) ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double confirm(Pose robot, double metre) {
        return others.length == 0
                ? confirmAlone(robot, metre)
                : floor.without(others, () -> confirmAlone(robot, metre));
    }

    private double confirmAlone(Pose robot, double metre) {
        if (measured == MOST_MEASURED) {
            return Double.POSITIVE_INFINITY;
        }
        Access access = floor.reach(robot);
        if (onward == Efforts.NO_NODE ? destination.isReachedBy(access) : access.containsNode(onward)) {
            return legEnd == Efforts.NO_NODE ? 0 : floor.problem().costs().unit() * detour(robot);
        }
        return !keepsTheRoute && crossing.exit() != Efforts.NO_NODE && window.any(outlets, access::containsNode)
                ? SHUTS_THE_ROUTE * floor.problem().robot().radius() * metre
                : Double.POSITIVE_INFINITY;
    }

    /** The metres by which the way on from where the robot lets go is longer than its estimate. */
    private double detour(Pose robot) {
        measured++;
        Pose at = floor.onGrid(robot);
        double estimate = onward(at.x(), at.y()) - offset;
        List<Pose> way = measuredTo == Efforts.NO_NODE ? List.of() : floor.way(robot, measuredTo);
        if (!way.isEmpty()) {
            return Math.max(0, length(way) - estimate);
        }
        // The movable stands on the corner that is measured to, and the way round it may be a long one.
        way = floor.way(robot, legEnd);
        return way.isEmpty()
                ? Math.PI * floor.layout().body(crossing.movable()).extent()
                : Math.max(0, length(way) - restOfLeg - estimate);
    }
}
