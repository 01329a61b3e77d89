package dev.namo.geometry.action;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.ActionSpace;
import dev.namo.api.Drive;
import dev.namo.api.Handling;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.RandomShapes;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class ActionSpacesTest {
    private static final Robot ROBOT = Robot.disc(0.3).withReach(0.2);
    private static final Obstacle TABLE =
            Obstacle.builder("table", Shape.rectangle(0.8, 2)).mass(30).build();

    private static List<Motion> motionsAt(ActionSpace space, Robot robot, Obstacle obstacle, double x, double y) {
        Obstacle limited =
                obstacle.toBuilder().contactPoints(List.of(Point.of(x, y))).build();
        return space.motions(robot, limited, space.holds(robot, limited, 0.2).get(0), 0.2);
    }

    @Property(tries = 200, seed = "6")
    void everyMotionFromEveryHoldIsValid(
            @ForAll long seed, @ForAll Primitives primitives, @ForAll Drive drive, @ForAll Handling handling) {
        SplittableRandom random = new SplittableRandom(seed);
        ActionSpace space = new OutlineActionSpace(primitives, 0);
        Robot robot = RandomShapes.robot(random).withDrive(drive).withFriction(random.nextDouble(1));
        Obstacle it = Obstacle.builder("it", RandomShapes.star(random, 0.7))
                .pose(RandomShapes.pose(random, 1))
                .handling(handling)
                .build();
        World world = World.builder().bounds(-9, -9, 9, 9).movable(it).build();
        List<Hold> holds = space.holds(robot, it, 0.2);
        Assume.that(!holds.isEmpty());
        Hold hold = holds.get(random.nextInt(holds.size()));
        Pose from = it.pose().toWorld(hold.robot());
        Problem problem =
                Problem.in(world).robot(robot).actions(space).from(from).to(0, 0);
        List<Motion> motions = space.motions(robot, it, hold, 0.2);

        Statistics.collect(motions.isEmpty());
        Statistics.coverage(cases -> cases.check(false).percentage(share -> share > 70));
        for (Motion motion : motions) {
            Pose to = from.toWorld(motion.robot());
            Step step = Step.manipulation(
                    List.of(from, to),
                    "it",
                    List.of(it.pose(), to.toWorld(motion.hold().robot().inverse())));
            assertThat(PlanValidator.checkSteps(problem, List.of(step))).isEmpty();
        }
    }

    @Test
    void holdsFollowTheSpacingOrTheObstaclesOwnPoints() {
        List<Hold> holds = ActionSpaces.straightPush().withSpacing(0.4).holds(ROBOT, TABLE, 0.01);
        Obstacle handled =
                TABLE.toBuilder().contactPoints(List.of(Point.of(0.45, 0.3))).build();

        assertThat(holds).filteredOn(hold -> hold.robot().x() > 0.5).hasSize(5);
        assertThat(ActionSpaces.grasp().holds(ROBOT, handled, 0.2))
                .singleElement()
                .satisfies(hold -> assertThat(hold.contacts().get(0).distanceTo(Point.of(0.4, 0.3)))
                        .isLessThan(1e-9));
    }

    @Test
    void aPushTurnsOnlyWhereItIsStable() {
        Robot wheeled = ROBOT.withDrive(Drive.DIFFERENTIAL);

        assertThat(motionsAt(ActionSpaces.push(), wheeled, TABLE, -0.4, 0))
                .extracting(motion -> Math.signum(motion.robot().heading()))
                .containsExactlyInAnyOrder(-1.0, 0.0, 1.0);
        // Pushed near its left end, the table can only be swung to the right.
        assertThat(motionsAt(ActionSpaces.push(), ROBOT, TABLE, -0.4, 0.4))
                .extracting(motion -> Math.signum(motion.robot().heading()))
                .contains(-1.0)
                .doesNotContain(1.0);
        assertThat(motionsAt(ActionSpaces.push(), ROBOT.withFriction(0), TABLE, -0.4, 0))
                .hasSize(1);
    }

    @Test
    void aPivotThatFallsOnTheCentroidIsNoFault() {
        for (int radius = 1; radius <= 4; radius++) {
            for (int length = 2; length <= 20; length++) {
                Robot robot = Robot.disc(radius / 10.0);
                Obstacle shelf = Obstacle.builder("shelf", Shape.rectangle(2 * robot.radius(), length / 10.0))
                        .build();
                for (Hold hold : ActionSpaces.push().holds(robot, shelf, robot.radius())) {
                    assertThat(ActionSpaces.push().motions(robot, shelf, hold, robot.radius()))
                            .allMatch(motion -> Double.isFinite(motion.cost()));
                }
            }
        }
    }

    @Test
    void aDraggedTableSwingsTowardThePullAndLessIfItsInertiaIsLarge() {
        Robot wheeled = ROBOT.withDrive(Drive.DIFFERENTIAL);
        BiFunction<Obstacle, Double, Motion> pull =
                (table, y) -> motionsAt(ActionSpaces.drag(), wheeled, table, -0.4, y).stream()
                        .filter(motion -> motion.robot().x() < 0)
                        .findFirst()
                        .orElseThrow();
        ToDoubleFunction<Motion> swing =
                motion -> motion.hold().robot().inverse().heading();

        assertThat(swing.applyAsDouble(pull.apply(TABLE, 0.0))).isCloseTo(0, within(1e-9));
        assertThat(swing.applyAsDouble(pull.apply(TABLE, 0.9))).isGreaterThan(0.1);
        assertThat(swing.applyAsDouble(pull.apply(TABLE, -0.9))).isLessThan(-0.1);
        assertThat(swing.applyAsDouble(pull.apply(TABLE.toBuilder().inertia(500).build(), 0.9)))
                .isBetween(0.0, 0.05);
        // Friction times speed times distance: 120 N·s/m at 0.5 m/s over 0.2 m.
        assertThat(pull.apply(TABLE, 0.0).cost()).isCloseTo(12, within(3.0));
    }

    @Test
    void theHumanoidHas41ActionsAndUsesBothHandsForLargeObjects() {
        ActionSpace humanoid = ActionSpaces.humanoid();
        Obstacle chair =
                Obstacle.builder("chair", Shape.rectangle(0.5, 0.5)).mass(6).build();

        assertThat(humanoid.walkingMoves().stream()
                        .collect(Collectors.groupingBy(
                                move -> Math.round(10 * Pose.ORIGIN.distanceTo(move)), Collectors.counting())))
                .isEqualTo(Map.of(0L, 20L, 1L, 1L, 2L, 20L));
        assertThat(humanoid.holds(ROBOT, chair, 0.2))
                .isNotEmpty()
                .allMatch(hold -> hold.contacts().size() == 1);
        assertThat(humanoid.holds(ROBOT, TABLE, 0.2))
                .isNotEmpty()
                .allMatch(hold -> hold.contacts().size() == 2);
    }

    @Test
    void stablePushNeedsNoForceThatWouldSlideALongObjectAlongTheBumper() {
        Robot box = Robot.polygon(Shape.rectangle(0.5, 0.43))
                .withDrive(Drive.DIFFERENTIAL)
                .withReach(0.002);
        Obstacle bench = Obstacle.builder("bench", Shape.rectangle(0.62, 1.67)).build();
        int arcs = 0;
        for (Hold hold : ActionSpaces.stablePush().holds(box, bench, 0.1)) {
            Pose held = hold.robot().inverse();
            for (Motion motion : ActionSpaces.stablePush().motions(box, bench, hold, 0.1)) {
                double force = held.bearingTo(motion.robot().toWorld(held))
                        - motion.robot().heading() / 2;
                assertThat(Math.abs(force)).isLessThan(Math.atan(box.friction()));
                arcs += motion.robot().heading() == 0 ? 0 : 1;
            }
        }
        assertThat(arcs).isPositive();
    }
}
