package dev.namo.geometry;

import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Problem;
import dev.namo.api.internal.Tolerances;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.traffic.Encounter;
import dev.namo.geometry.traffic.TeamBodies;
import dev.namo.geometry.traffic.TimedTrack;
import dev.namo.geometry.validation.TeamCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Checks the plans of teams in continuous time. Each robot's steps obey the rules of {@link PlanValidator}, its speed
 * and its rate of turn. An object is moved by one robot at a time, from where it was left. No two bodies overlap at any
 * moment, and a robot keeps its clearance from the other robots and their loads too.
 */
public final class TeamValidator {
    private TeamValidator() {}

    /**
     * A rule that a plan breaks, or nothing if it is a valid solution. The message names the robots and the place, and
     * the step is one of the first that it names.
     *
     * @throws IllegalArgumentException if the plan has a robot or moves an object that the team does not have
     */
    public static Optional<Violation> check(TeamProblem team, TeamPlan plan) {
        return PlanValidator.uninterrupted(meter -> check(team, plan, meter));
    }

    /**
     * The same for a planner that must keep to its budget. It counts no expansions.
     *
     * @throws BudgetExhaustedException if the time ends, or the search is cancelled
     */
    public static Optional<Violation> check(TeamProblem team, TeamPlan plan, Meter meter) {
        TeamCheck check = new TeamCheck(team, plan, meter);
        while (!check.isFinished()) {
            check.advance();
        }
        return check.fault().map(Violation::of);
    }

    /**
     * Refuses a team with a robot that starts inside something or inside another robot, more deeply than the problem
     * {@linkplain Problem#overlap forgives}.
     *
     * @throws IllegalArgumentException naming the robots and the place
     */
    public static void requireLegalStart(TeamProblem team) {
        TeamBodies bodies = PlanValidator.uninterrupted(meter -> new TeamBodies(team, Tolerances.OVERLAP, meter));
        Encounter encounter = new Encounter();
        List<TimedTrack> earlier = new ArrayList<>();
        for (TeamMember member : team.members()) {
            Collider collider = bodies.collider(earlier.size());
            int owner = collider.robotJammedIn();
            if (owner != Collider.NOTHING) {
                throw illegalStart(member, collider.describeOverlap(collider.robot(), member.start(), owner));
            }
            TimedTrack standing = bodies.robotAtRest(earlier.size(), member.start(), 0, 0);
            for (TimedTrack other : earlier) {
                if (overlapBeyond(other, standing, team.shared().overlap(), encounter)) {
                    throw illegalStart(member, "overlaps the robot " + bodies.name(other));
                }
            }
            earlier.add(standing);
        }
    }

    /** Whether two standing robots overlap by more than a depth. */
    private static boolean overlapBeyond(TimedTrack a, TimedTrack b, double depth, Encounter encounter) {
        // Outlines that lie exactly on each other do not cross, so the distance between the origins is tested too.
        double inscribed = a.actor().body().inscribedRadius() + b.actor().body().inscribedRadius();
        if (a.track().from().distanceTo(b.track().from()) < inscribed / 2 - depth) {
            return true;
        }
        return Encounter.mayMeet(a, b) && encounter.overlapAt(a, b, 0, depth);
    }

    private static IllegalArgumentException illegalStart(TeamMember member, String cause) {
        return new IllegalArgumentException(
                "the robot \"" + member.id() + "\" starts at " + member.start().position() + ", where it " + cause);
    }
}
