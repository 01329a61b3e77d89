package dev.namo.control.safety;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.control.Twist;
import dev.namo.control.estimation.Odometry;
import dev.namo.control.internal.Outline;
import dev.namo.control.perception.LaserScan;
import dev.namo.control.tracking.MobileBase;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Allows a velocity only if the base could still stop short of all that the laser has hit. It works in the robot's own
 * frame, from the latest scan and the commands since, so no map and no localisation can mislead it. It is no certified
 * safety function.
 */
public final class Guard {
    /** The gap that the base must keep from a hit, in metres. From a nearer one it may still move away. */
    private static final double GAP = 0.02;

    /** The seconds for which a velocity is taken to last before braking starts: a tick, and the lag of the motors. */
    private static final double REACTION = 0.2;

    /** The robot must stop when the latest scan is this many seconds old. */
    private static final double TIMEOUT = 2;

    /** The way to rest is tested at poses this many metres apart. */
    private static final double SPACING = 0.02;

    private final Robot robot;
    private final Outline outline;
    private final Odometry odometry;
    private List<Point> hits = List.of();
    private boolean hasLaser;
    private double scanned;

    public Guard(Robot robot, Odometry odometry) {
        this.robot = robot;
        this.odometry = odometry;
        outline = Outline.of(robot);
    }

    /** Takes a scan. Hits well inside the outline are on the robot itself. */
    public void see(LaserScan scan, double stamp) {
        hits = scan.hits().stream().filter(hit -> outline.gap(hit) > -GAP).toList();
        scanned = stamp;
        hasLaser = true;
    }

    /** Whether scans have come before, but none lately. The last one still guards the robot while it brakes. */
    public boolean hasLostLaser(double now) {
        return hasLaser && now - scanned > TIMEOUT;
    }

    /**
     * The hit that forbids a velocity, in the robot's frame, or nothing if it is allowed.
     *
     * @param acts when the base will start on that velocity
     * @param handled says which hits, in the robot's frame, are on an object that it is meant to touch
     */
    public Optional<Point> hitAhead(Twist twist, double acts, Predicate<Point> handled) {
        if (hits.isEmpty() || twist.equals(Twist.ZERO)) {
            return Optional.empty();
        }
        // Braking evenly goes as far, on the same arc, as keeping the velocity for half of the time.
        double seconds = REACTION + MobileBase.brakingTime(robot, twist) / 2;
        double travel = seconds * (twist.speed() + outline.lever() * Math.abs(twist.turn()));
        int poses = 1 + (int) (travel / SPACING);
        Pose since = odometry.motion(scanned, acts);
        for (Point scannedHit : hits) {
            Point hit = since.toLocal(scannedHit);
            if (!outline.isWithin(Pose.ORIGIN, hit, travel + GAP)) {
                continue;
            }
            double least = Math.min(GAP, outline.gap(hit) - 1e-9);
            for (int i = 1; i <= poses; i++) {
                if (outline.gap(twist.after(Pose.ORIGIN, seconds * i / poses), hit) < least && !handled.test(hit)) {
                    return Optional.of(hit);
                }
            }
        }
        return Optional.empty();
    }
}
