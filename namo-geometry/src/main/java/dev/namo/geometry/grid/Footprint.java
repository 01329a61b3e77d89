package dev.namo.geometry.grid;

import dev.namo.api.Robot;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Planar;
import java.util.List;

/**
 * What one layer adds to an obstacle to make its C-obstacle: the robot mirrored in its origin, as convex pieces, and a
 * radius around them. It is measured in cells.
 *
 * @param pieces counter-clockwise rings, each of which starts at its lowest vertex
 * @param reach the distance from the origin to the farthest point, radius included
 */
record Footprint(List<double[]> pieces, double radius, double reach) {

    /** This with some more cells all round. */
    Footprint grown(double cells) {
        return cells == 0 ? this : new Footprint(pieces, radius + cells, reach + cells);
    }

    /** The footprint of a robot that turns between two headings, or keeps one. */
    static Footprint of(Robot robot, Body body, double cell, double from, double to) {
        if (robot.footprint().isEmpty()) {
            // If a disc of this radius fits at two neighbours, the robot's fits all the way between them.
            double radius = Planar.length((robot.radius() + robot.clearance()) / cell, 0.5);
            return new Footprint(List.of(new double[2]), radius, radius);
        }
        return PolygonFootprints.of(robot, body, cell, from, to);
    }
}
