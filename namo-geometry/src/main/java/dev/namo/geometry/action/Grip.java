package dev.namo.geometry.action;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import java.util.List;

/**
 * A place to take hold of an object, in its own frame.
 *
 * @param face the point of the outline that the robot stands before, heading into the object
 * @param contacts the points that it touches
 */
record Grip(Pose face, List<Point> contacts) {
    static Grip at(double x, double y, double normal) {
        return new Grip(Pose.of(x, y, normal), List.of(Point.of(x, y)));
    }
}
