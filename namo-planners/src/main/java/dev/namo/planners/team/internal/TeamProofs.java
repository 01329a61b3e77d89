package dev.namo.planners.team.internal;

import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.search.Task;
import dev.namo.planners.proof.Proofs;
import dev.namo.planners.search.Delegation;
import java.util.Optional;

/** Proofs that a team has no plan, whatever its robots do for each other. */
final class TeamProofs {
    /** The expansions for one robot's proof. */
    private static final int EXPANSIONS = 400_000;

    private final TeamProblem team;
    private final Planner planner;
    private final Meter meter;
    private final Proofs proofs;
    private boolean triedTargets;

    TeamProofs(TeamProblem team, Planner planner, Meter meter) {
        this.team = team;
        this.planner = planner;
        this.meter = meter;
        proofs = Proofs.of(team, meter);
    }

    /** A proof that looks at no wall: two ends that overlap, or a target whose object nobody can move. */
    Task<Optional<String>> atSight() {
        return proofs.atSight();
    }

    /** A proof that nobody can bring an object to some target. It is tried once. */
    Task<Optional<String>> forTargets() {
        if (triedTargets) {
            return Task.done(Optional.empty());
        }
        triedTargets = true;
        return proofs.ofTargets();
    }

    /** The planner's proof that a robot cannot arrive even if all that anybody can move is gone. */
    Task<Optional<String>> forRobot(TeamMember member) {
        Problem trip = team.tripOf(member.id());
        if (member.goalRegions().stream().anyMatch(region -> region.object().isPresent())) {
            return Task.done(Optional.empty());
        }
        World bare = trip.world();
        for (Obstacle object : trip.world().movables()) {
            if (proofs.mayMove(object)) {
                bare = bare.without(object.id());
            }
        }
        return Delegation.start(planner, trip.toBuilder().world(bare).build(), EXPANSIONS, meter)
                .map(outcome -> outcome.status() == Status.UNREACHABLE
                        ? Optional.of("\"" + member.id() + "\": " + outcome.reason())
                        : Optional.empty());
    }
}
