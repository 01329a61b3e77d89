package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plain pathfinding on a map's own cells. A call that counts no level has used no grid. */
class MapWalkTest {
    /** From the bottom up. The trip is from the lower left to the lower right, by the near door at (3, 1). */
    private static final List<String> ROWS = List.of("...#...", ".......", "...#...", "...#...", ".......");

    private static final double BY_THE_NEAR_DOOR = 4 + 2 * Math.sqrt(2);

    private static World.Builder floor(Pose origin) {
        return World.builder()
                .map(OccupancyMap.of(7, 5, 1, origin, (x, y) -> ROWS.get(y).charAt(x) == '#'));
    }

    private static Outcome trip(World.Builder floor, Robot robot) {
        World world = floor.build();
        Pose origin = world.fixed().map().orElseThrow().origin();
        Problem problem = Problem.in(world)
                .robot(robot)
                .actions(ActionSpaces.push())
                .from(origin.toWorld(Pose.of(0.5, 0.5, 2)))
                .to(origin.toWorld(Pose.of(6.5, 0.5, 1)));
        return Planners.auto().plan(problem, Budget.ofExpansions(100_000));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3, 0.5})
    void isShorterThanThePathBetweenCellsForAnyDiscThatFitsInOne(double radius) {
        for (Drive drive : Drive.values()) {
            for (Pose origin : List.of(Pose.ORIGIN, Pose.of(-30, 12, 0.7))) {
                Outcome outcome = trip(floor(origin), Robot.disc(radius).withDrive(drive));

                assertThat(outcome.orElseThrow().length()).isLessThan(BY_THE_NEAR_DOOR);
                assertThat(outcome.stats().counter("levels")).isZero();
            }
        }
    }

    @Test
    void goesRoundACrateThatFillsACell() {
        Outcome outcome = trip(floor(Pose.ORIGIN).movable("crate", Shape.box(3.1, 1.1, 3.9, 1.9), 5), Robot.disc(0.3));

        assertThat(outcome.orElseThrow().movedObjects()).isEmpty();
        assertThat(outcome.orElseThrow().length()).isGreaterThan(9);
        assertThat(outcome.stats().counter("levels")).isZero();
    }

    @Test
    void leavesItToTheGridToSqueezePastSomethingSmall() {
        Outcome outcome = trip(floor(Pose.ORIGIN).movable("bin", Shape.box(3.4, 1.01, 3.6, 1.25), 5), Robot.disc(0.3));

        assertThat(outcome.orElseThrow().movedObjects()).isEmpty();
        assertThat(outcome.orElseThrow().length()).isLessThan(7);
    }

    @Test
    void goesRoundWhatIsOffCentreThoughTheDiscIsAsWideAsACell() {
        Shape bin = Shape.box(3.3, 1.6, 3.7, 2);
        for (World.Builder floor : List.of(
                floor(Pose.ORIGIN).movable("bin", bin, 5), floor(Pose.ORIGIN).fixed(bin))) {
            Outcome outcome = trip(floor, Robot.disc(0.5));

            assertThat(outcome.orElseThrow().movedObjects()).isEmpty();
            assertThat(outcome.orElseThrow().length()).isBetween(9.0, 6 + 4 * Math.sqrt(2));
        }
    }

    @Test
    void roundingDoesNotMakeADiscWiderThanItsCell() {
        World corridor = World.builder()
                .map(OccupancyMap.of(3, 3, 0.3, Pose.ORIGIN, (x, y) -> y == 1 && x < 2))
                .build();
        Problem problem = Problem.in(corridor)
                .robot(Robot.disc(0.1).withClearance(0.05))
                .actions(ActionSpaces.push())
                .from(0.15, 0.75)
                .to(0.15, 0.15);

        assertThat(Planners.auto().plan(problem, Scenes.BUDGET).orElseThrow().length())
                .isCloseTo(1.8, within(1e-6));
    }

    @Test
    void aCrateInOneSnapshotDoesNotBlockTheNext() {
        World world = floor(Pose.ORIGIN)
                .movable("crate", Shape.box(3.1, 1.1, 3.9, 1.9), 5)
                .build();
        Problem problem = Problem.in(world)
                .robot(Robot.disc(0.3))
                .actions(ActionSpaces.push())
                .from(0.5, 0.5)
                .to(6.5, 0.5);
        Planners.auto().plan(problem, Budget.unlimited());

        Outcome next = Planners.auto()
                .plan(problem.toBuilder().world(world.without("crate")).build(), Budget.unlimited());

        assertThat(next.orElseThrow().length()).isLessThan(BY_THE_NEAR_DOOR);
    }
}
