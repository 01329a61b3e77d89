package dev.namo.planners.team.internal;

import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.collision.Body;
import dev.namo.planners.rearrange.internal.Targets;
import dev.namo.planners.search.Delegation;
import java.util.List;
import java.util.Optional;

/** Proofs that a team has no plan, whatever its robots do for each other. */
final class TeamProofs {
    /** The expansions for one robot's proof. */
    private static final int SHARE = 400_000;

    /** More than two bodies may overlap and miss their goals by in a valid plan. */
    private static final double SLACK = 1e-3;

    private TeamProofs() {}

    /** A proof that takes no search: two goals that are too near, or an object that nobody can move. */
    static Optional<String> atSight(TeamProblem team) {
        Problem shared = team.shared();
        List<TeamMember> bound = team.members().stream()
                .filter(member ->
                        member.goals().size() == 1 && member.goalRegions().isEmpty())
                .toList();
        for (int i = 0; i < bound.size(); i++) {
            for (TeamMember other : bound.subList(0, i)) {
                TeamMember one = bound.get(i);
                Point goal = one.goals().get(0).position();
                double apart = goal.distanceTo(other.goals().get(0).position()) + 2 * shared.tolerance() + SLACK;
                boolean startApart = one.start().distanceTo(other.start())
                        >= one.robot().radius() + other.robot().radius();
                if (apart < one.robot().radius() + other.robot().radius()
                        && apart + (startApart ? 0 : 2 * shared.overlap()) < inscribed(one) + inscribed(other)) {
                    return Optional.of("\"" + other.id() + "\" and \"" + one.id()
                            + "\" do not both fit at their goals near " + goal);
                }
            }
        }
        for (String id : shared.targets().keySet()) {
            Obstacle object = team.world().movable(id);
            if (!Targets.isOnAny(shared, object, shared.tolerance() + SLACK) && !canBeMoved(team, object)) {
                return Optional.of(
                        "\"" + id + "\" at " + object.pose().position() + " has a target, but no robot can move it");
            }
        }
        return Optional.empty();
    }

    private static double inscribed(TeamMember member) {
        return Body.of(member.robot(), 0).inscribedRadius();
    }

    private static boolean canBeMoved(TeamProblem team, Obstacle object) {
        return !object.isStuck()
                && team.members().stream()
                        .anyMatch(member -> object.mass() <= member.robot().payload());
    }

    /** The planner's proof that a robot cannot arrive even if all that anybody can move is gone. */
    static Optional<String> forRobot(TeamProblem team, TeamMember member, Planner planner, Meter meter) {
        Problem trip = team.tripOf(member.id());
        if (member.goalRegions().stream().anyMatch(region -> region.object().isPresent())) {
            return Optional.empty();
        }
        World bare = trip.world();
        for (Obstacle object : trip.world().movables()) {
            bare = canBeMoved(team, object)
                    ? bare.without(object.id())
                    : bare.with(object.toBuilder().stuck(true).build());
        }
        Outcome outcome = Delegation.plan(planner, trip.toBuilder().world(bare).build(), SHARE, meter);
        return outcome.status() == Status.UNREACHABLE
                ? Optional.of("\"" + member.id() + "\": " + outcome.reason())
                : Optional.empty();
    }
}
