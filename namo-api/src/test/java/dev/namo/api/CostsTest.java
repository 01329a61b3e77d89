package dev.namo.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class CostsTest {
    private static final World WORLD = World.builder()
            .bounds(0, 0, 20, 10)
            .movable("crate", Shape.rectangle(1, 1), Pose.of(5, 5), 10)
            .build();
    private static final ActionSpace NONE = new ActionSpace() {
        @Override
        public Contact contact() {
            return Contact.GRASP;
        }

        @Override
        public List<Hold> holds(Robot robot, Obstacle obstacle, double step) {
            return List.of();
        }

        @Override
        public List<Motion> motions(Robot robot, Obstacle obstacle, Hold hold, double step) {
            return List.of();
        }
    };
    private static final Step PUSH =
            Step.manipulation(List.of(Pose.of(4, 5), Pose.of(6, 5)), "crate", List.of(Pose.of(5, 5), Pose.of(7, 5)));

    static Problem.Builder trip() {
        return Problem.in(WORLD)
                .robot(Robot.disc(0.3).withDrive(Drive.DIFFERENTIAL))
                .actions(NONE)
                .from(4, 5);
    }

    @Test
    void pricesAddUp() {
        Prices prices = Prices.perMetre(1)
                .withReverse(10)
                .withRadian(100)
                .withStop(1000)
                .withHold(0.5)
                .withWork(0.01);
        Step back = Step.walk(List.of(Pose.of(6, 5), Pose.of(3, 5), Pose.of(3, 5, 1)));

        assertThat(trip().prices(prices)
                        .placementCost((world, placed) -> 7)
                        .to(3, 5)
                        .costs()
                        .of(List.of(PUSH, back)))
                .isCloseTo(5 + 30 + 100 + 2000 + 0.5 + 0.01 * (20 + 7), within(1e-9));
    }

    @Test
    void theDearestTerrainCountsAndADoorIsPaidOnceForEachEntry() {
        Costs costs = trip().prices(Prices.perMetre(2))
                .terrain(Shape.box(1, 0, 4, 9), 2)
                .terrain(Shape.box(3, 0, 5, 9), 5)
                .door("gate", Shape.box(7, 0, 8, 9), 100)
                .to(3, 5)
                .costs();

        assertThat(costs.travel(Pose.of(0, 1), Pose.of(6, 1))).isCloseTo(2 * (1 + 4 + 10 + 1), within(1e-9));
        for (double pause : new double[] {6.5, 7, 7.5, 8}) {
            assertThat(costs.travel(List.of(Pose.of(6, 1), Pose.of(pause, 1), Pose.of(9, 1))))
                    .isCloseTo(2 * 103, within(1e-9));
        }
    }

    @Test
    void aLongPushCostsWhatItsShortPartsAddUpTo() {
        Objective toll = new Objective() {
            @Override
            public double metre() {
                return 1;
            }

            @Override
            public double work() {
                return 0;
            }

            @Override
            public double move(Obstacle obstacle, Pose from, Pose to, double work) {
                return Math.abs(to.x() - 9) < 1 ? 100 * from.distanceTo(to) : 0;
            }
        };
        Costs costs = trip().objective(toll).to(14, 5).costs();
        double slowSum = 10;
        for (int millimetre = 5000; millimetre < 15_000; millimetre++) {
            slowSum += toll.move(
                    WORLD.movable("crate"), Pose.of(millimetre / 1e3, 5), Pose.of((millimetre + 1) / 1e3, 5), 0);
        }
        Step push = Step.manipulation(
                List.of(Pose.of(4, 5), Pose.of(14, 5)), "crate", List.of(Pose.of(5, 5), Pose.of(15, 5)));

        // The objective is asked for a radius of the robot at a time.
        assertThat(costs.of(List.of(push))).isCloseTo(slowSum, within(100 * 0.3));
    }

    @Test
    void withoutPricesAnObjectOutweighsAnyWalk() {
        Costs costs = trip().to(6, 5).costs();

        assertThat(costs.of(List.of(Step.walk(List.of(Pose.of(4, 5), Pose.of(1e6, 5))))))
                .isLessThan(costs.of(List.of(PUSH)));
    }

    @Test
    void aMapThatShowsTheMovablesLosesTheCellsThatTheyOverlap() {
        World world = World.builder()
                .map(OccupancyMap.of(5, 1, 1, Pose.ORIGIN, (column, row) -> column > 0))
                .movable("bench", Shape.box(1.5, 0, 3, 1), 10)
                .build();
        OccupancyMap map = trip().world(world)
                .mapShowsMovables(true)
                .to(0, 0)
                .world()
                .fixed()
                .map()
                .orElseThrow();

        assertThat(map.row(0).stream()).containsExactly(3, 4);
    }

    @Test
    void settingsThatDoNotGoTogetherAreRefusedByName() {
        assertThatThrownBy(
                        () -> trip().robot(Robot.disc(1).withTurningRadius(1)).to(0, 0))
                .hasMessageContaining("turningRadius needs a differential drive");
        assertThatThrownBy(() -> trip().robot(Robot.disc(1).withDiagonal(true)).to(0, 0))
                .hasMessageContaining("needs a step");
        assertThatThrownBy(() -> trip().to(GoalRegion.near("desk", 1))).hasMessageContaining("\"desk\"");
    }
}
