package dev.namo.planners.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.planners.explore.Observation.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A whole run of a navigator in the simulator, whose trace has been validated in the true world. */
record Trip(List<Observation> observations, List<Action> actions, Plan trace, Stats stats, World belief) {
    private static final int MOST_DECISIONS = 20_000;

    static Trip of(Explorer explorer, Problem problem, Laser laser) {
        return of(explorer, problem, laser, Budget.unlimited());
    }

    static Trip of(Explorer explorer, Problem problem, Laser laser, Budget forEachDecision) {
        Simulator simulator = new Simulator(problem, laser);
        Navigator navigator = explorer.start(problem);
        List<Observation> observations = new ArrayList<>();
        List<Action> actions = new ArrayList<>();
        for (Observation seen = simulator.look(); ; ) {
            Action action = navigator.next(seen, forEachDecision);
            observations.add(seen);
            actions.add(action);
            if (action instanceof Action.Stop) {
                break;
            }
            assertThat(actions.size()).isLessThan(MOST_DECISIONS);
            seen = simulator.perform(action);
        }
        Trip trip = new Trip(observations, actions, simulator.trace(), navigator.stats(), navigator.belief());
        assertThat(
                        trip.stop().status() == Status.SOLVED
                                ? PlanValidator.check(problem, trip.trace())
                                : PlanValidator.checkSteps(problem, trip.trace().steps()))
                .isEmpty();
        return trip;
    }

    Action.Stop stop() {
        return (Action.Stop) actions.get(actions.size() - 1);
    }

    Trip arrived() {
        assertThat(stop()).isEqualTo(new Action.Stop(Status.SOLVED, ""));
        return this;
    }

    /** The objects whose moves ended with a result. */
    List<String> movesThatWere(Result result) {
        return IntStream.range(1, actions.size())
                .filter(i -> observations.get(i).result() == result && actions.get(i - 1) instanceof Action.Move)
                .mapToObj(i -> ((Action.Move) actions.get(i - 1)).object())
                .toList();
    }

    /** Where the robot was before it first tried to move anything. */
    List<Pose> beforeAnyAttempt() {
        return actions.stream()
                .takeWhile(Action.Walk.class::isInstance)
                .map(action -> ((Action.Walk) action).to())
                .toList();
    }
}
