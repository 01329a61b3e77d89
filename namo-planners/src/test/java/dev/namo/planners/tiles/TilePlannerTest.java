package dev.namo.planners.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.PlanFollower;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Search;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.Step;
import dev.namo.api.TileGrid;
import dev.namo.api.TileMove;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TilePlannerTest {
    private static final Budget BUDGET = Budget.ofExpansions(200_000);
    private static final Robot HERO = Robot.disc(0.5).withStep(1).withChain(1);
    private static final String TWO_WAYS = """
            .....
            .###.
            @...x
            """;

    /** A level in which {@code #} is a wall, {@code c} a crate that fills its tile, and {@code x} the goal. */
    private static Problem level(String text, Robot robot, double side) {
        TileGrid tiles = TileGrid.of(side, text);
        World.Builder world = World.builder().map(tiles.toMap("#"));
        List<Pose> crates = tiles.centresOf("c");
        for (int i = 0; i < crates.size(); i++) {
            world.movable("c" + i, Shape.rectangle(side, side), crates.get(i), 10);
        }
        return Problem.in(world.build())
                .robot(robot)
                .actions(ActionSpaces.push())
                .from(tiles.centresOf("@").get(0))
                .to(tiles.centresOf("x").get(0).position());
    }

    private static Problem level(String text) {
        return level(text, HERO, 1);
    }

    private static Outcome plan(Problem problem) {
        return Planners.auto().plan(problem, BUDGET);
    }

    private static Plan solve(Problem.Builder problem) {
        return plan(problem.build()).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 32})
    void aCharacterThatFillsItsTilePushesAndTurnsACorner(double side) {
        Plan plan =
                solve(level("@c..\n##x#", Robot.disc(side / 2).withStep(side).withReach(side / 10), side).toBuilder()
                        .tolerance(side / 20));

        assertThat(TileMove.listOf(plan, side))
                .containsExactly(
                        new TileMove(1, 0, List.of("c0")),
                        new TileMove(1, 0, List.of("c0")),
                        new TileMove(0, -1, List.of()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.475, 0.45})
    void withoutAStepAMapIsAsExactAsItsWallsAsBoxes(double radius) {
        Problem mapped = level("@.####\n#.c...\n###x##", Robot.disc(radius), 1);
        World.Builder boxes = World.builder().bounds(mapped.world().bounds());
        mapped.world().fixed().map().orElseThrow().toShapes().forEach(boxes::fixed);
        mapped.world().movables().forEach(boxes::movable);
        assertThat(solve(mapped.toBuilder()).movedObjects()).containsExactly("c0");
        assertThat(solve(mapped.toBuilder().world(boxes.build())).movedObjects())
                .containsExactly("c0");
    }

    @Test
    void aJamIsProvedWhateverElseCouldBeMoved() {
        Outcome outcome = plan(level("""
                ...........#####
                .c.c.c.c.c.#####
                ..c.c.c.c..#####
                @...........c.cx
                ..c.c.c.c..#####
                .c.c.c.c.c.#####
                ...........#####
                """));

        assertThat(outcome.status()).as(outcome.reason()).isEqualTo(Status.UNREACHABLE);
        assertThat(outcome.stats().expansions()).isLessThan(5000);
    }

    @Test
    void aChainIsPushedOnlyIfTheRobotHasOneAndOtherwiseStandsInTheWayOfAProof() {
        String row = "@cc..\n##x##";

        assertThat(plan(level(row)).status()).isEqualTo(Status.UNREACHABLE);
        assertThat(plan(level(row, HERO.withChain(2), 1))
                        .orElseThrow()
                        .steps()
                        .get(0)
                        .moved())
                .hasSize(2);
        assertThat(plan(level(row, Robot.disc(0.5).withStep(1), 1)).reason()).contains("set the robot's chain");
    }

    @ParameterizedTest
    @CsvSource({"3, 4", "5, 8"})
    void aDoorIsOpenedIfThatIsCheaperThanTheWayRound(double price, double length) {
        assertThat(solve(level(TWO_WAYS).toBuilder().door("gate", Shape.box(2, 0, 3, 1), price))
                        .length())
                .isEqualTo(length);
    }

    @Test
    void aWallComesAndGoesOnTheSameLayer() {
        Problem open = level(TWO_WAYS);
        World shut = open.world().withWall("gate", Shape.box(2, 0, 3, 1));

        assertThat(shut.fixed()).isSameAs(open.world().fixed());
        assertThat(solve(open.toBuilder().world(shut)).length()).isEqualTo(8);
        assertThat(solve(open.toBuilder().world(shut.without("gate"))).length()).isEqualTo(4);
        assertThat(plan(open.toBuilder()
                                .world(shut.withWall("bars", Shape.box(2, 2, 3, 3)))
                                .build())
                        .status())
                .isEqualTo(Status.UNREACHABLE);
    }

    @Test
    void goesToTheNearestGoalOrIntoARegion() {
        Problem.Builder trip = level("....c\n.###.\n@...x").toBuilder();

        assertThat(plan(trip.toAnyOf(Goal.at(4.5, 1.5), Goal.at(1.5, 2.5)))
                        .orElseThrow()
                        .end())
                .isEqualTo(Pose.of(1.5, 2.5));
        assertThat(plan(trip.to(GoalRegion.inside(Shape.box(3, 0, 5, 2))))
                        .orElseThrow()
                        .end())
                .isEqualTo(Pose.of(3.5, 0.5));
        assertThat(plan(trip.to(GoalRegion.near(Point.of(4.5, 0.5), 2)))
                        .orElseThrow()
                        .end())
                .isEqualTo(Pose.of(2.5, 0.5));
        assertThat(plan(trip.to(GoalRegion.near("c0", 0.5))).orElseThrow().length())
                .isEqualTo(5);
    }

    @Test
    void slicesChangeNothing() {
        Problem problem = level("@.c..c.\n.cc.c..\nc..c.c.\n.c.#c.x");
        Search search = Planners.auto().start(problem, BUDGET);
        int slices = 1;
        while (search.advance(Budget.ofExpansions(1)).isEmpty()) {
            slices++;
        }

        assertThat(slices).isGreaterThan(2);
        assertThat(search.stop().orElseThrow()).isEqualTo(plan(problem).orElseThrow());
    }

    @Test
    void theNearestTileIsFoundBehindACrate() {
        List<Step> steps = Planners.partial(level("@c..#x"), BUDGET).plan().steps();

        assertThat(steps.get(steps.size() - 1).end()).isEqualTo(Pose.of(2.5, 0.5));
    }

    @Test
    void saysWhenACrateIsOutOfReachFromEveryTile() {
        Robot slim = Robot.disc(0.3).withStep(1);

        assertThat(plan(level("@c..\n##x#", slim, 1)).reason()).contains("\"c0\", with its reach of 0.1");
        assertThat(plan(level("@c..\n##x#", slim.withReach(0.2), 1)).isSolved()).isTrue();
    }

    @Test
    void refusesByNameWhatTilesCannotHonour() {
        assertThatThrownBy(() -> plan(
                        level(TWO_WAYS).toBuilder().actions(ActionSpaces.drag()).build()))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("drag");
        assertThatThrownBy(() -> new TilePlanner().plan(level(TWO_WAYS, Robot.disc(0.1), 1), BUDGET))
                .isInstanceOf(UnsupportedProblemException.class)
                .hasMessageContaining("has no step");
    }

    @Test
    void aFollowerFacesTheWayItGoesAndStopsAtTheEnd() {
        PlanFollower follower = new PlanFollower(solve(level("@c..\n##x#").toBuilder()), 2);

        assertThat(follower.advance(0.25).world().movable("c0").pose()).isEqualTo(Pose.of(2, 1.5));
        assertThat(follower.facing()).isZero();
        assertThat(follower.hasArrived()).isFalse();
        assertThat(follower.advance(60).robot()).isEqualTo(Pose.of(2.5, 0.5));
        assertThat(follower.facing()).isEqualTo(-Math.PI / 2);
        assertThat(follower.hasArrived()).isTrue();
    }

    @Test
    void aStartBetweenTilesIsNamedAsTheCause() {
        Problem problem = Problem.in(World.builder().bounds(0, 0, 6, 3).build())
                .robot(Robot.disc(0.5).withStep(1))
                .actions(ActionSpaces.push())
                .from(1.75, 1.5)
                .to(4.5, 1.5);

        assertThat(plan(problem).reason()).contains("whole steps from the robot's start");
    }
}
