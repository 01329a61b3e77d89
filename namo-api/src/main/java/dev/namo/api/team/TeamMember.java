package dev.namo.api.team;

import dev.namo.api.ActionSpace;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import java.util.List;
import java.util.Objects;

/**
 * One robot of a team.
 *
 * @param id its name, unique in the team
 * @param goals where it may end; with none of these and no regions, it may end anywhere
 * @param goalRegions the parts of the floor in which it may end
 */
public record TeamMember(
        String id, Robot robot, ActionSpace actions, Pose start, List<Goal> goals, List<GoalRegion> goalRegions) {
    /** Refuses a blank id. */
    public TeamMember {
        if (id.isBlank()) {
            throw new IllegalArgumentException("a robot's id must not be blank, but is \"" + id + "\"");
        }
        Objects.requireNonNull(robot, "robot");
        Objects.requireNonNull(actions, "actions");
        Objects.requireNonNull(start, "start");
        goals = List.copyOf(goals);
        goalRegions = List.copyOf(goalRegions);
    }

    /** A robot with no goal. It helps the others, and makes way for them. */
    public static TeamMember of(String id, Robot robot, ActionSpace actions, Pose start) {
        return new TeamMember(id, robot, actions, start, List.of(), List.of());
    }

    /** The robot of a problem, with its start and its goals. */
    public static TeamMember of(String id, Problem problem) {
        return new TeamMember(
                id, problem.robot(), problem.actions(), problem.start(), problem.goals(), problem.goalRegions());
    }

    /** This robot with one goal, at any heading. */
    public TeamMember to(double x, double y) {
        return to(Goal.at(x, y));
    }

    /** This robot with one goal. */
    public TeamMember to(Goal goal) {
        return new TeamMember(id, robot, actions, start, List.of(goal), List.of());
    }

    /** Whether it must end somewhere. */
    public boolean hasGoal() {
        return !goals.isEmpty() || !goalRegions.isEmpty();
    }
}
