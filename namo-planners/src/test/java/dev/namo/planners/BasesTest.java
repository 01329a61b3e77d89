package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** How real bases move. Each test stands for a kind of fault. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class BasesTest {
    private static final Robot BOX = Robot.polygon(Shape.rectangle(0.7, 0.5))
            .withDrive(Drive.DIFFERENTIAL)
            .withReach(0.2);
    private static final Robot CAR = Robot.polygon(Shape.box(-0.1, -0.2, 0.5, 0.2))
            .withDrive(Drive.DIFFERENTIAL)
            .withTurningRadius(0.6)
            .withReach(0.2);

    private static Plan solve(Problem problem) {
        return Scenes.solve(Planners.auto(), problem);
    }

    private static Problem.Builder roundABlock(Robot robot) {
        return Scenes.in(World.builder().bounds(0, 0, 9, 7).fixed(Shape.box(3.5, 2.5, 5.5, 4.5)))
                .robot(robot);
    }

    /** What a plan costs under prices of another problem's. */
    private static double under(Prices prices, Problem problem, Plan plan) {
        return problem.toBuilder().prices(prices).build().costs().of(plan);
    }

    @Test
    void aBaseTurnsRoundRatherThanReverseFarAndWritesNoHalfTurn() {
        Problem problem = roundABlock(BOX).from(Pose.of(1, 1, Math.PI)).to(8, 1);

        assertThat(under(Prices.perMetre(0).withReverse(1), problem, solve(problem)))
                .isLessThan(0.5);
    }

    @Test
    void withAPriceOnStopsCornersAreArcs() {
        Problem problem = roundABlock(BOX)
                .prices(Prices.perMetre(1).withStop(1).withReverse(2))
                .from(1, 3.5)
                .to(8, 3.5);

        assertThat(under(Prices.perMetre(0).withStop(1).withReverse(1), problem, solve(problem)))
                .isZero();
    }

    @Test
    void aBaseThatGrazesAWallDrivesOnWithoutAShuffle() {
        Problem problem = roundABlock(BOX).from(Pose.of(3.6, 2.245, -0.01)).to(7.5, 3.5);

        assertThat(under(Prices.perMetre(0).withReverse(1), problem, solve(problem)))
                .isZero();
    }

    @Property(tries = 12, seed = "1")
    void anAisleAtAnySlantIsFoundWithFourCentimetresToSpare(@ForAll long seed) {
        Pose frame = Pose.of(5, 5, new SplittableRandom(seed).nextDouble(-Math.PI, Math.PI));
        World.Builder world = World.builder()
                .bounds(0, 0, 10, 10)
                .fixed(Shape.box(-1.5, 0.27, 1.5, 9).at(frame))
                .fixed(Shape.box(-1.5, -9, 1.5, -0.27).at(frame));

        Plan plan = solve(
                Scenes.in(world).robot(BOX).from(frame.toWorld(Point.of(-3, 1))).to(frame.toWorld(Point.of(3, -1))));

        assertThat(plan.length()).isLessThan(9);
    }

    @Property(tries = 12, seed = "2")
    void aBaseThatPlansAgainAfterEachTenCentimetresArrives(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Robot robot =
                List.of(BOX, CAR, Robot.disc(0.3).withDrive(Drive.DIFFERENTIAL)).get(random.nextInt(3));
        Pose start =
                Pose.of(random.nextDouble(1.5, 2.9), random.nextDouble(2, 5), random.nextDouble(-Math.PI, Math.PI));
        Problem problem = roundABlock(robot).from(start).to(random.nextDouble(6.2, 7.5), random.nextDouble(2, 5));
        Plan plan = solve(problem);

        for (double left = 2 * plan.length(); plan.length() > 0.1; left -= 0.1) {
            assertThat(left)
                    .as("the way that it may still take from %s", plan.start())
                    .isPositive();
            plan = solve(problem.toBuilder().from(plan.atDistance(0.1).robot()).build());
        }
    }

    @Test
    void aMarginKeepsABaseOffCornersAndOpensADoorWider() {
        Robot careful = Scenes.ROBOT.withMargin(0.25);
        Problem corner = roundABlock(careful).from(1, 3.5).to(8, 3.5);
        Problem door = Scenes.door().robot(careful).to(7, 4);
        Plan through = solve(door);
        Geometry crate = through.finalWorld().movable("crate").footprint().toJts();
        double opening = door.world().fixed().obstacles().stream()
                .mapToDouble(wall -> wall.shape().toJts().distance(crate))
                .max()
                .orElseThrow();

        assertThat(PlanValidator.check(
                        corner.toBuilder().robot(careful.withClearance(0.22)).build(), solve(corner)))
                .isEmpty();
        assertThat(opening).isGreaterThan(2 * (0.3 + 0.22));
    }

    @Test
    void theBoundsDoNotBearOnTheEffort() {
        LongFunction<Long> effort = side -> Planners.auto()
                .plan(
                        Scenes.in(World.builder().bounds(0, 0, side, side).fixed(Shape.box(2.9, 0, 3.1, 3)))
                                .to(5, 1),
                        Scenes.BUDGET)
                .stats()
                .expansions();

        assertThat(effort.apply(1000)).isLessThan(2 * effort.apply(20));
    }

    @Test
    void aWideToleranceIsReachedWhereThatIsCheapest() {
        Problem problem = Scenes.in(World.builder().bounds(0, 0, 9, 7).fixed(Shape.box(3.9, 0, 4.1, 6)))
                .tolerance(1)
                .to(4.5, 1);

        assertThat(solve(problem).length()).isCloseTo(2.5, within(0.1));
    }

    @Test
    void aFootprintOfAThousandVerticesOrAwayFromItsOriginGetsThroughADoor() {
        Shape oval = Shape.polygon(IntStream.range(0, 1000)
                .mapToObj(i -> Point.of(0.35 * Math.cos(i * Math.PI / 500), 0.25 * Math.sin(i * Math.PI / 500)))
                .toList());

        for (Shape shape : List.of(oval, Shape.box(0.1, -0.2, 0.6, 0.2))) {
            Robot robot = Robot.polygon(shape).withDrive(Drive.DIFFERENTIAL).withReach(0.2);
            assertThat(Planners.auto()
                            .plan(Scenes.door().robot(robot).to(7, 4), Budget.ofExpansions(40_000))
                            .isSolved())
                    .isTrue();
        }
    }

    @Test
    void aCarWithoutReverseLoopsRoundToAGoalBehindIt() {
        Problem problem = roundABlock(CAR.withReverse(false)).from(2.5, 5.5).to(Pose.of(1.5, 5.5, 0));

        assertThat(solve(problem).length()).isBetween(2 * Math.PI * 0.6, 2 * Math.PI * 0.6 + 1.5);
    }

    @Test
    void aCarPushesItsWayThrough() {
        World.Builder world =
                Scenes.rooms(1.2).bounds(0, 0, 9, 5).movable("crate", Shape.rectangle(0.5, 0.7), Pose.of(4, 2.5), 10);

        Plan plan =
                solve(Scenes.in(world).robot(CAR).actions(ActionSpaces.push()).to(7.5, 4));

        assertThat(plan.movedObjects()).containsExactly("crate");
    }

    @Test
    void aGapThatADiscPassesAndTheBaseCannotIsWidened() {
        World.Builder world = World.builder()
                .bounds(0, 0, 8, 5)
                .fixed(Shape.box(3, 0, 3.2, 2))
                .fixed(Shape.box(3, 2.56, 4, 5))
                .movable("stool", Shape.box(3.76, 2.01, 4, 2.55), 10);

        Outcome outcome = Planners.auto().plan(Scenes.in(world).robot(BOX).to(7, 1), Budget.ofExpansions(60_000));

        assertThat(outcome.orElseThrow().movedObjects()).containsExactly("stool");
        assertThat(outcome.stats().counter("bottlenecks")).isPositive();
    }

    @Test
    void aChainShovesWhatOneObjectAloneCannotPass() {
        World.Builder world = World.builder()
                .bounds(0, 0, 9, 5)
                .fixed(Shape.box(2, 0, 5, 2.07))
                .fixed(Shape.box(2, 2.93, 5, 5))
                .movable("first", Shape.rectangle(0.63, 0.7), Pose.of(2.9, 2.5), 10)
                .movable("second", Shape.rectangle(0.57, 0.7), Pose.of(3.77, 2.5), 10);

        Plan plan = solve(Scenes.in(world)
                .robot(Scenes.ROBOT.withChain(2))
                .actions(ActionSpaces.push())
                .to(8, 4));

        assertThat(plan.steps()).anyMatch(step -> step.moved().size() == 2);
    }

    @Test
    void aFailureNamesThePayloadAndTheMapCellsUnderAnObject() {
        Problem heavy = Scenes.door().robot(Scenes.ROBOT.withPayload(5)).to(7, 4);
        OccupancyMap map = OccupancyMap.of(80, 50, 0.1, Pose.ORIGIN, (x, y) -> x >= 37 && x < 43 && y >= 22 && y < 28);
        World.Builder mapped =
                Scenes.rooms(1.2).map(map).movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(4, 2.5), 20);

        assertThat(Planners.auto().plan(heavy, Scenes.BUDGET).reason()).contains("\"crate\"", "payload");
        assertThat(Planners.auto()
                        .plan(Scenes.in(mapped).to(7, 4), Scenes.BUDGET)
                        .reason())
                .contains("\"crate\"", "mapShowsMovables");
        assertThat(solve(Scenes.in(mapped).mapShowsMovables(true).to(7, 4)).movedObjects())
                .containsExactly("crate");
    }
}
