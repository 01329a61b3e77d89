package dev.namo.planners.explore;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Meter;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Enclosure;
import dev.namo.planners.Planners;

/** Puts a belief to the planners that work with a map. Efforts are counts, so no decision depends on the machine. */
final class Handover {
    private static final long BRIEF = 100_000;
    private static final long THOROUGH = 1_500_000;

    private Handover() {}

    static Outcome plan(Mission mission, Belief belief, Pose robot, boolean brief, Meter meter) {
        Problem problem = belief.problem(robot);
        long effort = brief ? BRIEF : THOROUGH;
        if (!mission.straightActions().equals(mission.actions())) {
            ActionSpace straight = belief.actions().over(mission.straightActions());
            Outcome outcome = auto(problem.toBuilder().actions(straight).build(), effort / 3, meter);
            if (outcome.isSolved()) {
                return outcome;
            }
        }
        return auto(problem, effort, meter);
    }

    /** Whether the true world, too, has no way to the goal. */
    static boolean provesUnreachable(Mission mission, Belief belief, Pose robot, Meter meter) {
        Problem certain = mission.problem(belief.certain(), mission.actions(), robot).toBuilder()
                .robot(mission.bare())
                .build();
        return mission.slack() == 0 && Enclosure.prove(certain, meter).isPresent();
    }

    private static Outcome auto(Problem problem, long effort, Meter meter) {
        long before = meter.expansions();
        // Spending the caller's meter from inside unwinds the planner when that runs out. The rest is paid after.
        Budget budget = Budget.ofExpansions(effort).cancelledWhen(() -> {
            meter.expand();
            return false;
        });
        Outcome outcome = Planners.auto().plan(problem, budget);
        meter.check();
        do {
            meter.expand();
        } while (meter.expansions() - before < outcome.stats().expansions());
        return outcome;
    }
}
