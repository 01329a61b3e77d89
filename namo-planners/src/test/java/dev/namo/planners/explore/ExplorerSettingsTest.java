package dev.namo.planners.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each setting is honoured or refused by name. {@link Trip} validates every trace under the settings. */
class ExplorerSettingsTest {
    private static final Robot DISC = Robot.disc(0.3).withReach(0.2);
    private static final Shape LOWER_DOOR = Shape.box(3.5, 0, 4.5, 2.2);

    /** A wall with a chair in the door straight ahead, and an open door further up. */
    private static Problem.Builder twoDoors() {
        World world = World.builder()
                .bounds(0, 0, 9, 7)
                .fixed(Shape.box(3.9, 0, 4.1, 0.9))
                .fixed(Shape.box(3.9, 2.1, 4.1, 5.4))
                .movable("chair", Shape.box(3.7, 1.1, 4.3, 1.9), 20)
                .build();
        return Problem.in(world).robot(DISC).actions(ActionSpaces.grasp()).from(1, 1.5).to(8, 1.5).toBuilder();
    }

    private static Plan explore(Problem.Builder problem) {
        return Trip.of(Explorer.optimized(), problem.build(), Laser.of(6))
                .arrived()
                .trace();
    }

    @Test
    void pricesDecideBetweenMovingAndGoingRound() {
        assertThat(explore(twoDoors().prices(Prices.perMetre(1).withHold(1))).movedObjects())
                .containsExactly("chair");
        assertThat(explore(twoDoors().prices(Prices.perMetre(1).withHold(20))).movedObjects())
                .isEmpty();
    }

    @Test
    void terrainAndZonesTurnTheRobotAway() {
        assertThat(explore(twoDoors().terrain(LOWER_DOOR, 20)).movedObjects()).isEmpty();
        assertThat(explore(twoDoors().keepOut(LOWER_DOOR)).walked()).isGreaterThan(10);
    }

    @Test
    void whatIsTooHeavyTurnsOutToBeStuck() {
        Trip trip = Trip.of(
                        Explorer.optimized(),
                        twoDoors().robot(DISC.withPayload(5)).build(),
                        Laser.of(6))
                .arrived();

        assertThat(trip.movesThatWere(Percept.Result.STUCK)).containsExactly("chair");
    }

    @Test
    void aCarKeepsItsLimitsThoughItIsGrownByItsClearance() {
        Robot car = DISC.withDrive(Drive.DIFFERENTIAL)
                .withTurningRadius(0.5)
                .withHoldAngle(0.3)
                .withClearance(0.02);

        assertThat(explore(twoDoors().robot(car).keepOut(LOWER_DOOR)).walked()).isGreaterThan(10);
    }

    @Test
    void stopsOnTheRimOfAWideTolerance() {
        assertThat(explore(twoDoors().tolerance(0.7)).end().position().distanceTo(Point.of(8, 1.5)))
                .isBetween(0.6, 0.7);
    }

    @Test
    @SuppressWarnings("deprecation")
    void refusesTheRestByName() {
        Map.of(
                        "step", twoDoors().robot(DISC.withStep(1)),
                        "chain", twoDoors().robot(DISC.withChain(2)),
                        "clearance", twoDoors().robot(DISC.withClearance(0.2)),
                        "stable-push", twoDoors().actions(ActionSpaces.stablePush()),
                        "keepClear", twoDoors().keepClear(LOWER_DOOR),
                        "several goals", twoDoors().toAnyOf(Goal.at(8, 1), Goal.at(8, 5)).toBuilder())
                .forEach((name, problem) -> assertThatThrownBy(
                                () -> Explorer.optimized().start(problem.build()))
                        .isInstanceOf(UnsupportedProblemException.class)
                        .hasMessageContaining(name));
        assertThatThrownBy(() -> Explorer.optimized()
                        .withCosts(1, 2)
                        .start(twoDoors().prices(Prices.perMetre(1)).build()))
                .hasMessageContaining("withCosts");
    }
}
