package dev.namo.planners.rearrange;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.planners.Planners;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Where objects may go to their targets in any order, the robot takes one that spares it walking. */
class WalkingOrderTest {
    private static final List<Planner> PLANNERS = List.of(Planners.auto(), new LPlan(), new ElPlan());

    @Test
    void theNearestBoxWaitsIfItIsBehindAWall() {
        Problem problem = Floors.drawn("aA.............", "##############.", "...............", "@....Bb...Cc...")
                .build();

        for (Planner planner : PLANNERS) {
            assertThat(Floors.solve(planner, problem).movedObjects())
                    .as(planner.name())
                    .endsWith("A");
        }
    }

    @Test
    void theOrderEndsNearTheRobotsGoal() {
        Problem problem = Floors.drawn(
                        "!.............", //
                        ".aA.@......Bb.",
                        "..............")
                .build();

        for (Planner planner : PLANNERS) {
            assertThat(Floors.solve(planner, problem).movedObjects())
                    .as(planner.name())
                    .containsExactly("B", "A");
        }
    }
}
