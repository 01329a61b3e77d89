package dev.namo.geometry.drive;

import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import java.util.List;

/**
 * A motion at a constant speed and rate of turn: a straight line, an arc, or a turn on the spot.
 *
 * @param length the distance along it, negative for backwards
 * @param turn the change of heading
 */
public record Arc(double length, double turn) {

    /** Where it is a fraction of the way along. */
    Pose after(Pose start, double fraction) {
        double half = fraction * turn / 2;
        double chord = fraction * length * (Math.abs(half) < 1e-9 ? 1 : PortableMath.sin(half) / half);
        double bearing = start.heading() + half;
        return Pose.of(
                start.x() + chord * PortableMath.cos(bearing),
                start.y() + chord * PortableMath.sin(bearing),
                Pose.wrap(bearing + half));
    }

    /** The distance that some arcs cover, whichever way. */
    public static double length(List<Arc> arcs) {
        double sum = 0;
        for (Arc arc : arcs) {
            sum += Math.abs(arc.length);
        }
        return sum;
    }
}
