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
import dev.namo.planners.explore.Percept.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A whole run of a navigator in the simulator, whose trace has been validated in the true world. */
record Trip(List<Percept> percepts, List<Instruction> instructions, Plan trace, Stats stats, World belief) {
    private static final int MOST_DECISIONS = 20_000;

    static Trip of(Explorer explorer, Problem problem, Laser laser) {
        return of(explorer, problem, laser, Budget.unlimited());
    }

    static Trip of(Explorer explorer, Problem problem, Laser laser, Budget forEachDecision) {
        Simulator simulator = new Simulator(problem, laser);
        Navigator navigator = explorer.start(problem);
        List<Percept> percepts = new ArrayList<>();
        List<Instruction> instructions = new ArrayList<>();
        for (Percept seen = simulator.look(); ; ) {
            Instruction instruction = navigator.next(seen, forEachDecision);
            percepts.add(seen);
            instructions.add(instruction);
            if (instruction instanceof Instruction.Stop) {
                break;
            }
            assertThat(instructions.size()).isLessThan(MOST_DECISIONS);
            seen = simulator.perform(instruction);
        }
        Trip trip = new Trip(percepts, instructions, simulator.trace(), navigator.stats(), navigator.belief());
        assertThat(
                        trip.stop().status() == Status.SOLVED
                                ? PlanValidator.check(problem, trip.trace())
                                : PlanValidator.checkSteps(problem, trip.trace().steps()))
                .isEmpty();
        return trip;
    }

    Instruction.Stop stop() {
        return (Instruction.Stop) instructions.get(instructions.size() - 1);
    }

    Trip arrived() {
        assertThat(stop()).isEqualTo(new Instruction.Stop(Status.SOLVED, ""));
        return this;
    }

    /** The objects whose moves ended with a result. */
    List<String> movesThatWere(Result result) {
        return IntStream.range(1, instructions.size())
                .filter(i ->
                        percepts.get(i).result() == result && instructions.get(i - 1) instanceof Instruction.Manipulate)
                .mapToObj(i -> ((Instruction.Manipulate) instructions.get(i - 1)).id())
                .toList();
    }

    /** Where the robot was before it first tried to move anything. */
    List<Pose> beforeAnyAttempt() {
        return instructions.stream()
                .takeWhile(Instruction.WalkTo.class::isInstance)
                .map(instruction -> ((Instruction.WalkTo) instruction).to())
                .toList();
    }
}
