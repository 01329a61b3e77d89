package dev.namo.planners.proof;

import dev.namo.api.Goal;
import dev.namo.api.Hold;
import dev.namo.api.Meter;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.search.Task;
import java.util.List;
import java.util.Optional;

/**
 * Finds a target that needs a turn which the action space does not have. No search can then succeed. That is no proof
 * of {@code unreachable}, since the validator asks only for the contact's rule.
 */
final class Turns {
    /** The steps at which motions are listed, in radii of the robot. A finer one has more holds. */
    private static final List<Double> STEPS = List.of(1.0, 1 / 4.0, 1 / 16.0);

    private Turns() {}

    /** Why searching is of no use, if so. */
    static Task<Optional<String>> missing(Problem problem, Meter meter) {
        // Another's action space may turn objects in some places only.
        if (!problem.actions().isContinuous()) {
            return Arguments.none();
        }
        return Arguments.first(problem.targets().entrySet(), target -> {
            List<String> takers = problem.interchangeable().stream()
                    .filter(group -> group.contains(target.getKey()))
                    .findFirst()
                    .orElse(List.of(target.getKey()));
            return Task.any(takers.iterator(), id -> mayFace(problem, id, target.getValue(), meter))
                    .map(possible -> possible
                            ? Optional.empty()
                            : Optional.of("the target " + target.getValue() + " needs \"" + takers.get(0)
                                    + "\" turned, but the actions " + problem.actions()
                                    + " never turn it; give the target no heading, or use other actions"));
        });
    }

    /** Whether an object has a target's heading, or might be turned to it. */
    private static Task<Boolean> mayFace(Problem problem, String id, Goal target, Meter meter) {
        Obstacle object = problem.world().movable(id);
        if (target.isMetBy(object.pose(), Double.POSITIVE_INFINITY)) {
            return Task.done(true);
        }
        // In a chain, it turns with the object that the robot holds.
        List<Obstacle> held = Immovables.mayChain(problem) ? problem.world().movables() : List.of(object);
        return Task.any(
                held.iterator(), one -> Task.any(STEPS.iterator(), radii -> canTurn(problem, one, radii, meter)));
    }

    /** Whether some motion turns an object, at a step of some of the robot's radii. */
    private static Task<Boolean> canTurn(Problem problem, Obstacle object, double radii, Meter meter) {
        Robot robot = problem.robot();
        double step = radii * robot.radius();
        return Task.any(problem.actions().holds(robot, object, step).iterator(), hold -> {
            meter.expand();
            List<Motion> motions = problem.actions().motions(robot, object, hold, step);
            return Task.done(motions.stream().anyMatch(motion -> turns(hold, motion)));
        });
    }

    private static boolean turns(Hold hold, Motion motion) {
        Pose after = motion.robot().toWorld(motion.hold().robot().inverse());
        return Math.abs(hold.robot().inverse().turnTo(after)) > 1e-9;
    }
}
