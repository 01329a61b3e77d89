package dev.namo.planners.team;

import dev.namo.api.Budget;
import dev.namo.api.Planner;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.PassingOrder;
import dev.namo.geometry.TeamValidator;
import dev.namo.planners.Planners;
import dev.namo.planners.team.internal.TeamSearch;
import java.util.Objects;

/**
 * Plans for several robots that move at once and share the furniture, on top of any {@link Planner} for one.
 *
 * <p>That planner says where each robot walks and what it moves. An object is moved by whoever gets to it first, and
 * the others' plans are mended round it. A robot that finds no way has another clear one. The robots' steps are then
 * timed one after another over safe intervals (Phillips and Likhachev, <i>SIPP</i>, 2011), with waits and side-steps,
 * after those that stand in the way have moved aside. If a robot is stuck, all is done again with that robot first.
 *
 * <p><b>Guarantee.</b> A plan passes {@link TeamValidator} and has a {@link PassingOrder}. Like all planning by
 * priority it is neither complete nor optimal. The objective shapes each robot's own trip; side-steps seek only the
 * earliest arrival. It proves a team unreachable if one robot is even with all that can be moved gone, if two goals
 * overlap, or if no robot can move an object that has a target. The same team, seed and count of expansions give the
 * same plan.
 *
 * <p><b>Cost.</b> One call of the planner for each robot, one for each time that another's move spoils its plan, and a
 * search along each path. It keeps nothing between calls, and may be shared by threads.
 */
public final class TeamPlanner {
    private final Planner planner;

    /** A team planner on top of {@link Planners#auto}. */
    public TeamPlanner() {
        this(Planners.auto());
    }

    /** A team planner on top of a planner for one robot. What that refuses, this does. */
    public TeamPlanner(Planner planner) {
        this.planner = Objects.requireNonNull(planner, "planner");
    }

    /**
     * Searches until there is a plan, nothing is left to try, or the budget ends.
     *
     * @throws IllegalArgumentException if a robot starts inside something
     */
    public TeamOutcome plan(TeamProblem team, Budget budget) {
        return new TeamSearch(team, planner, budget).plan();
    }

    /**
     * Plans one robot again, or for the first time, while the others keep their schedules. It keeps its own up to a
     * time, to the end of any manipulation that is then under way, and through the last that another robot counts on. A
     * new robot stands at its start until that time.
     *
     * @param team the plan's team, but for the robot's goal, or with the robot added
     * @param seconds the time of the plan from which the robot may do something else
     * @throws IllegalArgumentException if what is kept of the plan is not valid for the team
     */
    public TeamOutcome replan(TeamProblem team, TeamPlan plan, String id, double seconds, Budget budget) {
        team.tripOf(id);
        plan.schedules().keySet().forEach(team::tripOf);
        plan.movedObjects().forEach(team.world()::movable);
        if (!(seconds >= 0) || Double.isInfinite(seconds)) {
            throw new IllegalArgumentException("seconds must be finite and 0 or more, but is " + seconds);
        }
        return new TeamSearch(team, planner, budget).replan(plan, id, seconds);
    }
}
