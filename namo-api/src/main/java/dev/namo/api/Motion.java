package dev.namo.api;

/**
 * One short move of the robot with an object. The robot moves linearly and turns the short way, while the object's pose
 * in the robot's frame changes linearly from the old hold to the new one.
 *
 * @param robot where the robot ends, in the frame that it starts in
 * @param hold the hold at the end: the one at the start, unless the contact is {@link Contact#DRAG}
 * @param cost its effort, usually the obstacle's {@linkplain Obstacle#work work}; positive. Planners minimise it in
 *     place of the work, at the objective's price for that
 */
public record Motion(Pose robot, Hold hold, double cost) {
    /** Refuses a cost that is not positive. */
    public Motion {
        Require.positive("cost", cost);
    }

    /** The motion that carries an obstacle in an unchanging hold, at the cost of its work. */
    public static Motion rigid(Obstacle obstacle, Hold hold, Pose robot) {
        Pose carried = hold.robot().toWorld(robot).toWorld(hold.robot().inverse());
        return new Motion(robot, hold, obstacle.work(Pose.ORIGIN, carried));
    }
}
