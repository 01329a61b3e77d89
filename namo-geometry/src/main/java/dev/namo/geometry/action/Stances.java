package dev.namo.geometry.action;

import dev.namo.api.Hold;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Pair;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.collision.Touch;
import java.util.ArrayList;
import java.util.List;

/** Stands a robot before an obstacle's grips, with the gap between them inside its clearance and its reach. */
final class Stances {
    private static final double QUARTER = Math.PI / 2;
    private static final double SAME = 1e-6;

    private final Robot robot;
    private final Obstacle obstacle;
    private final Body robotBody;
    private final Body objectBody;
    private final double gap;
    private final Pair pair = new Pair();

    Stances(Robot robot, Obstacle obstacle, double step) {
        this.robot = robot;
        this.obstacle = obstacle;
        this.robotBody = Body.of(robot, 0);
        this.objectBody = Body.of(obstacle.shape(), 0);
        // The middle of the band leaves the most room for error; a finer search gives some of that up for space.
        this.gap = leastGap(robot) + Math.min(robot.reach() - leastGap(robot), step) / 2;
    }

    /**
     * The gap that the robot must keep from what it holds. A bare bumper, whose reach is within its clearance, has
     * none.
     */
    static double leastGap(Robot robot) {
        return robot.clearance() < robot.reach() ? robot.clearance() : 0;
    }

    /** The holds at the grips. Unless it {@code mustFace} the object, a polygon may turn any side to it. */
    List<Hold> at(List<Grip> grips, boolean mustFace) {
        List<Hold> holds = new ArrayList<>();
        for (Grip grip : grips) {
            if (mustFace || robotBody.isDisc()) {
                add(grip, /* turned= */ 0, holds);
                continue;
            }
            double normal = grip.face().heading();
            // A robot that has no room to turn keeps to the world's axes, even before a turned object.
            double skew = PortableMath.remainder(normal + obstacle.pose().heading(), QUARTER);
            for (int side = 0; side < 4; side++) {
                add(grip, side * QUARTER, holds);
                if (Math.abs(skew) > SAME) {
                    add(grip, side * QUARTER - skew, holds);
                }
            }
        }
        return holds;
    }

    private void add(Grip grip, double turned, List<Hold> holds) {
        Pose stance = grip.face().toWorld(before(turned));
        Pose held = stance.inverse();
        // On a concave object, another part may be in the robot's way.
        if (!objectBody.isConvex() && pair.meet(robotBody, objectBody, held, held, (gap + leastGap(robot)) / 2)) {
            return;
        }
        // The middle of a convex robot's front is just a gap from the grip. A concave one may have a notch there.
        if (!robotBody.isConvex()
                && Touch.between(robotBody, Pose.ORIGIN, objectBody, held).gap() >= robot.reach()) {
            return;
        }
        holds.add(new Hold(stance, grip.contacts()));
    }

    /** The pose, in a grip's frame, at which the robot's foremost vertex or face is centred a gap before it. */
    private Pose before(double turned) {
        if (robotBody.isDisc()) {
            return Pose.of(-gap - robot.radius(), 0, turned);
        }
        double[] ring = Planar.placed(robotBody.ring(), Pose.of(0, 0, turned));
        double front = new Box().around(ring).maxX();
        double left = Double.NEGATIVE_INFINITY;
        double right = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.length; i += 2) {
            if (ring[i] > front - SAME) {
                left = Math.max(left, ring[i + 1]);
                right = Math.min(right, ring[i + 1]);
            }
        }
        return Pose.of(-gap - front, -(left + right) / 2, turned);
    }
}
