package dev.namo.planners.rearrange;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Goal;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnreachableTest {
    private static void assertProved(Problem.Builder problem, String reason) {
        for (Planner planner : Floors.planners()) {
            assertThat(planner.plan(problem.build(), Floors.BUDGET).toString())
                    .as("%s", planner)
                    .startsWith("unreachable")
                    .contains(reason);
        }
    }

    /** A crate 0.8 m wide must pass a door. */
    private static Problem.Builder throughADoor(double width) {
        World world = World.builder()
                .bounds(0, 0, 6.3, 3)
                .fixed(Shape.box(3, 0, 3.1, 1.5 - width / 2))
                .fixed(Shape.box(3, 1.5 + width / 2, 3.1, 3))
                .movable("crate", Shape.box(1.1, 1.1, 1.9, 1.9), 10)
                .build();
        return Problem.in(world)
                .robot(Robot.disc(0.25))
                .actions(ActionSpaces.straightPush())
                .from(0.4, 0.4)
                .target("crate", Goal.at(5, 1.5));
    }

    @Test
    void aTargetInAWall() {
        assertProved(Floors.drawn(".....", "@A.#B", ".....").target("A", Goal.at(3.5, 1.5)), "\"A\"");
    }

    @Test
    void aGoalThatIsWalledOff() {
        assertProved(Floors.drawn("....#.", "@A.a#!", "....#."), "is cut off by fixed obstacles");
    }

    @Test
    void aDoorThatOnlyTheRobotFits() {
        assertProved(throughADoor(0.79), "\"crate\"");
        assertThat(Floors.solve(Planners.auto(), throughADoor(0.8).build()).movedObjects())
                .containsExactly("crate");
    }

    @Test
    void aTargetIsCutOffOnlyIfNoObjectOfItsGroupCanTakeIt() {
        Problem.Builder crossed = Floors.drawn("@A.b#.B.a").interchangeable(List.of("A", "B"));
        // "B" could take the far target, were the robot able to get to it.
        assertProved(crossed, "no other of the interchangeable objects");
        assertProved(Floors.drawn("@A.b.#a", ".B...#.").interchangeable(List.of("A", "B")), "interchangeable");
    }
}
