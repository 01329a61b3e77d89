package dev.namo.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.List;
import org.junit.jupiter.api.Test;

class InterchangeableTargetsTest {
    private final World world = World.builder()
            .bounds(0, 0, 9, 3)
            .movable("a", Shape.rectangle(0.5, 0.5), Pose.of(3, 1), 10)
            .movable("b", Shape.rectangle(0.5, 0.5), Pose.of(4, 1), 10)
            .build();

    private Problem.Builder targets(double a, double b) {
        return Problem.in(world)
                .robot(Robot.disc(0.3))
                .actions(ActionSpaces.push())
                .from(1, 1)
                .target("a", Goal.at(a, 1))
                .target("b", Goal.at(b, 1));
    }

    private static boolean isSolved(Problem.Builder problem) {
        return PlanValidator.check(problem.build(), List.of()).isEmpty();
    }

    @Test
    void objectsMayEndOnEachOthersTargets() {
        assertThat(isSolved(targets(4, 3))).isFalse();
        assertThat(isSolved(targets(4, 3).interchangeable(List.of("a", "b")).build().toBuilder()))
                .isTrue();
    }

    @Test
    void eachTargetNeedsAnObjectOfItsOwn() {
        assertThat(isSolved(targets(3, 3).interchangeable(List.of("a", "b")))).isFalse();
        assertThat(isSolved(targets(3.5, 3).tolerance(0.6).interchangeable(List.of("a", "b"))))
                .isTrue();
    }

    @Test
    void aGroupListsObjectsWithTargetsOnce() {
        assertThatThrownBy(
                        () -> targets(3, 4).interchangeable(List.of("a", "c")).build())
                .hasMessageContaining("\"c\" is interchangeable, but has no target");
        assertThatThrownBy(() ->
                        targets(3, 4).interchangeable(List.of("a", "b", "a")).build())
                .hasMessageContaining("twice");
    }
}
