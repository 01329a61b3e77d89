package dev.namo.planners.improve;

import dev.namo.api.Bounds;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.grid.FreeComponent;
import dev.namo.geometry.grid.NodeSearch;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.GoalSamples;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Level;
import dev.namo.planners.search.Limits;
import dev.namo.planners.search.MoveTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Looks for a gap that the robot fits through, that the first grid is too coarse to show, and that would make a plan
 * much cheaper. It goes over the floor in squares, those nearest to the straight line from start to goal first, with a
 * small part of the effort that the plan took. Its result is a level that shows such a gap, or none.
 */
final class NarrowGaps implements Task<List<Level>> {
    /** A shortcut must promise a plan of at most this share of the cost. */
    private static final double MUCH_CHEAPER = 0.75;

    /** A gap saves about one move, which is much only in a plan of at most this many. */
    private static final int MOST_MOVES = 2;

    /** A gap with this many cells to spare shows on any grid. */
    private static final double CELLS_TO_SPARE = 1.5;

    /** It gets this share of the expansions so far, and at least enough for a few rooms. */
    private static final double EFFORT = 0.05;

    private static final int LEAST_EFFORT = 100;
    private static final int PAIRS_IN_AN_EXPANSION = 400;

    /** The floor on either side of a gap is looked for up to this many robot widths away. */
    private static final int LONGEST_GAP = 8;

    private final FreeFloor floor;
    private final Problem problem;
    private final Plan plan;
    private final double width;
    private final double side;
    private final double longestShortcut;
    private final Frontier open = new Frontier();
    private final List<Point> squares = new ArrayList<>();
    private final LongIndex seen = new LongIndex();

    /** For the id of a component that a gap joins to another, that other's. */
    private final Map<Long, Long> joined = new HashMap<>();

    private double leastToSpare = Double.POSITIVE_INFINITY;
    private double effortLeft;

    /** @param tree the first grid's, in which the plan was found */
    NarrowGaps(MoveTree<FreeFloor> tree, Plan plan, double cost) {
        this.floor = tree.goTo(tree.root());
        this.problem = floor.problem();
        this.plan = plan;
        this.width =
                2 * (floor.gridCollider().robot().halfWidth() + problem.robot().clearance());
        this.side = 4 * width;
        // Where objects count first, no walk is too long if it saves one.
        this.longestShortcut = MUCH_CHEAPER * cost / problem.costs().unit();
        this.effortLeft = Math.max(LEAST_EFFORT, EFFORT * floor.meter().expansions());
        if (plan.manipulations() <= MOST_MOVES) {
            visit(problem.start().position());
        }
    }

    @Override
    public Task<List<Level>> step() {
        if (open.isEmpty() || effortLeft <= 0) {
            return Task.done(List.of());
        }
        Point centre = squares.get(open.pop());
        long before = floor.meter().expansions();
        for (Gap gap : gapsIn(centre)) {
            if (isWorthALook(gap)) {
                Level level = Level.flat(problem, 1);
                double finest = Level.of(problem, Level.GRIDS - 1).grid().cell();
                double cell = Math.max(finest, Math.min(level.grid().cell(), leastToSpare / CELLS_TO_SPARE));
                return Task.done(List.of(level.withCell(cell)));
            }
        }
        effortLeft -= floor.meter().expansions() - before;
        visit(Point.of(centre.x() + side, centre.y()));
        visit(Point.of(centre.x() - side, centre.y()));
        visit(Point.of(centre.x(), centre.y() + side));
        visit(Point.of(centre.x(), centre.y() - side));
        return this;
    }

    private void visit(Point centre) {
        Bounds bounds = problem.world().bounds();
        boolean inside = centre.x() > bounds.minX() - side / 2
                && centre.x() < bounds.maxX() + side / 2
                && centre.y() > bounds.minY() - side / 2
                && centre.y() < bounds.maxY() + side / 2;
        Point from = problem.start().position();
        long key = PoseKey.of(0, centre.x() - from.x(), centre.y() - from.y(), 0, side, 1);
        if (inside && lengthBy(centre) - Math.sqrt(2) * side < longestShortcut && seen.add(key)) {
            open.push(lengthBy(centre), squares.size());
            squares.add(centre);
        }
    }

    private double lengthBy(Point place) {
        return problem.start().position().distanceTo(place) + GoalSamples.distance(problem, place);
    }

    /**
     * The space between a corner and the nearest point of an edge.
     *
     * @param middle its middle, with the heading that leads through it
     */
    private record Gap(Pose middle, double toSpare) {}

    private List<Gap> gapsIn(Point centre) {
        double widest = width + CELLS_TO_SPARE * floor.lattice().cell();
        Edges edges = floor.collider().edgesNear(centre.x(), centre.y(), side / 2 + widest);
        List<Gap> gaps = new ArrayList<>();
        long pairs = 0;
        for (int c = 0; c < edges.size(); c++) {
            double x = edges.ax(c);
            double y = edges.ay(c);
            if (Math.max(Math.abs(x - centre.x()), Math.abs(y - centre.y())) > side / 2) {
                continue;
            }
            pairs += edges.size();
            for (int e = 0; e < edges.size(); e++) {
                double squared = edges.distanceSquared(e, x, y);
                if (squared > width * width && squared < widest * widest) {
                    Point corner = Point.of(x, y);
                    Point across = edges.nearestPoint(e, corner);
                    Pose middle =
                            Pose.of((x + across.x()) / 2, (y + across.y()) / 2, corner.bearingTo(across) + Math.PI / 2);
                    gaps.add(new Gap(middle, Math.sqrt(squared) - width));
                }
            }
        }
        floor.meter().expand(1 + (int) (pairs / PAIRS_IN_AN_EXPANSION) + gaps.size() / 4);
        return gaps;
    }

    private boolean isWorthALook(Gap gap) {
        Pose middle = gap.middle();
        if (lengthBy(middle.position()) >= longestShortcut
                || !floor.gridCollider().isFree(middle, middle)) {
            return false;
        }
        long ahead = floorBeside(middle, 1);
        long behind = ahead == Efforts.NO_NODE ? ahead : floorBeside(middle, -1);
        if (behind == Efforts.NO_NODE) {
            return false;
        }
        if (floor.grid().areConnected(regionOf(ahead), regionOf(behind))) {
            boolean isShortcut = plan.manipulations() == 0 && !isOnTheGrid(ahead, behind);
            if (isShortcut) {
                leastToSpare = gap.toSpare();
            }
            return isShortcut;
        }
        long one = componentOf(ahead);
        long other = componentOf(behind);
        if (one == other) {
            return false;
        }
        joined.put(one, other);
        leastToSpare = Math.min(leastToSpare, gap.toSpare());
        return joinsTheRoute();
    }

    /** The first node on one side of a gap, clear of the gap itself, that the robot can drive straight to. */
    private long floorBeside(Pose middle, int sign) {
        for (int halves = 1; halves <= 2 * LONGEST_GAP; halves++) {
            Pose pose = middle.toWorld(Pose.of(sign * halves * width / 4, 0));
            floor.meter().expand();
            if (!floor.gridCollider().isFree(middle, pose)) {
                break;
            }
            if (floor.nodeAt(pose) != Efforts.NO_NODE) {
                return floor.nodeAt(pose);
            }
        }
        return Efforts.NO_NODE;
    }

    /** Whether the grid has a path between the two sides of a gap that is no detour. */
    private boolean isOnTheGrid(long ahead, long behind) {
        Pose from = floor.lattice().pose(behind);
        double direct = from.distanceTo(floor.lattice().pose(ahead));
        long[] nodes = Limits.atMost(
                        LEAST_EFFORT, floor.meter(), NodeSearch.path(floor.grid(), problem, behind, ahead), new long[0])
                .run();
        List<Pose> path = Arrays.stream(nodes).mapToObj(floor.lattice()::pose).toList();
        return path.size() > 1 && Step.walk(path).length() < direct + width;
    }

    /** The id of a node's component, with all the components that gaps have joined as one. */
    private long componentOf(long node) {
        return representative(floor.grid().componentOf(regionOf(node)).id());
    }

    private Region regionOf(long node) {
        return Objects.requireNonNull(floor.grid().regionAt(node));
    }

    private long representative(long id) {
        Long other = joined.get(id);
        return other == null ? id : representative(other);
    }

    /** Whether gaps now join two of the components between which the plan opens a keyhole. */
    private boolean joinsTheRoute() {
        Set<Long> apart = new HashSet<>();
        Set<Long> together = new HashSet<>();
        for (Step step : plan.steps()) {
            for (Pose pose :
                    List.of(step.robot().get(0), step.robot().get(step.robot().size() - 1))) {
                for (FreeComponent component : floor.reach(pose).components()) {
                    apart.add(component.id());
                    together.add(representative(component.id()));
                }
            }
        }
        return together.size() < apart.size();
    }
}
