package dev.namo.planners.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Bounds;
import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Intrusion;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Stats;
import dev.namo.api.Status;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.explore.Explorer.Optimization;
import dev.namo.planners.explore.Percept.Result;
import dev.namo.planners.generate.BoxFieldGenerator;
import dev.namo.planners.generate.Lp1Generator;
import dev.namo.planners.rearrange.PushTable;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class NavigatorTest {
    private static final Pose START = Pose.of(1, 3);

    private final Navigator navigator = Explorer.optimized()
            .start(new Bounds(0, 0, 10, 6), Robot.disc(0.3), ActionSpaces.grasp(), Goal.at(9, 3), 0.05);

    private static Percept at(Pose robot, Result result, Sighting... sightings) {
        return Percept.of(robot, result, List.of(sightings));
    }

    private static Sighting desk(double x0, double y0, double x1, double y1) {
        return Sighting.ofMovable("desk", Point.of(x0, y0), Point.of(x1, y1));
    }

    @Test
    void unknownSpaceIsFree() {
        assertThat(navigator.next(at(START, Result.DONE))).isEqualTo(new Instruction.WalkTo(Pose.of(1.075, 3)));
        assertThat(navigator.belief().movables()).isEmpty();
    }

    @Test
    void anObjectGrowsAsMoreOfItIsSeen() {
        navigator.next(at(START, Result.DONE, desk(3, 4, 3, 4.5)));
        assertThat(navigator.belief().movable("desk").footprint().area()).isLessThan(0.001);
        navigator.next(at(START, Result.DONE, desk(3, 5, 3, 4.2), desk(3, 4, 5, 4)));
        assertThat(navigator.belief().movable("desk").footprint().area()).isCloseTo(1, within(1e-6));
        assertThat(navigator.stats().counter("replans"))
                .as("the way is still free")
                .isOne();
    }

    @Test
    void aPusherTakesTwoSidesForARectangleUntilAFaceBeliesIt() {
        Navigator pusher = Explorer.optimized()
                .start(new Bounds(0, 0, 10, 6), Robot.disc(0.3), ActionSpaces.push(), Goal.at(9, 3), 0.05);

        pusher.next(at(START, Result.DONE, desk(3, 5, 3, 4), desk(3, 4, 5, 4)));
        assertThat(pusher.belief().movable("desk").footprint().area()).isCloseTo(2, within(1e-6));

        pusher.next(at(Pose.of(5, 5.5), Result.DONE, desk(3, 5, 5, 4)));
        assertThat(pusher.belief().movable("desk").footprint().area()).isCloseTo(1, within(1e-6));
    }

    @Test
    void aPusherThatStandsInAGuessedRectangleDropsTheGuess() {
        Navigator pusher = Explorer.optimized()
                .start(new Bounds(0, 0, 10, 6), Robot.disc(0.3), ActionSpaces.push(), Goal.at(9, 3), 0.05);
        pusher.next(at(Pose.of(1, 0.5), Result.DONE, desk(3, 5, 3, 1), desk(3, 1, 7, 1)));

        assertThat(pusher.next(at(Pose.of(6, 4), Result.BLOCKED))).isInstanceOf(Instruction.WalkTo.class);
        assertThat(pusher.belief().movable("desk").footprint().area()).isCloseTo(8, within(1e-6));
    }

    /** With its hull for a shape, a box in each field seems to fit where it does not, and is jammed there. */
    @Test
    void aHalfSeenBoxIsNotPushedIntoItsNeighbour() {
        for (long seed : new long[] {79, 493}) {
            Trip.of(Explorer.optimized(), new BoxFieldGenerator(15).generate(seed), Laser.of(5))
                    .arrived();
        }
    }

    @Test
    void theHollowOfAConcaveObjectStaysFree() {
        navigator.next(at(START, Result.DONE, desk(0.5, 4, 2, 4), desk(2, 4, 2, 2)));
        assertThat(navigator.belief().movable("desk").footprint().area()).isLessThan(0.01);
    }

    @Test
    void aBumpIntoNothingSeenIsSteeredRound() {
        Instruction first = navigator.next(at(START, Result.DONE));
        Instruction second = navigator.next(at(START, Result.BLOCKED));
        assertThat(navigator.belief().fixed().obstacles()).hasSize(1);
        assertThat(second).isInstanceOf(Instruction.WalkTo.class).isNotEqualTo(first);
    }

    @Test
    void aRobotThatCannotMoveAtAllStops() {
        Instruction instruction = navigator.next(at(START, Result.DONE));
        for (int attempt = 0; attempt < 200 && !(instruction instanceof Instruction.Stop); attempt++) {
            instruction = navigator.next(at(START, Result.BLOCKED));
        }
        assertThat(instruction).matches(it -> it instanceof Instruction.Stop stop && stop.status() == Status.NOT_FOUND);
    }

    @Test
    void aPushThatSomethingUnseenBlocksIsNotTriedForEver() {
        Problem problem = Tiles.scene("""
                ..2....
                ..X....
                ..X....
                S.13..G
                """);
        Shape plug = Shape.box(2.1, 0.001, 2.9, 0.999);
        World world = problem.world().with(Obstacle.builder("1", plug).build());
        Trip trip = Trip.of(
                        Explorer.optimized().withCaution(0),
                        problem.toBuilder().world(world).build(),
                        Laser.of(5))
                .arrived();
        assertThat(trip.movesThatWere(Result.BLOCKED)).containsExactly("1");
        assertThat(trip.trace().movedObjects()).containsExactly("1", "2");
    }

    @Test
    void provesThatWallsAndStuckObjectsShutItOut() {
        Trip trip = Trip.of(Explorer.optimized(), Tiles.scene("..X...\nS.3..G\n..X..."), Laser.of(5));
        assertThat(trip.stop().status()).isEqualTo(Status.UNREACHABLE);
        assertThat(trip.stop().reason()).contains("could not move \"3\"");
    }

    @Test
    void eachOptimizationLowersItsOwnCounter() {
        Problem problem = Tiles.scene("""
                ..X..X...
                S.1..X..G
                ..X..2...
                ..X..X...
                """);
        Stats all = Trip.of(Explorer.optimized(), problem, Laser.of(4)).stats();
        Map.of(
                        Optimization.TRIGGER, "replans",
                        Optimization.SEARCH_LIMIT, "searches",
                        Optimization.CANDIDATE_LIST, "evaluations")
                .forEach((optimization, counter) -> assertThat(
                                Trip.of(Explorer.optimized().without(optimization), problem, Laser.of(4))
                                        .stats()
                                        .counter(counter))
                        .as(counter)
                        .isGreaterThan(all.counter(counter)));
    }

    @Test
    void aNoisySensorStillGetsThereAndKeepsTheMapSmall() {
        Problem problem = new Lp1Generator().generate(1).problem();
        Simulator simulator = new Simulator(problem, Laser.of(5));
        Navigator noisy = Explorer.optimized().withSensorError(0.015).start(problem);
        SplittableRandom random = new SplittableRandom(1);
        UnaryOperator<Point> blur =
                at -> Point.of(at.x() + random.nextDouble(-0.01, 0.01), at.y() + random.nextDouble(-0.01, 0.01));
        Instruction instruction = noisy.next(simulator.look());
        while (!(instruction instanceof Instruction.Stop)) {
            Percept seen = simulator.perform(instruction);
            List<Sighting> blurred = seen.sightings().stream()
                    .map(it -> it.id().isPresent()
                            ? Sighting.ofMovable(it.id().get(), blur.apply(it.from()), blur.apply(it.to()))
                            : Sighting.ofFixed(blur.apply(it.from()), blur.apply(it.to())))
                    .toList();
            instruction =
                    noisy.next(Percept.of(seen.robot(), seen.result(), blurred).withView(seen.view()));
        }
        assertThat(PlanValidator.check(problem, simulator.trace())).isEmpty();
        assertThat(noisy.belief().fixed().obstacles())
                .hasSizeLessThan(4 * problem.world().fixed().obstacles().size());
    }

    @Test
    void goesOnAfterItsBudgetHasEnded() {
        Percept seen = at(START, Result.DONE, desk(3, 2, 3, 4));
        assertThat(navigator.next(seen, Budget.ofExpansions(0)))
                .matches(it -> it instanceof Instruction.Stop stop && stop.status() == Status.TIMEOUT);
        assertThat(navigator.next(at(START, Result.DONE))).isInstanceOf(Instruction.WalkTo.class);
        assertThat(navigator.belief().find("desk")).isPresent();
    }

    @Test
    void refusesWhatItCannotHonour() {
        Problem plain = Tiles.scene("S.1.G");
        for (Problem.Builder problem : List.of(
                plain.toBuilder().intrusion(Intrusion.MINIMAL),
                plain.toBuilder().placementCost((world, placed) -> 1),
                plain.toBuilder().actions(new PushTable()))) {
            assertThatThrownBy(() -> Explorer.optimized().start(problem.build()))
                    .isInstanceOf(UnsupportedProblemException.class)
                    .hasMessageContaining("auto");
        }
    }

    @Test
    @SuppressWarnings("deprecation")
    void refusesWhatMakesNoSense() {
        assertThatThrownBy(() -> navigator.next(at(START, Result.STUCK))).hasMessageContaining("STUCK does not fit");
        assertThatThrownBy(() -> navigator.next(at(Pose.of(-1, 0), Result.DONE)))
                .hasMessageContaining("outside");
        assertThatThrownBy(() -> Explorer.baseline().withCosts(1, 0)).hasMessageContaining("positive");
        assertThatThrownBy(() -> Explorer.baseline().withCaution(-1)).hasMessageContaining("caution");
    }
}
