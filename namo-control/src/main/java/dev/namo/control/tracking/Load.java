package dev.namo.control.tracking;

import dev.namo.api.Contact;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.control.Twist;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Touch;

/** How an object in hand moves with the robot, and how to steer so that it keeps to its path. */
public interface Load {
    /** The load of a manipulation. */
    static Load of(Problem problem, Step step) {
        Obstacle object = problem.world().movable(step.moved().get(0).id());
        Pose held = step.start().toLocal(step.moved().get(0).path().get(0));
        if (problem.actions().contact() == Contact.GRASP) {
            return new RigidLoad(object.id(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        if (problem.actions().contact() == Contact.DRAG) {
            return new DraggedLoad(object, held, step.start(), problem.robot().clearance() / 2);
        }
        Touch touch = Touch.between(Body.of(problem.robot(), 0), Pose.ORIGIN, Body.of(object.shape(), 0), held);

        return problem.robot().footprint().isEmpty()
                ? new PointPush(problem.robot(), object, held, touch.points().get(0), step.length())
                : RigidLoad.onABumper(problem.robot(), object, held, touch);
    }

    String id();

    /** Where the object ends when the robot makes a short move. */
    Pose after(Pose object, Pose from, Pose to);

    /**
     * The velocity to drive at.
     *
     * @param tracking the velocity that would do if the object were fixed to the robot
     * @param planned the planned velocity
     * @param left the metres that are left to go
     */
    Twist steer(Twist tracking, Twist planned, Poses now, Poses wanted, double left);

    /** How many times less sure than the robot the object is to move as {@link #after} says, in variance. */
    default double slip() {
        return 2;
    }

    /** Learns from how much farther the object was seen to have turned than {@link #after} said. */
    default void learn(double turn) {}

    /** Whether the robot should come to rest, so that {@link #steer} can shift its contact with the object. */
    default boolean needsPause() {
        return false;
    }

    /** The pose that the robot should track for the object to be where it is wanted. */
    Pose aim(Poses now, Poses wanted);
}
