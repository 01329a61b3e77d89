package dev.namo.control.execution;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.control.internal.MissingObjects;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.collision.Collider;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The problem as it now seems to stand: the robot and the objects at the mean of their latest measurements. */
final class Belief {
    private static final int MOST_STALE = 10_000;
    private static final double DISPLACED = 0.1;
    private static final double NUDGE = 0.005;
    private static final int DIRECTIONS = 16;

    private final ExecutorSettings settings;
    private final RobotDriver driver;
    private Problem problem;

    Belief(ExecutorSettings settings, Problem problem, RobotDriver driver) {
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

    boolean isPresent(String id) {
        return problem.world().find(id).isPresent();
    }

    boolean isSolved() {
        return PlanValidator.check(problem, List.of()).isEmpty();
    }

    void markStuck(String id) {
        World world = problem.world().with(object(id).toBuilder().stuck(true).build());
        problem = problem.toBuilder().world(world).build();
    }

    /** Measures the robot at rest. */
    void look() {
        double stopped = driver.now();
        List<Pose> robot = new ArrayList<>();
        Map<String, List<Obstacle>> sightings = new LinkedHashMap<>();
        Set<String> gone = new TreeSet<>();
        while (robot.size() < settings.measurements()) {
            Measurement measurement = measureSince(stopped);
            robot.add(measurement.robot());
            gone.addAll(measurement.gone());
            sightings.keySet().removeAll(measurement.gone());
            for (Obstacle seen : measurement.movables()) {
                sightings.computeIfAbsent(seen.id(), id -> new ArrayList<>()).add(seen);
                gone.remove(seen.id());
            }
        }
        World world = without(gone);
        for (List<Obstacle> seen : sightings.values()) {
            Obstacle known = world.find(seen.get(0).id()).orElse(seen.get(0));
            world = world.with(known.at(mean(sinceLastJump(seen))));
        }
        problem = MissingObjects.restated(problem, world, mean(robot));
        problem = problem.toBuilder().from(nearestFreePose()).build();
    }

    private Measurement measureSince(double time) {
        for (int stale = 0; stale < MOST_STALE; stale++) {
            settings.budget().start().check();
            Measurement measurement = driver.measure();
            if (measurement.time() >= time) {
                return measurement;
            }
        }
        throw new Abort("the tracker gives no measurement taken since the robot stopped, at " + time + " s");
    }

    private World without(Set<String> gone) {
        World world = problem.world();
        for (String id : gone) {
            world = isPresent(id) ? world.without(id) : world;
        }
        MissingObjects.fault(problem, world).ifPresent(reason -> {
            throw new Abort(reason);
        });
        return world;
    }

    /** An object that is moved while the robot looks does not stand midway between its two places. */
    private List<Pose> sinceLastJump(List<Obstacle> seen) {
        List<Pose> poses = seen.stream().map(Obstacle::pose).toList();
        int first = poses.size() - 1;
        while (first > 0 && !isDisplaced(seen.get(first), poses.get(first - 1))) {
            first--;
        }
        return poses.subList(first, poses.size());
    }

    /** Whether an object is farther from a pose than error explains. */
    boolean isDisplaced(Obstacle object, Pose pose) {
        return distance(object, pose) > DISPLACED + settings.margin();
    }

    /** How far an object is from a pose, with the turn counted as the distance that it moves the object's parts. */
    static double distance(Obstacle object, Pose pose) {
        return object.work(object.pose(), pose) / object.mass();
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
        Collider collider = new Collider(problem, settings.budget().start());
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
