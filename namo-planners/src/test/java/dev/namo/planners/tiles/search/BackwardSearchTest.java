package dev.namo.planners.tiles.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Meter;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.PlanValidator;
import dev.namo.planners.tiles.SmallLevel;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.WalkInsertion;
import dev.namo.planners.tiles.translation.TileGoals;
import dev.namo.planners.tiles.translation.TileSteps;
import dev.namo.planners.tiles.translation.TileTranslation;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** On small levels the forward search always ends first, so the backward one is run alone here. */
class BackwardSearchTest {
    @Test
    void findsAValidPlanJustWhereThereIsOne() {
        int solved = 0;
        for (long seed = 0; seed < 300; seed++) {
            SmallLevel level = new SmallLevel(seed);
            Problem problem = level.problem();
            if (problem.targets().size() == 2 && problem.robot().chain().orElseThrow() == 1) {
                Meter meter = Budget.ofExpansions(1_000_000).start();
                TileTranslation tiles = TileTranslation.of(problem, meter).orElseThrow();
                TileProblem onTiles = new TileGoals(tiles).toProblem();
                Optional<PushList> pushes =
                        BackwardSearch.of(onTiles, seed % 2 == 0, meter).run();

                assertThat(pushes.isPresent()).as("level %d", seed).isEqualTo(Double.isFinite(level.leastCost()));
                if (pushes.isPresent()) {
                    TileRoute route = new WalkInsertion(onTiles, pushes.get(), meter)
                            .run()
                            .orElseThrow();
                    List<Step> steps = new TileSteps(tiles, tiles.floor(), route, true, meter)
                            .run()
                            .orElseThrow();
                    assertThat(PlanValidator.check(problem, steps))
                            .as("level %d", seed)
                            .isEmpty();
                    solved++;
                }
            }
        }
        assertThat(solved).isGreaterThan(5);
    }
}
