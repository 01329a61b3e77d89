package dev.namo.planners.team.joint;

import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Delegation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Asks the planner for one robot which manipulations a robot of a fleet would make if it were alone. */
final class TileQuestions {
    /** The expansions for one way in the first attempt. Each further attempt has twice as many. */
    private static final int SHARE = 10_000;

    private static final int SHARE_FOR_TARGETS = 800_000;

    private final TileFleet fleet;
    private final Planner planner;
    private final int attempt;

    TileQuestions(TileFleet fleet, Planner planner, int attempt) {
        this.fleet = fleet;
        this.planner = planner;
        this.attempt = attempt;
    }

    /** Those on its way to any of some tiles. They leave nothing in some zones, and move nothing that has a target. */
    Task<Optional<List<Step>>> way(int robot, int[] tiles, List<Shape> zones) {
        World world = guarded();
        for (String id : fleet.team.problem.shared().targets().keySet()) {
            world = withStuck(world, id);
        }
        List<Goal> goals = new ArrayList<>();
        for (int tile : tiles) {
            goals.add(Goal.at(fleet.team.pose(fleet.team.member(robot), tile)));
        }
        Problem.Builder question = question(robot, world, zones).tolerance(fleet.team.side / 4);
        return answer(question.toAnyOf(goals, List.of()), SHARE);
    }

    /** Those that bring all objects to their targets. */
    Task<Optional<List<Step>>> delivery(int robot, List<Shape> zones) {
        Problem shared = fleet.team.problem.shared();
        Problem.Builder question = question(robot, guarded(), zones);
        shared.targets().forEach(question::target);
        shared.interchangeable().forEach(question::interchangeable);
        return answer(question.toAnyOf(List.of(), List.of()), SHARE_FOR_TARGETS);
    }

    /** The world now, in which the objects that robots are going to stay where they are. */
    private World guarded() {
        World world = fleet.graph.world();
        for (TeamMember member : fleet.team.problem.members()) {
            for (GoalRegion region : member.goalRegions()) {
                if (region.object().isPresent()) {
                    world = withStuck(world, region.object().get());
                }
            }
        }
        return world;
    }

    private static World withStuck(World world, String id) {
        return world.with(world.movable(id).toBuilder().stuck(true).build());
    }

    private Problem.Builder question(int robot, World world, List<Shape> zones) {
        TeamMember member = fleet.team.member(robot);
        Problem trip = fleet.team.problem.tripOf(member.id());
        Problem.Builder question = Delegation.later(trip, world)
                .from(fleet.team.pose(member, fleet.tileOf(robot)))
                .seed(trip.seed() + attempt);
        zones.forEach(question::keepClear);
        return question;
    }

    private Task<Optional<List<Step>>> answer(Problem question, int share) {
        fleet.meter.count("soloPlans");
        try {
            return Delegation.start(planner, question, share << attempt, fleet.meter)
                    .map(outcome -> outcome.isSolved()
                            ? Optional.of(manipulations(outcome.orElseThrow().steps()))
                            : Optional.empty());
        } catch (UnsupportedProblemException e) {
            // What the team itself asks has been refused before now, so it is the step or the zones that were added.
            return Task.done(Optional.empty());
        }
    }

    private static List<Step> manipulations(List<Step> steps) {
        return steps.stream().filter(step -> !step.isWalk()).toList();
    }
}
