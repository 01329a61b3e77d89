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
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 1, 2.2})
    void ofTheSidesOfAVaultTakesTheOneThatItStartsOn(double angle) {
        Pose middle = Pose.of(5, 5, angle);
        Shape vault = Shape.rectangle(2.4, 2.4).withHoles(List.of(Shape.rectangle(1.2, 1.2)));
        World.Builder world = World.builder().bounds(0, 0, 10, 10).fixed(vault.at(middle));
        for (int side = 0; side < 4; side++) {
            Point start = middle.withHeading(angle + side * Math.PI / 2).toWorld(Point.of(3.5, 0));
            Problem problem =
                    Scenes.in(world).robot(Robot.disc(0.3)).from(start).to(middle.position());

            PartialPlan partial = Planners.partial(problem, Scenes.BUDGET);

            assertThat(partial.plan().length()).as("from side %d", side).isCloseTo(2, within(0.2));
            assertThat(partial.remaining()).isCloseTo(1.45, within(0.15));
        }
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
