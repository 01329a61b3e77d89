package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RobotsTest {
    private static final Robot PLANK = Robot.polygon(Shape.rectangle(1.2, 0.5)).withReach(0.2);

    private static Plan solve(Problem problem) {
        return Scenes.solve(Planners.auto(), problem);
    }

    @Test
    void walksAreStraightAndTautRoundCorners() {
        Plan open = solve(Scenes.in(Scenes.rooms(1.2)).to(3.3, 4.1));
        Plan round = solve(Scenes.in(Scenes.rooms(1.2)).to(7, 1));

        assertThat(open.steps())
                .singleElement()
                .extracting(Step::robot)
                .isEqualTo(List.of(Pose.of(1, 1), Pose.of(3.3, 4.1)));
        // Two tangents of 3.02 m, two arcs of 0.12 m, and the wall's thickness.
        assertThat(round.walked()).isBetween(6.48, 6.55);
        assertThat(round.steps().get(0).robot()).hasSizeLessThan(7);
    }

    @ParameterizedTest
    @EnumSource
    void aLongRobotTurnsToPassAndToEndFacingItsGoal(Drive drive) {
        Plan plan = solve(Scenes.in(Scenes.rooms(0.75))
                .robot(PLANK.withDrive(drive))
                .from(Pose.of(1, 1, Math.PI / 2))
                .to(Pose.of(7, 4, -2)));

        assertThat(plan.end().heading()).isCloseTo(-2, within(1e-9));
    }

    @Test
    void aDifferentialRobotParksItsWayAlongACorridorInWhichItCannotTurn() {
        World.Builder corridor = World.builder().bounds(0, 0, 6, 0.9);

        Plan plan = solve(Scenes.in(corridor)
                .robot(PLANK.withDrive(Drive.DIFFERENTIAL))
                .from(3, 0.35)
                .to(Pose.of(3, 0.55, 0)));

        assertThat(plan.end().y()).isCloseTo(0.55, within(1e-9));
    }

    @Property(tries = 40, seed = "21", shrinking = ShrinkingMode.OFF)
    void anyFootprintAndDriveGetsThroughABlockedDoor(@ForAll long seed, @ForAll Drive drive, @ForAll boolean pushes) {
        SplittableRandom random = new SplittableRandom(seed);
        Shape footprint = List.of(
                        Shape.box(-0.2, -0.25, 0.6, 0.25),
                        Shape.polygon(-0.3, -0.3, 0.45, 0, -0.3, 0.3),
                        Shape.polygon(-0.3, -0.3, 0.4, -0.3, 0.1, 0, 0.4, 0.3, -0.3, 0.3))
                .get(random.nextInt(3));
        Robot robot = Robot.polygon(footprint)
                .withReach(0.2)
                .withClearance(0.03 * random.nextInt(3))
                .withDrive(drive);

        Plan plan = solve(Scenes.door()
                .robot(robot)
                .actions(pushes ? ActionSpaces.push() : ActionSpaces.grasp())
                .from(Pose.of(1, random.nextDouble(1, 4), random.nextDouble(-3, 3)))
                .to(7, random.nextDouble(1, 4)));

        assertThat(plan.movedObjects()).containsExactly("crate");
    }

    @Property(tries = 40, seed = "22", shrinking = ShrinkingMode.OFF)
    void theNarrowestGapThatTheManualPromisesIsFoundAtAnyAngle(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double cell = 0.06;
        double half = 0.3 + cell / 10;
        Pose frame = Pose.of(2 + random.nextDouble(cell), 2 + random.nextDouble(cell), random.nextDouble(Math.PI));
        World.Builder world = World.builder()
                .bounds(0, 0, 4, 4)
                .fixed(Shape.box(-0.4, half, 0.4, 4).at(frame))
                .fixed(Shape.box(-0.4, -4, 0.4, -half).at(frame));

        Plan plan = solve(Scenes.in(world)
                .resolution(cell)
                .from(frame.toWorld(Pose.of(-1, 1)))
                .to(frame.toWorld(Pose.of(1, 1))));

        assertThat(plan.walked()).isLessThan(4);
    }

    @Test
    void startsAndGoalsMayTouchWallsAndTheToleranceIsUsedOnlyWhenNeeded() {
        assertThat(solve(Scenes.door().from(0.3, 0.3).to(7.7, 4.7)).end().position())
                .isEqualTo(Point.of(7.7, 4.7));
        assertThat(solve(Scenes.door()
                                .robot(Scenes.ROBOT.withClearance(0.1))
                                .from(0.3, 0.3)
                                .to(7.63, 2))
                        .end()
                        .x())
                .isBetween(7.58, 7.6001);
        assertThat(solve(Scenes.door().tolerance(1.2).to(4.6, 1)).manipulations())
                .isZero();
    }

    @Test
    void aRobotInANicheThatTheGridCannotSeePushesItsWayOut() {
        World.Builder world = World.builder()
                .bounds(0, 0, 6, 4)
                .fixed(Shape.box(0, 0, 1, 1.699))
                .fixed(Shape.box(0, 2.301, 1, 4))
                .movable("crate", Shape.box(1, 1.5, 1.6, 2.5), 10);

        assertThat(solve(Scenes.in(world).from(0.69, 2).to(5, 1)).movedObjects())
                .containsExactly("crate");
    }

    @Test
    void theHumanoidWalksByItsBaseActionsUntilItClosesIn() {
        ActionSpace humanoid = ActionSpaces.humanoid();

        Plan plan = solve(Scenes.door().actions(humanoid).to(7, 4));

        for (Step walk : plan.steps().stream().filter(Step::isWalk).toList()) {
            for (int i = 1; i < walk.robot().size() - 3; i++) {
                Pose move = walk.robot().get(i - 1).toLocal(walk.robot().get(i));
                assertThat(humanoid.walkingMoves())
                        .anyMatch(listed -> listed.distanceTo(move) + Math.abs(listed.turnTo(move)) < 1e-6);
            }
        }
        assertThat(plan.steps().get(0).robot()).hasSizeGreaterThan(10);
    }

    @Test
    void aDifferentialPolygonTurnsToDriveAlongAGapInsteadOfParkingThroughIt() {
        World world = World.builder()
                .bounds(0, 0, 4.2, 2)
                .fixed(Shape.box(1.7, 0, 1.9, 0.5))
                .fixed(Shape.box(1.7, 1.5, 1.9, 2))
                .movable("crate", Shape.rectangle(0.6, 0.6), Pose.of(1.8, 1), 10)
                .build();
        Problem problem = Problem.in(world)
                .robot(Robot.polygon(Shape.rectangle(0.5, 0.4)).withReach(0.2).withDrive(Drive.DIFFERENTIAL))
                .actions(ActionSpaces.push())
                .from(0.5, 0.6)
                .to(3.7, 0.5);

        assertThat(Planners.auto().plan(problem, Scenes.BUDGET).orElseThrow().walked())
                .isLessThan(4);
    }

    @Test
    void aBareBumperKeepsItsClearanceAtAGoalBesideAnObject() {
        World world = World.builder()
                .bounds(0, 0, 6, 5)
                .fixed(Shape.box(2, 0, 2.2, 2))
                .movable("crate", Shape.box(3.77, 2.1, 4.57, 2.9), 10)
                .build();
        Problem problem = Problem.in(world)
                .robot(Robot.disc(0.25).withReach(0.05).withClearance(0.05))
                .actions(ActionSpaces.push())
                .from(1, 1)
                .to(3.5, 2.5);
        assertThat(PlanValidator.check(
                        problem,
                        Planners.auto()
                                .plan(problem, Budget.ofExpansions(100_000))
                                .orElseThrow()))
                .isEmpty();
    }
}
