package dev.namo.control.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final Obstacle CRATE = Obstacle.builder("crate", Shape.box(2, 0.5, 3, 1.5))
            .mass(30)
            .stuck(true)
            .build();
    private static final Problem PROBLEM = Problem.in(
                    World.builder().bounds(-9, -9, 9, 9).movable(CRATE).build())
            .robot(Robot.disc(0.3))
            .actions(ActionSpaces.grasp())
            .from(0, 1)
            .to(5, 1);

    private static Plan walk(Pose end) {
        return Plan.of(PROBLEM.world(), PROBLEM.start(), List.of(Step.walk(List.of(PROBLEM.start(), end))));
    }

    private static double spread(DoubleStream errors) {
        return Math.sqrt(errors.map(error -> error * error).average().orElseThrow());
    }

    @Test
    void trackerIsNoisyAndLateAndKeepsTheSecret() {
        SimulatedRobot robot = new SimulatedRobot(PROBLEM, Noise.TYPICAL, 1);
        assertThat(spread(
                        DoubleStream.generate(() -> robot.measure().robot().x()).limit(2000)))
                .isCloseTo(0.02, within(0.002));
        assertThat(robot.measure().movables()).noneMatch(Obstacle::isStuck);
        robot.follow(walk(Pose.of(1, 1)));
        assertThat(robot.measure().robot().x()).isLessThan(0.1);
        assertThat(robot.measure().robot().x()).isGreaterThan(0.8);
    }

    @Test
    void robotDriftsTwoCentimetresInAMetre() {
        assertThat(spread(IntStream.range(0, 500).mapToDouble(seed -> {
                    SimulatedRobot robot = new SimulatedRobot(PROBLEM, Noise.TYPICAL, seed);
                    robot.follow(walk(Pose.of(1, 1)));
                    return robot.pose().y() - 1;
                })))
                .isCloseTo(0.02, within(0.003));
    }

    @Test
    void collisionStopsTheRobotAndIsRecorded() {
        SimulatedRobot robot = new SimulatedRobot(PROBLEM, Noise.NONE, 1);
        assertThat(robot.follow(walk(Pose.of(5, 1)))).isFalse();
        assertThat(robot.collisions()).singleElement().asString().startsWith("the robot hit \"crate\"");
        assertThat(robot.grasp("crate")).isFalse();
    }

    @Test
    void loadTakesTheForceOfItsFrictionAndReportsItLate() {
        SimulatedLoad load = new SimulatedLoad(CRATE.toBuilder().stuck(false).build(), Noise.NONE.withDelay(0.05), 1);
        double[] readings = IntStream.rangeClosed(1, 8000)
                .mapToDouble(tick -> load.step(0.2 * tick * SimulatedLoad.PERIOD))
                .toArray();
        assertThat(readings[49]).isZero();
        assertThat(readings[50]).isPositive();
        assertThat(readings[7999]).isCloseTo(4 * 30 * 0.2, within(0.1));
    }
}
