package dev.namo.planners.keyhole;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keyholes at which the first holds or placements that a search tries are not the least work. */
class LeastWorkTest {
    private static final Budget BUDGET = Budget.ofExpansions(200_000);

    /** The corridor admits only holds within a few degrees of its axis, and the other door has a heavy crate. */
    @ParameterizedTest
    @ValueSource(ints = {0, 12, 24, 36, 48, 60})
    void aBinAtTheEndOfACorridorIsMovedHoweverItIsTurned(int degrees) {
        World world = World.builder()
                .bounds(0, 0, 8, 6)
                .fixed(Shape.box(2, 0, 4, 1.08))
                .fixed(Shape.box(2, 1.92, 4, 4))
                .fixed(Shape.box(2, 5.2, 4, 6))
                .movable("bin", Shape.circle(0.25), Pose.of(3.9, 1.5, Math.toRadians(degrees)), 2)
                .movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(3.9, 4.6), 50)
                .build();
        Problem problem = Problem.in(world)
                .robot(Robot.disc(0.3).withReach(0.15))
                .actions(ActionSpaces.push())
                .from(1, 3)
                .to(7, 3);

        Outcome outcome = Planners.auto().plan(problem, BUDGET);

        assertEquals(List.of("bin"), outcome.orElseThrow().movedObjects());
    }

    /** The door lacks 5 cm for the box's width, and 36 cm for its diagonal. */
    @Test
    void aBoxWithoutPricesOrAMarginTakesNoRoomToTurn() {
        World world = World.builder()
                .bounds(0, 0, 8, 5)
                .fixed(Shape.box(3.9, 0, 4.1, 1.5))
                .fixed(Shape.box(3.9, 3.4, 4.1, 5))
                .movable("crate", Shape.rectangle(1, 1), Pose.of(4, 2.45), 10)
                .build();
        Problem problem = Problem.in(world)
                .robot(Robot.polygon(Shape.rectangle(0.7, 0.5)).withReach(0.15))
                .actions(ActionSpaces.grasp())
                .from(1, 2.5)
                .to(7, 2.5);

        Plan plan = Planners.auto().plan(problem, BUDGET).orElseThrow();

        assertTrue(plan.work() < 10 * 0.36 / 2, "work " + plan.work());
    }
}
