package dev.namo.control.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.control.Vector3;
import dev.namo.control.body.Humanoid;
import dev.namo.control.simulation.Noise;
import dev.namo.control.simulation.SimulatedRobot;
import dev.namo.control.walk.WalkGenerator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import dev.namo.planners.rearrange.LPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class PlanExecutorTest {
    private static final PlanExecutor EXECUTOR =
            PlanExecutor.using(Planners.auto()).withBudget(Budget.ofExpansions(200_000));
    private static final Problem TWO_DOORS = Floors.twoDoors();

    private static boolean arrivedCleanly(Execution execution, SimulatedRobot robot) {
        return execution.hasArrived()
                && TWO_DOORS.goal().orElseThrow().isMetBy(robot.pose(), TWO_DOORS.tolerance())
                && robot.collisions().isEmpty();
    }

    /** Each try is a hundred seeded runs. */
    @Property(tries = 1, seed = "1", shrinking = ShrinkingMode.OFF)
    void getsRoundAStuckObjectInNinetyNineOfAHundredRuns(@ForAll int firstSeed) {
        int clean = 0;
        for (long run = 0; run < 100; run++) {
            SimulatedRobot robot =
                    new SimulatedRobot(Floors.withStuck(TWO_DOORS, "cart"), Noise.TYPICAL, firstSeed + run);
            Execution execution = EXECUTOR.execute(TWO_DOORS, robot);
            assertThat(execution.replans()).first().hasToString("\"cart\" will not move: planned afresh");
            assertThat(robot.collisions()).isEmpty();
            clean +=
                    arrivedCleanly(execution, robot) && execution.movedObjects().equals(List.of("table")) ? 1 : 0;
        }
        assertThat(clean).isGreaterThanOrEqualTo(99);
    }

    @Test
    void drivesEveryKindOfRobot() {
        for (ActionSpace actions : List.of(
                ActionSpaces.grasp(),
                ActionSpaces.slide(),
                ActionSpaces.straightPush(),
                ActionSpaces.push(),
                ActionSpaces.drag(),
                ActionSpaces.humanoid())) {
            for (Robot body : List.of(Robot.disc(0.3), Robot.polygon(Shape.rectangle(0.7, 0.5)))) {
                for (Drive drive : Drive.values()) {
                    Problem problem = TWO_DOORS.toBuilder()
                            .actions(actions)
                            .robot(body.withReach(0.2).withDrive(drive))
                            .build();
                    SimulatedRobot robot = new SimulatedRobot(problem, Noise.TYPICAL, 7);
                    Execution execution = EXECUTOR.execute(problem, robot);
                    assertThat(arrivedCleanly(execution, robot))
                            .as("%s, %s: %s", actions, problem.robot(), execution)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void drivesARobotThatHasNoHands() {
        List<String> latched = new ArrayList<>();
        Relay driver = new Relay(TWO_DOORS, Noise.TYPICAL) {
            @Override
            public Optional<Hands> hands() {
                return Optional.empty();
            }

            @Override
            public boolean grasp(String id) {
                latched.add(id);
                return super.grasp(id);
            }
        };
        assertThat(arrivedCleanly(EXECUTOR.execute(TWO_DOORS, driver), driver.robot))
                .isTrue();
        assertThat(latched).containsExactly("cart");
        assertThat(new SimulatedRobot(TWO_DOORS, Noise.NONE, 1).grasp("cart"))
                .as("out of reach")
                .isFalse();
    }

    @Test
    void plannerThatDoesNotServeTheProblemSaysSoBeforeTheRobotMoves() {
        SimulatedRobot robot = new SimulatedRobot(TWO_DOORS, Noise.NONE, 1);
        assertThatThrownBy(() -> PlanExecutor.using(new LPlan()).execute(TWO_DOORS, robot))
                .isInstanceOf(UnsupportedProblemException.class);
        assertThat(robot.pose()).isEqualTo(TWO_DOORS.start());
    }

    @Test
    void interchangeableObjectsMayEndOnEachOthersTargets() {
        Problem swapped = TWO_DOORS.toBuilder()
                .target("cart", Goal.at(3.5, 4.5))
                .target("table", Goal.at(3.5, 1.5))
                .interchangeable(List.of("cart", "table"))
                .to(2, 3);
        Execution execution = EXECUTOR.execute(swapped, new SimulatedRobot(swapped, Noise.NONE, 1));
        assertThat(execution).hasToString("arrived; moved []; replans: 0");
    }

    @Test
    void followsAGivenPlanThatLeavesRoomForError() {
        Step push = Step.manipulation(
                List.of(Pose.of(2.75, 1.5), Pose.of(5.25, 1.5)), "cart", List.of(Pose.of(3.5, 1.5), Pose.of(6, 1.5)));
        Problem problem = TWO_DOORS.toBuilder().to(5, 3);
        Plan plan = Plan.of(problem.world(), push.start(), List.of(push));
        Execution execution = EXECUTOR.execute(problem, plan, new SimulatedRobot(problem, Noise.NONE, 1));
        assertThat(execution).hasToString("arrived; moved [cart]; replans: 0");
        assertThat(execution.finalWorld().movable("cart").pose().x()).isCloseTo(6, within(0.02));
    }

    @Test
    void sameSeedGivesTheSameRun() {
        Supplier<Pose> run = () -> EXECUTOR.execute(TWO_DOORS, new SimulatedRobot(TWO_DOORS, Noise.TYPICAL, 3))
                .end();
        assertThat(run.get()).isEqualTo(run.get());
    }

    @Test
    void keepsAGivenPlansObjectsWhenItsPathsFail() {
        Plan plan = Planners.auto()
                .plan(Floors.withStuck(TWO_DOORS, "cart"), Budget.unlimited())
                .orElseThrow();
        SimulatedRobot robot = new SimulatedRobot(TWO_DOORS, Noise.TYPICAL, 1);
        Obstacle left = plan.finalWorld().movable("table");
        // A post now stands where the table was to go. Planning afresh would choose the lighter cart.
        Pose post = left.pose().toward(TWO_DOORS.world().movable("table").pose(), -0.3);
        robot.place(
                Obstacle.builder("post", Shape.rectangle(0.05, 0.05)).pose(post).build());
        Execution execution = EXECUTOR.execute(TWO_DOORS, plan, robot);
        assertThat(arrivedCleanly(execution, robot)).as("%s", execution).isTrue();
        assertThat(execution.movedObjects()).containsExactly("table");
        assertThat(execution.replans()).isNotEmpty().noneMatch(Execution.Replan::isAfresh);
    }

    @Test
    void guardedMovesFindAnObjectThatTheTrackerMisplaces() {
        List<Vector3> forces = new ArrayList<>();
        Relay driver = new Relay(TWO_DOORS, Noise.NONE) {
            @Override
            public Measurement measure() {
                Measurement taken = super.measure();
                return Measurement.of(
                        taken.time(),
                        taken.robot(),
                        taken.movables().stream()
                                .map(seen -> seen.at(Pose.of(-0.03, 0).toWorld(seen.pose())))
                                .toList());
            }

            @Override
            public Optional<Hands> hands() {
                return super.hands().map(hands -> (hand, place) -> {
                    forces.add(hands.move(hand, place));
                    return forces.get(forces.size() - 1);
                });
            }
        };
        assertThat(EXECUTOR.execute(TWO_DOORS, driver).movedObjects()).containsExactly("cart");
        assertThat(forces.get(0)).isEqualTo(Vector3.ZERO);
        assertThat(forces).allMatch(force -> force.length() < 25);
    }

    @Test
    void everyPieceCanBeWalkedInBalance() {
        WalkGenerator generator = WalkGenerator.of(Humanoid.hrp2());
        List<Double> margins = new ArrayList<>();
        Relay driver = new Relay(TWO_DOORS, Noise.TYPICAL) {
            @Override
            public boolean follow(Plan plan) {
                margins.add(generator.walk(plan).zmpMargin());
                return super.follow(plan);
            }
        };
        assertThat(EXECUTOR.execute(TWO_DOORS, driver).hasArrived()).isTrue();
        assertThat(margins).isNotEmpty().allMatch(margin -> margin >= 0.025);
    }

    @Test
    void waitsOutALongDelay() {
        SimulatedRobot robot = new SimulatedRobot(TWO_DOORS, Noise.NONE.withDelay(0.1), 1);
        Execution execution = EXECUTOR.withMeasurements(1).execute(TWO_DOORS, robot);
        assertThat(arrivedCleanly(execution, robot)).isTrue();
        assertThat(execution.end().distanceTo(robot.pose())).isLessThan(1e-9);
    }

    @Test
    void saysWhyItGaveUp() {
        SimulatedRobot shutIn = new SimulatedRobot(Floors.withStuck(TWO_DOORS, "cart", "table"), Noise.TYPICAL, 1);
        Execution execution = EXECUTOR.execute(TWO_DOORS, shutIn);
        assertThat(execution.hasArrived()).isFalse();
        assertThat(execution.reason()).contains("no plan").endsWith("stuck: cart, table");
        assertThat(execution.finalWorld().movables()).allMatch(Obstacle::isStuck);

        Relay numb = new Relay(TWO_DOORS, Noise.NONE) {
            @Override
            public boolean grasp(String id) {
                return false;
            }
        };
        assertThat(EXECUTOR.withMostReplans(1).execute(TWO_DOORS, numb).reason())
                .contains("could not be grasped");

        Relay pinned = new Relay(TWO_DOORS, Noise.NONE) {
            @Override
            public boolean follow(Plan plan) {
                return false;
            }
        };
        assertThat(EXECUTOR.execute(TWO_DOORS, pinned).reason()).contains("the tracker does not see");

        Relay frozen = new Relay(TWO_DOORS, Noise.NONE) {
            @Override
            public Measurement measure() {
                return Measurement.of(-1, TWO_DOORS.start(), List.of());
            }
        };
        assertThat(EXECUTOR.execute(TWO_DOORS, frozen).reason()).contains("no measurement");
    }

    @Test
    void cancellingTheBudgetEndsTheRun() {
        SimulatedRobot robot = new SimulatedRobot(TWO_DOORS, Noise.NONE, 1);
        Budget budget = Budget.unlimited().cancelledWhen(() -> robot.pose().x() > 1.5);
        assertThat(EXECUTOR.withBudget(budget).execute(TWO_DOORS, robot).reason())
                .contains("cancelled");
        assertThat(robot.pose().x()).isLessThan(1.9);
    }

    @Test
    void makesStablePushesWithAFlatBumperDespiteNoise() {
        Problem problem = Floors.twoDoors(ActionSpaces.stablePush(), Drive.DIFFERENTIAL).toBuilder()
                .robot(Robot.polygon(Shape.rectangle(0.51, 0.43))
                        .withDrive(Drive.DIFFERENTIAL)
                        .withReach(0.2))
                .build();
        SimulatedRobot robot = new SimulatedRobot(problem, Noise.TYPICAL, 1);

        Execution execution = EXECUTOR.execute(problem, robot);

        assertThat(arrivedCleanly(execution, robot)).as("%s", execution).isTrue();
        assertThat(execution.replans()).isEmpty();
    }

    @Test
    void heedsAnObstaclesOwnWork() {
        record Trolley(String id, Shape shape, Pose pose, double mass) implements Obstacle {
            @Override
            public double work(Pose from, Pose to) {
                return Obstacle.super.work(from, to) / 100;
            }
        }
        Problem floor = Floors.twoDoors(ActionSpaces.grasp(), Drive.HOLONOMIC);
        Obstacle table = floor.world().movable("table");
        Problem problem = floor.toBuilder()
                .world(floor.world().with(new Trolley("table", table.shape(), table.pose(), 30)))
                .build();

        assertThat(EXECUTOR.execute(problem, new SimulatedRobot(problem, Noise.TYPICAL, 1))
                        .movedObjects())
                .containsExactly("table");
    }
}
