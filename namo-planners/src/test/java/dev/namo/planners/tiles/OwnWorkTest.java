package dev.namo.planners.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.TileMove;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnWorkTest {
    /** Its work is its distance, but for a move through the mud beside its start. */
    private record Sledge(String id, Shape shape, Pose pose, double mass, double inMud) implements Obstacle {
        @Override
        public double work(Pose from, Pose to) {
            Pose mud = Pose.of(3.5, 2.5);
            double way = from.distanceTo(to);
            return from.distanceTo(mud) + mud.distanceTo(to) < way + 1e-6 ? inMud : way;
        }
    }

    @ParameterizedTest
    @CsvSource({"50, 0, 1", "50, 1, 1", "50, 1, 2", "Infinity, 0, 1", "Infinity, 1, 1", "Infinity, 1, 2"})
    void theCheapestPlanHeedsWorkThatDependsOnThePlace(double inMud, double metre, double terrain) {
        Shape tile = Shape.rectangle(1, 1);
        Problem.Builder problem = Problem.in(World.builder()
                        .bounds(0, 0, 7, 5)
                        .movable(new Sledge("sledge", tile, Pose.of(2.5, 2.5), 10, inMud))
                        .build())
                .robot(Robot.polygon(tile).withStep(1))
                .actions(ActionSpaces.push())
                .prices(Prices.perMetre(metre).withWork(1))
                .from(1.5, 2.5)
                .target("sledge", Goal.at(4.5, 2.5));
        if (terrain > 1) {
            problem.terrain(Shape.box(6, 0, 7, 1), terrain);
        }

        Plan plan = new TilePlanner()
                .optimal()
                .plan(problem.build(), Budget.ofExpansions(100_000))
                .orElseThrow();

        assertThat(TileMove.listOf(plan, 1)).filteredOn(move -> !move.isWalk()).hasSize(4);
    }
}
