package dev.namo.control.tracking;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.Twist;
import dev.namo.geometry.collision.Touch;
import java.util.function.DoublePredicate;

/**
 * An object that moves as a part of the robot: one in a grasp, or one on a flat bumper for as long as the robot keeps
 * between two curvatures (Lynch and Mason, <i>Stable Pushing</i>, 1996).
 */
record RigidLoad(String id, double leastCurvature, double mostCurvature) implements Load {
    /** Curvatures are tried this far apart, and the first two to each side are always allowed, in rad/m. */
    private static final double CURVATURE = 0.1;

    private static final int MOST_CURVATURES = 30;
    private static final double PROBE = 0.01;

    static RigidLoad onABumper(Robot robot, Obstacle object, Pose held, Touch touch) {
        DoublePredicate isStable = curvature -> {
            Pose moved = new Twist(1, 0, curvature).after(Pose.ORIGIN, PROBE).toWorld(held);
            boolean slips = touch.forceAngle(object.shape(), held, moved) > PortableMath.atan(robot.friction());
            boolean tips = touch.forceOffset(object.shape(), held, moved) > 0;
            return !slips && !tips;
        };
        return new RigidLoad(object.id(), limit(-CURVATURE, isStable), limit(CURVATURE, isStable));
    }

    /** The first multiple of a curvature at which the push is no longer stable. */
    private static double limit(double curvature, DoublePredicate isStable) {
        int steps = 2;
        while (steps < MOST_CURVATURES && isStable.test(steps * curvature)) {
            steps++;
        }
        return steps * curvature;
    }

    @Override
    public Pose after(Pose object, Pose from, Pose to) {
        return to.toWorld(from.toLocal(object));
    }

    @Override
    public Twist steer(Twist tracking, Twist planned, Poses now, Poses wanted, double left) {
        if (Double.isInfinite(mostCurvature)) {
            return tracking;
        }
        double least = Math.min(planned.turn(), leastCurvature * tracking.speed());
        double most = Math.max(planned.turn(), mostCurvature * tracking.speed());
        return new Twist(tracking.forward(), tracking.left(), Math.max(least, Math.min(most, tracking.turn())));
    }

    @Override
    public Pose aim(Poses now, Poses wanted) {
        Pose held = now.robot().toLocal(now.object());
        return wanted.object().withHeading(wanted.robot().heading()).toWorld(Pose.of(-held.x(), -held.y()));
    }
}
