package dev.namo.planners.rearrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.ActionSpace;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Worlds in which nothing lies on tiles. */
class PolygonWorldsTest {
    private static final Shape CRATE = Shape.rectangle(0.7, 0.5);

    /** Two rooms with a door between them, and a crate in the western one. */
    private static Problem.Builder rooms(Shape shape, double heading, Obstacle... others) {
        World.Builder world = World.builder()
                .bounds(0, 0, 8.3, 5.1)
                .fixed(Shape.box(4, 0, 4.15, 1.9))
                .fixed(Shape.box(4, 3.2, 4.15, 5.1))
                .movable("crate", shape, Pose.of(1.83, 1.47, heading), 10);
        Arrays.stream(others).forEach(world::movable);
        return Problem.in(world.build())
                .robot(Robot.disc(0.25))
                .actions(ActionSpaces.push())
                .from(0.6, 4.2)
                .target("crate", Goal.at(6.71, 3.89));
    }

    private static Obstacle piece(String id, double x, double y, double width, double height) {
        return Obstacle.builder(id, Shape.rectangle(width, height))
                .pose(Pose.of(x, y))
                .build();
    }

    private static Pose crate(Plan plan) {
        return plan.finalWorld().movable("crate").pose();
    }

    @Test
    void everyActionSpaceAndDriveBringsACrateThroughTheDoor() {
        for (ActionSpace actions : List.of(
                ActionSpaces.push(),
                ActionSpaces.straightPush(),
                ActionSpaces.grasp(),
                ActionSpaces.slide(),
                ActionSpaces.drag(),
                ActionSpaces.humanoid())) {
            for (Drive drive : Drive.values()) {
                Problem problem = rooms(CRATE, 0.3)
                        .actions(actions)
                        .robot(Robot.disc(0.25).withReach(0.2).withDrive(drive))
                        .tolerance(0.1)
                        .to(1, 1);

                assertThat(Floors.solve(new LPlan(), problem).movedObjects()).containsExactly("crate");
            }
        }
    }

    @Test
    void everyPlannerEndsRightOnTheTarget() {
        Problem problem = rooms(CRATE, 0).tolerance(0.001).build();

        for (Planner planner :
                List.of(new LPlan(), new ElPlan(), new PushSearch(), new PushSearch().optimal(), new BasicPlanner())) {
            assertThat(crate(Floors.solve(planner, problem)).distanceTo(Pose.of(6.71, 3.89)))
                    .isLessThan(0.001);
        }
        assertThatThrownBy(() -> new PushSearch().onTiles().plan(problem, Floors.BUDGET))
                .isInstanceOf(UnsupportedProblemException.class);
    }

    @Test
    void aPolygonRobotPushesATriangle() {
        Problem problem = rooms(Shape.polygon(-0.3, -0.2, 0.4, -0.2, -0.1, 0.4), 0)
                .robot(Robot.polygon(Shape.rectangle(0.5, 0.4)).withClearance(0.02))
                .build();

        assertThat(Floors.solve(new LPlan(), problem).movedObjects()).containsExactly("crate");
    }

    @Test
    void aTargetMayHaveAHeading() {
        for (ActionSpace actions : List.of(ActionSpaces.grasp(), ActionSpaces.push())) {
            Problem problem = rooms(CRATE, 0)
                    .actions(actions)
                    .target("crate", Goal.at(Pose.of(6.3, 3.4, 1)))
                    .build();

            assertThat(crate(Floors.solve(Planners.auto(), problem)).heading())
                    .isCloseTo(1, within(Goal.HEADING_TOLERANCE));
        }
    }

    @Test
    void autoMovesJustTheFurnitureThatIsInTheWay() {
        Obstacle[] furniture = {
            piece("sofa", 4.07, 2.55, 0.6, 1.1), piece("stool", 6.6, 3.8, 0.4, 0.4), piece("lamp", 7.6, 0.6, 0.4, 0.4)
        };
        for (ActionSpace actions : List.of(ActionSpaces.push(), ActionSpaces.grasp())) {
            Problem problem = rooms(CRATE, 0, furniture).actions(actions).build();

            assertThat(Floors.solve(Planners.auto(), problem).movedObjects())
                    .containsExactlyInAnyOrder("sofa", "stool", "crate");
        }
    }

    @Test
    void autoClearsTheRobotsOwnWayToo() {
        Problem problem = rooms(CRATE, 0, piece("sofa", 4.07, 2.55, 0.6, 1.1))
                .target("crate", Goal.at(2.4, 3.9))
                .to(7.5, 4.5);

        assertThat(Floors.solve(Planners.auto(), problem).movedObjects()).containsExactlyInAnyOrder("sofa", "crate");
    }

    @Test
    void nothingIsLeftInAZoneThatIsKeptClear() {
        Shape zone = Shape.box(3.3, 1.5, 5.5, 3.6);
        Problem problem = rooms(CRATE, 0, piece("sofa", 4.07, 2.55, 0.6, 1.1))
                .keepClear(zone)
                .build();

        for (Planner planner : List.of(Planners.auto(), new PushSearch())) {
            Obstacle sofa = Floors.solve(planner, problem).finalWorld().movable("sofa");
            assertThat(sofa.footprint().toJts().intersection(zone.toJts()).getArea())
                    .isLessThan(1e-3);
        }
    }

    @Test
    void interchangeableObjectsTakeTheNearerTargets() {
        Problem problem = rooms(CRATE, 0, piece("other", 6.2, 1.3, 0.7, 0.5))
                .target("other", Goal.at(1.5, 3.3))
                .interchangeable(List.of("crate", "other"))
                .build();

        for (Planner planner : List.of(new LPlan(), new PushSearch())) {
            assertThat(crate(Floors.solve(planner, problem)).distanceTo(Pose.of(1.5, 3.3)))
                    .isLessThan(0.05);
        }
    }
}
