package dev.namo.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.Violation.Rule;
import dev.namo.geometry.action.ActionSpaces;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The validator on the settings of real bases and of games: for each, what is just allowed and what is not. */
class RobotLimitsTest {
    private static final World WORLD = World.builder()
            .bounds(0, 0, 10, 5)
            .fixed("wall", Shape.box(0, 3, 10, 3.2))
            .movable("crate", Shape.rectangle(1, 1), Pose.of(3, 1), 10)
            .movable("bin", Shape.rectangle(1, 1), Pose.of(4.05, 1), 15)
            .build();
    private static final Robot DISC = Robot.disc(0.3).withReach(0.25);
    private static final Robot BOX = Robot.polygon(Shape.rectangle(0.6, 0.4)).withDrive(Drive.DIFFERENTIAL);
    private static final Pose AT_CRATE = Pose.of(2, 1);

    private static Problem.Builder in(World world, Robot robot) {
        return Problem.in(world).robot(robot).actions(ActionSpaces.push());
    }

    private static Optional<Rule> broken(Problem.Builder problem, Step... steps) {
        return PlanValidator.checkSteps(problem.from(steps[0].start()).to(0, 0), List.of(steps))
                .map(Violation::rule);
    }

    private static Optional<Rule> broken(Robot robot, Step... steps) {
        return broken(in(WORLD, robot), steps);
    }

    private static Step walk(Pose... poses) {
        return Step.walk(List.of(poses));
    }

    private static Step carry(World world, Pose from, Pose to, String... ids) {
        return new Step(
                List.of(from, to),
                Stream.of(ids)
                        .map(world::movable)
                        .map(it -> new Step.Move(it.id(), List.of(it.pose(), to.toWorld(from.toLocal(it.pose())))))
                        .toList());
    }

    private static Step arc(double radius, double degrees) {
        double turn = Math.toRadians(degrees);
        return walk(Pose.of(7, 1), Pose.of(7 + radius * Math.sin(turn), 1 + radius * (1 - Math.cos(turn)), turn));
    }

    @Test
    void onlyAnUnloadedDiscMayMakeAHalfTurnAtOneGo() {
        Step half = walk(Pose.of(7, 1), Pose.of(7, 1, Math.PI));

        assertThat(broken(DISC, half)).isEmpty();
        assertThat(broken(BOX, half)).contains(Rule.DRIVE);
        assertThat(broken(BOX, walk(Pose.of(7, 1), Pose.of(7, 1, 1.5), Pose.of(7, 1, Math.PI))))
                .isEmpty();
    }

    @Test
    void aCarKeepsItsRadiusAndWritesShortChords() {
        assertThat(broken(BOX.withTurningRadius(1), arc(1, 10))).isEmpty();
        assertThat(broken(BOX.withTurningRadius(1), arc(0.9, 10))).contains(Rule.DRIVE);
        assertThat(broken(BOX.withTurningRadius(1), arc(1, 15))).contains(Rule.DRIVE);
        assertThat(broken(BOX, arc(1, -10))).isEmpty();
        assertThat(broken(BOX.withReverse(false), arc(1, -10))).contains(Rule.DRIVE);
    }

    @Test
    void theLoadKeepsToThePayloadTheChainAndTheHoldAngle() {
        Step both = carry(WORLD, AT_CRATE, Pose.of(2.5, 1), "crate", "bin");
        Step sideways = carry(WORLD, AT_CRATE.withHeading(0.5), Pose.of(2.5, 1, 0.5), "crate", "bin");

        assertThat(broken(DISC.withPayload(25).withChain(2), both)).isEmpty();
        assertThat(broken(DISC.withPayload(24), both)).contains(Rule.MOVABLE);
        assertThat(broken(DISC.withChain(1), both)).contains(Rule.MOVABLE);
        assertThat(broken(DISC.withHoldAngle(0.5), sideways)).isEmpty();
        assertThat(broken(DISC.withHoldAngle(0.4), sideways)).contains(Rule.REACH);
    }

    @Test
    void aStablePushPassesThroughTheContact() {
        World world = WORLD.without("bin");
        Problem.Builder stable = in(world, DISC).actions(ActionSpaces.stablePush());

        assertThat(broken(stable, carry(world, Pose.of(2, 1.015), Pose.of(3, 1.015), "crate")))
                .isEmpty();
        assertThat(broken(stable, carry(world, Pose.of(2, 1.03), Pose.of(3, 1.03), "crate")))
                .contains(Rule.FRICTION_CONE);
    }

    @Test
    void aLoadKeepsItsClearanceOrTheGapThatItHad() {
        Problem.Builder pulling = in(WORLD, DISC.withLoadClearance(0.2)).actions(ActionSpaces.grasp());

        assertThat(broken(pulling, carry(WORLD, AT_CRATE, Pose.of(2, 2.44), "crate")))
                .isEmpty();
        assertThat(broken(pulling, carry(WORLD, AT_CRATE, Pose.of(2, 2.46), "crate")))
                .contains(Rule.COLLISION);
    }

    @Test
    void aZoneKeepsOutTheRobotAloneAndAsksNoClearance() {
        Problem.Builder zoned = in(WORLD, DISC.withClearance(0.1)).keepOut(Shape.box(3, 0, 6, 2));

        assertThat(broken(zoned, carry(WORLD, AT_CRATE, Pose.of(2.7, 1), "crate", "bin")))
                .isEmpty();
        assertThat(broken(zoned, carry(WORLD, AT_CRATE, Pose.of(2.71, 1), "crate", "bin")))
                .contains(Rule.COLLISION);
    }

    @Test
    void aBareBumperMayTouchOnlyWhatItIsAboutToMove() {
        Robot bumper = Robot.disc(0.3).withReach(0.002).withClearance(0.05);
        Step approach = walk(Pose.of(1, 1), Pose.of(2.199, 1));

        assertThat(broken(bumper, approach)).contains(Rule.COLLISION);
        assertThat(broken(bumper, approach, carry(WORLD, approach.end(), Pose.of(2.2, 1), "crate")))
                .isEmpty();
    }

    @Test
    void aSlightOverlapIsForgivenUntilTheBodiesPart() {
        Pose inWall = Pose.of(1, 2.72);

        assertThat(broken(DISC, walk(inWall, Pose.of(2, 2.74), Pose.of(2, 2)))).isEmpty();
        assertThat(broken(DISC, walk(inWall, Pose.of(2, 2.76)))).contains(Rule.COLLISION);
        assertThat(broken(DISC, walk(inWall, Pose.of(1, 2.6), inWall))).contains(Rule.COLLISION);
        assertThat(broken(in(WORLD, DISC).overlap(0), walk(inWall, Pose.of(1, 2))))
                .contains(Rule.COLLISION);
        assertThatThrownBy(() -> PlanValidator.requireLegalStart(
                        in(WORLD, DISC).from(1, 2.78).to(1, 1)))
                .hasMessageContaining("\"wall\" by 0.080 m, and the setting overlap forgives 0.050 m");
    }

    @Test
    void aStepKeepsTheRobotOnItsLattice() {
        Robot tiled = DISC.withStep(1);

        assertThat(broken(tiled, walk(Pose.of(6, 1), Pose.of(8, 1), Pose.of(8, 2))))
                .isEmpty();
        assertThat(broken(tiled, walk(Pose.of(6, 1), Pose.of(7.5, 1)))).contains(Rule.DRIVE);
        assertThat(broken(tiled, walk(Pose.of(6, 1), Pose.of(7, 2)))).contains(Rule.DRIVE);
        assertThat(broken(tiled.withDiagonal(true), walk(Pose.of(6, 1), Pose.of(7, 2))))
                .isEmpty();
    }

    @Test
    void anyGoalOrRegionWillDo() {
        Problem problem = in(WORLD, DISC)
                .from(7, 1)
                .toAnyOf(List.of(Goal.at(9, 1), Goal.at(9, 2)), List.of(GoalRegion.near("bin", 1)));

        for (Pose end : List.of(Pose.of(9, 2), Pose.of(5.5, 1))) {
            assertThat(PlanValidator.check(problem, List.of(walk(problem.start(), end))))
                    .isEmpty();
        }
        assertThat(PlanValidator.check(problem, List.of(walk(problem.start(), Pose.of(5.6, 1)))))
                .isPresent();
    }
}
