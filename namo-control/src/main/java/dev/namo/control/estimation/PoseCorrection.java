package dev.namo.control.estimation;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;

/** How far the reported pose seems to be off, by the scans that have been matched to the map. */
final class PoseCorrection {
    /** The weight of each new error in their running mean. */
    private static final double RECENT = 0.2;

    /** An error that differs by this many of the sensor's deviations is a jump of the localisation. */
    private static final double JUMP = 4;

    /** Without a match, the correction fades over about this many seconds. */
    private static final double FADING = 3;

    private final double noise;

    /** What is added to each coordinate. */
    private Pose offset = Pose.ORIGIN;

    PoseCorrection(double noise) {
        this.noise = noise;
    }

    /** Takes a reported pose, and a better one for the same time. */
    void learn(Pose reported, Pose better) {
        Pose error = Pose.of(better.x() - reported.x(), better.y() - reported.y(), reported.turnTo(better));
        boolean jumps = Math.max(offset.distanceTo(error), Math.abs(offset.turnTo(error))) > JUMP * noise;
        if (jumps) {
            offset = error;
        } else {
            offset = offset.toward(error, RECENT);
        }
    }

    void fade(double seconds) {
        offset = offset.toward(Pose.ORIGIN, Math.min(1, seconds / FADING));
    }

    Pose robot(Pose reported) {
        return Pose.of(
                reported.x() + offset.x(), reported.y() + offset.y(), Pose.wrap(reported.heading() + offset.heading()));
    }

    /** A detection was put on the map by the reported pose, and so is off by as much. */
    Obstacle detection(Obstacle seen, Pose reported) {
        return offset.equals(Pose.ORIGIN) ? seen : seen.at(robot(reported).toWorld(reported.toLocal(seen.pose())));
    }
}
