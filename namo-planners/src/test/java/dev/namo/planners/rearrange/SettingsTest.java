package dev.namo.planners.rearrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Search;
import dev.namo.api.Shape;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each setting of a problem is honoured, which the validator checks, or refused by name. */
class SettingsTest {
    private static final Robot DISC = Robot.disc(0.25).withReach(0.15);
    private static final Robot CAR = Robot.polygon(Shape.box(-0.1, -0.15, 0.3, 0.15))
            .withDrive(Drive.DIFFERENTIAL)
            .withTurningRadius(1)
            .withReach(0.02)
            .withHoldAngle(0.1);

    /** Two rooms with a door between them, and a crate that must go through it. */
    private static Problem.Builder rooms(Obstacle... others) {
        World.Builder world = World.builder()
                .bounds(0, 0, 8.3, 5.1)
                .fixed(Shape.box(4, 0, 4.15, 1.7))
                .fixed(Shape.box(4, 3.4, 4.15, 5.1))
                .movable("crate", Shape.rectangle(0.5, 0.4), Pose.of(1.83, 1.97), 10);
        Arrays.stream(others).forEach(world::movable);
        return Problem.in(world.build())
                .robot(DISC)
                .actions(ActionSpaces.push())
                .from(0.8, 4.2)
                .target("crate", Goal.at(6.41, 3.29));
    }

    static Stream<Problem> validatedSettings() {
        Obstacle inTheWall = Obstacle.builder("crate", Shape.rectangle(0.5, 0.4))
                .pose(Pose.of(1.83, 0.19))
                .build();
        return Stream.of(
                rooms().keepOut(Shape.box(0.5, 2.6, 3.2, 3.2)).build(),
                rooms().robot(DISC.withHoldAngle(0.1)).build(),
                rooms().robot(DISC.withLoadClearance(0.3)).build(),
                rooms().robot(DISC.withMargin(0.2)).build(),
                rooms().robot(DISC.withReach(0.002).withClearance(0.05)).build(),
                rooms().actions(ActionSpaces.stablePush()).build(),
                rooms().world(rooms().build().world().with(inTheWall))
                        .actions(ActionSpaces.grasp())
                        .build(),
                rooms().robot(CAR).build(),
                rooms().toAnyOf(Goal.at(4.1, 0.5), Goal.at(7.5, 1)));
    }

    @ParameterizedTest
    @MethodSource("validatedSettings")
    void theSettingsThatBearOnValidityAreHonoured(Problem problem) {
        for (Planner planner : List.of(Planners.auto(), new LPlan(), new ElPlan())) {
            assertThat(Floors.solve(planner, problem).movedObjects()).containsExactly("crate");
        }
    }

    @Test
    void aCarPushesAlongAnArcAndALineAndSwapsTwoBoxes() {
        Shape box = Shape.rectangle(0.15, 0.15);
        World world = World.builder()
                .bounds(0, 0, 6.1, 6.3)
                .movable("a", box, Pose.of(2, 2.4), 1)
                .movable("b", box, Pose.of(4.2, 3.5), 1)
                .build();
        Problem.Builder problem =
                Problem.in(world).robot(CAR).actions(ActionSpaces.push()).from(0.7, 2);

        assertThat(Floors.solve(
                                Planners.auto(),
                                problem.target("a", Goal.at(4.4, 2.9)).build())
                        .manipulations())
                .isEqualTo(1);
        problem.target("a", Goal.at(4.2, 3.5)).target("b", Goal.at(2, 2.4));
        assertThat(Floors.solve(Planners.auto(), problem.build()).movedObjects())
                .hasSize(2);
    }

    @Test
    void theLoadGoesRoundDearTerrain() {
        Problem plain = Floors.drawn(".......", ".......", "@A...a.", ".......", ".......")
                .prices(Prices.perMetre(1))
                .build();
        Problem muddy = plain.toBuilder().terrain(Shape.box(2, 2, 4, 3), 50).build();

        for (Planner planner : List.of(Planners.auto(), new LPlan().cheapestOrder())) {
            assertThat(Floors.pushes(Floors.solve(planner, plain))).isEqualTo(4);
            assertThat(muddy.costs().of(Floors.solve(planner, muddy))).isLessThan(30);
        }
    }

    @Test
    void whatIsOverThePayloadStaysWhereItIs() {
        Obstacle safe = Obstacle.builder("safe", Shape.box(2.8, 2.1, 3.2, 2.5))
                .mass(200)
                .build();

        assertThat(Floors.solve(
                                Planners.auto(),
                                rooms(safe).robot(DISC.withPayload(20)).build())
                        .movedObjects())
                .containsExactly("crate");
        for (Planner planner : Floors.planners()) {
            assertThat(planner.plan(rooms().robot(DISC.withPayload(5)).build(), Floors.BUDGET)
                            .toString())
                    .startsWith("unreachable")
                    .contains("\"crate\"", "payload");
        }
    }

    @Test
    void aChainIsUsedAsFarAsItIsAllowed() {
        Problem row = Floors.drawn("@AB.ab").build();
        Problem two = row.toBuilder().robot(row.robot().withChain(2)).build();
        Problem one = row.toBuilder().robot(row.robot().withChain(1)).build();

        for (Planner planner : List.of(Planners.auto(), new PushSearch(), new BasicPlanner())) {
            assertThat(Floors.pushes(Floors.solve(planner, two))).isEqualTo(6);
        }
        assertThat(new BasicPlanner().onTiles().plan(one, Floors.BUDGET).isSolved())
                .isFalse();
    }

    @Test
    void eachPlannerNamesWhatItRefuses() {
        Problem plain = Floors.drawn("@A.a").build();
        Problem stepping = plain.toBuilder().robot(plain.robot().withStep(1)).build();

        assertRefused(stepping, "step", new BasicPlanner());
        assertRefused(plain.toBuilder().robot(plain.robot().withChain(2)).build(), "chain", new LPlan(), new ElPlan());
        assertRefused(
                plain.toBuilder().prices(Prices.perMetre(1)).build(), "prices", new PushSearch(), new BasicPlanner());
        for (Planner planner : List.of(Planners.auto(), new PushSearch(), new LPlan(), new ElPlan())) {
            assertThat(Floors.pushes(Floors.solve(planner, stepping))).isEqualTo(2);
        }
    }

    private static void assertRefused(Problem problem, String setting, Planner... planners) {
        for (Planner planner : planners) {
            assertThatThrownBy(() -> planner.start(problem, Floors.BUDGET))
                    .isInstanceOf(UnsupportedProblemException.class)
                    .hasMessageContainingAll(planner.name(), setting);
        }
    }

    @Test
    void slicesGiveTheSamePlan() {
        Problem onTiles = Floors.drawn(".....", "@A.b.", ".Ba..", ".....").build();
        for (Problem problem :
                List.of(onTiles, rooms().actions(ActionSpaces.straightPush()).build())) {
            for (Planner planner : Floors.planners()) {
                Outcome whole = planner.plan(problem, Floors.BUDGET);
                Search search = planner.start(problem, Floors.BUDGET);
                int slices = 1;
                while (search.advance(Budget.ofExpansions(20)).isEmpty()) {
                    slices++;
                }
                assertThat(slices).as("%s", planner).isGreaterThan(1);

                assertThat(search.stop().stats().expansions())
                        .isEqualTo(whole.stats().expansions());
                assertThat(search.stop().orElseThrow()).isEqualTo(whole.orElseThrow());
            }
        }
    }
}
