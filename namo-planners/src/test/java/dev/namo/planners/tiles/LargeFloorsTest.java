package dev.namo.planners.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Outcome;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.TileGrid;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What a question never nears changes neither its answer nor, by much, its effort. */
class LargeFloorsTest {
    private static final Robot PAWN =
            Robot.disc(0.4).withStep(1).withDiagonal(true).withReach(0.25);
    private static final Prices PRICES = Prices.perMetre(1).withHold(2).withWork(0.05);
    private static final Shape ITEM = Shape.rectangle(0.8, 0.8);
    private static final Pose CORNER = Pose.of(60, 60);

    /** A level in the middle of 150 by 150 tiles, with items in rows that are some way from it. */
    private static Problem.Builder amid(String level, int farItems) {
        TileGrid tiles = TileGrid.of(1, level);
        World.Builder world = World.builder().bounds(0, 0, 150, 150);
        tiles.centresOf("#").forEach(at -> world.fixed(Shape.rectangle(1, 1).at(CORNER.toWorld(at))));
        tiles.centresOf("c").forEach(at -> world.movable("at " + at, ITEM, CORNER.toWorld(at), 10));
        tiles.centresOf("t").forEach(at -> world.movable("t", ITEM, CORNER.toWorld(at), 10));
        for (int i = 0; i < farItems; i++) {
            world.movable("far " + i, ITEM, Pose.of(1.5 + i % 50 * 3, 1.5 + Math.floorDiv(i, 50) * 3), 10);
        }
        return Problem.in(world.build())
                .robot(PAWN)
                .actions(ActionSpaces.push())
                .prices(PRICES)
                .from(CORNER.toWorld(tiles.centresOf("@").get(0)));
    }

    private static Point goalIn(String level) {
        return CORNER.toWorld(TileGrid.of(1, level).centresOf("x").get(0)).position();
    }

    private static Outcome plan(Problem problem) {
        return Planners.auto().plan(problem, Budget.ofExpansions(300_000));
    }

    private static Outcome trip(String level, int farItems) {
        return plan(amid(level, farItems).to(goalIn(level)));
    }

    @Test
    void aJammedClosetIsProvedFromOutsideAndFromWithin() {
        for (String level : List.of("...#####\n@...ccx#\n...#####", "...######\nx..#.cc@#\n...######")) {
            Outcome alone = trip(level, 0);
            Outcome furnished = trip(level, 500);

            assertThat(furnished.status()).isEqualTo(Status.UNREACHABLE).isEqualTo(alone.status());
            assertThat(furnished.stats().expansions())
                    .isLessThan(2 * alone.stats().expansions())
                    .isLessThan(5000);
        }
    }

    @Test
    void aJamThatAChainWouldClearIsNoProof() {
        Outcome outcome = trip("...#######\n@...ccx..#\n...#######", 500);

        assertThat(outcome.status()).isEqualTo(Status.NOT_FOUND);
        assertThat(outcome.reason()).contains("pushing several at once would do");
    }

    @Test
    void aRobotThatIsWalledInIsProvedSoWithoutFloodingTheFloor() {
        Outcome outcome = trip("###..\n#@#.x\n###..", 500);

        assertThat(outcome.status()).isEqualTo(Status.UNREACHABLE);
        assertThat(outcome.stats().expansions()).isLessThan(500);
    }

    @Test
    void aHaulTakesTheSameAmongFarItems() {
        Goal target = Goal.at(65.5, 60.5);
        Outcome alone = plan(amid("@.t...", 0).target("t", target).build());
        Outcome furnished = plan(amid("@.t...", 500).target("t", target).build());

        assertThat(furnished.orElseThrow().steps())
                .isEqualTo(alone.orElseThrow().steps());
        assertThat(furnished.stats().expansions())
                .isEqualTo(alone.stats().expansions())
                .isLessThan(1000);
    }

    @Test
    void aWayRoundThatLeavesTheFirstAreaBeatsAHeavyCrate() {
        World world = World.builder()
                .bounds(0, 0, 150, 150)
                .fixed(Shape.box(75, 50, 76, 75))
                .fixed(Shape.box(75, 76, 76, 110))
                .movable("safe", ITEM, Pose.of(75.5, 75.5), 600)
                .build();
        Problem problem = amid("@", 0).world(world).from(73.5, 75.5).to(78.5, 75.5);

        // One push costs 32, which is less than the way round, but it takes two.
        assertThat(plan(problem).orElseThrow().movedObjects()).isEmpty();
    }

    @Test
    void aHaulMayGoRoundAWallThatLeavesTheFirstArea() {
        String level = "@.t#...";
        Problem problem = amid(level, 0).target("t", Goal.at(65.5, 60.5)).build();
        World walled =
                problem.world().withWall("long", Shape.box(63, 40, 64, 80)).move("t", Pose.of(61.5, 61.5));

        assertThat(plan(problem.toBuilder().world(walled).build()).isSolved()).isTrue();
    }

    @Test
    void aShortTripNeedsNoTilesForTheRestOfAHugeFloor() {
        World world = World.builder().bounds(0, 0, 1e6, 1e6).build();
        Outcome outcome = plan(amid("@", 0).world(world).to(65.5, 60.5));

        assertThat(outcome.orElseThrow().length()).isEqualTo(5);
        assertThat(outcome.stats().expansions()).isLessThan(20);
    }

    @Test
    void tripsAmongRandomItemsCostWhatTheCheapestPlansDo() {
        Random random = new Random(1);
        for (int trip = 0; trip < 40; trip++) {
            StringBuilder level = new StringBuilder();
            for (int row = 0; row < 7; row++) {
                random.ints(9, 0, 10).forEach(draw -> level.append("###cc.....".charAt(draw)));
                level.append('\n');
            }
            level.setCharAt(12, '@');
            level.setCharAt(56, 'x');
            Problem problem = amid(level.toString(), 0).robot(PAWN.withChain(1)).to(goalIn(level.toString()));
            Outcome quick = plan(problem);
            Outcome best = new TilePlanner().optimal().plan(problem, Budget.ofExpansions(20_000));

            assertThat(quick.isSolved()).as("%s", level).isEqualTo(best.isSolved());
            if (quick.isSolved()) {
                assertThat(problem.costs().of(quick.orElseThrow()))
                        .as("%s", level)
                        .isCloseTo(problem.costs().of(best.orElseThrow()), within(1e-6));
            }
        }
    }
}
