package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.geometry.PlanValidator;
import org.junit.jupiter.api.Test;

class PartialPlanTest {
    /** A crate in the first door, and no door in the second wall. */
    private static Problem.Builder walledOff() {
        return Scenes.in(Scenes.rooms(1.2)
                .fixed("end wall", Shape.box(6.4, 0, 6.6, 5))
                .movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(4, 2.5), 20));
    }

    @Test
    void movesWhatItMustToGetAsNearAsTheWallAllows() {
        Problem problem = walledOff().to(7.5, 4);
        assertThat(Planners.auto().plan(problem, Scenes.BUDGET).status()).isEqualTo(Status.UNREACHABLE);

        PartialPlan partial = Planners.partial(problem, Scenes.BUDGET);

        assertThat(partial.plan().movedObjects()).containsExactly("crate");
        assertThat(partial.plan().end().distanceTo(Pose.of(6.1, 4))).isLessThan(0.1);
        assertThat(partial.remaining()).isCloseTo(1.35, within(0.1));
        assertThat(PlanValidator.checkSteps(problem, partial.plan().steps())).isEmpty();
        assertThat(PlanValidator.check(problem, partial.plan())).isPresent();
    }

    @Test
    void stopsBeforeWhatCannotBeMoved() {
        Robot box = Robot.polygon(Shape.rectangle(0.5, 0.4))
                .withDrive(Drive.DIFFERENTIAL)
                .withPayload(5);
        Problem problem = Scenes.door().robot(box).to(7, 2.5);

        PartialPlan partial = Planners.partial(problem, Scenes.BUDGET);

        assertThat(partial.plan().movedObjects()).isEmpty();
        assertThat(partial.plan().end().x()).isBetween(2.9, 3.7);
    }

    @Test
    void aRobotWithAStepEndsOnTheNearestTile() {
        Problem problem =
                Scenes.drawn("""
                S...#.G
                ....#..
                """).toBuilder().robot(Robot.disc(0.5).withStep(1)).build();

        assertThat(Planners.partial(problem, Scenes.BUDGET).plan().end().position())
                .isEqualTo(Point.of(3.5, 1.5));
    }

    @Test
    void withNoBudgetTheRobotStays() {
        assertThat(Planners.partial(walledOff().to(7.5, 4), Budget.ofExpansions(0))
                        .plan()
                        .steps())
                .isEmpty();
    }
}
