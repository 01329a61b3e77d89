package dev.namo.control.internal;

import dev.namo.api.Budget;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * Room for error, in terms that any planner understands: the robot keeps more clearance, and the movables are grown,
 * so that each keeps as much of it as it has room for.
 *
 * @param clearance what is added to the robot's own
 * @param pads how far each movable is grown, by id
 */
public record SafetyMargin(double clearance, Map<String, Double> pads) {
    /** The robot must still reach a grown object across its clearance, so each takes less than half of the reach. */
    private static final double SHARE_OF_REACH = 0.4;

    /** The shares of the margin that a crowded movable is grown by, in turn. */
    private static final double[] GROWN = {0.75, 0.5, 0.25, 0.125, 0};

    /** One that noise shows inside a wall is shrunk, by as little as will do: no plan could move it otherwise. */
    private static final double[] SHRUNK = {0.25, 0.5, 1, 2};

    /** The most margin that leaves a robot able to hold things. */
    public static double most(Robot robot) {
        return SHARE_OF_REACH * (robot.reach() - robot.clearance());
    }

    /**
     * A margin for everything, but less for the movables that would then overlap something where they stand.
     *
     * @param error how far the believed outline of a movable may be from the true one
     */
    public static SafetyMargin of(Problem problem, double margin, double error, Meter meter) {
        Map<String, Double> pads = new HashMap<>();
        problem.world().movables().forEach(movable -> pads.put(movable.id(), margin));
        DoubleStream smaller = DoubleStream.concat(
                Arrays.stream(GROWN).map(share -> share * margin),
                Arrays.stream(SHRUNK).map(share -> -share * error));
        for (double pad : smaller.toArray()) {
            Set<String> crowded = crowded(new SafetyMargin(margin, pads).forPlanning(problem), meter);
            if (crowded.isEmpty()) {
                break;
            }
            crowded.forEach(id -> pads.put(id, pad));
        }
        return new SafetyMargin(margin, pads);
    }

    private static Set<String> crowded(Problem problem, Meter meter) {
        Collider collider = new Collider(problem, meter);
        Layout layout = collider.layout();
        Set<String> crowded = new HashSet<>();
        for (int i = 0; i < layout.size(); i++) {
            if (overlaps(collider, i)) {
                crowded.add(layout.obstacle(i).id());
            }
        }
        int owner = collider.overlap(collider.robot(), problem.start());
        for (; owner >= 0; owner = collider.overlap(collider.robot(), problem.start())) {
            crowded.add(layout.obstacle(owner).id());
            layout.lift(owner);
        }
        return crowded;
    }

    /** Whether a movable overlaps something where it stands. */
    public static boolean isCrowded(Problem problem, String id) {
        Collider collider = new Collider(problem, Budget.unlimited().start());
        return overlaps(collider, collider.layout().indexOf(id));
    }

    private static boolean overlaps(Collider collider, int movable) {
        Layout layout = collider.layout();
        layout.lift(movable);
        boolean overlaps = collider.overlap(layout.body(movable), layout.pose(movable)) != Collider.NOTHING;
        layout.place(movable, layout.pose(movable));
        return overlaps;
    }

    /** How far a movable is grown. */
    public double pad(String id) {
        return pads.getOrDefault(id, 0.0);
    }

    /** This with one movable grown by another amount. */
    public SafetyMargin with(String id, double pad) {
        Map<String, Double> changed = new HashMap<>(pads);
        changed.put(id, pad);
        return new SafetyMargin(clearance, changed);
    }

    /** Whether a movable had room for less than half of the margin. */
    public boolean isTight(String id) {
        return pad(id) < clearance / 2;
    }

    /** The padded problem. Its plans keep the real objects within reach, and end well inside the tolerance. */
    public Problem forPlanning(Problem problem) {
        return apply(problem, problem.robot().reach() - clearance).toBuilder()
                .tolerance(clearance > 0 ? problem.tolerance() / 2 : problem.tolerance())
                .build();
    }

    /** The problem that a motion must be valid in as it is made. Error may have used up half of the padding by then. */
    public Problem forChecking(Problem problem) {
        Map<String, Double> halved = new HashMap<>();
        pads.forEach((id, pad) -> halved.put(id, pad - Math.abs(pad) / 2));
        Problem padded = new SafetyMargin(clearance / 2, halved)
                .apply(problem, problem.robot().reach() + clearance);
        // The least error in heading shows a flat bumper touching with one corner, so stability is asked of the plan
        // alone.
        return problem.actions().pushesStably()
                ? padded.toBuilder().actions(ActionSpaces.push()).build()
                : padded;
    }

    /**
     * The problem of walking with this clearance. It is added to the outline, as a clearance is not asked near the
     * start, and a base that turns there would sweep the wall. An overlap at the start is never deepened.
     */
    public Problem forWalking(Problem problem) {
        Robot robot = problem.robot();
        return problem.toBuilder()
                .robot(grown(robot, clearance).withReach(robot.reach()).withClearance(robot.clearance()))
                // A corner of the grown outline goes in farther than the gap.
                .overlap(1.5 * clearance + problem.overlap())
                .build();
    }

    private Problem apply(Problem problem, double reach) {
        World world = problem.world();
        for (Obstacle movable : problem.world().movables()) {
            double pad = pad(movable.id());
            world = pad == 0 ? world : world.with(grown(movable, pad));
        }
        Robot robot = problem.robot();
        return problem.toBuilder()
                .world(world)
                .robot(robot.withReach(reach).withClearance(robot.clearance() + clearance))
                .build();
    }

    /** A robot for walks alone, with a gap added to its outline in place of its clearance. */
    private static Robot grown(Robot robot, double gap) {
        Robot outline = robot.footprint()
                .map(shape ->
                        Robot.polygon(Shape.polygon(Shape.fromJts((Polygon) BufferOp.bufferOp(shape.toJts(), gap, 2))
                                .outline())))
                .orElseGet(() -> Robot.disc(robot.radius() + gap));
        return outline.withDrive(robot.drive())
                .withTurningRadius(robot.turningRadius())
                .withReverse(robot.reverse())
                .withMargin(robot.margin())
                .withSpeed(robot.speed())
                .withTurnRate(robot.turnRate())
                .withAcceleration(robot.acceleration())
                .withTurnAcceleration(robot.turnAcceleration());
    }

    /** A movable with its outline moved out by some metres, or in if they are negative. */
    public static Obstacle grown(Obstacle movable, double pad) {
        // Mitred corners keep the faces, and with them the holds, as they are.
        BufferParameters mitred = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
        if (!(BufferOp.bufferOp(movable.shape().toJts(), pad, mitred) instanceof Polygon grown) || grown.isEmpty()) {
            return movable;
        }
        Obstacle padded =
                new PaddedObstacle(movable, Shape.polygon(Shape.fromJts(grown).outline()));
        // Planners are quicker with the builder's obstacles, whose work is known to be the same in every place.
        return movable.equals(movable.toBuilder().build()) ? padded.toBuilder().build() : padded;
    }
}
