package dev.namo.examples.research;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.planners.Planners;
import dev.namo.planners.contract.ActionSpaceContract;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HingedDoorTest extends ActionSpaceContract {
    private static final Budget BUDGET = Budget.ofExpansions(2_000_000);
    private static final Pose HINGE = Pose.of(3, 0.92);
    private static final Obstacle DOOR = Obstacle.builder("door", Shape.box(-0.02, 0.03, 0.02, 1.15))
            .pose(HINGE)
            .build();

    @Override
    protected ActionSpace actions() {
        return new HingedDoor("door", 0, -Math.PI / 2);
    }

    @Override
    protected List<Robot> robots() {
        return super.robots().stream()
                .filter(robot -> robot.drive() == Drive.HOLONOMIC)
                .toList();
    }

    @Override
    protected List<Obstacle> obstacles() {
        return Stream.concat(Stream.of(DOOR), super.obstacles().stream()).toList();
    }

    @Override
    protected Problem problem() {
        World world = World.builder()
                .bounds(0, 0, 6, 3)
                .fixed(Shape.box(2.9, 0, 3.1, 0.9))
                .fixed(Shape.box(2.9, 2.1, 3.1, 3))
                .movable(DOOR)
                .build();
        return Problem.in(world)
                .robot(robots().get(0))
                .actions(actions())
                .from(1, 1)
                .to(5, 2);
    }

    private static Pose doorAfter(String planner, Problem problem) {
        return Planners.named(planner)
                .plan(problem, BUDGET)
                .orElseThrow()
                .finalWorld()
                .movable("door")
                .pose();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "select-connect", "keyhole-graph", "breadth-first", "random-tree", "best-first"})
    void theDoorStaysOnItsHingeAndOpensOnlyItsOwnWay(String planner) {
        for (int way : List.of(-1, 1)) {
            Pose opened = doorAfter(
                    planner,
                    problem().toBuilder()
                            .actions(new HingedDoor("door", 0, way * Math.PI / 2))
                            .build());

            assertThat(opened.distanceTo(HINGE)).isLessThan(1e-9);
            assertThat(way * opened.heading()).isBetween(0.5, Math.PI / 2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "lplan", "elplan", "push-search"})
    void anOpenDoorCanBeATarget(String planner) {
        Goal open = Goal.at(HINGE.withHeading(-1.2));

        assertThat(open.isMetBy(
                        doorAfter(
                                planner,
                                problem().toBuilder().target("door", open).build()),
                        1e-9))
                .isTrue();
    }

    @Test
    void saysWhyADifferentialDriveCannotOpenIt() {
        Problem wheeled = problem().toBuilder()
                .robot(robots().get(0).withDrive(Drive.DIFFERENTIAL))
                .build();

        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> Planners.auto().plan(wheeled, BUDGET))
                .withMessageContaining("holonomic");
    }
}
