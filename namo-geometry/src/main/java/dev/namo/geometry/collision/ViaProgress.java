package dev.namo.geometry.collision;

import dev.namo.api.Goal;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import java.util.List;

/** Follows a robot along its way, and counts the places of {@link Problem#via} that it has passed in their order. */
public final class ViaProgress {
    private final List<Goal> via;
    private final double tolerance;
    private Pose robot;
    private int passed;

    /** The progress of a robot that stands at a pose. */
    public ViaProgress(List<Goal> via, double tolerance, Pose start) {
        this.via = via;
        this.tolerance = tolerance;
        this.robot = start;
        moveTo(start);
    }

    /** Moves the robot straight on. A place is passed anywhere on the way, and a pose only at its end. */
    public void moveTo(Pose to) {
        while (passed < via.size()) {
            Goal next = via.get(passed);
            Point place = next.position();
            Pose nearest = next.heading().isPresent()
                    ? to
                    : robot.toward(to, Planar.nearest(robot.x(), robot.y(), to.x(), to.y(), place.x(), place.y()));
            if (!next.isMetBy(nearest, tolerance)) {
                break;
            }
            robot = nearest;
            passed++;
        }
        robot = to;
    }

    /** The places that are still to be passed. */
    public List<Goal> left() {
        return via.subList(passed, via.size());
    }
}
