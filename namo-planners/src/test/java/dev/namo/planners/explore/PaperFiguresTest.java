package dev.namo.planners.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.planners.explore.Percept.Result;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Scenes of our own, after the paper's descriptions of its figures. */
class PaperFiguresTest {
    private static final Problem LONG_WAY_ROUND = Tiles.scene("""
            ........
            .XXXX...
            .X..X...
            .X..X...
            .X..X...
            .X..X...
            .X..X...
            .X..X...
            ....X...
            ..S.3..G
            ....2...
            """);

    private static final Problem HIDDEN_DEAD_END = Tiles.scene("""
            ...#G....
            ...#X###.
            ...X.###.
            ...X.###.
            S..2.....
            ...#.####
            ...1..###
            """);

    @Test
    void afterFig5TheRobotComesBackToPushWhenTheWayRoundGrowsLong() {
        for (Explorer explorer : List.of(Explorer.baseline(), Explorer.optimized())) {
            Trip trip =
                    Trip.of(explorer, priced(LONG_WAY_ROUND, 5), Laser.of(2.5)).arrived();
            assertThat(trip.beforeAnyAttempt()).anyMatch(pose -> pose.y() > 3).noneMatch(pose -> pose.y() > 9);
            assertThat(trip.movesThatWere(Result.STUCK)).containsExactly("3");
            assertThat(trip.trace().movedObjects()).containsExactly("2");
        }
    }

    @Test
    void whenPushingIsDearTheRobotGoesAllTheWayRound() {
        Trip trip = Trip.of(Explorer.optimized(), priced(LONG_WAY_ROUND, 100), Laser.of(2.5))
                .arrived();
        assertThat(trip.instructions()).noneMatch(Instruction.Manipulate.class::isInstance);
        assertThat(trip.trace().walked()).isGreaterThan(20);
    }

    @Test
    void afterFig6TheRobotTriesWhatIsNearBeforeItGoesBackToPush() {
        Problem problem = Tiles.scene("""
                ..........
                ..XXXXXX3X
                ..XXXXXX.G
                S.2.......
                """);
        Trip trip = Trip.of(Explorer.optimized().withCaution(0), priced(problem, 5), Laser.of(3))
                .arrived();
        assertThat(trip.beforeAnyAttempt()).anyMatch(pose -> pose.x() > 8);
        assertThat(trip.movesThatWere(Result.STUCK)).containsExactly("3");
        assertThat(trip.trace().movedObjects()).containsExactly("2");
    }

    @Test
    void afterFig9ABlindPushClosesTheOnlyWay() {
        Trip trip =
                Trip.of(Explorer.optimized().withCaution(0), HIDDEN_DEAD_END, Laser.of(20), Budget.ofExpansions(5000));
        assertThat(trip.trace().movedObjects()).startsWith("2");
        assertThat(trip.stop().status()).isNotEqualTo(Status.SOLVED);
        assertThat(trip.trace().finalWorld().movable("2").pose().x()).isGreaterThan(4.5);
    }

    @Test
    void afterFig9ALookFirstShowsWhichBoxToPush() {
        Trip trip = Trip.of(Explorer.optimized(), HIDDEN_DEAD_END, Laser.of(20)).arrived();
        assertThat(trip.stats().counter("looks")).isPositive();
        assertThat(trip.trace().movedObjects()).containsExactly("1");
    }

    @Test
    void afterFig10OneBoxMakesRoomForTheOther() {
        Problem problem = Tiles.scene("""
                ..3G.X
                S..21X
                .###.X
                .....X
                """);
        Trip trip = Trip.of(Explorer.optimized(), problem, Laser.of(10)).arrived();
        assertThat(trip.movesThatWere(Result.STUCK)).containsExactly("3");
        assertThat(trip.trace().movedObjects()).containsExactlyInAnyOrder("1", "2");
        assertThat(trip.stats().counter("handovers")).isPositive();
    }

    @Test
    @SuppressWarnings("deprecation")
    void withCostsMakesTheSameTripAsItsPrices() {
        Trip old = Trip.of(Explorer.optimized().withCosts(1, 5), LONG_WAY_ROUND, Laser.of(2.5));
        Trip priced = Trip.of(Explorer.optimized(), priced(LONG_WAY_ROUND, 5), Laser.of(2.5));

        assertThat(old.arrived().instructions()).isEqualTo(priced.instructions());
    }

    /** The problem in which a metre walked costs 1, and a metre pushed something more. */
    private static Problem priced(Problem problem, double push) {
        return problem.toBuilder()
                .prices(Prices.perMetre(1).withWork((push - 1) / 10))
                .build();
    }
}
