package dev.namo.control.loop;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.control.estimation.StateEstimate;
import dev.namo.control.routing.Margins;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.EndZones;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Judges whether a robot that has ended its last walk has arrived. It lets the base come to rest, and measures anew.
 */
final class GoalChecker {
    /** The share of a tolerance in which the estimate must end, for the truth to be within all of it. */
    private static final double SHARE = 0.7;

    /** A wide tolerance need leave no more than these metres for the error. */
    private static final double ERROR = 0.05;

    /** The seconds that motors get to stop, and then those over which measurements are averaged. */
    private static final double SETTLING = 0.3;

    private static final double AVERAGING = 0.3;

    /** A robot that is this many metres inside the tolerance of a place need not wait for either. */
    private static final double PLAINLY = 0.15;

    /** So many turns on the spot are made for a heading that is only just met. */
    private static final int MOST_TURNS = 2;

    private final StateEstimate estimate;
    private double stopped = Double.NaN;
    private double averagedSince = Double.NaN;
    private int turns;

    GoalChecker(StateEstimate estimate) {
        this.estimate = estimate;
    }

    /** Whether the robot has stood for long enough to be judged. After that, it starts over. */
    boolean hasSettled() {
        if (Double.isNaN(stopped)) {
            stopped = estimate.now();
        }
        if (Double.isNaN(averagedSince) && estimate.measured() >= stopped + SETTLING) {
            averagedSince = estimate.measured();
            estimate.measureAfresh();
        }
        boolean hasAveraged = !Double.isNaN(averagedSince) && estimate.measured() >= averagedSince + AVERAGING;
        if (!hasAveraged && !isPlainlyMet()) {
            return false;
        }
        stopped = Double.NaN;
        averagedSince = Double.NaN;
        return true;
    }

    private boolean isPlainlyMet() {
        Problem problem = estimate.given();
        return problem.targets().isEmpty()
                && problem.via().isEmpty()
                && !EndZones.areIn(problem)
                && problem.goals().stream()
                        .anyMatch(goal -> goal.heading().isEmpty()
                                && goal.isMetBy(estimate.robot(), problem.tolerance() - PLAINLY));
    }

    /** The turn on the spot that would meet the heading of the goal at which the robot stands, if it needs one. */
    Optional<Step> turn() {
        Problem end = estimate.problem();
        Pose robot = end.start();
        if (end.robot().turningRadius() > 0 || turns >= MOST_TURNS) {
            return Optional.empty();
        }
        Optional<Pose> turned = end.goals().stream()
                .filter(goal -> goal.position().distanceTo(robot.position()) <= within(end))
                .map(goal -> robot.withHeading(goal.heading().orElse(robot.heading())))
                .min(Comparator.comparingDouble(pose -> Math.abs(robot.turnTo(pose))))
                .filter(pose -> Math.abs(robot.turnTo(pose)) > SHARE * Goal.HEADING_TOLERANCE)
                .filter(pose -> new Collider(end, Budget.unlimited().start()).isFree(robot, pose));
        if (turned.isPresent()) {
            turns++;
        }
        return turned.map(pose -> Step.walk(List.of(robot, pose)));
    }

    /** Whether the goal and the targets are met, with room for error. */
    boolean isMet() {
        Problem end = estimate.problem();
        // A plan ends on the very edge of a region, where the tolerance has to do for the error.
        boolean inRegion = end.goalRegions().stream()
                .anyMatch(region -> region.distanceFrom(end.start().position(), end.world()) <= within(end));
        Problem.Builder nearer = Margins.forgivingTheStart(end).toBuilder().tolerance(within(end));
        return PlanValidator.check(inRegion ? nearer.to(end.start()) : nearer.build(), List.of())
                .isEmpty();
    }

    private static double within(Problem problem) {
        return Math.max(SHARE * problem.tolerance(), problem.tolerance() - ERROR);
    }
}
