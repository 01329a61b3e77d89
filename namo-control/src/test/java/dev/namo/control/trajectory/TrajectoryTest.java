package dev.namo.control.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrajectoryTest {
    private static final World ROOM = World.builder().bounds(0, 0, 6, 6).build();
    private static final Robot BOX = Robot.polygon(Shape.rectangle(0.5, 0.4)).withDrive(Drive.DIFFERENTIAL);

    private static Trajectory walk(World world, Robot robot, Pose... poses) {
        Problem problem = Problem.in(world)
                .robot(robot)
                .actions(ActionSpaces.grasp())
                .from(poses[0])
                .to(poses[poses.length - 1]);
        Trajectory trajectory = Trajectory.of(problem, Plan.of(world, poses[0], List.of(Step.walk(List.of(poses)))));
        assertSound(problem, trajectory);
        return trajectory;
    }

    private static void assertSound(Problem problem, Trajectory trajectory) {
        Robot robot = problem.robot();
        assertThat(PlanValidator.check(problem, trajectory.plan())).isEmpty();
        trajectory.times().forEach(times -> IntStream.range(1, times.size())
                .forEach(i -> assertThat(times.get(i) - times.get(i - 1)).isBetween(0.0, 0.1 + 1e-9)));
        double tick = 0.1;
        Pose before = problem.start();
        Pose here = problem.start();
        for (double time = tick; time < trajectory.duration() + 2 * tick; time += tick) {
            Pose next = trajectory.at(time).robot();
            assertThat(here.distanceTo(next) / tick).isLessThan(1.01 * robot.speed());
            assertThat(Math.abs(here.turnTo(next)) / tick).isLessThan(1.01 * robot.turnRate());
            assertThat(2 * here.distanceTo(before.toward(next, 0.5)) / tick / tick)
                    .isLessThan(1.15 * robot.acceleration());
            assertThat(Math.abs(here.turnTo(next) - before.turnTo(here)) / tick / tick)
                    .isLessThan(1.2 * robot.turnAcceleration());
            assertThat(trajectory.velocityAt(time - tick / 2).after(here, tick).distanceTo(next))
                    .isLessThan(0.004);
            before = here;
            here = next;
        }
    }

    @Test
    void aHolonomicBaseTurnsWhileItDrivesWhereThereIsRoom() {
        Robot box = BOX.withDrive(Drive.HOLONOMIC);
        Pose[] turnThenDrive = {Pose.of(1, 3), Pose.of(1, 3, 3), Pose.of(5, 3, 3)};
        double straight = walk(ROOM, box, Pose.of(1, 3), Pose.of(5, 3)).duration();
        assertThat(walk(ROOM, box, turnThenDrive).duration()).isLessThan(1.02 * straight);
        World aisle = ROOM.withWall("north", Shape.box(2, 3.28, 4, 6)).withWall("south", Shape.box(2, 0, 4, 2.72));
        assertThat(walk(aisle, box, turnThenDrive).duration()).isGreaterThan(straight);
    }

    @Test
    void keepsTheLowestSpeedLimitAndNoneInAHole() {
        Problem problem = Problem.in(ROOM)
                .robot(BOX)
                .actions(ActionSpaces.grasp())
                .speedLimit(Shape.box(1, 0, 2, 6), 0.2)
                .speedLimit(Shape.box(1, 0, 5.9, 6).withHoles(List.of(Shape.box(3, 1, 5.8, 5))), 0.4)
                .from(0.5, 3)
                .to(5.5, 3);
        Step walk = Step.walk(List.of(problem.start(), Pose.of(5.5, 3)));
        Trajectory trajectory = Trajectory.of(problem, Plan.of(ROOM, problem.start(), List.of(walk)));
        assertSound(problem, trajectory);
        long[] fastest = new long[6];
        for (double time = 0; time < trajectory.duration(); time += 0.01) {
            int metre = (int) trajectory.at(time).robot().x();
            fastest[metre] = Math.max(
                    fastest[metre], Math.round(100 * trajectory.velocityAt(time).speed()));
        }
        assertThat(List.of(fastest[1], fastest[2], fastest[4])).containsExactly(20L, 40L, 100L);
    }

    @Test
    void straightRunTakesTheLeastTime() {
        assertThat(walk(ROOM, BOX, Pose.of(1, 1), Pose.of(5, 1)).duration()).isCloseTo(4 + 1, within(0.01));
    }

    @Test
    void cornerIsRoundedOnlyWhereThereIsRoom() {
        Pose[] corner = {Pose.of(1, 1), Pose.of(4, 1), Pose.of(4, 1, Math.PI / 2), Pose.of(4, 4, Math.PI / 2)};
        Robot disc = Robot.disc(0.3).withDrive(Drive.DIFFERENTIAL);
        World corridor = World.builder()
                .bounds(0, 0.7, 4.3, 6)
                .fixed(Shape.box(0, 1.3, 3.7, 6))
                .build();
        Trajectory open = walk(ROOM, disc, corner);
        assertThat(open.velocityAt(open.duration() / 2).forward()).isGreaterThan(0.5);
        assertThat(walk(corridor, disc, corner).duration()).isGreaterThan(open.duration());
    }

    @Test
    void arcThatBulgesIntoAWallIsFlattened() {
        World wall = World.builder().bounds(0, 0.7, 6, 6).build();
        Robot disc = Robot.disc(0.3).withDrive(Drive.DIFFERENTIAL);
        Plan timed = walk(wall, disc, Pose.of(1, 1, -0.2), Pose.of(2, 1, 0.2)).plan();
        assertThat(timed.steps().get(0).robot()).allMatch(pose -> pose.y() > 1 - 1e-4);
    }

    @Test
    void chordThatIsNoArcsAndAChangeOfGearAreDriven() {
        Trajectory trajectory = walk(ROOM, BOX, Pose.of(1, 1), Pose.of(2, 1, 0.4), Pose.of(2, 1, 0), Pose.of(1, 1));
        assertThat(trajectory.velocityAt(trajectory.duration() - 0.5).forward()).isNegative();
    }

    @Test
    void plansOfEveryDriveAndContactStayValid() {
        List<Robot> robots =
                List.of(Robot.disc(0.25), Robot.polygon(Shape.rectangle(0.5, 0.4)), BOX, BOX.withTurningRadius(0.7));
        List<ActionSpace> spaces = List.of(ActionSpaces.grasp(), ActionSpaces.stablePush(), ActionSpaces.drag());
        World world = World.builder()
                .bounds(0, 0, 7, 5)
                .fixed(Shape.box(3.4, 0, 3.6, 1.9))
                .fixed(Shape.box(3.4, 3.1, 3.6, 5))
                .movable("cart", Shape.box(3.2, 2.1, 3.8, 2.9), 10)
                .build();
        for (Robot robot : robots) {
            for (ActionSpace actions : spaces.subList(0, robot.turningRadius() > 0 ? 2 : 3)) {
                Problem problem = Problem.in(world)
                        .robot(robot.withSpeed(0.6))
                        .actions(actions)
                        .from(1, 1)
                        .to(6, 4);
                Plan plan = Planners.auto()
                        .plan(problem, Budget.ofExpansions(200_000))
                        .orElseThrow();
                Trajectory trajectory = Trajectory.of(problem, plan);
                assertSound(problem, trajectory);
                Pose left = trajectory
                        .at(trajectory.duration())
                        .world()
                        .movable("cart")
                        .pose();
                assertThat(left.distanceTo(plan.finalWorld().movable("cart").pose()))
                        .isLessThan(1e-3);
            }
        }
    }

    @Test
    void emptyPlanTakesNoTimeAndAnInvalidOneIsRefused() {
        assertThat(walk(ROOM, BOX, Pose.of(1, 1)).duration()).isZero();
        assertThatThrownBy(() -> walk(ROOM, BOX, Pose.of(1, 1), Pose.of(1, 2))).hasMessageContaining("not valid");
    }
}
