package dev.namo.planners.team.joint;

import dev.namo.api.Goal;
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
final class SoloManipulations {
    /** The expansions for one path in the first attempt. Each further attempt has twice as many. */
    private static final int EXPANSIONS = 10_000;

    private static final int EXPANSIONS_FOR_TARGETS = 800_000;

    private final TeamState state;
    private final Planner planner;
    private final int attempt;

    SoloManipulations(TeamState state, Planner planner, int attempt) {
        this.state = state;
        this.planner = planner;
        this.attempt = attempt;
    }

    /** Those on its way to any of some tiles. They leave nothing in some zones, and move nothing that has a target. */
    Task<Optional<List<Step>>> toward(int robot, int[] tiles, List<Shape> zones) {
        World world = guarded();
        for (String id : state.team.problem.shared().targets().keySet()) {
            world = ProtectedObjects.withStuck(world, id);
        }
        List<Goal> goals = new ArrayList<>();
        for (int tile : tiles) {
            goals.add(Goal.at(state.team.pose(state.team.member(robot), tile)));
        }
        Problem.Builder question = question(robot, world, zones).tolerance(state.team.side / 4);
        return answer(question.toAnyOf(goals, List.of()), EXPANSIONS);
    }

    /** Those that bring all objects to their targets. */
    Task<Optional<List<Step>>> delivery(int robot, List<Shape> zones) {
        Problem shared = state.team.problem.shared();
        Problem.Builder question = question(robot, guarded(), zones);
        shared.targets().forEach(question::target);
        shared.interchangeable().forEach(question::interchangeable);
        return answer(question.toAnyOf(List.of(), List.of()), EXPANSIONS_FOR_TARGETS);
    }

    /** The world now, in which the objects that robots are going to stay where they are. */
    private World guarded() {
        return ProtectedObjects.nearGoals(state.team.problem, state.graph.world());
    }

    private Problem.Builder question(int robot, World world, List<Shape> zones) {
        TeamMember member = state.team.member(robot);
        Problem trip = state.team.problem.tripOf(member.id());
        Problem.Builder question = Delegation.later(trip, world)
                .from(state.team.pose(member, state.tileOf(robot)))
                .seed(trip.seed() + attempt);
        zones.forEach(question::keepClear);
        return question;
    }

    private Task<Optional<List<Step>>> answer(Problem question, int expansions) {
        state.meter.count("soloPlans");
        try {
            return Delegation.start(planner, question, expansions << attempt, state.meter)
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
