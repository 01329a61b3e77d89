package dev.namo.planners.team;

import dev.namo.api.Budget;
import dev.namo.api.Planner;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.api.team.TeamSearch;
import dev.namo.geometry.PassingOrder;
import dev.namo.geometry.TeamValidator;
import dev.namo.geometry.collision.EndZones;
import dev.namo.planners.Planners;
import dev.namo.planners.auto.AutoSearch;
import dev.namo.planners.team.internal.TeamAttempt;
import dev.namo.planners.team.internal.TeamStages;
import dev.namo.planners.team.internal.TeamZones;
import java.util.Objects;

/**
 * Plans for several robots that move at once and share the furniture, on top of any {@link Planner} for one.
 *
 * <p>That planner says where each robot walks and what it moves. An object is moved by whoever gets to it first, and
 * the others' plans are mended round it. A robot that finds no way has another clear one. The robots' steps are then
 * timed one after another over safe intervals (Phillips and Likhachev, <i>SIPP</i>, 2011), with waits and side-steps,
 * after those that stand in the way have moved aside. If a robot is stuck, all is done again with that robot first.
 *
 * <p>Robots that have one step, share a lattice and each fit in a tile are also planned <i>jointly</i> (Okumura,
 * <i>LaCAM</i>, 2023): at once if they are crowded, and else when priorities fail or are slow. The planner for one
 * robot then says only what to move. Goals and regions that several robots could take are assigned by a matching.
 *
 * <p><b>Guarantee.</b> A plan passes {@link TeamValidator} and has a {@link PassingOrder}. The joint search is complete
 * where nothing can be moved, for robots of one kind that are at most 0.7 tiles across: given the time and the memory,
 * it finds a plan or proves that none exists in which robots wait on tiles. Otherwise the planner is not complete, and
 * it is never optimal. The objective shapes each robot's own trip; side-steps and the joint search seek only the
 * earliest arrival. It also proves a team unreachable if one robot is even with all that can be moved gone, if two
 * goals overlap, or if no robot can move an object that has a target. The same team, seed and count of expansions give
 * the same plan, in any slices.
 *
 * <p><b>Cost.</b> By priority, one call of the planner for each robot, one for each time that another's move spoils its
 * plan, and a search along each path. Jointly, two bytes for each robot and tile, and mostly time in proportion to the
 * robots times the plan's length. It keeps nothing between calls, and may be shared by threads.
 */
public final class TeamPlanner {
    private final Planner planner;
    private final boolean improving;

    /** A team planner on top of {@link Planners#auto}, which here stops at the first plan for each trip. */
    public TeamPlanner() {
        this(AutoSearch.FIRST_PLAN);
    }

    /** A team planner on top of a planner for one robot. What that refuses, this does. */
    public TeamPlanner(Planner planner) {
        this(planner, false);
    }

    private TeamPlanner(Planner planner, boolean improving) {
        this.planner = Objects.requireNonNull(planner, "planner");
        this.improving = improving;
    }

    /**
     * This planner, going on after its first plan to lower the {@linkplain TeamPlan#flowtime sum of the times} by
     * planning a few robots at a time again (Li and others, <i>MAPF-LNS</i>, 2021). When the budget ends it returns the
     * best so far. It stops early only when many tries in a row have gained nothing, or if the team has a target
     * region or a zone to vacate, whose first plan is kept.
     */
    public TeamPlanner improving() {
        return new TeamPlanner(planner, true);
    }

    /**
     * Searches until there is a plan, nothing is left to try, or the budget ends.
     *
     * @throws IllegalArgumentException if a robot starts inside something
     */
    public TeamOutcome plan(TeamProblem team, Budget budget) {
        return attempt(team, budget).finish();
    }

    /** A search that has done nothing yet, and has no limit but the slices that it is given. */
    public TeamSearch start(TeamProblem team) {
        return start(team, Budget.unlimited());
    }

    /**
     * A search that has done nothing yet, with a budget for all its slices together. Only the time within them counts.
     */
    public TeamSearch start(TeamProblem team, Budget budget) {
        return attempt(team, budget);
    }

    private TeamAttempt attempt(TeamProblem team, Budget budget) {
        if (EndZones.areIn(team.shared())) {
            return new TeamAttempt(team, budget, attempt -> TeamZones.plan(attempt, new TeamPlanner(planner)::start));
        }
        return new TeamAttempt(team, budget, attempt -> new TeamStages(attempt, planner).plan(improving));
    }

    /**
     * Plans one robot again, or for the first time, while the others keep their schedules. It keeps its own up to a
     * time, to the end of any manipulation that is then under way, and through the last that another robot counts on. A
     * new robot stands at its start until that time. If the old plan is still valid for the team, it is the answer
     * unless a better one is found.
     *
     * @param team the plan's team, but for the robot's goal, or with the robot added
     * @param seconds the time of the plan from which the robot may do something else
     * @throws IllegalArgumentException if what is kept of the plan is not valid for the team
     */
    public TeamOutcome replan(TeamProblem team, TeamPlan plan, String id, double seconds, Budget budget) {
        return again(team, plan, id, seconds, budget).finish();
    }

    /** The same as a search that has done nothing yet, with a budget for all its slices together. */
    public TeamSearch startReplan(TeamProblem team, TeamPlan plan, String id, double seconds, Budget budget) {
        return again(team, plan, id, seconds, budget);
    }

    private TeamAttempt again(TeamProblem team, TeamPlan plan, String id, double seconds, Budget budget) {
        if (EndZones.areIn(team.shared())) {
            throw new UnsupportedProblemException("one robot of a team with a targetRegion or vacate cannot be planned"
                    + " again; give the objects the targets that the plan leaves them on");
        }
        team.tripOf(id);
        plan.schedules().keySet().forEach(team::tripOf);
        plan.movedObjects().forEach(team.world()::movable);
        if (!(seconds >= 0) || Double.isInfinite(seconds)) {
            throw new IllegalArgumentException("seconds must be finite and 0 or more, but is " + seconds);
        }
        return new TeamAttempt(team, budget, attempt -> new TeamStages(attempt, planner).replan(plan, id, seconds));
    }
}
