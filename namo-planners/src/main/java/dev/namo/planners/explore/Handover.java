package dev.namo.planners.explore;

import dev.namo.api.ActionSpace;
import dev.namo.api.Meter;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Enclosure;
import dev.namo.planners.Planners;
import dev.namo.planners.search.Delegation;

/** Puts a belief to the planners that work with a map. Efforts are counts, so no decision depends on the machine. */
final class Handover {
    private static final int BRIEF = 100_000;
    private static final int THOROUGH = 1_500_000;

    private Handover() {}

    static Outcome plan(Mission mission, Belief belief, Pose robot, boolean brief, Meter meter) {
        Problem problem = belief.problem(robot, meter);
        int effort = brief ? BRIEF : THOROUGH;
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
        if (mission.slack() > 0) {
            return false;
        }
        Problem certain = mission.problem(belief.certain(meter), mission.actions(), robot).toBuilder()
                .robot(mission.bare())
                .build();
        return Enclosure.prove(certain, meter).isPresent();
    }

    private static Outcome auto(Problem problem, int effort, Meter meter) {
        return Delegation.plan(Planners.auto(), problem, effort, meter);
    }
}
