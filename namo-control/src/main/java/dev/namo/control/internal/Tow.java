package dev.namo.control.internal;

import dev.namo.api.Drive;
import dev.namo.api.Hold;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Touch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A pull along the line from an object's centroid through the point held. It is the one drag that does not turn the
 * object, and so owes nothing to a guess at its friction. All poses here are in the object's frame.
 */
final class Tow {
    /** The robot circles the point held in chords of this many radians, which shorten the link by 0.5 mm. */
    private static final double CHORD = 0.1;

    private static final double IN_LINE = 1e-3;
    private static final int GAP_ITERATIONS = 4;

    private final Robot robot;
    private final Obstacle object;
    private final Pose stance;

    /** The point held, heading along the line. */
    private final Pose line;

    /** The angle about the point held from the hold's stance to the line. */
    private final double askew;

    Tow(Robot robot, Obstacle object, Hold hold) {
        this.robot = robot;
        this.object = object;
        stance = hold.robot();
        Point grip = hold.contacts().get(0);
        line = Pose.of(grip.x(), grip.y(), object.shape().centroid().bearingTo(grip));
        askew = Pose.wrap(line.heading() - line.bearingTo(stance));
    }

    /** Where the object is left, in the world. */
    Pose end(double length) {
        return object.pose().toWorld(shifted(Pose.ORIGIN, line.heading(), length));
    }

    /** The step of a robot whose hands take the point from where it pulls. */
    Step inHands(double gap, double length) {
        return pulling(List.of(atGap(swung(stance, askew), gap)), length);
    }

    /**
     * The steps of a robot whose link takes the point that is nearest to it. It first circles that point to the line,
     * which leaves the object where it is. A differential drive may do so forwards or backwards.
     */
    Stream<Step> onALink(double gap, double length) {
        Pose start = atGap(stance, gap);
        if (robot.drive() == Drive.HOLONOMIC || Math.abs(askew) < IN_LINE) {
            return Stream.of(pulling(
                    chords(askew, angle -> swung(start, angle).withHeading(start.heading()))
                            .toList(),
                    length));
        }
        return Stream.of(Math.PI / 2, -Math.PI / 2).map(turn -> {
            Pose across = turned(start, turn);
            List<Pose> way =
                    new ArrayList<>(chords(turn, angle -> turned(start, angle)).toList());
            chords(askew, angle -> swung(across, angle)).skip(1).forEach(way::add);
            chords(-turn, angle -> turned(swung(across, askew), angle)).skip(1).forEach(way::add);
            return pulling(way, length);
        });
    }

    /** The poses at each angle from 0 to another, a chord apart. */
    private static Stream<Pose> chords(double angle, DoubleFunction<Pose> at) {
        int count = (int) Math.ceil((Math.abs(angle) - IN_LINE) / CHORD);
        return IntStream.rangeClosed(0, count).mapToObj(i -> at.apply(angle * i / Math.max(1, count)));
    }

    private static Pose turned(Pose pose, double angle) {
        return pose.toWorld(Pose.of(0, 0, angle));
    }

    private Step pulling(List<Pose> way, double length) {
        List<Pose> poses = new ArrayList<>(way);
        List<Pose> path = new ArrayList<>(Collections.nCopies(way.size(), object.pose()));
        poses.add(shifted(way.get(way.size() - 1), line.heading(), length));
        path.add(end(length));
        poses.replaceAll(object.pose()::toWorld);
        return Step.manipulation(poses, object.id(), path);
    }

    private Pose swung(Pose pose, double angle) {
        return turned(line, angle).toWorld(line.toLocal(pose));
    }

    /** A pose moved along its link until it has a gap from the object. */
    private Pose atGap(Pose pose, double gap) {
        Body robotBody = Body.of(robot, 0);
        Body objectBody = Body.of(object.shape(), 0);
        Pose moved = pose;
        for (int i = 0; i < GAP_ITERATIONS; i++) {
            double has =
                    Touch.between(robotBody, moved, objectBody, Pose.ORIGIN).gap();
            moved = shifted(moved, line.bearingTo(pose), gap - has);
        }
        return moved;
    }

    private static Pose shifted(Pose pose, double direction, double length) {
        return Pose.of(
                pose.x() + length * PortableMath.cos(direction),
                pose.y() + length * PortableMath.sin(direction),
                pose.heading());
    }
}
