package dev.namo.control.trajectory;

import dev.namo.api.Robot;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.control.trajectory.internal.PacedTeam;
import dev.namo.geometry.PassingOrder;
import dev.namo.geometry.TeamValidator;

/**
 * Times a team's plan within each robot's {@linkplain Robot#speed speed}, turn rate and accelerations, and the
 * problem's speed limits.
 *
 * <p>The ways become curves as in a {@link Trajectory}, where those keep clear of the other robots too. The plan's
 * {@link PassingOrder} is kept and its times are not: each robot goes as fast as it can while it could still brake
 * before any place that another has yet to leave. It takes time and memory in proportion to the metres driven.
 *
 * <pre>{@code
 * TeamPlan timed = TeamTrajectory.timed(team, plan);
 * }</pre>
 */
public final class TeamTrajectory {
    private TeamTrajectory() {}

    /**
     * The valid plan that makes the same moves from rest to rest, with poses at most 0.1 s apart.
     *
     * @throws IllegalArgumentException if the plan is not valid, has no passing order, or is so tight that no curve of
     *     a drive fits where its chords do
     */
    public static TeamPlan timed(TeamProblem team, TeamPlan plan) {
        TeamValidator.check(team, plan).ifPresent(violation -> {
            throw new IllegalArgumentException("the plan is not valid: " + violation);
        });
        try {
            return timed(team, plan, true);
        } catch (IllegalArgumentException e) {
            // A rounded corner is checked along other chords than it is written with, which may tell at a limit.
            return timed(team, plan, false);
        }
    }

    private static TeamPlan timed(TeamProblem team, TeamPlan plan, boolean rounded) {
        TeamPlan timed = new PacedTeam(team, plan, rounded).timed();
        TeamValidator.check(team, timed).ifPresent(violation -> {
            throw new IllegalArgumentException("the plan leaves no room for the drives' true arcs: " + violation);
        });
        return timed;
    }
}
