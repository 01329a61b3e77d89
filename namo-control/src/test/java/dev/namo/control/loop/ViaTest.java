package dev.namo.control.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.control.trajectory.Trajectory;
import dev.namo.geometry.PlanValidator;
import dev.namo.planners.Planners;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ViaTest {
    private static final List<Goal> PLACES = List.of(Goal.at(3, 3.2), Goal.at(5, 0.8));

    private static Problem slalom() {
        Problem.Builder hall = Rig.hall(4);
        PLACES.forEach(hall::via);
        return hall.build();
    }

    @Test
    void aTimedPlanPassesThePlacesWithoutStopping() {
        Problem problem = slalom();
        Trajectory trajectory = Trajectory.of(
                problem,
                Planners.auto().plan(problem, Budget.ofExpansions(500_000)).orElseThrow());

        assertThat(PlanValidator.check(problem, trajectory.plan())).isEmpty();
        for (double time = 3; time < trajectory.duration() - 3; time += 0.02) {
            assertThat(trajectory.velocityAt(time).speed()).isGreaterThan(0.05);
        }
    }

    @Test
    void aTimedPlanPassesAPose() {
        Problem problem =
                Rig.hall(4).tolerance(0.01).via(Goal.at(Pose.of(4, 3, 0))).build();
        Plan plan = Planners.auto().plan(problem, Budget.ofExpansions(500_000)).orElseThrow();

        assertThat(PlanValidator.check(problem, Trajectory.of(problem, plan).plan()))
                .isEmpty();
    }

    @Test
    void theControllerPassesThePlacesWithoutStopping() {
        Rig rig = new Rig(slalom());

        assertThat(rig.until(60)).isEqualTo(Phase.ARRIVED);
        for (Goal place : PLACES) {
            int[] near = IntStream.range(0, rig.poses.size())
                    .filter(i -> place.isMetBy(rig.poses.get(i), 0.1))
                    .toArray();
            assertThat(near).isNotEmpty();
            Arrays.stream(near)
                    .forEach(
                            i -> assertThat(rig.commands.get(i).twist().speed()).isGreaterThan(0.03));
        }
        assertThat(rig.metres()).isLessThan(8.5);
    }

    @Test
    void theControllerPassesAPlaceOnEachSideOfABlockedDoor() {
        Problem doors = Rig.doors(4, 4);
        Obstacle cart = Obstacle.builder("cart", Shape.rectangle(0.6, 0.6))
                .pose(Pose.of(4, 2))
                .build();
        Rig rig = new Rig(doors.toBuilder()
                .world(doors.world().with(cart))
                .via(Goal.at(2, 3.3))
                .via(Goal.at(6, 0.6))
                .build());
        rig.there = time -> rig.controller.world().movables();

        assertThat(rig.until(120)).isEqualTo(Phase.ARRIVED);
        assertThat(rig.problem.via()).allMatch(place -> rig.poses.stream().anyMatch(pose -> place.isMetBy(pose, 0.1)));
    }

    @Test
    void theControllerVacatesAZoneWithoutAGoal() {
        Shape zone = Shape.box(2.5, 1, 3.8, 3);
        Obstacle cart = Obstacle.builder("cart", Shape.rectangle(0.6, 0.6))
                .pose(Pose.of(3, 2))
                .build();
        Problem hall = Rig.hall(4).build();
        Rig rig = new Rig(
                hall.toBuilder().world(hall.world().with(cart)).vacate(zone).toAnyOf());
        rig.there = time -> rig.controller.world().movables();

        assertThat(rig.until(60)).isEqualTo(Phase.ARRIVED);
        Shape left = rig.controller.world().movable("cart").footprint();
        assertThat(left.toJts().intersects(zone.toJts())).isFalse();
    }
}
