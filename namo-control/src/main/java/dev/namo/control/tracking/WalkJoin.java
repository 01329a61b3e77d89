package dev.namo.control.tracking;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.control.trajectory.internal.TimedStep;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Joins a new walk to the one under way, so that the robot changes over without stopping. A trajectory starts from
 * rest, so the joined one starts far enough back on the old walk to be up to speed where the robot is now.
 */
final class WalkJoin {
    /** How far the rounding of the joined walk may have moved the place where the robot is, in metres. */
    private static final double TOLERANCE = 0.015;

    /** The seconds between the times of the joined walk that are compared with the robot's state. */
    private static final double RESOLUTION = 0.01;

    /** The metres that a radian of heading and 1 m/s of speed count as in that comparison. */
    private static final double METRES_PER_RADIAN = 0.2;

    private static final double METRES_PER_SPEED = 0.02;

    private final StepTracker current;

    /** The time of the old walk at which the joined one starts. */
    private final double start;

    WalkJoin(StepTracker current) {
        this.current = current;
        start = current.clock() - 2 * current.brakingTime();
    }

    /** The last part of the old walk, and then a walk that starts where that ends. */
    Step joinedTo(Step walk) {
        TimedStep old = current.step();
        List<Pose> poses = new ArrayList<>();
        for (int i = 0; old.times().get(i) < current.end(); i++) {
            if (old.times().get(i + 1) > start) {
                poses.add(old.sampled().robot().get(i));
            }
        }
        poses.addAll(walk.robot());
        return Step.walk(poses);
    }

    /** The time at which the joined walk has the robot where the old one has it now, if there is one. */
    OptionalDouble timeOfChangeover(TimedStep joined) {
        Pose here = current.step().pose(current.clock());
        double speed = current.step().velocity(current.clock()).forward();
        double latest = current.clock() - start + current.brakingTime() + 1;
        double best = 0;
        double leastDifference = Double.POSITIVE_INFINITY;
        for (double time = 0; time <= latest; time += RESOLUTION) {
            Pose pose = joined.pose(time);
            double difference = pose.distanceTo(here)
                    + METRES_PER_RADIAN * Math.abs(pose.turnTo(here))
                    + METRES_PER_SPEED * Math.abs(joined.velocity(time).forward() - speed);
            if (difference < leastDifference) {
                best = time;
                leastDifference = difference;
            }
        }
        return leastDifference <= TOLERANCE ? OptionalDouble.of(best) : OptionalDouble.empty();
    }
}
