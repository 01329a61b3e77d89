package dev.namo.control.tracking;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.control.Twist;
import dev.namo.control.internal.Handholds;

/**
 * An object that trails on a link from the robot's centre, as {@code ActionSpaces.drag()} has it. The link pulls along
 * itself, and the floor resists with an ellipsoidal limit surface. An object whose friction is off centre trails to one
 * side, so the robot drives that much to the other.
 */
public final class DraggedLoad implements Load {
    /** The top speed, in m/s. Less gives more measurements for each metre, and stops sooner. */
    public static final double SPEED = 0.25;

    /** The robot drives this many times the object's error to the side. More leaves less of it, and sways. */
    private static final double GAIN = 2;

    /** It gets there over about this many metres of pulling. */
    private static final double SETTLING_DISTANCE = 0.1;

    /** The centre of friction is learnt over about this many metres. Less passes on more noise. */
    private static final double LEARNING = 0.2;

    /** An object that the plan has moved by less than these metres has not set out yet. */
    private static final double STILL = 0.003;

    private final String id;

    /** Where the link holds, and the centroid, in the object's frame. */
    private final Point grip;

    private final Point centroid;
    private final double gyration;
    private final double room;

    /** Where the plan has the object at first. */
    private final Pose start;

    /** How far the robot drives to the left of its path, looking from the object along the link. */
    private double aside;

    /** The centre of friction as learnt so far, and the direction of the link's force, in the object's frame. */
    private Point centre;

    private double force;
    private Pose lastWanted;

    /**
     * The link holds the point that is nearest to the robot's centre.
     *
     * @param room how far the robot may leave its path, in metres
     */
    DraggedLoad(Obstacle object, Pose held, Pose stance, double room) {
        id = object.id();
        grip = Handholds.onOutline(object.shape(), held.inverse().position());
        centroid = object.shape().centroid();
        gyration = object.shape().radiusOfGyration();
        centre = centroid;
        this.room = room;
        start = stance.toWorld(held);
        lastWanted = stance;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Pose after(Pose object, Pose from, Pose to) {
        Point before = object.toLocal(from.position());
        Point end = object.toLocal(to.position());
        double length = Math.max(1e-9, before.distanceTo(grip));
        double x = (before.x() - grip.x()) / length;
        double y = (before.y() - grip.y()) / length;
        double lever = ((grip.x() - centre.x()) * y - (grip.y() - centre.y()) * x) / gyration;
        double slide = (end.distanceTo(grip) - length) / (1 + lever * lever);
        return object.toWorld(Pose.of(centre.x() + slide * x, centre.y() + slide * y, slide * lever / gyration))
                .toWorld(Pose.of(-centre.x(), -centre.y()));
    }

    /** A swing depends on where the floor rubs, so the sensor is trusted more than for a firmly held object. */
    @Override
    public double slip() {
        return 10;
    }

    /** An object turns more to the left than expected if its centre of friction lies to the left of the pull. */
    @Override
    public void learn(double turn) {
        Point moved =
                Pose.of(centre.x(), centre.y(), force).toWorld(Point.of(0, turn * gyration * gyration / LEARNING));
        if (moved.distanceTo(centroid) <= gyration / 3) {
            centre = moved;
        }
    }

    @Override
    public Twist steer(Twist tracking, Twist planned, Poses now, Poses wanted, double left) {
        return tracking;
    }

    @Override
    public Pose aim(Poses now, Poses wanted) {
        Pose robot = wanted.robot();
        Pose link = robot.withHeading(wanted.object().toWorld(grip).bearingTo(robot.position()));
        double pulled = -link.toLocal(lastWanted).x();
        lastWanted = robot;
        force = grip.bearingTo(now.object().toLocal(now.robot().position())) + (pulled < -1e-4 ? Math.PI : 0);
        if (wanted.object().distanceTo(start) < STILL) {
            // While the robot only goes round the point held, each correction of its place would jog the object.
            return now.robot().withHeading(robot.heading());
        }
        double error = link.toLocal(wanted.object().toWorld(centroid)).y()
                - link.toLocal(now.object().toWorld(centroid)).y();
        double target = Math.max(-room, Math.min(room, GAIN * error));
        aside += Math.max(0, Math.min(1, pulled / SETTLING_DISTANCE)) * (target - aside);
        return link.toWorld(Pose.of(0, aside)).withHeading(robot.heading());
    }
}
