package dev.namo.control.loop;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.control.Twist;
import dev.namo.control.execution.Measurement;
import dev.namo.control.internal.MissingObjects;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the robot and the objects are. Measurements are filtered at the time that they were taken, and the commands
 * given since carry the estimate on to when the next command will act, which takes both delays out of the loop.
 */
final class StateEstimate {
    /** The variance that a metre or a radian of commanded motion adds. More trusts the sensor more. */
    private static final double SLIP = 1.5e-4;

    private static final double TURN_SLIP = 5e-4;

    /** The variance that a second at rest adds, so that a slow drift is followed. */
    private static final double DRIFT = 1e-6;

    /** The problem's own poses of objects count as this many measurements. */
    private static final double PRIOR = 10;

    /** An object has moved when its outline has by this many metres. Less checks the way more often. */
    private static final double MOVED = 0.015;

    private final Problem problem;
    private final Tuning tuning;
    private final PoseFilter robot;
    private final Map<String, PoseFilter> objects = new LinkedHashMap<>();
    private final Deque<Order> orders = new ArrayDeque<>();
    private World world;

    /** The world when a change was last taken. */
    private World checked;

    private double measured = Double.NEGATIVE_INFINITY;
    private boolean changed;
    private @Nullable Load load;

    private record Order(double time, Twist twist) {}

    /** The robot, and the object that it holds; with none, the second means nothing. */
    record Poses(Pose robot, Pose object) {}

    StateEstimate(Problem problem, Tuning tuning) {
        this.problem = problem;
        this.tuning = tuning;
        world = problem.world();
        checked = world;
        robot = new PoseFilter(problem.start(), tuning.noise(), 1);
        world.movables().forEach(known -> objects.put(known.id(), new PoseFilter(known.pose(), tuning.noise(), PRIOR)));
    }

    /** When the latest measurement was taken. */
    double measured() {
        return measured;
    }

    void commanded(double now, Twist twist) {
        if (orders.isEmpty() || !orders.getLast().twist().equals(twist)) {
            orders.add(new Order(now + tuning.delay(), twist));
        }
    }

    /** From now on an object moves with the robot, or none does. */
    void carry(@Nullable Load value) {
        load = value;
    }

    void observe(Measurement seen) {
        if (seen.time() <= measured) {
            return;
        }
        advance(seen.time());
        robot.correct(seen.robot());
        for (String id : seen.gone()) {
            if (objects.remove(id) != null) {
                world = world.without(id);
                changed = true;
            }
        }
        for (Obstacle object : seen.movables()) {
            PoseFilter filter = objects.get(object.id());
            if (filter == null) {
                world = world.with(object);
                objects.put(object.id(), new PoseFilter(object.pose(), tuning.noise(), 1));
                changed = true;
            } else {
                Pose expected = filter.pose();
                filter.correct(object.pose());
                if (load != null && load.id().equals(object.id())) {
                    load.learn(expected.turnTo(filter.pose()));
                }
            }
        }
    }

    private void advance(double time) {
        Pose before = robot.pose();
        Poses after = at(time);
        double way = before.distanceTo(after.robot());
        double turn = Math.abs(before.turnTo(after.robot()));
        double drift = DRIFT * Math.min(1, time - measured);
        double place = SLIP * (way + 0.1 * turn) + drift;
        double heading = TURN_SLIP * (turn + way / 2) + drift;
        robot.predict(after.robot(), place, heading);
        objects.forEach((id, filter) -> {
            if (load != null && load.id().equals(id)) {
                filter.predict(after.object(), load.slip() * place, load.slip() * heading);
            } else {
                filter.predict(filter.pose(), drift / 10, drift / 10);
            }
        });
        measured = time;
        Order acting = null;
        while (!orders.isEmpty() && orders.getFirst().time() <= time) {
            acting = orders.removeFirst();
        }
        if (acting != null) {
            orders.addFirst(acting);
        }
    }

    /** Where the commands so far take the robot and its load by a time. */
    Poses at(double time) {
        PoseFilter held = load == null ? null : objects.get(load.id());
        Poses poses = new Poses(robot.pose(), held == null ? Pose.ORIGIN : held.pose());
        Order acting = new Order(measured, Twist.ZERO);
        for (Order order : orders) {
            poses = after(poses, acting, Math.min(time, order.time()));
            acting = order;
        }
        return after(poses, acting, time);
    }

    private Poses after(Poses poses, Order order, double until) {
        double seconds = until - Math.max(measured, order.time());
        if (!(seconds > 0) || order.twist().equals(Twist.ZERO)) {
            return poses;
        }
        Pose next = order.twist().after(poses.robot(), seconds);
        return new Poses(next, load == null ? poses.object() : load.after(poses.object(), poses.robot(), next));
    }

    /** Where a known object was last measured. */
    Pose seen(String id) {
        return Objects.requireNonNull(objects.get(id)).latest();
    }

    /** The world with each object at its estimate. */
    World world() {

        for (Obstacle object : world.movables()) {
            Pose pose = Objects.requireNonNull(objects.get(object.id())).pose();
            world = pose.equals(object.pose()) ? world : world.with(object.at(pose));
        }
        return world;
    }

    /** The problem as it now seems to stand, from a start. */
    Problem problem(Pose start) {
        return MissingObjects.restated(problem, world(), start);
    }

    /** Whether anything but the load has come, gone or moved since this was last true. */
    boolean takeChange() {
        for (Obstacle object : checked.movables()) {
            PoseFilter filter = objects.get(object.id());
            changed |= filter != null
                    && (load == null || !load.id().equals(object.id()))
                    && distance(object, filter.pose()) > MOVED;
        }
        boolean was = changed;
        checked = changed ? world() : checked;
        changed = false;
        return was;
    }

    /** Makes the next {@link #takeChange} true, for a step that was planned before the last was. */
    void recheck() {
        changed = true;
    }

    /** Takes a world with the same movables, but other walls or other facts about them. */
    void replace(World value) {
        world = value;
        changed = true;
    }

    /** How far an object is from a pose, with the turn counted as the distance that it moves the object's parts. */
    static double distance(Obstacle object, Pose pose) {
        return object.pose().distanceTo(pose)
                + object.shape().radiusOfGyration() * Math.abs(object.pose().turnTo(pose));
    }
}
