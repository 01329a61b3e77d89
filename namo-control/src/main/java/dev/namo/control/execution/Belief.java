package dev.namo.control.execution;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.path.Workspace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The problem as it now seems to stand: the robot and the objects at the mean of their latest observations. */
final class Belief {
    private static final int MOST_STALE_FRAMES = 10_000;
    private static final double NUDGE = 0.005;
    private static final int DIRECTIONS = 16;

    private final Settings settings;
    private final RobotDriver driver;
    private Problem problem;

    Belief(Settings settings, Problem problem, RobotDriver driver) {
        this.settings = settings;
        this.problem = problem;
        this.driver = driver;
    }

    Problem problem() {
        return problem;
    }

    Pose robot() {
        return problem.start();
    }

    Obstacle object(String id) {
        return problem.world().movable(id);
    }

    boolean isSolved() {
        double tolerance = problem.tolerance();
        return problem.goal().stream().allMatch(goal -> goal.isMetBy(robot(), tolerance))
                && problem.targets().entrySet().stream().allMatch(target -> target.getValue()
                        .isMetBy(object(target.getKey()).pose(), tolerance));
    }

    void markStuck(String id) {
        World world = problem.world().with(object(id).toBuilder().stuck(true).build());
        problem = problem.toBuilder().world(world).build();
    }

    /** Observes the robot at rest. */
    void look() {
        double stopped = driver.now();
        List<Pose> robot = new ArrayList<>();
        Map<String, List<Obstacle>> sightings = new LinkedHashMap<>();
        while (robot.size() < settings.frames()) {
            Observation frame = frameSince(stopped);
            robot.add(frame.robot());
            frame.movables().forEach(seen -> sightings
                    .computeIfAbsent(seen.id(), id -> new ArrayList<>())
                    .add(seen));
        }
        World world = problem.world();
        for (List<Obstacle> seen : sightings.values()) {
            Obstacle known = world.find(seen.get(0).id()).orElse(seen.get(0));
            world = world.with(known.at(mean(seen.stream().map(Obstacle::pose).toList())));
        }
        problem = problem.toBuilder().world(world).from(mean(robot)).build();
        problem = problem.toBuilder().from(nearestFreePose()).build();
    }

    private Observation frameSince(double time) {
        for (int stale = 0; stale < MOST_STALE_FRAMES; stale++) {
            settings.budget().start().check();
            Observation frame = driver.observe();
            if (frame.time() >= time) {
                return frame;
            }
        }
        throw new Abort("the tracker gives no frame taken since the robot stopped, at " + time + " s");
    }

    private static Pose mean(List<Pose> poses) {
        Pose mean = poses.get(0);
        for (int i = 1; i < poses.size(); i++) {
            mean = mean.toward(poses.get(i), 1.0 / (i + 1));
        }
        return mean;
    }

    /** Noise can show a robot inside the wall that it stands against, where no planner would start from. */
    private Pose nearestFreePose() {
        Collider collider =
                new Collider(problem, Workspace.OVERLAP, settings.budget().start());
        int owner = collider.overlap(collider.robot(), robot());
        if (owner == Collider.NOTHING) {
            return robot();
        }
        for (int ring = 1; ring * NUDGE <= settings.margin(); ring++) {
            for (int i = 0; i < DIRECTIONS; i++) {
                double angle = 2 * Math.PI * i / DIRECTIONS;
                Pose pose = robot().toWorld(Pose.of(ring * NUDGE * Math.cos(angle), ring * NUDGE * Math.sin(angle)));
                if (collider.overlap(collider.robot(), pose) == Collider.NOTHING) {
                    return pose;
                }
            }
        }
        throw new Abort("the robot is seen at " + robot() + ", inside " + collider.name(owner));
    }
}
