package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.rearrange.PushSearch;
import dev.namo.planners.tiles.SmallLevel;
import dev.namo.planners.tiles.TilePlanner;
import org.junit.jupiter.api.Test;

class MemoryLimitTest {
    private static void assertGivesUpForMemory(Planner planner, Problem problem, long bytes) {
        Outcome outcome = planner.plan(problem, Budget.ofExpansions(100_000).withMemory(bytes));

        assertThat(outcome.status()).isIn(Status.NOT_FOUND, Status.TIMEOUT);
        assertThat(outcome.reason()).contains("memory limit", "Budget.withMemory");
    }

    @Test
    void aSearchForATargetThatNoProofEndsStopsAtTheLimit() {
        World.Builder world = Scenes.rooms(1.2)
                .movable("cornered", Shape.box(0.1, 0.1, 0.7, 0.7), 10)
                .movable("stool", Shape.rectangle(0.4, 0.4), Pose.of(2, 3), 3);
        Problem problem = Scenes.in(world)
                .actions(ActionSpaces.straightPush())
                .from(2, 2)
                .target("cornered", Goal.at(2, 1))
                .build();

        assertGivesUpForMemory(new PushSearch(), problem, 100_000);
    }

    @Test
    void aGridThatDoesNotFitIsAReasonAndNoException() {
        Problem trip = Scenes.door().to(7, 4);

        assertGivesUpForMemory(Planners.named("keyhole-graph"), trip, 100);
    }

    @Test
    void tablesForTilesThatDoNotFitAreAReasonToo() {
        World world = World.builder()
                .bounds(0, 0, 30, 30)
                .movable("crate", Shape.rectangle(1, 1), Pose.of(3.5, 3.5), 5)
                .build();
        Problem problem = Problem.in(world)
                .robot(Robot.disc(0.5).withStep(1))
                .actions(ActionSpaces.push())
                .from(0.5, 0.5)
                .target("crate", Goal.at(20.5, 20.5))
                .build();

        assertGivesUpForMemory(new TilePlanner(), problem, 1000);
    }

    @Test
    void aSearchThatHasForgottenStatesClaimsNoFalseProof() {
        int limited = 0;
        for (long seed = 0; seed < 150; seed++) {
            SmallLevel level = new SmallLevel(seed);
            Outcome outcome = new TilePlanner().plan(level.problem(), Scenes.BUDGET.withMemory(500L << (seed % 4)));
            limited += outcome.stats().counter("memoryLimits") > 0 ? 1 : 0;

            if (outcome.status() == Status.UNREACHABLE) {
                assertThat(level.leastCost()).as("level %d", seed).isInfinite();
            }
        }
        assertThat(limited).isPositive();
    }
}
