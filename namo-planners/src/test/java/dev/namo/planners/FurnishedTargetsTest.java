package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Outcome;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.planners.generate.Lp1Generator;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FurnishedTargetsTest {
    /** A parcel beside the robot, to be taken to the far side of a furnished floor. */
    private static Problem delivery(long seed) {
        Problem trip = new Lp1Generator().withRooms(4, 2).generate(seed).problem();
        Pose start = trip.start();
        Point goal = trip.goal().orElseThrow().position();
        Obstacle parcel = Obstacle.builder("parcel", Shape.rectangle(0.3, 0.3))
                .pose(Pose.of(start.x() - 0.7, start.y()))
                .build();
        return Problem.in(trip.world().with(parcel))
                .robot(trip.robot())
                .actions(trip.actions())
                .from(start)
                .target("parcel", Goal.at(goal.x() + 1, goal.y() + 1))
                .build();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void autoClearsTheDoorsAndDeliversAcrossAFurnishedFloor(long seed) {
        assertThat(Scenes.solve(Planners.auto(), delivery(seed)).movedObjects())
                .hasSizeGreaterThan(2)
                .contains("parcel");
    }

    @Test
    void autoClearsTheRobotsWayToItsGoalToo() {
        Problem trip = new Lp1Generator().withRooms(4, 2).generate(1).problem();
        World world = delivery(1).world();
        Problem problem = trip.toBuilder()
                .world(world)
                .target("parcel", Goal.at(world.movable("parcel").pose()))
                .build();

        assertThat(Scenes.solve(Planners.auto(), problem).movedObjects())
                .isNotEmpty()
                .doesNotContain("parcel");
    }

    @Test
    void aPlacementCostIsAlwaysShownTheProblemsOwnWorld() {
        Problem plain = delivery(1);
        Set<World> shown = Collections.newSetFromMap(new IdentityHashMap<>());
        Scenes.solve(
                Planners.auto(),
                plain.toBuilder()
                        .placementCost((world, placed) -> {
                            shown.add(world);
                            return 0;
                        })
                        .build());

        assertThat(shown).containsExactly(plain.world());
    }

    @Test
    void itsPartsShareTheBudget() {
        Outcome outcome = Planners.auto().plan(delivery(1), Budget.ofExpansions(500));

        assertThat(outcome.status()).isEqualTo(Status.TIMEOUT);
        assertThat(outcome.stats().expansions()).isLessThanOrEqualTo(500);
    }
}
