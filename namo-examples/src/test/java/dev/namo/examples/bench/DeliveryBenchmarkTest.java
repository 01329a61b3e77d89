package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.geometry.PlanValidator;
import dev.namo.planners.Planners;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeliveryBenchmarkTest {
    @Test
    void aPusherDeliversAndVacatesInTurnedRooms() {
        for (Problem room : List.of(DeliveryBenchmark.delivery(4, 1), DeliveryBenchmark.clearing(4, 1))) {
            Problem turned = TurnedProblems.of(room, 1);
            Plan plan =
                    Planners.auto().plan(turned, Budget.ofExpansions(1_000_000)).orElseThrow();

            assertThat(plan.movedObjects()).hasSize(4);
            assertThat(PlanValidator.check(turned, plan)).isEmpty();
        }
    }
}
