package dev.namo.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Handling;
import dev.namo.api.Obstacle;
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
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanValidatorTest {
    private static final World WORLD = World.builder()
            .bounds(0, 0, 10, 5)
            .fixed("foil", Shape.box(6, 3, 6.001, 5))
            .movable("crate", Shape.rectangle(1, 1), Pose.of(3, 1), 10)
            .movable("bin", Shape.rectangle(1, 1), Pose.of(4.05, 1), 10)
            .build();
    private static final Robot ROBOT = Robot.disc(0.3).withReach(0.25);
    private static final Pose AT_CRATE = Pose.of(2, 1);

    private static Problem.Builder from(Pose start) {
        return Problem.in(WORLD).robot(ROBOT).actions(ActionSpaces.grasp()).from(start);
    }

    private static Optional<Rule> broken(Problem.Builder problem, Step... steps) {
        return PlanValidator.checkSteps(problem.to(0, 0), List.of(steps)).map(Violation::rule);
    }

    private static Step walk(Pose... poses) {
        return Step.walk(List.of(poses));
    }

    /** The robot goes between two poses, with objects fixed in its frame. */
    private static Step carry(Pose from, Pose to, String... ids) {
        return new Step(
                List.of(from, to),
                Stream.of(ids)
                        .map(WORLD::movable)
                        .map(o -> new Step.Move(o.id(), List.of(o.pose(), to.toWorld(from.toLocal(o.pose())))))
                        .toList());
    }

    @Test
    void eachStepStartsWhereTheBodiesStand() {
        assertThat(broken(from(AT_CRATE), walk(Pose.of(2, 1.0009), Pose.of(1, 1))))
                .isEmpty();
        assertThat(broken(from(AT_CRATE), walk(Pose.of(2, 1.002), Pose.of(1, 1))))
                .contains(Rule.CONTINUITY);
        assertThat(broken(from(AT_CRATE), walk(Pose.of(2, 1, 0.01)))).contains(Rule.CONTINUITY);
        assertThat(broken(
                        from(AT_CRATE),
                        carry(AT_CRATE, Pose.of(1, 1), "crate"),
                        carry(Pose.of(1, 1), Pose.of(1, 2), "crate")))
                .contains(Rule.CONTINUITY);
    }

    @Test
    void smallJumpsMayNotAddUpToAMotion() {
        Step[] creep = IntStream.rangeClosed(1, 30)
                .mapToObj(i -> walk(Pose.of(2, 1 + 0.0009 * i)))
                .toArray(Step[]::new);

        assertThat(broken(from(AT_CRATE), creep)).contains(Rule.CONTINUITY);
    }

    @Test
    void theLastStepArrives() {
        List<Step> steps = List.of(carry(AT_CRATE, Pose.of(1, 1), "crate"));

        assertThat(PlanValidator.check(
                        from(AT_CRATE).target("crate", Goal.at(2, 1)).to(Pose.of(1.04, 1, 0.08)), steps))
                .isEmpty();
        assertThat(Stream.of(
                        from(AT_CRATE).to(1.06, 1),
                        from(AT_CRATE).to(Pose.of(1, 1, 0.1)),
                        from(AT_CRATE).target("crate", Goal.at(2, 2)).build()))
                .allSatisfy(problem -> assertThat(
                                PlanValidator.check(problem, steps).map(Violation::rule))
                        .contains(Rule.ARRIVAL));
    }

    @Test
    void nothingPassesThroughAThinWallOrOutOfTheBounds() {
        Violation through = PlanValidator.checkSteps(
                        from(Pose.of(1, 4)).to(0, 0), List.of(walk(Pose.of(1, 4), Pose.of(9, 4))))
                .orElseThrow();

        assertThat(through.toString()).startsWith("step 0: the robot hits \"foil\"");
        assertThat(broken(from(AT_CRATE), walk(AT_CRATE, Pose.of(-1, 1)))).contains(Rule.COLLISION);
        assertThat(broken(from(AT_CRATE), carry(AT_CRATE, Pose.of(2, 0.4), "crate")))
                .contains(Rule.COLLISION);
    }

    @Test
    void touchingIsAllowedUpToATenthOfAMillimetre() {
        assertThat(broken(from(AT_CRATE), walk(AT_CRATE, Pose.of(2.20009, 1)))).isEmpty();
        assertThat(broken(from(AT_CRATE), walk(AT_CRATE, Pose.of(2.2002, 1)))).contains(Rule.COLLISION);
        assertThat(broken(from(AT_CRATE), carry(AT_CRATE, Pose.of(2.05009, 1), "crate")))
                .isEmpty();
        assertThat(broken(from(AT_CRATE), carry(AT_CRATE, Pose.of(2.0502, 1), "crate")))
                .contains(Rule.COLLISION);
    }

    @Test
    void aTurnIsSweptThoughBothItsEndsAreFree() {
        assertThat(broken(from(AT_CRATE), carry(AT_CRATE, AT_CRATE.withHeading(Math.PI / 2), "crate")))
                .contains(Rule.COLLISION);
    }

    @Test
    void overlappingFurnitureDoesNoHarmUntilItMoves() {
        World tucked = WORLD.with(
                Obstacle.builder("peg", Shape.box(2.9, 0.9, 3.1, 1.1)).build());

        assertThat(broken(from(AT_CRATE).world(tucked), walk(AT_CRATE, Pose.of(1, 1))))
                .isEmpty();
        assertThat(broken(from(AT_CRATE).world(tucked), carry(AT_CRATE, Pose.of(1.9, 1), "crate")))
                .contains(Rule.COLLISION);
    }

    @Test
    void clearanceIsKeptExceptNearTheStart() {
        Pose byTheWall = Pose.of(0.3, 3);
        Robot careful = ROBOT.withClearance(0.1);

        assertThat(broken(from(byTheWall).robot(careful), walk(byTheWall, Pose.of(1, 3))))
                .isEmpty();
        assertThat(broken(from(byTheWall).robot(careful), walk(byTheWall, Pose.of(0.3, 4))))
                .contains(Rule.COLLISION);
        assertThat(broken(from(Pose.of(2.15, 1)).robot(careful), carry(Pose.of(2.15, 1), Pose.of(1, 1), "crate")))
                .contains(Rule.COLLISION);
    }

    @Test
    void theHeldObjectIsWithinReachAndSlipsOnlyUnderADrag() {
        Step slip = Step.manipulation(
                List.of(AT_CRATE, Pose.of(1.5, 1)), "crate", List.of(Pose.of(3, 1), Pose.of(2.5, 1.1)));

        assertThat(broken(from(Pose.of(1.9, 1)), carry(Pose.of(1.9, 1), Pose.of(1, 1), "crate")))
                .contains(Rule.REACH);
        assertThat(broken(from(AT_CRATE), slip)).contains(Rule.RIGIDITY);
        assertThat(broken(from(AT_CRATE).actions(ActionSpaces.drag()), slip)).isEmpty();
    }

    @Test
    void aPushStaysInsideTheFrictionCone() {
        Problem.Builder pushing = from(AT_CRATE).world(WORLD.without("bin")).actions(ActionSpaces.push());

        assertThat(broken(pushing, carry(AT_CRATE, Pose.of(3, 1.5), "crate"))).isEmpty();
        assertThat(broken(pushing, carry(AT_CRATE, Pose.of(3, 1.55), "crate"))).contains(Rule.FRICTION_CONE);
        assertThat(broken(pushing, carry(AT_CRATE, Pose.of(1, 1), "crate"))).contains(Rule.FRICTION_CONE);
    }

    @Test
    void onlyAPushMovesOneObjectWithAnother() {
        Step both = carry(AT_CRATE, Pose.of(4, 1), "crate", "bin");

        assertThat(broken(from(AT_CRATE).actions(ActionSpaces.push()), both)).isEmpty();
        assertThat(broken(from(AT_CRATE), both)).contains(Rule.MOVABLE);
        assertThat(broken(from(AT_CRATE).actions(ActionSpaces.push()), carry(AT_CRATE, Pose.of(4, 1), "bin", "crate")))
                .contains(Rule.REACH);
    }

    @Test
    void stuckAndUnknownObjectsDoNotMove() {
        Step pull = carry(AT_CRATE, Pose.of(1, 1), "crate");
        World stuck = WORLD.with(WORLD.movable("crate").toBuilder().stuck(true).build());

        assertThat(broken(from(AT_CRATE).world(stuck), pull)).contains(Rule.MOVABLE);
        assertThat(broken(from(AT_CRATE).world(WORLD.without("crate")), pull)).contains(Rule.MOVABLE);
    }

    @Test
    void handlingAndZonesAreHeeded() {
        Step pull = carry(AT_CRATE, Pose.of(1, 1), "crate");
        Function<Handling, World> only = way ->
                WORLD.with(WORLD.movable("crate").toBuilder().handling(way).build());

        assertThat(broken(from(AT_CRATE).world(only.apply(Handling.PULL_ONLY)), pull))
                .isEmpty();
        assertThat(broken(from(AT_CRATE).world(only.apply(Handling.PUSH_ONLY)), pull))
                .contains(Rule.HANDLING);
        assertThat(broken(from(AT_CRATE).keepClear(Shape.box(1.9, 0.9, 2.1, 1.1)), pull))
                .contains(Rule.KEEP_CLEAR);
        assertThat(broken(from(AT_CRATE).keepClear(Shape.box(2.5, 0, 3, 2)), pull))
                .isEmpty();
    }

    @Test
    void aDifferentialDriveGoesOnlyAlongItsHeading() {
        Pose start = Pose.of(1, 3);
        Problem.Builder wheeled = from(start).robot(ROBOT.withDrive(Drive.DIFFERENTIAL));

        assertThat(broken(wheeled, walk(start, Pose.of(0.5, 3), Pose.of(1.5, 3.2, 0.5), Pose.of(1.5, 3.2, 3))))
                .isEmpty();
        assertThat(broken(wheeled, walk(start, Pose.of(2, 3.1)))).contains(Rule.DRIVE);
        assertThat(broken(wheeled, walk(start, Pose.of(2, 3.3, 0.6)))).contains(Rule.DRIVE);
    }

    @Test
    void aStartWhollyInsideSomethingIsRefused() {
        assertThatThrownBy(() ->
                        PlanValidator.requireLegalStart(from(Pose.of(3, 1)).to(0, 0)))
                .hasMessageContaining("\"crate\"");
        assertThatThrownBy(() ->
                        PlanValidator.requireLegalStart(from(Pose.of(-3, 1)).to(0, 0)))
                .hasMessageContaining("the bounds");
    }
}
