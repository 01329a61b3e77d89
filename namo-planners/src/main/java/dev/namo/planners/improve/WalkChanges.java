package dev.namo.planners.improve;

import dev.namo.api.Gear;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.drive.Steering;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Random changes to a walk that the robot's drive can make. They heed no obstacle. */
final class WalkChanges {
    /** The most poses that one change replaces. */
    private static final int LONGEST_SPAN = 24;

    private final Problem problem;
    private final Steering steering;
    private final Random random;

    WalkChanges(Problem problem, Random random) {
        this.problem = problem;
        this.steering = new Steering(problem);
        this.random = random;
    }

    /**
     * The walk with one stretch steered anew: directly, or by way of a pose near to one of its own.
     *
     * @param anyHeading whether it may end at another heading
     */
    List<Pose> vary(List<Pose> walk, boolean anyHeading) {
        List<Pose> poses = withASplit(withASplit(walk));
        int first = random.nextInt(poses.size() - 1);
        int last = Math.min(poses.size() - 1, first + 1 + span(poses));
        List<Pose> changed = new ArrayList<>(poses.subList(0, first + 1));
        if (last > first + 1 && random.nextInt(3) > 0) {
            Pose via = near(poses.get(first + 1 + random.nextInt(last - first - 1)));
            steer(changed, via, random.nextBoolean());
        }
        steer(changed, poses.get(last), anyHeading && last == poses.size() - 1);
        changed.addAll(poses.subList(last + 1, poses.size()));
        return straightened(changed);
    }

    /** The walk from another start and to another end. Some of its poses next to each are steered anew. */
    List<Pose> between(Pose from, List<Pose> walk, Pose to, boolean anyHeading) {
        boolean sameStart = isSame(from, walk.get(0));
        boolean sameEnd = isSame(to, walk.get(walk.size() - 1));
        if (sameStart && sameEnd) {
            return walk;
        }
        List<Pose> poses = walk.size() > 1 ? withASplit(walk) : walk;
        int first = sameStart ? 0 : 1 + span(poses);
        int last = poses.size() - 1 - (sameEnd ? 0 : 1 + span(poses));
        List<Pose> changed = new ArrayList<>(List.of(from));
        if (first <= last) {
            steer(changed, poses.get(first), anyHeading && first == poses.size() - 1);
            changed.addAll(poses.subList(first + 1, last + 1));
        }
        if (first > last || !sameEnd) {
            steer(changed, to, anyHeading);
        }
        return straightened(changed);
    }

    /** The walk with its poses near to a place shifted, as when an object that it passes there has been shifted. */
    List<Pose> shifted(List<Pose> walk, Pose place, double range, double x, double y) {
        int first = 1;
        while (first < walk.size() - 1 && walk.get(first).distanceTo(place) > range) {
            first++;
        }
        int last = walk.size() - 2;
        while (last >= first && walk.get(last).distanceTo(place) > range) {
            last--;
        }
        if (first > last) {
            return walk;
        }
        List<Pose> changed = new ArrayList<>(walk.subList(0, first));
        for (int i = first; i <= last; i++) {
            Pose pose = Pose.of(
                    walk.get(i).x() + x, walk.get(i).y() + y, walk.get(i).heading());
            if (i == first) {
                steer(changed, pose, false);
            } else {
                changed.add(pose);
            }
        }
        steer(changed, walk.get(last + 1), false);
        changed.addAll(walk.subList(last + 2, walk.size()));
        return changed;
    }

    /** A number of poses, mostly a few. */
    private int span(List<Pose> poses) {
        double share = random.nextDouble();
        return (int) (share * share * Math.min(poses.size(), LONGEST_SPAN));
    }

    private Pose near(Pose pose) {
        double size = random.nextDouble();
        double metres = size * size * problem.robot().radius();
        double turn = steering.isHolonomic() ? 0 : size * random.nextGaussian() / 2;
        return Pose.of(
                pose.x() + metres * random.nextGaussian(),
                pose.y() + metres * random.nextGaussian(),
                Pose.wrap(pose.heading() + turn));
    }

    /** Adds one of the drive's ways to a pose: mostly the cheapest, but that may be blocked. */
    private void steer(List<Pose> poses, Pose to, boolean anyHeading) {
        Pose from = poses.get(poses.size() - 1);
        if (isSame(from, to)) {
            return;
        }
        Gear gear = poses.size() > 1 ? Gear.NEUTRAL.then(poses.get(poses.size() - 2), from) : Gear.NEUTRAL;
        List<List<Pose>> ways = steering.ways(from, to, anyHeading);
        if (ways.size() == 1 || random.nextInt(4) == 0) {
            poses.addAll(ways.get(random.nextInt(ways.size())));
        } else {
            poses.addAll(Collections.min(ways, Comparator.comparingDouble(way -> steering.cost(from, gear, way))));
        }
    }

    /** The same walk with one more pose somewhere on a straight stretch, so that a change can begin there. */
    private List<Pose> withASplit(List<Pose> walk) {
        int end = 1 + random.nextInt(walk.size() - 1);
        if (!isStraight(walk.get(end - 1), walk.get(end))) {
            return walk;
        }
        List<Pose> split = new ArrayList<>(walk);
        split.add(end, walk.get(end - 1).toward(walk.get(end), random.nextDouble()));
        return split;
    }

    /** The same walk without the poses in the middle of straight stretches. */
    private static List<Pose> straightened(List<Pose> walk) {
        List<Pose> fewer = new ArrayList<>(List.of(walk.get(0)));
        for (int i = 1; i < walk.size(); i++) {
            Pose last = fewer.get(fewer.size() - 1);
            Pose here = walk.get(i);
            Pose next = walk.get(Math.min(i + 1, walk.size() - 1));
            boolean between = i + 1 < walk.size()
                    && isStraight(last, here)
                    && isStraight(here, next)
                    && last.distanceTo(here) + here.distanceTo(next) - last.distanceTo(next) < 1e-12;
            if (!between) {
                fewer.add(here);
            }
        }
        return fewer;
    }

    private static boolean isStraight(Pose from, Pose to) {
        return Math.abs(from.turnTo(to)) < 1e-9;
    }

    static boolean isSame(Pose a, Pose b) {
        return a.distanceTo(b) + Math.abs(a.turnTo(b)) < 1e-9;
    }
}
