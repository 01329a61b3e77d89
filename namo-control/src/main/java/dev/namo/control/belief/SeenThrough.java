package dev.namo.control.belief;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.control.perception.LaserScan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts the scans in a row that have passed through the place of an object that is no longer detected. */
final class SeenThrough {
    /** An object is gone after this many such scans, once the detector has missed it for these seconds. */
    private static final int SCANS = 3;

    private static final double MISSED = 1;

    /** The places tested are its centroid, and those this share of the way from there to each corner. */
    private static final double CORE = 0.5;

    /** A beam that ends within these metres beyond such a place may have hit it, given the errors of both. */
    private static final double BEYOND = 0.15;

    private final Map<String, Integer> counts = new HashMap<>();

    /** Takes a scan from a pose of the robot, and says whether an object is gone. */
    boolean isGone(TrackedObject object, double time, Pose robot, LaserScan scan) {
        if (time - object.lastSeen() < MISSED || !passesThrough(object.obstacle(), robot, scan)) {
            counts.remove(object.id());
            return false;
        }
        boolean gone = counts.merge(object.id(), 1, Integer::sum) >= SCANS;
        if (gone) {
            counts.remove(object.id());
        }
        return gone;
    }

    /** Its middle and most of the rest must be seen through. */
    private static boolean passesThrough(Obstacle object, Pose robot, LaserScan scan) {
        Pose frame = robot.toLocal(object.pose());
        Point centroid = object.shape().centroid();
        double size = 2 * object.shape().radiusOfGyration();
        List<Point> corners = object.shape().outline();
        // The beams to either side of something small and far may both miss it, so no hit is no evidence there.
        if (!(scan.seenBeyond(frame.toWorld(centroid)) > BEYOND)
                || scan.pose().distanceTo(frame) * Math.abs(scan.step()) > size) {
            return false;
        }
        int clear = 0;
        for (Point corner : corners) {
            Point place = Point.of(
                    centroid.x() + CORE * (corner.x() - centroid.x()),
                    centroid.y() + CORE * (corner.y() - centroid.y()));
            if (scan.seenBeyond(frame.toWorld(place)) > BEYOND) {
                clear++;
            }
        }
        return 4 * clear >= 3 * corners.size();
    }
}
