package dev.namo.planners.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import org.junit.jupiter.api.Test;

class TileMemoryTest {
    /** Eight crates on an open floor, each to be pushed two tiles. */
    private static Problem hall() {
        World.Builder world = World.builder().bounds(0, 0, 40, 40);
        for (int crate = 0; crate < 8; crate++) {
            world.movable("crate " + crate, Shape.rectangle(1, 1), Pose.of(3.5 + 4 * crate, 20.5), 5);
        }
        Problem.Builder problem = Problem.in(world.build())
                .robot(Robot.disc(0.5).withStep(1).withChain(1))
                .actions(ActionSpaces.push())
                .from(0.5, 0.5);
        for (int crate = 0; crate < 8; crate++) {
            problem.target("crate " + crate, Goal.at(3.5 + 4 * crate, 22.5));
        }
        return problem.build();
    }

    @Test
    void aFieldThatOutgrowsTheMemoryIsAReasonAndNoException() {
        // The goal lies behind a long wall, so the field spreads over much of the floor.
        World world = World.builder()
                .bounds(0, 0, 120, 120)
                .fixed(Shape.box(60, 0, 61, 119))
                .build();
        Problem trip = Problem.in(world)
                .robot(Robot.disc(0.5).withStep(1))
                .actions(ActionSpaces.push())
                .from(58.5, 0.5)
                .to(62.5, 0.5);
        Budget budget = Budget.ofExpansions(100_000);

        Outcome tight = new TilePlanner().plan(trip, budget.withMemory(20_000));

        assertThat(new TilePlanner().plan(trip, budget).isSolved()).isTrue();
        assertThat(tight.status()).isEqualTo(Status.NOT_FOUND);
        assertThat(tight.reason()).contains("memory limit");
    }

    @Test
    void anImproverThatOutgrowsTheMemoryStopsAndKeepsThePlan() {
        Budget budget = Budget.ofExpansions(100_000);

        Outcome roomy = new TilePlanner().plan(hall(), budget);
        // The tables of distances take 94 kB, and the walks to each of the eight runs 26 kB.
        Outcome tight = new TilePlanner().plan(hall(), budget.withMemory(100_000));

        assertThat(roomy.stats().counter("memoryLimits")).isZero();
        assertThat(tight.stats().counter("memoryLimits")).isPositive();
        assertThat(tight.orElseThrow().work()).isEqualTo(roomy.orElseThrow().work());
        assertThat(tight.stats().expansions()).isLessThan(roomy.stats().expansions());
    }
}
