package dev.namo.control.loop;

import dev.namo.api.internal.PortableMath;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.control.Twist;
import dev.namo.geometry.collision.Touch;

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

        double[] limits = new double[2];
        for (int side = 0; side < 2; side++) {
            int steps = 2;
            for (; steps < MOST_CURVATURES; steps++) {
                Pose move = new Twist(1, 0, (2 * side - 1) * steps * CURVATURE).after(Pose.ORIGIN, PROBE);
                if (touch.forceAngle(object.shape(), held, move.toWorld(held)) > PortableMath.atan(robot.friction())
                        || touch.forceOffset(object.shape(), held, move.toWorld(held)) > 0) {
                    break;
                }
            }
            limits[side] = (2 * side - 1) * steps * CURVATURE;
        }
        return new RigidLoad(object.id(), limits[0], limits[1]);
    }

    @Override
    public Pose after(Pose object, Pose from, Pose to) {
        return to.toWorld(from.toLocal(object));
    }

    @Override
    public Twist steer(
            Twist tracking, Twist planned, StateEstimate.Poses now, StateEstimate.Poses wanted, double left) {
        if (Double.isInfinite(mostCurvature)) {
            return tracking;
        }
        double least = Math.min(planned.turn(), leastCurvature * tracking.speed());
        double most = Math.max(planned.turn(), mostCurvature * tracking.speed());
        return new Twist(tracking.forward(), tracking.left(), Math.max(least, Math.min(most, tracking.turn())));
    }

    @Override
    public Pose aim(StateEstimate.Poses now, StateEstimate.Poses wanted) {
        Pose held = now.robot().toLocal(now.object());
        return wanted.object().withHeading(wanted.robot().heading()).toWorld(Pose.of(-held.x(), -held.y()));
    }
}
