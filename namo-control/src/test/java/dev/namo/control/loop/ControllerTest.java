package dev.namo.control.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.control.Twist;
import dev.namo.control.execution.Measurement;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ControllerTest {
    private static final double TICK = 0.05;
    private static final Robot BOX = Robot.polygon(Shape.rectangle(0.5, 0.4))
            .withDrive(Drive.DIFFERENTIAL)
            .withSpeed(0.5)
            .withAcceleration(0.5);

    /** A base that does exactly as it is told, and what it was told. */
    private static final class Loop {
        final Controller controller;
        final Robot robot;
        final List<MotionCommand> commands = new ArrayList<>();
        final List<Pose> poses = new ArrayList<>();
        List<Obstacle> seen = List.of();
        Pose pose = Pose.of(1, 2);
        boolean blind;
        Measurement latest = Measurement.of(0, pose, seen);

        Loop(Robot robot) {
            this.robot = robot;
            Problem hall = Problem.in(World.builder().map(map(0)).build())
                    .robot(robot)
                    .actions(ActionSpaces.stablePush())
                    .from(pose)
                    .to(11, 2);
            controller = Controller.builder(hall, Planners.auto())
                    .delay(0)
                    .slice(Budget.ofExpansions(200))
                    .budget(Budget.ofExpansions(50_000))
                    .build();
        }

        /** Runs until a time or the end, and checks the limits on the way. */
        MotionCommand until(double time) {
            MotionCommand command = commands.isEmpty() ? null : commands.get(commands.size() - 1);
            while (command == null || (!command.isFinal() && commands.size() * TICK < time)) {
                double now = commands.size() * TICK;
                Twist before = command == null ? Twist.ZERO : command.twist();
                latest = blind ? latest : Measurement.of(now, pose, seen);
                command = controller.update(now, latest);
                Twist twist = command.twist();
                assertThat(twist.speed()).isLessThan(robot.speed() + 1e-9);
                assertThat(Math.abs(twist.forward() - before.forward())).isLessThan(robot.acceleration() * TICK + 1e-9);
                assertThat(Math.abs(twist.turn()) * robot.turningRadius()).isLessThan(twist.speed() + 1e-9);
                pose = twist.after(pose, TICK);
                commands.add(command);
                poses.add(pose);
            }
            return command;
        }

        DoubleStream speedsFrom(double time, double until) {
            return commands.subList((int) (time / TICK), (int) (until / TICK)).stream()
                    .mapToDouble(command -> command.twist().speed());
        }
    }

    /** A hall of 12 by 4 m, with a wall across its middle up to some height. */
    private static OccupancyMap map(double wall) {
        return OccupancyMap.of(120, 40, 0.1, Pose.ORIGIN, (column, row) -> column == 70 && row < 10 * wall);
    }

    @Test
    void drivesRoundANewObjectWithoutStopping() {
        for (Robot robot : List.of(BOX, BOX.withTurningRadius(0.8), BOX.withDrive(Drive.HOLONOMIC))) {
            Loop loop = new Loop(robot);
            loop.until(3);
            loop.seen = List.of(Obstacle.builder("pillar", Shape.rectangle(0.6, 0.6))
                    .pose(Pose.of(7, 2))
                    .stuck(true)
                    .build());
            assertThat(loop.until(60).phase()).isEqualTo(Phase.ARRIVED);
            assertThat(loop.pose.distanceTo(Pose.of(11, 2))).isLessThan(0.02);
            assertThat(loop.poses).allMatch(pose -> pose.distanceTo(Pose.of(7, 2)) > 0.5);
            assertThat(loop.speedsFrom(3, 18).min().orElseThrow())
                    .as("%s", robot)
                    .isGreaterThan(0.1);
            assertThat(loop.controller.incidents()).singleElement().satisfies(incident -> {
                assertThat(incident.kind()).isEqualTo(Incident.Kind.BLOCKED);
                assertThat(incident.object()).contains("pillar");
            });
        }
    }

    @Test
    void takesANewMapAndGivesUpShortOfAWallThatClosesTheWay() {
        Loop round = new Loop(BOX);
        round.until(3);
        round.controller.updateMap(map(2.5));
        assertThat(round.until(60).phase()).isEqualTo(Phase.ARRIVED);
        assertThat(round.poses).anyMatch(pose -> pose.y() > 2.7);

        Loop shut = new Loop(BOX);
        shut.until(11);
        shut.controller.updateMap(map(4));
        assertThat(shut.until(60).phase()).isEqualTo(Phase.WAITING);
        assertThat(shut.until(150).phase()).isEqualTo(Phase.FAILED);
        assertThat(shut.pose.x()).isLessThan(6.75);
        assertThat(shut.controller.incidents()).last().satisfies(incident -> assertThat(incident.message())
                .contains("no plan"));
    }

    @Test
    void noticesAnObjectThatCreepsIntoTheWay() {
        Loop loop = new Loop(BOX);
        Obstacle cart =
                Obstacle.builder("cart", Shape.rectangle(0.4, 0.4)).stuck(true).build();
        for (int tick = 0; tick <= 120; tick++) {
            loop.seen = List.of(cart.at(Pose.of(8, 3.2 - 0.01 * tick)));
            loop.until((tick + 0.5) * TICK);
            assertThat(loop.controller.world().find("cart")).isPresent();
        }
        assertThat(loop.until(60).phase()).isEqualTo(Phase.ARRIVED);
        assertThat(loop.poses).allMatch(pose -> pose.distanceTo(Pose.of(8, 2)) > 0.4);
    }

    @Test
    void waitsWhileMeasurementsStayAway() {
        Loop loop = new Loop(BOX);
        loop.until(3);
        loop.blind = true;
        assertThat(loop.until(6)).isEqualTo(new MotionCommand(Twist.ZERO, Optional.empty(), Phase.WAITING));
        loop.blind = false;
        assertThat(loop.until(60).phase()).isEqualTo(Phase.ARRIVED);
        assertThat(loop.controller.incidents()).isEmpty();
    }

    @Test
    void plansAgainWhenTheRobotIsFoundElsewhere() {
        Loop loop = new Loop(BOX);
        loop.until(3);
        loop.pose = Pose.of(2, 3, 1);
        assertThat(loop.until(60).phase()).isEqualTo(Phase.ARRIVED);
        assertThat(loop.controller.incidents()).extracting(Incident::kind).containsExactly(Incident.Kind.OFF_COURSE);
    }

    @Test
    void refusesWhatItCannotUse() {
        Loop loop = new Loop(BOX);
        loop.until(1);
        assertThatThrownBy(() -> loop.controller.update(2, Measurement.of(1e9, loop.pose, List.of())))
                .hasMessageContaining("one clock");
        assertThatThrownBy(() -> new Loop(Robot.disc(0.3).withStep(1))).isInstanceOf(UnsupportedProblemException.class);
    }
}
