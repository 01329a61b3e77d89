package dev.namo.control.execution;

import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.belief.Belief;
import dev.namo.control.belief.PoseFilter;
import dev.namo.control.belief.TrackedObject;
import dev.namo.control.internal.MissingObjects;
import dev.namo.control.recovery.Recovery;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.collision.Collider;
import java.util.ArrayList;
import java.util.List;

/** Measures a robot at rest for the {@link Belief}, and keeps the problem as it then seems to stand. */
final class Observer {
    private static final int MOST_STALE = 10_000;
    private static final double DISPLACED = 0.1;
    private static final double NUDGE = 0.005;
    private static final int DIRECTIONS = 16;

    private final ExecutorSettings settings;
    private final RobotDriver driver;
    private final Belief belief;
    private final Recovery recovery;
    private Problem problem;
    private double looked;

    Observer(ExecutorSettings settings, Problem problem, RobotDriver driver) {
        this.settings = settings;
        this.problem = problem;
        this.driver = driver;
        // An object that is displaced while the robot looks is then believed at its new place, and not midway.
        belief = new Belief(problem, (DISPLACED + settings.margin()) / PoseFilter.JUMP);
        recovery = new Recovery(belief, Recovery.DEFAULT_PATIENCE);
        looked = driver.now();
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

    /** Notes that an object would not move. After some such times it is taken for stuck. */
    void resisted(String id, int times) {
        recovery.resisted(id, times);
        problem = problem.toBuilder().world(belief.world()).build();
    }

    /** Notes that an object has been moved as planned. */
    void moved(String id) {
        recovery.moved(object(id));
    }

    /**
     * Looks on, after a failed search, until something has changed. Says whether it has, or else that nothing is there
     * that may leave, or that the time is up.
     */
    boolean awaitChange() {
        World failedIn = problem.world();
        while (belief.objects().stream().anyMatch(TrackedObject::mayLeave) && !recovery.isOverdue()) {
            double before = looked;
            look();
            if (failedIn.movables().stream()
                    .anyMatch(then -> !isPresent(then.id())
                            || isDisplaced(object(then.id()), then.pose())
                            || object(then.id()).isStuck() != then.isStuck())) {
                return true;
            }
            if (looked <= before) {
                return false;
            }
        }
        return false;
    }

    /** Measures the robot at rest. It and the objects are then believed at the mean of these measurements. */
    void look() {
        double stopped = driver.now();
        List<Pose> robot = new ArrayList<>();
        belief.measureAfresh();
        while (robot.size() < settings.measurements()) {
            Measurement seen = measureSince(stopped);
            robot.add(seen.robot());
            belief.observe(seen.time(), seen.robot(), seen.movables(), seen.velocities(), seen.gone());
            seen.scan().ifPresent(scan -> belief.observe(seen.robot(), scan));
        }
        World world = belief.world();
        MissingObjects.fault(problem, world).ifPresent(reason -> {
            throw new Abort(reason);
        });
        problem = MissingObjects.restated(problem, world, mean(robot));
        problem = problem.toBuilder().from(nearestFreePose()).build();
        recovery.pass(driver.now() - looked, robot().position());
        looked = driver.now();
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

    /** Whether an object is farther from a pose than error explains. */
    boolean isDisplaced(Obstacle object, Pose pose) {
        return Belief.distance(object, pose) > DISPLACED + settings.margin();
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
                Pose pose = robot().toWorld(Pose.of(
                        ring * NUDGE * PortableMath.cos(angle), ring * NUDGE * PortableMath.sin(angle)));
                if (collider.overlap(collider.robot(), pose) == Collider.NOTHING) {
                    return pose;
                }
            }
        }
        throw new Abort("the robot is seen at " + robot() + ", inside " + collider.name(owner));
    }
}
