package dev.namo.control.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Search;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SafestFirstSearchTest {
    private static final Problem SAFE = Problem.in(
                    World.builder().bounds(0, 0, 4, 4).build())
            .robot(Robot.disc(0.2).withClearance(0.1))
            .actions(ActionSpaces.grasp())
            .from(1, 1)
            .to(3, 3);
    private static final Problem TIGHT = SAFE.toBuilder().robot(Robot.disc(0.2)).build();

    /** Solves the tight problem in its first slice, and the safe one in some later slice. */
    private record SlowWhenSafe(int slices) implements Planner {
        @Override
        public Outcome plan(Problem problem, Budget budget) {
            return Planners.auto().plan(problem, budget);
        }

        @Override
        public Search start(Problem problem, Budget budget) {
            return new Search() {
                private int left = problem.robot().clearance() > 0 ? slices : 1;

                @Override
                public Optional<Outcome> advance(Budget slice) {
                    return --left > 0 ? Optional.empty() : Optional.of(plan(problem, budget));
                }

                @Override
                public Outcome stop() {
                    return new Outcome.Unsolved(
                            Status.CANCELLED, "stopped", plan(problem, budget).stats());
                }
            };
        }
    }

    private static void assertFinds(int slicesWhenSafe, Problem expected, int calls) {
        Budget budget = Budget.ofExpansions(10_000);
        SearchSettings settings = new SearchSettings(new SlowWhenSafe(slicesWhenSafe), budget, budget, 0.1, 0);
        SafestFirstSearch search = new SafestFirstSearch(settings, Stream.of(SAFE, TIGHT));
        for (int call = 1; call <= calls; call++) {
            assertThat(search.advance()).as("call %d", call).isEqualTo(call == calls);
        }
        assertThat(search.stop().orElseThrow().problem()).isSameAs(expected);
    }

    @Test
    void saferProblemWinsWithinItsHeadStart() {
        assertFinds(SafestFirstSearch.HEAD_START, SAFE, SafestFirstSearch.HEAD_START);
    }

    @Test
    void nextProblemDoesNotWaitForASearchThatNeverEnds() {
        assertFinds(Integer.MAX_VALUE, TIGHT, SafestFirstSearch.HEAD_START + 1);
    }
}
