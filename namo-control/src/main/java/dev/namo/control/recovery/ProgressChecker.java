package dev.namo.control.recovery;

import dev.namo.api.Point;
import dev.namo.api.internal.PortableMath;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Measures the time since a trip last got anywhere. To drive on or to leave an object somewhere is progress, but only
 * the first few times at each place, so a robot that goes to and fro does not do so for ever.
 */
public final class ProgressChecker {
    /** The size of a place, in metres. */
    private static final double CELL = 0.5;

    private static final int MOST_VISITS = 3;

    private final Map<Visit, Integer> visits = new HashMap<>();
    private @Nullable Point last;
    private double idle;

    /** The robot, whose id is empty, or an object in a cell. */
    private record Visit(String id, long column, long row) {}

    /** Lets some seconds pass, after which the robot is at a place. */
    public void pass(double seconds, Point robot) {
        idle += seconds;
        if (last == null || last.distanceTo(robot) >= CELL) {
            last = robot;
            visit("", robot);
        }
    }

    /** Notes that an object has been moved to a place, as planned. */
    public void visit(String id, Point place) {
        Visit visit = new Visit(id, PortableMath.round(place.x() / CELL), PortableMath.round(place.y() / CELL));
        if (visits.merge(visit, 1, Integer::sum) <= MOST_VISITS) {
            idle = 0;
        }
    }

    /** The seconds since the last progress. */
    public double idle() {
        return idle;
    }
}
