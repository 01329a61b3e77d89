package dev.namo.planners.search;

import dev.namo.api.Costs;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Objective;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.planners.manipulation.Grasp;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The price by which the planners compare plans: {@link Costs#of(List)}, with the effort of each motion as the action
 * space gives it. A plan does not say which motions it was made of, so each of its moves is taken for the most similar.
 */
public final class PlanCosts {
    /** An effort within this share of the work is the work. */
    private static final double SAME = 1e-6;

    private PlanCosts() {}

    /** The cost of some steps from the problem's start. */
    public static double of(Problem problem, List<Step> steps) {
        double cost = problem.costs().of(steps);
        // Easy trips and tiles seldom have two plans to compare, and should not pay for asking the action space again.
        boolean hasRivals =
                !problem.costs().countsObjectsFirst() && problem.robot().step().isEmpty();
        if ((problem.actions().isContinuous() && !hasRivals) || Double.isInfinite(cost)) {
            return cost;
        }
        for (Step step : steps) {
            if (!step.isWalk()) {
                cost += beyondWork(problem, step);
            }
        }
        return cost;
    }

    /**
     * Whether the objects count first in a plan's cost, so that less work or walking would gain next to nothing. An
     * objective that forwards to {@link Objective#fewestObjects} may not say so, and is known by what it charges.
     */
    public static boolean countsObjectsFirst(Problem problem, Plan plan) {
        if (problem.costs().countsObjectsFirst()) {
            return true;
        }
        Objective fewestObjects = Objective.fewestObjects();
        if (problem.objective().metre() != fewestObjects.metre()) {
            return false;
        }
        double usual =
                problem.toBuilder().objective(fewestObjects).build().costs().of(plan);
        return Math.abs(problem.costs().of(plan) - usual) <= fewestObjects.metre();
    }

    /** What a manipulation costs on top of the price of its work, which is negative if its motions are easy ones. */
    private static double beyondWork(Problem problem, Step step) {
        List<Pose> path = step.moved().get(0).path();
        Obstacle obstacle = problem.world().movable(step.moved().get(0).id()).at(path.get(0));
        double length = problem.robot().step().orElse(Level.of(problem, 0).step());
        List<Hold> holds = problem.actions().holds(problem.robot(), obstacle, length);
        if (holds.isEmpty()) {
            return 0;
        }
        Pose stance = path.get(0).toLocal(step.robot().get(0));
        Hold hold = Collections.min(holds, Comparator.comparingDouble(it -> Grasp.difference(it.robot(), stance)));
        List<Motion> motions = problem.actions().motions(problem.robot(), obstacle, hold, length);
        if (motions.isEmpty()) {
            return 0;
        }
        double extra = 0;
        for (int i = 1; i < path.size(); i++) {
            Pose from = path.get(i - 1);
            Pose to = path.get(i);
            Motion motion = Collections.max(
                    motions, Comparator.comparingDouble(it -> similarity(obstacle, shift(hold, it), from.toLocal(to))));
            double effort = motion.cost() / obstacle.work(Pose.ORIGIN, shift(hold, motion));
            if (Double.isFinite(effort) && Math.abs(effort - 1) > SAME) {
                double work = obstacle.work(from, to);
                extra += problem.costs().move(obstacle, from, to, effort * work)
                        - problem.costs().move(obstacle, from, to, work);
            }
        }
        return Double.isFinite(extra) ? extra : 0;
    }

    private static Pose shift(Hold hold, Motion motion) {
        return hold.robot()
                .toWorld(motion.robot())
                .toWorld(motion.hold().robot().inverse());
    }

    /** The cosine of the angle between two moves of an obstacle, each in the frame that it starts in. */
    public static double similarity(Obstacle obstacle, Pose a, Pose b) {
        return product(obstacle, a, b) / Math.sqrt(product(obstacle, a, a) * product(obstacle, b, b) + 1e-30);
    }

    /** The scalar product of two such moves, in which a turn counts by the radius of gyration. */
    public static double product(Obstacle obstacle, Pose a, Pose b) {
        double gyration = obstacle.shape().radiusOfGyration();
        return a.x() * b.x() + a.y() * b.y() + gyration * gyration * a.heading() * b.heading();
    }
}
