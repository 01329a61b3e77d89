package dev.namo.planners.explore.internal;

import dev.namo.api.Bounds;
import dev.namo.api.Costs;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.grid.Area;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.GridDistances;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Lattice.Resolution;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.NodeSearch;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The internal map at one decision, on the shared floor, with what walking on it costs: the paper's c1 and c3. */
public final class WalkCosts {
    private static final double SAME = 1e-6;

    final FreeFloor floor;
    final Pose robot;

    /** The cost of the walk to the goal with nothing moved. */
    final double walkWithoutPush;

    /** What a cost may be off by, since poses lie between the nodes. */
    final double rounding;

    private final Costs costs;
    private final Lattice lattice;
    private final long[] starts;

    /** The goal's anchor that the fewest movables cover. There is none if it lies in something fixed. */
    private final @Nullable Anchor goal;

    private final GridDistances fromRobot;
    private final GridDistances toGoal;

    public WalkCosts(Problem problem, double cell, Meter meter) {
        Level level = Level.flat(problem, 0);
        floor = new FreeFloor(problem, new Resolution(cell, 1, level.grid().firstHeading()), level.standIn(), 0, meter);
        robot = problem.start();
        costs = problem.costs();
        lattice = floor.lattice();
        rounding = 3 * cell * costs.unit();
        starts = floor.anchors().free(robot).stream().mapToLong(Anchor::node).toArray();
        goal = floor.goal().anchors().stream()
                .min(Comparator.comparingInt(anchor -> anchor.blockers().length))
                .orElse(null);
        walkWithoutPush = searchToGoal(robot, starts);
        long[] ends = goal == null ? new long[0] : new long[] {goal.node()};
        double limit = (walkWithoutPush + 2 * rounding) / costs.unit();
        fromRobot = field(starts, goal == null ? 0 : goal.node(), limit);
        toGoal = field(ends, nodesAround(robot)[0], limit);
    }

    private GridDistances field(long[] sources, long toward, double limit) {
        return new GridDistances(floor.grid(), floor.problem().world().bounds(), sources, toward, limit);
    }

    /** The metres from the robot to every node. */
    GridDistances fromRobotToAll() {
        return field(starts, 0, Double.POSITIVE_INFINITY);
    }

    /** The metres to the goal, now that an object has been lifted. */
    GridDistances toGoalWithout(Obstacle object) {
        floor.grid();
        return toGoal.openedIn(around(object.footprint()));
    }

    /** The least that a walk between a pose and the sources of a field can cost. */
    double bound(GridDistances field, Pose pose) {
        double least = Double.POSITIVE_INFINITY;
        for (long node : nodesAround(pose)) {
            least = Math.min(least, field.at(node) + floor.onGrid(pose).distanceTo(lattice.pose(node)));
        }
        return least * costs.unit();
    }

    /** The least that the walk from a pose can cost, past a shape that a field to the goal does not show. */
    double boundAround(Shape placed, GridDistances ahead, Pose pose) {
        return costs.unit()
                * DetourBound.metres(floor.grid(), ahead, around(placed), floor.onGrid(pose), nodesAround(pose));
    }

    /** The least that the walk to a pose can cost, which is what it costs on plain floor. */
    double boundFromRobot(Pose pose) {
        double straight = robot.distanceTo(pose);
        return straight <= 2 * lattice.cell() && floor.collider().isFree(robot, pose)
                ? straight * costs.unit()
                : bound(fromRobot, pose);
    }

    /** Whether the walk to a pose may cost less than a limit. The straight line spares most of the flood. */
    boolean mayReach(Pose pose, double limit) {
        double straight = floor.onGrid(robot).distanceTo(floor.onGrid(pose));
        return straight * costs.unit() - rounding < limit && boundFromRobot(pose) < limit;
    }

    /** The least that any way can cost which passes an object: straight to the rim of a box round it, and on. */
    double boundPast(Obstacle object) {
        Bounds box = around(object.footprint());
        if (goal == null) {
            return Double.POSITIVE_INFINITY;
        }
        if (box.contains(goal.pose().x(), goal.pose().y())) {
            return 0;
        }
        int left = (int) lattice.column(box.minX());
        int bottom = (int) lattice.row(box.minY());
        int right = (int) lattice.column(box.maxX());
        int top = (int) lattice.row(box.maxY());
        Pose here = floor.onGrid(robot);
        double least = Double.POSITIVE_INFINITY;
        for (int row = bottom; row <= top; row++) {
            // Between the first row and the last, only the two ends lie on the rim.
            int stride = row == bottom || row == top ? 1 : right - left;
            for (int column = left; column <= right; column += stride) {
                double straight = Planar.length(lattice.x(column) - here.x(), lattice.y(row) - here.y());
                least = Math.min(least, straight + toGoal.at(Node.of(column, row, 0)));
            }
        }
        return least * costs.unit() - rounding;
    }

    /** A box that holds every node that a shape covers, and every hold of it. */
    Bounds around(Shape shape) {
        Bounds box = shape.bounds();
        Robot body = floor.problem().robot();
        double gap = body.radius() + floor.centre().distanceTo(Point.of(0, 0)) + 3 * lattice.cell();
        return new Bounds(box.minX() - gap, box.minY() - gap, box.maxX() + gap, box.maxY() + gap);
    }

    /** The cost of the walk from the robot to a pose that it can reach, terrain included. */
    double searchFromRobot(Pose pose) {
        double bound = boundFromRobot(pose);
        double cost = costs.isUniform() ? bound : search(pose, nodesAround(pose), starts[0]);
        return Double.isFinite(cost) ? Math.max(bound, cost) : bound;
    }

    /** The cost of the walk from a pose to the goal, with the movables where they now stand. */
    double searchToGoal(Pose pose) {
        return searchToGoal(pose, nodesAround(pose));
    }

    private double searchToGoal(Pose pose, long[] nodes) {
        return goal != null && floor.collider().isFree(goal.pose(), goal.pose())
                ? search(pose, nodes, goal.node())
                : Double.POSITIVE_INFINITY;
    }

    private double search(Pose pose, long[] nodes, long end) {
        for (long start : nodes) {
            if (areConnected(start, end)) {
                long[] path = NodeSearch.path(floor.grid(), floor.problem(), start, end)
                        .run();
                double cost = costs.unit() * floor.onGrid(pose).distanceTo(lattice.pose(start));
                for (int i = 1; i < path.length; i++) {
                    cost += travel(lattice.pose(path[i - 1]), lattice.pose(path[i]));
                }
                return cost;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private double travel(Pose from, Pose to) {
        double plain = costs.unit() * from.distanceTo(to);
        if (costs.isUniform()) {
            return plain;
        }
        double heading = from.bearingTo(to);
        return Math.max(plain, costs.travel(from.withHeading(heading), to.withHeading(heading)));
    }

    boolean leadsToGoal(Pose pose) {
        return goal != null && leadsTo(pose, goal.node());
    }

    /** Whether the robot could walk from a pose to one of some nodes, with the movables where they now stand. */
    boolean leadsTo(Pose pose, long... ends) {
        for (long start : nodesAround(pose)) {
            for (long end : ends) {
                if (areConnected(start, end)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean areConnected(long one, long other) {
        Grid grid = floor.grid();
        Region first = grid.isFree(one) ? grid.regionAt(one) : null;
        Region second = grid.isFree(other) ? grid.regionAt(other) : null;
        return first != null && second != null && grid.areConnected(first, second);
    }

    /** The nodes that the robot or the goal can be walked to from. */
    Area usefulFloor() {
        List<Region> regions = new ArrayList<>(floor.reach(robot).regions());
        if (goal != null) {
            regions.addAll(floor.reach(goal.pose()).regions());
        }
        return Area.of(regions);
    }

    /** The four nodes round a pose, the nearest first. */
    long[] nodesAround(Pose pose) {
        Pose body = floor.onGrid(pose);
        double x = lattice.column(body.x());
        double y = lattice.row(body.y());
        int column = (int) PortableMath.round(x);
        int row = (int) PortableMath.round(y);
        int across = x < column - SAME ? column - 1 : column + 1;
        int up = y < row - SAME ? row - 1 : row + 1;
        return new long[] {
            Node.of(column, row, 0), Node.of(across, row, 0), Node.of(column, up, 0), Node.of(across, up, 0)
        };
    }

    /** The exact walk between two poses: no step if they are the same. */
    Optional<List<Step>> walk(Pose from, Pose to) {
        return from.distanceTo(to) + Math.abs(from.turnTo(to)) < SAME
                ? Optional.of(List.of())
                : steps(floor.walk(from, to));
    }

    Optional<List<Step>> walkToGoal(Pose from) {
        return steps(floor.walkToGoal(from));
    }

    private static Optional<List<Step>> steps(Task<Optional<List<Pose>>> walk) {
        return walk.run().map(poses -> poses.size() < 2 ? List.of() : List.of(Step.walk(poses)));
    }
}
