package dev.namo.control.execution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.ActionSpace;
import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.control.Side;
import dev.namo.control.Vector3;
import dev.namo.control.body.Humanoid;
import dev.namo.control.simulation.Noise;
import dev.namo.control.simulation.SimulatedRobot;
import dev.namo.control.walk.WalkGenerator;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.ArrayList;
import java.util.List;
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
        return execution.arrived()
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
            assertThat(execution.replans()).first().isEqualTo(new Execution.Replan("\"cart\" will not move", true));
            assertThat(robot.collisions()).isEmpty();
            clean += arrivedCleanly(execution, robot) && execution.moved().equals(List.of("table")) ? 1 : 0;
        }
        assertThat(clean).isGreaterThanOrEqualTo(99);
    }

    @Test
    void drivesEveryKindOfRobot() {
        for (ActionSpace actions : List.of(ActionSpaces.grasp(), ActionSpaces.push(), ActionSpaces.drag())) {
            for (Drive drive : Drive.values()) {
                Problem problem = Floors.twoDoors(actions, drive);
                SimulatedRobot robot = new SimulatedRobot(problem, Noise.TYPICAL, 7);
                Execution execution = EXECUTOR.execute(problem, robot);
                assertThat(arrivedCleanly(execution, robot))
                        .as("%s, %s: %s", actions, drive, execution)
                        .isTrue();
            }
        }
    }

    @Test
    void sameSeedGivesTheSameRun() {
        Supplier<Pose> run = () -> EXECUTOR.execute(TWO_DOORS, new SimulatedRobot(TWO_DOORS, Noise.TYPICAL, 3))
                .robot();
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
        assertThat(execution.moved()).containsExactly("table");
        assertThat(execution.replans()).isNotEmpty().noneMatch(Execution.Replan::afresh);
    }

    @Test
    void plansAfreshWhenTheWayCloses() {
        Problem open =
                TWO_DOORS.toBuilder().world(TWO_DOORS.world().without("cart")).build();
        Relay driver = new Relay(open, Noise.TYPICAL) {
            @Override
            public boolean follow(Plan plan) {
                if (robot.pose().x() > 1.5 && robot.world().find("cart").isEmpty()) {
                    robot.place(TWO_DOORS.world().movable("cart"));
                }
                return super.follow(plan);
            }
        };
        Execution execution = EXECUTOR.execute(open, driver);
        assertThat(arrivedCleanly(execution, driver.robot)).isTrue();
        assertThat(execution.replans()).first().isEqualTo(new Execution.Replan("the way to the goal has closed", true));
        assertThat(execution.moved()).containsExactly("cart");
    }

    @Test
    void guardedMovesFindAnObjectThatTheTrackerMisplaces() {
        List<Vector3> forces = new ArrayList<>();
        Relay driver = new Relay(TWO_DOORS, Noise.NONE) {
            @Override
            public Observation observe() {
                Observation frame = super.observe();
                return new Observation(
                        frame.time(),
                        frame.robot(),
                        frame.movables().stream()
                                .map(seen -> seen.at(Pose.of(-0.03, 0).toWorld(seen.pose())))
                                .toList());
            }

            @Override
            public Vector3 moveHand(Side hand, Vector3 place) {
                forces.add(super.moveHand(hand, place));
                return forces.get(forces.size() - 1);
            }
        };
        assertThat(EXECUTOR.execute(TWO_DOORS, driver).moved()).containsExactly("cart");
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
        assertThat(EXECUTOR.execute(TWO_DOORS, driver).arrived()).isTrue();
        assertThat(margins).isNotEmpty().allMatch(margin -> margin >= 0.025);
    }

    @Test
    void triesAnObjectAgainstAWallSeveralTimesBeforeCallingItStuck() {
        World world = TWO_DOORS.world().move("table", Pose.of(3.5, 4.301));
        Problem problem = Floors.withStuck(TWO_DOORS.toBuilder().world(world).build(), "cart");
        SimulatedRobot robot = new SimulatedRobot(Floors.withStuck(problem, "table"), Noise.NONE, 1);
        Execution execution = EXECUTOR.execute(problem, robot);
        assertThat(execution.replans()).hasSize(6).allMatch(replan -> replan.cause()
                .contains("will not move"));
        assertThat(execution.world().movable("table").isStuck()).isTrue();
    }

    @Test
    void waitsOutALongDelay() {
        SimulatedRobot robot = new SimulatedRobot(TWO_DOORS, Noise.NONE.withDelay(0.1), 1);
        Execution execution = EXECUTOR.withFrames(1).execute(TWO_DOORS, robot);
        assertThat(arrivedCleanly(execution, robot)).isTrue();
        assertThat(execution.robot().distanceTo(robot.pose())).isLessThan(1e-9);
    }

    @Test
    void saysWhyItGaveUp() {
        SimulatedRobot shutIn = new SimulatedRobot(Floors.withStuck(TWO_DOORS, "cart", "table"), Noise.TYPICAL, 1);
        Execution execution = EXECUTOR.execute(TWO_DOORS, shutIn);
        assertThat(execution.arrived()).isFalse();
        assertThat(execution.reason()).contains("no plan");
        assertThat(execution.world().movables()).allMatch(Obstacle::isStuck);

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
            public Observation observe() {
                return new Observation(-1, TWO_DOORS.start(), List.of());
            }
        };
        assertThat(EXECUTOR.execute(TWO_DOORS, frozen).reason()).contains("no frame");
    }

    @Test
    void cancellingTheBudgetEndsTheRun() {
        SimulatedRobot robot = new SimulatedRobot(TWO_DOORS, Noise.NONE, 1);
        Budget budget = Budget.unlimited().cancelledWhen(() -> robot.pose().x() > 1.5);
        assertThat(EXECUTOR.withBudget(budget).execute(TWO_DOORS, robot).reason())
                .contains("cancelled");
        assertThat(robot.pose().x()).isLessThan(1.9);
    }
}
