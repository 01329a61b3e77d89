package dev.namo.examples.properties;

import dev.namo.api.ActionSpace;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.TeamValidator;
import dev.namo.geometry.action.ActionSpaces;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Random problems that the library accepts. */
final class RandomProblems {
    private RandomProblems() {}

    /** A trip, or one that has targets too or instead. */
    static Problem single(Dice dice, boolean tiled, boolean withTargets) {
        return accepted(() -> {
            Room room = new Room(dice, tiled);
            TeamMember robot = member("robot", dice, room, tiled, !withTargets || dice.oneIn(3));
            Problem.Builder builder = Problem.in(room.world())
                    .robot(robot.robot())
                    .actions(robot.actions())
                    .from(robot.start());
            room.addSettings(builder);
            if (withTargets) {
                room.addTargets(builder);
            }
            Problem problem = builder.toAnyOf(robot.goals(), robot.goalRegions());
            PlanValidator.requireLegalStart(problem);
            return problem;
        });
    }

    /** One to three robots, and a goal that one of them may later be given. */
    record Team(TeamProblem problem, TeamMember redirected) {}

    static Team team(Dice dice) {
        boolean tiled = dice.oneIn(4);
        return accepted(() -> {
            Room room = new Room(dice, tiled);
            List<TeamMember> members = new ArrayList<>();
            for (int count = dice.oneOf(1, 2, 2, 2, 3); count > 0; count--) {
                members.add(member("r" + count, dice, room, tiled, !dice.oneIn(6)));
            }
            TeamProblem team = TeamProblem.of(room.world(), members, shared -> {
                room.addSettings(shared);
                if (dice.oneIn(6)) {
                    room.addTargets(shared);
                }
            });
            TeamValidator.requireLegalStart(team);
            TeamMember one = dice.among(members);
            return new Team(team, one.to(room.goalFor(one.robot())));
        });
    }

    private static TeamMember member(String id, Dice dice, Room room, boolean tiled, boolean hasGoal) {
        Robot robot = tiled ? RandomRobots.onTiles(dice) : RandomRobots.free(dice);
        ActionSpace actions = tiled
                ? dice.oneOf(ActionSpaces.push(), ActionSpaces.push(), ActionSpaces.slide())
                : RandomRobots.actions(dice);
        List<Goal> goals = new ArrayList<>();
        List<GoalRegion> regions = new ArrayList<>();
        for (int count = !hasGoal ? 0 : dice.oneIn(8) ? 2 : 1; count > 0; count--) {
            if (dice.oneIn(8)) {
                regions.add(room.region());
            } else {
                goals.add(room.goalFor(robot));
            }
        }
        return new TeamMember(id, robot, actions, room.startFor(robot), goals, regions);
    }

    /** Draws again for as long as the start or the settings are refused. */
    private static <T> T accepted(Supplier<T> draw) {
        RuntimeException refusal = new IllegalStateException();
        for (int tries = 0; tries < 1000; tries++) {
            try {
                return draw.get();
            } catch (IllegalArgumentException | IllegalStateException e) {
                refusal = e;
            }
        }
        throw refusal;
    }
}
