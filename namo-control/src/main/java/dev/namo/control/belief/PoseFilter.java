package dev.namo.control.belief;

import dev.namo.api.Pose;

/** A Kalman filter for a pose, with one variance for the place and one for the heading, as shares of a sensor's. */
public final class PoseFilter {
    /** The weight of each innovation in their running mean. Less sees a smaller bias, and sees it later. */
    private static final double RECENT = 0.15;

    /** A mean innovation of this many of the sensor's deviations is no noise. */
    private static final double BIAS = 1.5;

    /** One innovation of this many deviations is a jump, after which the earlier measurements count for nothing. */
    public static final double JUMP = 7;

    private static final double UNKNOWN = 1e6;

    private final double noise;
    private Pose pose;
    private Pose latest;
    private double placeVariance;
    private double headingVariance;
    private Pose bias = Pose.ORIGIN;

    /** A filter for a sensor with a deviation in metres and radians, from a pose that is worth some measurements. */
    public PoseFilter(Pose pose, double noise, double measurements) {
        this.pose = pose;
        latest = pose;
        this.noise = Math.max(1e-4, noise);
        placeVariance = 1 / measurements;
        headingVariance = 1 / measurements;
    }

    public Pose pose() {
        return pose;
    }

    /** Moves the estimate, by a motion whose error has these variances in m² and rad². */
    public void predict(Pose next, double place, double heading) {
        pose = next;
        placeVariance += place / (noise * noise);
        headingVariance += heading / (noise * noise);
    }

    /** The latest measurement, which is noisy but owes nothing to what was predicted. */
    public Pose latest() {
        return latest;
    }

    /** Forgets all measurements so far, so that the estimate becomes the mean of those that follow. */
    public void forget() {
        placeVariance = UNKNOWN;
        headingVariance = UNKNOWN;
        bias = Pose.ORIGIN;
    }

    /** Takes a measurement. */
    public void correct(Pose seen) {
        latest = seen;
        double x = seen.x() - pose.x();
        double y = seen.y() - pose.y();
        double turn = pose.turnTo(seen);
        bias = bias.toward(Pose.of(x, y, turn), RECENT);
        if (Math.max(pose.distanceTo(seen), Math.abs(turn)) > JUMP * noise) {
            forget();
        } else if (Math.max(Pose.ORIGIN.distanceTo(bias), Math.abs(bias.heading())) > BIAS * noise) {
            placeVariance += 0.5;
            headingVariance += 0.5;
        }
        // The gain is also the variance that is left.
        placeVariance /= 1 + placeVariance;
        headingVariance /= 1 + headingVariance;
        pose = Pose.of(
                pose.x() + placeVariance * x,
                pose.y() + placeVariance * y,
                Pose.wrap(pose.heading() + headingVariance * turn));
    }
}
