package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.TileGrid;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.tiles.TilePlanner;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuestionsTest {
    private static final Robot PAWN =
            Robot.disc(0.4).withStep(1).withReach(0.25).withChain(1);
    private static final Prices PRICES = Prices.perMetre(1).withHold(1).withWork(0.02);
    private static final Point BEYOND_THE_DOOR = Point.of(7, 4);

    private static Problem.Builder onTiles(String level, Robot robot) {
        TileGrid tiles = TileGrid.of(1, level);
        World.Builder world = World.builder().map(tiles.toMap("#"));
        tiles.centresOf("c").forEach(at -> world.movable("at " + at, Shape.rectangle(0.8, 0.8), at, 10));
        return Problem.in(world.build())
                .robot(robot)
                .actions(ActionSpaces.push())
                .prices(PRICES)
                .from(tiles.centresOf("@").get(0));
    }

    private static String randomLevel(Random random) {
        StringBuilder level = new StringBuilder();
        for (int row = 0; row < 5; row++) {
            random.ints(6, 0, 10).forEach(draw -> level.append("##cc......".charAt(draw)));
            level.append('\n');
        }
        level.setCharAt(16, '@');
        return level.toString();
    }

    private static double cheapest(Problem problem) {
        Outcome outcome = new TilePlanner().optimal().plan(problem, Scenes.BUDGET);
        return outcome.isSolved() ? problem.costs().of(outcome.orElseThrow()) : Double.POSITIVE_INFINITY;
    }

    private static void assertHolds(CostField field, Point place, double truth) {
        double cost = field.cost(place);
        assertThat(field.isUpperBound(place) || field.isLowerBound(place))
                .as("tiles have no estimates")
                .isTrue();
        if (field.isUpperBound(place)) {
            assertThat(cost).isGreaterThanOrEqualTo(truth - 1e-5);
        }
        if (field.isLowerBound(place)) {
            assertThat(cost).isLessThanOrEqualTo(truth + 1e-5);
        }
    }

    @Test
    void everyAnswerOnTilesHoldsAgainstTheCheapestPlan() {
        Random random = new Random(1);
        List<Point> all = IntStream.range(0, 30)
                .mapToObj(i -> Point.of(i % 6 + 0.5, Math.floorDiv(i, 6) + 0.5))
                .toList();
        for (int round = 0; round < 24; round++) {
            Problem.Builder pawn = onTiles(randomLevel(random), PAWN.withDiagonal(round % 2 == 0));
            Questions questions = Questions.of(pawn);
            CostField toAll = questions.costsTo(all).finish();
            CostField range = questions.within(5).finish();
            Point goal = all.get(random.nextInt(all.size()));
            Point start = pawn.to(goal).start().position();
            assertHolds(questions.fieldTo(goal).finish(), start, cheapest(pawn.to(goal)));
            for (Point place : all) {
                double truth = cheapest(pawn.to(place));
                assertHolds(toAll, place, truth);
                assertHolds(range, place, truth <= 5 + 1e-9 ? truth : Double.POSITIVE_INFINITY);
                assertThat(range.isUpperBound(place) && range.isLowerBound(place))
                        .isTrue();
                assertThat(range.places().contains(place)).isEqualTo(truth <= 5 + 1e-9);

                Problem onFoot = pawn.copy().robot(PAWN.withPayload(1)).to(place);
                assertThat(questions.canWalkTo(place).finish()).isEqualTo(Double.isFinite(cheapest(onFoot)));
                assertThat(questions.isCutOffFrom(place).finish() && Double.isFinite(truth))
                        .isFalse();
            }
        }
    }

    @Test
    void aPlaceBehindACrateCostsItsPushes() {
        Questions pawn = Questions.of(onTiles("##..#.\n@c..#.\n###.#.", PAWN));
        Point behind = Point.of(3.5, 2.5);
        Point sealed = Point.of(5.5, 1.5);
        CostField field = pawn.costsTo(List.of(behind, sealed)).finish();

        assertThat(field.cost(behind)).isCloseTo(4 + 1 + 2 * 0.2, within(1e-6));
        assertThat(field.isUpperBound(behind)).isTrue();
        assertThat(field.isLowerBound(behind)).isFalse();
        assertThat(field.nearest(List.of(sealed, behind))).contains(behind);
        assertThat(pawn.canWalkTo(behind).finish()).isFalse();
        assertThat(pawn.isCutOffFrom(behind).finish()).isFalse();
        assertThat(pawn.isCutOffFrom(sealed).finish()).isTrue();
        assertThat(pawn.from(Pose.of(5.5, 0.5)).canWalkTo(sealed).finish()).isTrue();
    }

    @Test
    void aHugeFloorIsAskedOnlyRoundTheQuestion() {
        Questions pawn = Questions.of(onTiles("@", PAWN)
                .world(World.builder().bounds(-1e5, -1e5, 1e5, 1e5).build()));

        assertThat(pawn.within(3).finish().places()).hasSize(25);
        assertThat(pawn.fieldTo(Point.of(900.5, 0.5), 3).finish().places()).hasSize(25);
        assertThat(pawn.costsTo(List.of(Point.of(40.5, 0.5))).finish().cost(Point.of(40.5, 0.5)))
                .isEqualTo(40);
        assertThat(pawn.canWalkTo(Point.of(40.5, 0.5)).finish()).isTrue();
        assertThatExceptionOfType(UnsupportedProblemException.class)
                .isThrownBy(() -> pawn.fieldTo(Point.of(0.5, 0.5)).finish())
                .withMessageContaining("ask for a lower cost");
    }

    @Test
    void inFreeMotionAWalkIsBoundedAndFurnitureIsEstimated() {
        Problem.Builder robot = Scenes.door().prices(PRICES).terrain(Shape.box(1.5, 0, 2, 5), 3);
        Point near = Point.of(3, 4);
        CostField field =
                Questions.of(robot).costsTo(List.of(near, BEYOND_THE_DOOR)).finish();
        Problem walk = robot.to(near);
        Problem trip = robot.to(BEYOND_THE_DOOR);

        assertThat(field.isUpperBound(near)).isTrue();
        assertThat(field.isLowerBound(near)).isFalse();
        assertThat(field.cost(near) / walk.costs().of(Scenes.solve(Planners.auto(), walk)))
                .isBetween(1.0, 1.1);
        assertThat(field.isUpperBound(BEYOND_THE_DOOR)).isFalse();
        assertThat(field.isLowerBound(BEYOND_THE_DOOR)).isFalse();
        assertThat(field.cost(BEYOND_THE_DOOR) / trip.costs().of(Scenes.solve(Planners.auto(), trip)))
                .isBetween(0.8, 1.2);
        assertThat(Questions.of(robot).within(1).finish().places())
                .isNotEmpty()
                .allMatch(place -> place.distanceTo(Point.of(1, 1)) <= 1);
    }

    @Test
    void inFreeMotionOnlyAProofSaysNever() {
        Shape crate = Shape.rectangle(0.8, 0.8).at(Pose.of(4, 2.5));
        for (Robot robot :
                List.of(Scenes.ROBOT, Robot.polygon(Shape.rectangle(0.6, 0.5)).withReach(0.2))) {
            Questions movable = Questions.of(Scenes.door().robot(robot));
            Questions stuck = Questions.of(
                    Scenes.door().robot(robot).world(Scenes.rooms(1.2).build().withWall("w", crate)));

            assertThat(movable.canWalkTo(Point.of(3, 4)).finish()).isTrue();
            assertThat(movable.canWalkTo(BEYOND_THE_DOOR).finish()).isFalse();
            assertThat(movable.isCutOffFrom(BEYOND_THE_DOOR).finish()).isFalse();
            assertThat(stuck.isCutOffFrom(BEYOND_THE_DOOR).finish()).isTrue();
            assertThat(stuck.isCutOffFrom(Point.of(6, 1)).finish()).isTrue();
        }
        // The grid cannot see this door, but the robot fits through it.
        assertThat(Questions.of(Scenes.in(Scenes.rooms(0.602)))
                        .isCutOffFrom(BEYOND_THE_DOOR)
                        .finish())
                .isFalse();
    }

    @Test
    void aFieldLeadsToItsGoalThroughTheDoor() {
        CostField field = Questions.of(Scenes.door().prices(PRICES))
                .fieldTo(BEYOND_THE_DOOR)
                .finish();
        List<Point> way = Stream.iterate(
                        Optional.of(Point.of(1, 4.5)), Optional::isPresent, at -> field.next(at.orElseThrow()))
                .limit(500)
                .map(Optional::orElseThrow)
                .toList();

        assertThat(way).endsWith(BEYOND_THE_DOOR).anyMatch(at -> at.distanceTo(Point.of(4, 2.5)) < 0.35);
    }

    private static <T> T inSlices(Query<T> query) {
        Optional<T> answer = query.advance(Budget.ofExpansions(1));
        assertThat(answer).isEmpty();
        while (answer.isEmpty()) {
            answer = query.advance(Budget.ofExpansions(50));
        }
        return answer.get();
    }

    @Test
    void slicesChangeNoAnswer() {
        Questions robot = Questions.of(Scenes.door().prices(PRICES));
        Problem shut = Scenes.in(Scenes.rooms(0.2)).to(BEYOND_THE_DOOR);
        Problem open = Scenes.door().to(BEYOND_THE_DOOR);

        assertThat(inSlices(robot.within(6)).places())
                .isEqualTo(robot.within(6).finish().places());
        assertThat(inSlices(robot.canWalkTo(BEYOND_THE_DOOR))).isFalse();
        assertThat(inSlices(robot.isCutOffFrom(BEYOND_THE_DOOR))).isFalse();
        assertThat(inSlices(Planners.startPartial(shut, Scenes.BUDGET)))
                .isEqualTo(Planners.partial(shut, Scenes.BUDGET));
        assertThat(inSlices(Planners.startTradeOffs(open, Scenes.BUDGET)))
                .isEqualTo(Planners.tradeOffs(open, Scenes.BUDGET));
    }

    @Test
    void aQueryThatIsStoppedClaimsNothingOfWhatItHasNotSeen() {
        Query<CostField> query =
                Questions.of(onTiles("@" + ".".repeat(3000), PAWN)).within(5000);
        query.advance(Budget.ofExpansions(10));
        CostField field = query.stop();

        assertThat(field.cost(Point.of(9.5, 0.5))).isEqualTo(9);
        assertThat(field.cost(Point.of(2900.5, 0.5))).isInfinite();
        assertThat(field.isUpperBound(Point.of(2900.5, 0.5))).isTrue();
        assertThat(field.isLowerBound(Point.of(2900.5, 0.5))).isFalse();
    }

    @Test
    void refusesACostThatIsNoNumber() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Questions.of(Scenes.door()).within(Double.NaN))
                .withMessage("cost must be zero or more, but is NaN");
    }
}
