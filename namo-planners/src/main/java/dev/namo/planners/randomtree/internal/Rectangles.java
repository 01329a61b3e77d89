package dev.namo.planners.randomtree.internal;

import dev.namo.api.ActionSpace;
import dev.namo.api.Bounds;
import dev.namo.api.Contact;
import dev.namo.api.Drive;
import dev.namo.api.FixedObstacle;
import dev.namo.api.Goal;
import dev.namo.api.Handling;
import dev.namo.api.Hold;
import dev.namo.api.Intrusion;
import dev.namo.api.Obstacle;
import dev.namo.api.PlacementCost;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.search.PoseKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem as upright rectangles, in whole micrometres from the corner of its bounds. The movables come first, in the
 * world's order, then the walls, then four that stand for the bounds. A disc robot counts as the square around it.
 */
final class Rectangles {
    private static final double UNITS = 1e6;
    private static final int MOST = 1000;

    private final Problem problem;

    /** For each axis, each rectangle's low and high side in turn. */
    private final long[][] sides;

    /** For each axis, the robot's low and high side from its origin, with its clearance and any margin. */
    private final long[][] robot = new long[2][];

    /** The clearance and any margin. */
    private final long gap;

    private Rectangles(Problem problem, List<Bounds> boxes, Bounds footprint, double gap) {
        this.problem = problem;
        this.gap = units(gap);
        sides = new long[2][2 * boxes.size()];
        for (int i = 0; i < boxes.size(); i++) {
            Spot low = spot(boxes.get(i).minX(), boxes.get(i).minY());
            Spot high = spot(boxes.get(i).maxX(), boxes.get(i).maxY());
            for (int axis = 0; axis < 2; axis++) {
                sides[axis][2 * i] = low.on(axis);
                sides[axis][2 * i + 1] = Math.max(low.on(axis) + 1, high.on(axis));
            }
        }
        robot[0] = new long[] {units(footprint.minX()) - this.gap, units(footprint.maxX()) + this.gap};
        robot[1] = new long[] {units(footprint.minY()) - this.gap, units(footprint.maxY()) + this.gap};
    }

    /** A point, or a displacement. */
    record Spot(long x, long y) {
        static final Spot ZERO = new Spot(0, 0);

        static Spot of(int axis, long along, long across) {
            return axis == 0 ? new Spot(along, across) : new Spot(across, along);
        }

        long on(int axis) {
            return axis == 0 ? x : y;
        }

        Spot plus(int axis, long by) {
            return of(axis, on(axis) + by, on(1 - axis));
        }
    }

    /** The rectangles of a problem that has nothing else, and in which the robot may slide or push them at will. */
    static Optional<Rectangles> of(Problem problem, double margin) {
        World world = problem.world();
        Robot robot = problem.robot();
        double gap = Math.min(robot.clearance() + margin, (robot.clearance() + robot.reach()) / 2);
        if (!hasPlainRules(problem)
                || world.movables().size() + world.fixed().obstacles().size() > MOST) {
            return Optional.empty();
        }
        Shape footprint = robot.footprint()
                .map(shape -> shape.at(Pose.of(0, 0, problem.start().heading())))
                .orElseGet(() -> Shape.rectangle(2 * robot.radius(), 2 * robot.radius()));
        List<Shape> shapes = Stream.concat(
                        world.movables().stream().map(Obstacle::footprint),
                        world.fixed().obstacles().stream().map(FixedObstacle::shape))
                .toList();
        if (!isUpright(footprint) || !shapes.stream().allMatch(Rectangles::isUpright) || !slidesFreely(problem)) {
            return Optional.empty();
        }
        List<Bounds> boxes = new ArrayList<>(shapes.stream().map(Shape::bounds).toList());
        Bounds in = world.bounds();
        boxes.add(new Bounds(in.minX() - 1, in.minY() - 1, in.minX(), in.maxY() + 1));
        boxes.add(new Bounds(in.maxX(), in.minY() - 1, in.maxX() + 1, in.maxY() + 1));
        boxes.add(new Bounds(in.minX() - 1, in.minY() - 1, in.maxX() + 1, in.minY()));
        boxes.add(new Bounds(in.minX() - 1, in.maxY(), in.maxX() + 1, in.maxY() + 1));
        return Optional.of(new Rectangles(problem, boxes, footprint.bounds(), gap))
                .filter(all -> all.fits(all.start(), 0)
                        && all.fits(all.goal(), world.movables().size()));
    }

    private static boolean hasPlainRules(Problem problem) {
        Robot robot = problem.robot();
        if (problem.goals().size() != 1
                || !problem.goalRegions().isEmpty()
                || !problem.keepOut().isEmpty()
                || !problem.costs().isUniform()
                || robot.clearance() >= robot.reach()
                || robot.holdAngle() < Math.PI
                || robot.loadClearance() + robot.margin() > 0) {
            return false;
        }
        Goal goal = problem.goal().orElseThrow();
        Pose arriving = Pose.of(
                goal.position().x(), goal.position().y(), problem.start().heading());
        return problem.robot().drive() == Drive.HOLONOMIC
                && (problem.robot().footprint().isEmpty() || goal.isMetBy(arriving, 1))
                && problem.world().bounds().contains(arriving.x(), arriving.y())
                && problem.world().fixed().map().isEmpty()
                && problem.keepClear().isEmpty()
                && problem.placementCost().equals(PlacementCost.NONE)
                && problem.intrusion() == Intrusion.ANY
                && problem.world().movables().stream()
                        .allMatch(it -> it.handling() == Handling.PUSH_OR_PULL
                                && it.contactPoints().isEmpty());
    }

    /**
     * Whether the action space is one of the library's that slide things, or gives the same answers, as a wrapper does.
     */
    private static boolean slidesFreely(Problem problem) {
        List<ActionSpace> sliding =
                List.of(ActionSpaces.grasp(), ActionSpaces.slide(), ActionSpaces.push(), ActionSpaces.straightPush());
        ActionSpace own = problem.actions();
        return sliding.contains(own)
                || (own.walkingMoves().isEmpty()
                        && !own.pushesStably()
                        && sliding.stream()
                                .anyMatch(known -> known.contact() == own.contact()
                                        && problem.world().movables().stream()
                                                .allMatch(it -> agree(known, own, problem.robot(), it))));
    }

    private static boolean agree(ActionSpace one, ActionSpace other, Robot robot, Obstacle obstacle) {
        double step = robot.radius();
        List<Hold> holds = one.holds(robot, obstacle, step);
        return holds.equals(other.holds(robot, obstacle, step))
                && holds.stream().allMatch(hold -> one.motions(robot, obstacle, hold, step)
                        .equals(other.motions(robot, obstacle, hold, step)));
    }

    /** Whether the action space allows where a slide leaves its rectangle. */
    boolean isAllowed(Slide slide) {
        return problem.actions()
                .allows(
                        problem.world().movables().get(slide.movable()),
                        objectPose(slide.movable(), slide.displacement(slide.movable())));
    }

    private static boolean isUpright(Shape shape) {
        Bounds box = shape.bounds();
        return box.width() * box.height() - shape.area() < 1e-9 * (box.width() + box.height());
    }

    private boolean fits(Spot at, int first) {
        return IntStream.range(first, count()).noneMatch(i -> IntStream.of(0, 1)
                .allMatch(axis -> grown(i, axis, 0) < at.on(axis) && at.on(axis) < grown(i, axis, 1)));
    }

    private static long units(double metres) {
        return PortableMath.round(metres * UNITS);
    }

    private Spot spot(double x, double y) {
        return new Spot(
                units(x - problem.world().bounds().minX()),
                units(y - problem.world().bounds().minY()));
    }

    int count() {
        return sides[0].length / 2;
    }

    long cells() {
        return 4L * count() * count();
    }

    int movables() {
        return problem.world().movables().size();
    }

    boolean isMovable(int rectangle) {
        Obstacle obstacle = rectangle < movables() ? problem.world().movables().get(rectangle) : null;
        return obstacle != null
                && !obstacle.isStuck()
                && obstacle.mass() <= problem.robot().payload();
    }

    boolean hasMargin() {
        return gap > units(problem.robot().clearance());
    }

    boolean pushes() {
        return problem.actions().contact() == Contact.PUSH;
    }

    /** A rectangle's low (0) or high (1) side, before anything has moved. */
    long side(int rectangle, int axis, int high) {
        return sides[axis][2 * rectangle + high];
    }

    /** The same side of its C-obstacle. */
    long grown(int rectangle, int axis, int high) {
        return side(rectangle, axis, high) - robot[axis][1 - high];
    }

    /** For each axis, each C-obstacle's low and high side in turn. */
    long[][] grownSides() {
        long[][] lines = new long[2][2 * count()];
        Arrays.setAll(lines[0], line -> grown(line / 2, 0, line % 2));
        Arrays.setAll(lines[1], line -> grown(line / 2, 1, line % 2));
        return lines;
    }

    /** How far along a face the robot's origin may be when it holds it: a disc beside it, a box overlapping it. */
    long holdLimit(int rectangle, int axis, int high) {
        long inwards = gap + (pushes() ? robotWidth() / 50 : 0);
        return problem.robot().footprint().isEmpty()
                ? side(rectangle, axis, high) + (high == 0 ? 1 : -1) * Math.min(1000, size(rectangle, axis) / 2)
                : grown(rectangle, axis, high) + (high == 0 ? inwards : -inwards);
    }

    private long size(int rectangle, int axis) {
        return side(rectangle, axis, 1) - side(rectangle, axis, 0);
    }

    /** How far from a C-obstacle the robot can still hold its rectangle. */
    long band() {
        return units(problem.robot().reach()) - gap;
    }

    long robotWidth() {
        return Math.max(1, Math.min(robot[0][1] - robot[0][0], robot[1][1] - robot[1][0]));
    }

    /** Folds a spot into a key, to the nearest robot width. */
    long key(long key, Spot spot) {
        long width = robotWidth();
        return PoseKey.mix(
                PoseKey.mix(key, Math.floorDiv(spot.x() + width / 2, width)),
                Math.floorDiv(spot.y() + width / 2, width));
    }

    /** A key of where a state has all the movables. */
    long layoutKey(Slide state) {
        long key = 0;
        for (int movable = 0; movable < movables(); movable++) {
            key = key(key, state.displacement(movable));
        }
        return key;
    }

    Spot start() {
        return spot(problem.start().x(), problem.start().y());
    }

    Spot goal() {
        Point goal = problem.goal().orElseThrow().position();
        return spot(goal.x(), goal.y());
    }

    /** The robot's pose at a spot. */
    Pose robotPose(Spot at) {
        return shifted(problem.start(), new Spot(at.x() - start().x(), at.y() - start().y()));
    }

    /** The spot of the robot's pose. */
    Spot robotSpot(Pose pose) {
        return new Spot(
                start().x() + units(pose.x() - problem.start().x()),
                start().y() + units(pose.y() - problem.start().y()));
    }

    /** How far a movable at a pose has been displaced. */
    Spot displacement(int movable, Pose pose) {
        Pose stood = problem.world().movables().get(movable).pose();
        return new Spot(units(pose.x() - stood.x()), units(pose.y() - stood.y()));
    }

    /** A displacement that takes any movable's C-obstacle out of the bounds. */
    Spot outOfBounds() {
        return new Spot(2 * units(problem.world().bounds().width()), 0);
    }

    /** A movable's pose when it has been displaced. */
    Pose objectPose(int movable, Spot by) {
        return shifted(problem.world().movables().get(movable).pose(), by);
    }

    private static Pose shifted(Pose pose, Spot by) {
        return Pose.of(pose.x() + by.x() / UNITS, pose.y() + by.y() / UNITS, pose.heading());
    }
}
