package dev.namo.examples.research;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Planner;
import dev.namo.planners.Planners;
import dev.namo.planners.contract.PlannerContract;
import dev.namo.planners.generate.Lp1Generator;
import org.junit.jupiter.api.Test;

class BestFirstTest extends PlannerContract {
    @Override
    protected Planner planner() {
        return new BestFirst();
    }

    @Test
    void isFoundByItsName() {
        assertThat(Planners.named("best-first")).isInstanceOf(BestFirst.class);
    }

    @Test
    void opensOneKeyholeAfterAnother() {
        Lp1Generator.Sample floor = new Lp1Generator().withRooms(3, 3).generate(3);

        assertThat(planner().plan(floor.problem(), budget()).orElseThrow().movedObjects())
                .hasSizeGreaterThan(1)
                .hasSize(floor.fewestMoves());
    }
}
