package dev.namo.api.team;

import dev.namo.api.GoalRegion;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Several robots in one world. The targets, the tolerance, the zones and the other settings of a {@link Problem} hold
 * for them all.
 *
 * <pre>{@code
 * TeamProblem team = TeamProblem.of(world, List.of(east, west), shared -> shared.target("crate", Goal.at(6, 1)));
 * }</pre>
 */
public final class TeamProblem {
    private final Problem shared;
    private final List<TeamMember> members;
    private final Map<String, Problem> trips = new HashMap<>();

    private TeamProblem(Problem.Builder settings, List<TeamMember> members, List<GoalRegion> anywhere) {
        if (members.isEmpty()) {
            throw new IllegalArgumentException("a team needs at least one robot");
        }
        this.members = List.copyOf(members);
        shared = withRobotOf(settings, members.get(0)).toAnyOf(List.of(), anywhere);
        if (!shared.via().isEmpty()) {
            throw new IllegalArgumentException("via is for the trip of one robot, and a team cannot have it");
        }
        // The shared world has had its movables erased from the map already.
        Problem.Builder alone = shared.toBuilder().clearTargets().mapShowsMovables(false);
        for (TeamMember member : members) {
            if (!member.goalRegions().isEmpty()) {
                // Only a problem with the targets tells whether a region goes with them.
                withRobotOf(shared.toBuilder(), member).toAnyOf(member.goals(), member.goalRegions());
            }
            Problem trip = withRobotOf(alone, member)
                    .toAnyOf(member.goals(), member.hasGoal() ? member.goalRegions() : anywhere);
            if (trips.put(member.id(), trip) != null) {
                throw new IllegalArgumentException("the id \"" + member.id() + "\" is that of two robots");
            }
        }
    }

    private static Problem.Builder withRobotOf(Problem.Builder problem, TeamMember member) {
        return problem.robot(member.robot()).actions(member.actions()).from(member.start());
    }

    /** A team with the default settings. */
    public static TeamProblem of(World world, List<TeamMember> members) {
        return of(world, members, shared -> {});
    }

    /**
     * A team with settings, which are made on a problem's builder. A robot, a start or a goal given there is not used.
     */
    public static TeamProblem of(World world, List<TeamMember> members, Consumer<Problem.Builder> settings) {
        Problem.Builder shared = Problem.in(world);
        settings.accept(shared);
        return new TeamProblem(shared, members, anywhereIn(world));
    }

    /** A team with the world, the targets and the settings of a problem, in place of that problem's robot. */
    public static TeamProblem of(Problem shared, List<TeamMember> members) {
        return new TeamProblem(shared.toBuilder(), members, anywhereIn(shared.world()));
    }

    private static List<GoalRegion> anywhereIn(World world) {
        return List.of(GoalRegion.inside(Shape.box(world.bounds())));
    }

    /** This team with a robot added, or put in place of the one that has its id. */
    public TeamProblem with(TeamMember member) {
        List<TeamMember> all = new ArrayList<>(members);
        all.replaceAll(known -> known.id().equals(member.id()) ? member : known);
        if (!trips.containsKey(member.id())) {
            all.add(member);
        }
        return of(shared, all);
    }

    /** The world at the start. */
    public World world() {
        return shared.world();
    }

    /** The robots. */
    public List<TeamMember> members() {
        return members;
    }

    /** The targets and the settings. Its robot is the first, and may end anywhere. */
    public Problem shared() {
        return shared;
    }

    /** The trip of one robot if it were alone, without the targets. One that has no goal may end anywhere. */
    public Problem tripOf(String id) {
        Problem trip = trips.get(id);
        if (trip == null) {
            throw new IllegalArgumentException("no robot of the team has the id \"" + id + "\"");
        }
        return trip;
    }

    @Override
    public String toString() {
        return members.size() + (members.size() == 1 ? " robot, " : " robots, ") + world();
    }
}
