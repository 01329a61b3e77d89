package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Handling;
import dev.namo.api.Intrusion;
import dev.namo.api.Obstacle;
import dev.namo.api.PlacementCost;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.geometry.PlacementCosts;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.keyhole.KeyholeGraphPlanner;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Polygon;

class PlacementTest {
    private static Obstacle crateAfter(Problem.Builder problem) {
        return Scenes.solve(Planners.auto(), problem.to(7, 4)).finalWorld().movable("crate");
    }

    @Test
    void nothingIsLeftInAZoneThatMustBeKeptClear() {
        Shape zone = Shape.box(2, 0, 5.5, 5);

        assertThat(crateAfter(Scenes.door().keepClear(zone))
                        .footprint()
                        .toJts()
                        .intersection(zone.toJts())
                        .getArea())
                .isLessThan(1e-4);
    }

    @Test
    void aUsersCostChoosesThePlace() {
        PlacementCost north = (world, placed) -> placed.pose().y() > 3.8 ? 0 : 1000;
        PlacementCost nowhere = (world, placed) -> Double.POSITIVE_INFINITY;

        assertThat(crateAfter(Scenes.door().placementCost(north)).pose().y()).isGreaterThan(3.8);
        assertThat(new KeyholeGraphPlanner()
                        .plan(
                                Scenes.door()
                                        .actions(ActionSpaces.straightPush())
                                        .placementCost(nowhere)
                                        .to(7, 4),
                                Scenes.BUDGET))
                .asString()
                .contains("\"crate\" is in the way, but it may not be left");
    }

    @Test
    void theShippedCostKeepsTheDoorwayClear() {
        Polygon doorway = Shape.box(3.9, 1.9, 4.1, 3.1).toJts();
        PlacementCost tidy = PlacementCosts.clearOfPassages(Scenes.ROBOT);

        assertThat(crateAfter(Scenes.door()).footprint().toJts().distance(doorway))
                .isLessThan(0.5);
        assertThat(crateAfter(Scenes.door().placementCost(tidy))
                        .footprint()
                        .toJts()
                        .distance(doorway))
                .isGreaterThan(0.55);
    }

    @ParameterizedTest
    @EnumSource(names = {"BOUNDED", "MINIMAL"})
    void limitedIntrusionKeepsTheObjectOnTheRobotsSide(Intrusion intrusion) {
        World.Builder nearlyThrough =
                Scenes.rooms(1.2).movable("crate", Shape.rectangle(0.8, 0.8), Pose.of(4.4, 2.5), 20);

        assertThat(crateAfter(Scenes.in(nearlyThrough)).pose().x()).isGreaterThan(4.4);
        assertThat(crateAfter(Scenes.in(nearlyThrough).intrusion(intrusion))
                        .pose()
                        .x())
                .isLessThan(4);
    }

    @Test
    void minimalIntrusionLetsAPusherThroughWhereBoundsDoNot() {
        Problem.Builder pusher = Scenes.door().actions(ActionSpaces.straightPush());

        assertThat(crateAfter(pusher.intrusion(Intrusion.MINIMAL)).pose().x()).isGreaterThan(4);
        assertThat(new KeyholeGraphPlanner()
                        .plan(pusher.intrusion(Intrusion.BOUNDED).to(7, 4), Scenes.BUDGET)
                        .status())
                .isEqualTo(Status.NOT_FOUND);
    }

    @Test
    void anObjectIsHandledOnlyAsItAllows() {
        World world = Scenes.door().to(0, 0).world();
        Function<Handling, World> only = way ->
                world.with(world.movable("crate").toBuilder().handling(way).build());

        assertThat(crateAfter(Scenes.door().world(only.apply(Handling.PULL_ONLY)))
                        .pose()
                        .x())
                .isLessThan(4);
        assertThat(crateAfter(Scenes.door().world(only.apply(Handling.PUSH_ONLY)))
                        .pose()
                        .x())
                .isGreaterThan(4);
    }
}
