package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Objective;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.keyhole.BreadthFirst;
import dev.namo.planners.keyhole.KeyholeGraphPlanner;
import dev.namo.planners.keyhole.SelectConnect;
import dev.namo.planners.randomtree.RandomTree;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is better: prices, the placement cost and an obstacle's own work all bear on the choice of route. */
class ObjectiveTest {
    private static final Shape PIECE = Shape.rectangle(0.6, 0.8);

    /** A wall with doors at y = 1.5, 6 and 12, and the trip straight through the first. */
    private static Problem.Builder doors(Obstacle... pieces) {
        World.Builder world = World.builder().bounds(0, 0, 8, 14);
        for (double[] span : new double[][] {{0, 0.9}, {2.1, 5.4}, {6.6, 11.4}, {12.6, 14}}) {
            world.fixed(Shape.box(3.9, span[0], 4.1, span[1]));
        }
        List.of(pieces).forEach(world::movable);
        return Scenes.in(world).from(1, 1.5);
    }

    private static Obstacle piece(String id, double y, double mass) {
        return Obstacle.builder(id, PIECE).pose(Pose.of(4, y)).mass(mass).build();
    }

    private static final Obstacle SAFE = piece("safe", 1.5, 100);
    private static final Obstacle CHAIR = piece("chair", 6, 5);
    private static final Obstacle STUCK =
            piece("stuck", 12, 5).toBuilder().stuck(true).build();

    static Stream<Planner> planners() {
        return Stream.of(Planners.auto(), new KeyholeGraphPlanner(), new SelectConnect());
    }

    @ParameterizedTest
    @MethodSource("planners")
    void thePriceOfWorkChoosesAmongThreeRoutes(Planner planner) {
        DoubleFunction<List<String>> moved = work -> Scenes.solve(
                        planner,
                        doors(SAFE, CHAIR)
                                .prices(Prices.perMetre(1).withWork(work))
                                .to(7, 1.5))
                .movedObjects();

        assertThat(moved.apply(0.005)).containsExactly("safe");
        assertThat(moved.apply(0.5)).containsExactly("chair");
        assertThat(moved.apply(20)).isEmpty();
    }

    @Test
    void aPlannerThatHeedsNoPriceRefusesIt() {
        Problem priced = doors(SAFE).prices(Prices.perMetre(1)).to(7, 1.5);

        for (Planner planner : List.of(new RandomTree(), new BreadthFirst())) {
            assertThatThrownBy(() -> planner.plan(priced, Scenes.BUDGET))
                    .isInstanceOf(UnsupportedProblemException.class)
                    .hasMessageContaining("prices");
        }
    }

    @Test
    void withoutPricesTheLeastWorkWinsAmongTheFewestObjects() {
        assertThat(Scenes.solve(Planners.auto(), doors(SAFE, CHAIR).to(7, 1.5)).movedObjects())
                .isEmpty();
        assertThat(Scenes.solve(Planners.auto(), doors(SAFE, CHAIR, STUCK).to(7, 1.5))
                        .movedObjects())
                .containsExactly("chair");
    }

    @Test
    void aPlacementCostTurnsTheRouteToAnotherDoor() {
        Problem problem = doors(piece("vase", 1.5, 4), CHAIR, STUCK)
                .placementCost((world, placed) -> placed.id().equals("vase") ? 10 : 0)
                .to(7, 1.5);

        assertThat(Scenes.solve(Planners.auto(), problem).movedObjects()).containsExactly("chair");
    }

    /** Heavy, but on castors. */
    private record Trolley(String id, Shape shape, Pose pose, double mass) implements Obstacle {
        @Override
        public double work(Pose from, Pose to) {
            return Obstacle.super.work(from, to) / 100;
        }
    }

    @Test
    void anObstaclesOwnWorkCountsAndNotItsMass() {
        Problem problem = doors(piece("stool", 1.5, 5), new Trolley("trolley", PIECE, Pose.of(4, 6), 100), STUCK)
                .to(7, 1.5);

        assertThat(Scenes.solve(Planners.auto(), problem).movedObjects()).containsExactly("trolley");
    }

    @Test
    void terrainIsCrossedOnlyWhereGoingRoundCostsMore() {
        DoubleFunction<Double> walked = factor -> Scenes.solve(
                        Planners.auto(),
                        doors().prices(Prices.perMetre(1))
                                .terrain(Shape.box(3, 0, 5, 4), factor)
                                .to(7, 1.5))
                .walked();

        assertThat(walked.apply(1.5)).isCloseTo(6, within(0.1));
        assertThat(walked.apply(10)).isBetween(10.0, 11.2);
    }

    @Test
    void tradeOffsGoFromTheShortestWayToTheLeastWorkAndNoneBeatsAnother() {
        Problem problem = doors(SAFE, CHAIR).to(7, 1.5);

        List<Plan> plans = Planners.tradeOffs(problem, Scenes.BUDGET);

        assertThat(plans.stream().map(Plan::movedObjects).distinct())
                .containsExactly(List.of("safe"), List.of("chair"), List.of());
        for (int i = 1; i < plans.size(); i++) {
            assertThat(plans.get(i).length()).isGreaterThan(plans.get(i - 1).length());
            assertThat(plans.get(i).work()).isLessThan(plans.get(i - 1).work());
        }
        assertThat(plans).allMatch(plan -> PlanValidator.check(problem, plan).isEmpty());
        assertThat(Planners.tradeOffs(problem, Budget.ofExpansions(0))).isEmpty();
    }

    private static class Metres implements Objective {
        @Override
        public double metre() {
            return 1;
        }

        @Override
        public double work() {
            return 0.05;
        }
    }

    @Test
    void anObjectiveOfOnesOwnIsServedAsWellAsTheSamePrices() {
        World world = World.builder()
                .bounds(0, 0, 12, 5)
                .fixed(Shape.box(5.9, 0, 6.1, 0.5))
                .fixed(Shape.box(5.9, 1.7, 6.1, 3.3))
                .fixed(Shape.box(5.9, 4.5, 6.1, 5))
                .movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(6, 1.1), 30)
                .movable("chair", Shape.rectangle(0.6, 0.6), Pose.of(6, 3.9), 5)
                .build();
        Problem own = Problem.in(world)
                .robot(Robot.disc(0.3))
                .actions(ActionSpaces.push())
                .objective(new Metres())
                .from(3, 1)
                .to(10, 0.6);
        Problem priced =
                own.toBuilder().prices(Prices.perMetre(1).withWork(0.05)).build();

        assertThat(own.costs().of(Scenes.solve(Planners.auto(), own)))
                .isLessThan(1.02 * priced.costs().of(Scenes.solve(Planners.auto(), priced)));
    }

    @Test
    void anObjectOfInfiniteCostIsProvedToCutTheGoalOff() {
        Problem problem = doors(SAFE, CHAIR, STUCK)
                .objective(new Metres() {
                    @Override
                    public double object(Obstacle obstacle) {
                        return Double.POSITIVE_INFINITY;
                    }
                })
                .to(7, 1.5);

        for (Problem asked : List.of(
                problem, problem.toBuilder().target("safe", Goal.at(6, 4)).build())) {
            Outcome outcome = Planners.auto().plan(asked, Scenes.BUDGET);
            assertThat(outcome.status()).isEqualTo(Status.UNREACHABLE);
            assertThat(outcome.reason()).contains("\"safe\"", "objective");
        }
    }

    @Test
    void aPlanOfInfiniteCostIsNeverReturned() {
        Problem problem = doors(SAFE, CHAIR, STUCK)
                .objective(new Metres() {
                    @Override
                    public double hold(Obstacle obstacle) {
                        return Double.POSITIVE_INFINITY;
                    }
                })
                .to(7, 1.5);

        for (Problem asked : List.of(
                problem, problem.toBuilder().target("safe", Goal.at(6, 1.5)).build())) {
            Outcome outcome = Planners.auto().plan(asked, Budget.ofExpansions(150_000));
            assertThat(outcome.isSolved()).isFalse();
            assertThat(outcome.reason()).contains("the objective forbids");
        }
    }

    @Test
    void aCostOfPlaceThatLooksOnlyAtTheEndOfAMoveIsNotJumpedOver() {
        Problem problem = doors().objective(new Metres() {
                    @Override
                    public double drive(Robot robot, Pose from, Pose to) {
                        return Math.abs(to.x() - 4) < 1 && to.y() < 4 ? Double.POSITIVE_INFINITY : 0;
                    }
                })
                .to(7, 1.5);

        assertThat(Scenes.solve(Planners.auto(), problem).walked()).isBetween(10.0, 12.0);
    }
}
