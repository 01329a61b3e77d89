package dev.namo.control.execution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.control.simulation.Noise;
import dev.namo.control.simulation.SimulatedRobot;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Someone changes the world in the middle of a run. */
class PasserByTest {
    private static final PlanExecutor EXECUTOR =
            PlanExecutor.using(Planners.auto()).withBudget(Budget.ofExpansions(200_000));
    private static final Problem TWO_DOORS = Floors.twoDoors(ActionSpaces.grasp(), Drive.DIFFERENTIAL);
    private static final Obstacle CART = TWO_DOORS.world().movable("cart");

    private final SimulatedRobot robot = new SimulatedRobot(TWO_DOORS, Noise.TYPICAL, 1);

    @Test
    void plansAfreshWhenTheWayCloses() {
        robot.remove("cart");
        robot.schedule(5, () -> robot.place(CART));
        Execution execution = EXECUTOR.execute(TWO_DOORS, robot);
        assertThat(execution.replans()).first().hasToString("the way to the goal has closed: planned afresh");
        assertThat(execution.toString()).startsWith("arrived; moved [cart]");
        assertThat(robot.collisions()).isEmpty();
    }

    @Test
    void waitsForSomeoneWhoStandsOnTheGoal() {
        Point goal = TWO_DOORS.goal().orElseThrow().position();
        Obstacle visitor = Obstacle.builder("visitor", Shape.circle(0.25))
                .pose(Pose.of(goal.x(), goal.y()))
                .stuck(true)
                .build();
        Relay driver = new Relay(TWO_DOORS, Noise.TYPICAL) {
            @Override
            public Measurement measure() {
                Measurement seen = super.measure();
                List<Obstacle> all = new ArrayList<>(seen.movables());
                all.add(visitor);
                return seen.time() < 10
                        ? Measurement.of(seen.time(), seen.robot(), all)
                        : seen.withGone(Set.of("visitor"));
            }
        };
        assertThat(EXECUTOR.execute(TWO_DOORS, driver).hasArrived()).isTrue();
    }

    @Test
    void leavesAnObjectAloneThatWasMovedOutOfTheWay() {
        robot.schedule(3, () -> robot.place(CART.at(Pose.of(1.5, 4))));
        Execution execution = EXECUTOR.execute(TWO_DOORS, robot);
        assertThat(execution).hasToString("arrived; moved []; replans: 1");
        assertThat(execution.replans().get(0).reason()).isEqualTo("\"cart\" is no longer where the plan has it");
    }

    @Test
    void forgetsAnObjectThatIsGone() {
        robot.schedule(3, () -> robot.remove("cart"));
        Execution execution = EXECUTOR.execute(TWO_DOORS, robot);
        assertThat(execution).hasToString("arrived; moved []; replans: 1");
        assertThat(execution.finalWorld().find("cart")).isEmpty();
    }

    @Test
    void goesOnWhenAnObjectIsTakenFromItsHands() {
        Relay driver = new Relay(TWO_DOORS, Noise.TYPICAL) {
            @Override
            public boolean grasp(String id) {
                boolean held = super.grasp(id);
                robot.remove(id);
                return held;
            }
        };
        Execution execution = EXECUTOR.execute(TWO_DOORS, driver);
        assertThat(execution.hasArrived()).isTrue();
        assertThat(execution.replans().get(0).reason()).isEqualTo("\"cart\" is gone");
    }

    @Test
    void givesUpWhenAnObjectWithATargetIsGone() {
        robot.remove("cart");
        Problem problem = TWO_DOORS.toBuilder().target("cart", Goal.at(5, 3)).build();
        assertThat(EXECUTOR.execute(problem, robot).reason()).isEqualTo("\"cart\" has a target, but is gone");
    }

    @Test
    void objectThatIsMovedWhileTheRobotLooksIsBelievedAtItsNewPlace() {
        Pose aside = Pose.of(1.5, 4);
        robot.schedule(0.3, () -> robot.place(CART.at(aside)));
        Observer observer = new Observer(
                new ExecutorSettings(Planners.auto(), Budget.unlimited(), 0.08, 16, 0, 0.85), TWO_DOORS, robot);
        observer.look();
        assertThat(observer.object("cart").pose().distanceTo(aside)).isLessThan(0.04);
    }
}
