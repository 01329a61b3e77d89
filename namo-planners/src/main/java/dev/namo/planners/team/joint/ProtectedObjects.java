package dev.namo.planners.team.joint;

import dev.namo.api.GoalRegion;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;

/** Keeps the planner for one robot from moving what the team needs where it is, by showing it as stuck. */
public final class ProtectedObjects {
    private ProtectedObjects() {}

    /** A world in which the objects that any robot's goal lies near are stuck. */
    public static World nearGoals(TeamProblem team, World world) {
        World result = world;
        for (TeamMember member : team.members()) {
            for (GoalRegion region : member.goalRegions()) {
                if (region.object().isPresent()) {
                    result = withStuck(result, region.object().get());
                }
            }
        }
        return result;
    }

    /** A world in which one object is stuck. */
    public static World withStuck(World world, String id) {
        return world.with(world.movable(id).toBuilder().stuck(true).build());
    }
}
