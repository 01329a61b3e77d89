package dev.namo.examples.research;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Drive;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.geometry.action.ActionSpaces;
import java.util.List;
import java.util.stream.Stream;

/**
 * An action space in which one movable is a door: it turns about the origin of its own frame, between two stops, and
 * may be pushed and pulled. All else is grasped as usual.
 *
 * @param id the door
 * @param closed its heading at one stop
 * @param swing the turn from there to the other stop, counter-clockwise if positive
 */
public record HingedDoor(String id, double closed, double swing) implements ActionSpace {
    private static final ActionSpace GRASP = ActionSpaces.grasp();

    /** The robot goes straight within a motion, which at this turn takes the hinge about a millimetre astray. */
    private static final double LARGEST_TURN = 0.1;

    @Override
    public Contact contact() {
        return Contact.GRASP;
    }

    @Override
    public List<Hold> holds(Robot robot, Obstacle obstacle, double step) {
        if (isDoor(obstacle) && robot.drive() == Drive.DIFFERENTIAL) {
            throw new UnsupportedProblemException(
                    "the door \"" + id + "\" swings the robot sideways, so it needs a holonomic drive");
        }
        return GRASP.holds(robot, obstacle, step);
    }

    @Override
    public List<Motion> motions(Robot robot, Obstacle obstacle, Hold hold, double step) {
        if (!isDoor(obstacle)) {
            return GRASP.motions(robot, obstacle, hold, step);
        }
        // A hold is in the door's frame, so the robot swings about the origin too.
        Pose stance = hold.robot();
        double turn = Math.min(LARGEST_TURN, step / stance.distanceTo(Pose.ORIGIN));
        return Stream.of(turn, -turn)
                .map(angle -> Pose.of(0, 0, angle).toWorld(stance))
                .map(swung -> Motion.rigid(obstacle, hold, stance.toLocal(swung)))
                .toList();
    }

    @Override
    public boolean allows(Obstacle obstacle, Pose pose) {
        double fromMiddle = Pose.wrap(pose.heading() - closed - swing / 2);
        return !isDoor(obstacle) || Math.abs(fromMiddle) <= Math.abs(swing) / 2 + 1e-9;
    }

    private boolean isDoor(Obstacle obstacle) {
        return obstacle.id().equals(id);
    }
}
