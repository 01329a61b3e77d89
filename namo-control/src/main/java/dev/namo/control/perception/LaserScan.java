package dev.namo.control.perception;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.internal.Check;
import dev.namo.geometry.collision.Planar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One sweep of a planar laser, as ROS's {@code sensor_msgs/LaserScan} has it. It is immutable. */
public final class LaserScan {
    private final Pose pose;
    private final double from;
    private final double step;
    private final double reach;
    private final double[] ranges;

    private LaserScan(Pose pose, double from, double step, double reach, double[] ranges) {
        this.pose = pose;
        this.from = from;
        this.step = step;
        this.reach = reach;
        this.ranges = ranges;
    }

    /**
     * The scan of a laser at the robot's origin.
     *
     * @param from the angle of the first beam: {@code angle_min}
     * @param step the angle from each beam to the next: {@code angle_increment}
     * @param reach a beam with this range or more hit nothing: {@code range_max}
     * @param ranges in metres, which are copied. A beam with 0, NaN or negative infinity has no reading
     */
    public static LaserScan of(double from, double step, double reach, double... ranges) {
        if (Check.finite("step", step) == 0) {
            throw new IllegalArgumentException("step must not be 0");
        }
        double[] readings = new double[ranges.length];
        for (int beam = 0; beam < ranges.length; beam++) {
            if (ranges[beam] < 0 && Double.isFinite(ranges[beam])) {
                throw new IllegalArgumentException("ranges[" + beam + "] must not be negative, but is " + ranges[beam]);
            }
            readings[beam] = ranges[beam] > 0 ? Math.min(reach, ranges[beam]) : Double.NaN;
        }
        return new LaserScan(Pose.ORIGIN, Check.finite("from", from), step, Check.positive("reach", reach), readings);
    }

    /** The same scan from a laser at a pose in the robot's frame. */
    public LaserScan at(Pose onRobot) {
        return new LaserScan(Objects.requireNonNull(onRobot, "onRobot"), from, step, reach, ranges);
    }

    /** Where the laser is in the robot's frame. */
    public Pose pose() {
        return pose;
    }

    /** The angle from each beam to the next. */
    public double step() {
        return step;
    }

    /** The places that beams hit, in the robot's frame. */
    public List<Point> hits() {
        List<Point> hits = new ArrayList<>();
        for (int beam = 0; beam < ranges.length; beam++) {
            if (ranges[beam] < reach) {
                double angle = pose.heading() + from + beam * step;
                hits.add(Point.of(
                        pose.x() + ranges[beam] * PortableMath.cos(angle),
                        pose.y() + ranges[beam] * PortableMath.sin(angle)));
            }
        }
        return hits;
    }

    /**
     * How many metres the laser sees beyond a place in the robot's frame, by the shorter of the beams to either side.
     * It is negative if the place is hidden or out of reach, and NaN where there is no reading.
     */
    public double seenBeyond(Point place) {
        Point local = pose.toLocal(place);
        double turn = Math.signum(step) * (PortableMath.atan2(local.y(), local.x()) - from);
        double beams = (turn - 2 * Math.PI * Math.floor(turn / (2 * Math.PI))) / Math.abs(step);
        boolean allRound = (ranges.length + 0.5) * Math.abs(step) >= 2 * Math.PI;
        if (ranges.length == 0 || (beams >= ranges.length - 1 && !allRound)) {
            return Double.NaN;
        }
        int before = (int) beams % ranges.length;
        return Math.min(ranges[before], ranges[(before + 1) % ranges.length]) - Planar.length(local.x(), local.y());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LaserScan that
                && pose.equals(that.pose)
                && from == that.from
                && step == that.step
                && reach == that.reach
                && Arrays.equals(ranges, that.ranges);
    }

    @Override
    public int hashCode() {
        return 31 * pose.hashCode() + Arrays.hashCode(ranges);
    }

    @Override
    public String toString() {
        return ranges.length + " beams of up to " + reach + " m";
    }
}
