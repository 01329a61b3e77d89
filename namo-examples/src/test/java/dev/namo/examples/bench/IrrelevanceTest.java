package dev.namo.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.ActionSpace;
import dev.namo.api.Bounds;
import dev.namo.api.Budget;
import dev.namo.api.Objective;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.planners.Planners;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What does not matter changes nothing much: not the status, and the cost and the effort only a little. */
class IrrelevanceTest {
    private static final Budget BUDGET = Budget.ofExpansions(300_000);

    static Stream<Arguments> trips() {
        return Stream.of(
                trip("a gripper", Base.GRIPPER.in(FurnishedFloors.of(2, 41))),
                trip("a gripper with prices", Base.GRIPPER.pricedIn(FurnishedFloors.of(2, 42))),
                trip("a pusher with prices", Base.PUSHER.pricedIn(FurnishedFloors.of(2, 43))),
                trip("a bumper with prices", Base.BUMPER.pricedIn(FurnishedFloors.of(2, 44))),
                trip("a puzzle", TileLevels.withLongBoxes(new Random(43))));
    }

    /** The problems are turned first, so that they have an outer wall, and nothing lies along the grid. */
    private static Arguments trip(String name, Problem problem) {
        return Arguments.of(name, problem, TurnedProblems.of(problem, 1));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("trips")
    void whatATripNeverMeetsChangesLittle(String name, Problem upright, Problem trip) {
        Outcome usual = Planners.auto().plan(trip, BUDGET);
        Bounds floor = trip.world().bounds();
        Shape corner = Shape.box(floor.minX() - 30, floor.minY() - 30, floor.minX() - 29, floor.minY() - 29);
        Bounds larger = new Bounds(floor.minX() - 40, floor.minY() - 40, floor.maxX() + 3, floor.maxY() + 3);
        Problem onALargerFloor = in(trip, redrawn(trip.world(), 0).bounds(larger));

        assertAlike("turning and shifting", trip, usual, TurnedProblems.of(upright, 2));
        assertAlike("a millimetre on each wall", trip, usual, in(trip, redrawn(trip.world(), 0.001)));
        assertAlike("a larger floor", trip, usual, onALargerFloor);
        assertAlike(
                "a far object",
                trip,
                usual,
                in(trip, redrawn(trip.world(), 0).bounds(larger).movable("far", corner, 5)));
        assertAlike(
                "far terrain",
                trip,
                usual,
                onALargerFloor.toBuilder().terrain(corner, 3).build());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("trips")
    void wrappersThatForwardChangeNothing(String name, Problem upright, Problem trip) {
        World.Builder world = walls(trip.world(), 0);
        trip.world().movables().forEach(movable -> world.movable(forwarding(Obstacle.class, movable)));
        Problem wrapped = trip.toBuilder()
                .world(world.build())
                .objective(forwarding(Objective.class, trip.objective()))
                .actions(forwarding(ActionSpace.class, trip.actions()))
                .build();

        Outcome usual = Planners.auto().plan(trip, BUDGET);
        Outcome outcome = Planners.auto().plan(wrapped, BUDGET);

        assertThat(outcome.orElseThrow().steps()).isEqualTo(usual.orElseThrow().steps());
        assertThat(outcome.stats().expansions()).isEqualTo(usual.stats().expansions());
    }

    private static void assertAlike(String change, Problem trip, Outcome usual, Problem changed) {
        Outcome outcome = Planners.auto().plan(changed, BUDGET);

        assertThat(outcome.status()).as(change).isEqualTo(Status.SOLVED);
        assertThat(changed.costs().of(outcome.orElseThrow()) / trip.costs().of(usual.orElseThrow()))
                .as("the cost after %s", change)
                .isBetween(0.9, 1.1);
        assertThat((double) outcome.stats().expansions() / usual.stats().expansions())
                .as("the effort after %s", change)
                .isBetween(0.4, 2.5);
    }

    /** The same world, with each wall shifted some metres. */
    private static World.Builder redrawn(World world, double shift) {
        World.Builder other = walls(world, shift);
        world.movables().forEach(other::movable);
        return other;
    }

    private static World.Builder walls(World world, double shift) {
        World.Builder walls = World.builder();
        world.fixed().map().ifPresent(walls::map);
        world.fixed()
                .obstacles()
                .forEach(wall -> walls.fixed(wall.id(), wall.shape().at(Pose.of(shift, 0))));
        return walls.bounds(world.bounds());
    }

    private static Problem in(Problem trip, World.Builder world) {
        return trip.toBuilder().world(world.build()).build();
    }

    private static <T> T forwarding(Class<T> type, T inner) {
        InvocationHandler forward = (proxy, method, arguments) -> method.invoke(inner, arguments);
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, forward));
    }
}
