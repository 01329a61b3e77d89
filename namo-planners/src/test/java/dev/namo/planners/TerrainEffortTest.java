package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.OccupancyMap;
import dev.namo.api.Outcome;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import org.junit.jupiter.api.Test;

/** Terrain and the robot's width cost effort only where they matter. */
class TerrainEffortTest {
    private static Problem.Builder amongWalls() {
        World world = World.builder()
                .bounds(0, 0, 30, 30)
                .fixed(Shape.box(10, 0, 11, 22))
                .fixed(Shape.box(20, 8, 21, 30))
                .build();
        return Problem.in(world)
                .robot(Robot.disc(0.3))
                .actions(ActionSpaces.push())
                .prices(Prices.perMetre(1))
                .from(2, 2);
    }

    private static Outcome plan(Problem problem) {
        return Planners.auto().plan(problem, Scenes.BUDGET);
    }

    @Test
    void aPatchThatIsNeverMetChangesNothing() {
        Outcome plain = plan(amongWalls().to(28, 28));
        Outcome patched = plan(amongWalls().terrain(Shape.box(0, 29, 1, 30), 2).to(28, 28));

        assertThat(patched.orElseThrow().steps()).isEqualTo(plain.orElseThrow().steps());
        assertThat(patched.stats().expansions()).isLessThan(plain.stats().expansions() * 11 / 10);
    }

    @Test
    void aNarrowPathThroughASwampIsFoundWithLittleEffort() {
        Problem problem = amongWalls()
                .terrain(Shape.box(0, 8, 6.05, 14), 9)
                .terrain(Shape.box(6.25, 8, 10, 14), 9)
                .to(2, 20);
        Outcome outcome = plan(problem);

        assertThat(problem.costs().of(outcome.orElseThrow()))
                .isCloseTo(6 + 2 * Math.sqrt(36 + 4.05 * 4.05), within(0.2));
        assertThat(outcome.stats().expansions()).isLessThan(6000);
    }

    @Test
    void aThinDoorIsGoneRoundIfThatIsCheaper() {
        Problem problem =
                amongWalls().door("gate", Shape.box(0, 10.001, 7, 10.003), 20).to(2, 18);

        assertThat(problem.costs().of(plan(problem).orElseThrow())).isCloseTo(2 * Math.sqrt(64 + 25), within(0.2));
    }

    @Test
    void aWideDiscCrossesAMapWithoutAGrid() {
        World world = World.builder()
                .map(OccupancyMap.of(60, 60, 1, Pose.of(5, 5, 0.4), (x, y) -> x == 30 && y != 50 && y != 51))
                .build();
        Pose origin = world.fixed().map().orElseThrow().origin();
        Outcome outcome = plan(amongWalls()
                .world(world)
                .robot(Robot.disc(0.95))
                .from(origin.toWorld(Pose.of(10, 1)))
                .to(origin.toWorld(Point.of(51, 1))));

        assertThat(outcome.orElseThrow().length()).isBetween(108.0, 112.0);
        assertThat(outcome.stats().counter("levels")).isZero();
    }

    @Test
    void aWideDiscStillTakesASlantedGap() {
        // The two halves of the wall end at corners that are 2.24 m apart. The way round is far.
        World world = World.builder()
                .map(OccupancyMap.of(
                        60, 60, 1, Pose.ORIGIN, (x, y) -> (x == 30 && y < 10) || (x == 33 && y > 10 && y < 55)))
                .build();
        Outcome outcome = plan(
                amongWalls().world(world).robot(Robot.disc(1.05)).from(25, 15).to(38, 5));

        assertThat(outcome.orElseThrow().length()).isLessThan(20);
    }
}
