package dev.namo.planners.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Layer;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.explore.Percept.Result;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SimulatorTest {
    private static final Problem ROOM = Problem.in(World.builder()
                    .bounds(-10, -10, 10, 10)
                    .movable("box", Shape.box(1, -0.5, 2, 0.5), 10)
                    .movable("hidden", Shape.box(2.5, -0.2, 3, 0.2), 10)
                    .movable(Obstacle.builder("safe", Shape.box(-2, -0.5, -1, 0.5))
                            .stuck(true)
                            .build())
                    .fixed(Shape.box(-9, 3, 9, 4))
                    .build())
            .robot(Robot.disc(0.25))
            .actions(ActionSpaces.push())
            .from(0, 0)
            .to(8, 0);

    private final Simulator simulator = new Simulator(ROOM, Laser.of(5));

    @Test
    void seesTheNearFacesAsFarAsItsRange() {
        assertThat(simulator.look().sightings())
                .containsExactly(
                        Sighting.ofMovable("safe", Point.of(-1, 0), Point.of(-1, -0.5)),
                        Sighting.ofMovable("box", Point.of(1, -0.5), Point.of(1, 0.5)),
                        Sighting.ofFixed(Point.of(4, 3), Point.of(-4, 3)),
                        Sighting.ofMovable("safe", Point.of(-1, 0.5), Point.of(-1, 0)));
    }

    @Test
    void seesOnlyInItsFieldOfView() {
        Percept seen = new Simulator(ROOM, Laser.of(5).withFieldOfView(2 * Math.atan(0.25))).look();
        assertThat(seen.sightings()).containsExactly(Sighting.ofMovable("box", Point.of(1, -0.25), Point.of(1, 0.25)));
        assertThat(seen.view()).containsExactly(Point.of(0, 0), Point.of(1, -0.25), Point.of(1, 0.25));
    }

    @Test
    void stopsShortOfWhatItBumpsAndFeelsIt() {
        Percept seen =
                new Simulator(ROOM, Laser.of(5).withFieldOfView(0.1)).perform(new Instruction.WalkTo(Pose.of(0, 6)));
        assertThat(seen.result()).isEqualTo(Result.BLOCKED);
        assertThat(seen.robot().y()).isCloseTo(2.74, within(0.002));
        assertThat(seen.sightings())
                .anyMatch(it -> it.from().y() == 3 && it.from().x() * it.to().x() < 0);
    }

    @Test
    void aPushEndsAtWhatTheObjectHitsWithoutShowingIt() {
        simulator.perform(new Instruction.WalkTo(Pose.of(0.7, 0)));
        Percept seen = simulator.perform(new Instruction.Manipulate("box", Pose.of(3, 0)));
        assertThat(seen.result()).isEqualTo(Result.BLOCKED);
        assertThat(simulator.trace().finalWorld().movable("box").pose().x()).isCloseTo(1.99, within(0.002));
        assertThat(seen.sightings()).noneMatch(it -> it.id().equals(Optional.of("hidden")));
    }

    @Test
    void failedAttemptsAreNoSteps() {
        assertThat(simulator
                        .perform(new Instruction.Manipulate("safe", Pose.of(-0.1, 0)))
                        .result())
                .as("out of reach")
                .isEqualTo(Result.MISSED);
        simulator.perform(new Instruction.WalkTo(Pose.of(-0.7, 0)));
        assertThat(simulator
                        .perform(new Instruction.Manipulate("safe", Pose.of(-0.8, 0)))
                        .result())
                .isEqualTo(Result.STUCK);
        simulator.perform(new Instruction.WalkTo(Pose.of(0.7, 0)));
        assertThat(simulator
                        .perform(new Instruction.Manipulate("box", Pose.of(0.6, 0)))
                        .result())
                .as("a pull")
                .isEqualTo(Result.MISSED);
        assertThat(simulator.trace().steps())
                .containsExactly(Step.walk(List.of(Pose.of(0, 0), Pose.of(-0.7, 0), Pose.of(0.7, 0))));
    }

    @Test
    void theFogLiftsWhereAndWhenTheFloorIsSeen() {
        simulator.look();
        simulator.perform(new Instruction.WalkTo(Pose.of(0, -4)));
        List<Layer.Mark> fog = simulator.layers().get(0).marks();
        assertThat(fog).noneMatch(mark -> covers(mark, 0.03, -2.03));
        assertThat(fog)
                .filteredOn(mark -> covers(mark, 0.03, -7.03))
                .singleElement()
                .matches(mark -> mark instanceof Layer.Timed timed && timed.until() == 4);
        assertThat(fog)
                .filteredOn(mark -> covers(mark, 0.03, 7.03))
                .singleElement()
                .isInstanceOf(Layer.Patch.class);
    }

    private static boolean covers(Layer.Mark mark, double x, double y) {
        Layer.Patch patch = (Layer.Patch) (mark instanceof Layer.Timed timed ? timed.mark() : mark);
        return patch.shape().bounds().contains(x, y);
    }

    @Test
    void refusesWhatMakesNoSense() {
        assertThatThrownBy(() -> Laser.of(0)).hasMessageContaining("range");
        assertThatThrownBy(() -> Laser.of(5).withFieldOfView(180)).hasMessageContaining("radians");
        assertThatThrownBy(() -> simulator.perform(new Instruction.Manipulate("piano", Pose.ORIGIN)))
                .hasMessageContaining("piano");
        Problem wheeled = ROOM.toBuilder()
                .robot(ROOM.robot().withDrive(Drive.DIFFERENTIAL))
                .build();
        assertThatThrownBy(() -> new Simulator(wheeled, Laser.of(5)).perform(new Instruction.WalkTo(Pose.of(0, 1))))
                .hasMessageContaining("differential");
        Problem targets = ROOM.toBuilder().target("box", Goal.at(5, 0)).build();
        assertThatThrownBy(() -> new Simulator(targets, Laser.of(5))).isInstanceOf(UnsupportedProblemException.class);
    }
}
