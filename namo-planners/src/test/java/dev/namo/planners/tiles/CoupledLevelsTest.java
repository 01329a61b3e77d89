package dev.namo.planners.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.BitSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Trips among long boxes that block each other, where the first route that is found seldom is the best. */
class CoupledLevelsTest {
    private static final Budget BUDGET = Budget.ofExpansions(2_000_000);
    private static final int COLUMNS = 6;
    private static final int ROWS = 4;
    private static final int WALLS = 4;
    private static final int BOXES = 5;

    @Test
    void theQuickPlanMovesTheFewestObjectsWithTheLeastWork() {
        int coupled = 0;
        for (long seed = 0; seed < 150; seed++) {
            Problem problem = level(new SplittableRandom(seed));
            Outcome quick = new TilePlanner().plan(problem, BUDGET);
            if (quick.isSolved()) {
                Plan plan = quick.orElseThrow();
                Plan best = new TilePlanner().optimal().plan(problem, BUDGET).orElseThrow();

                assertThat(Set.copyOf(plan.movedObjects()))
                        .as("level %d", seed)
                        .hasSameSizeAs(Set.copyOf(best.movedObjects()));
                assertThat(plan.work()).as("level %d", seed).isCloseTo(best.work(), within(1e-6));
                coupled += best.manipulations() > 2 ? 1 : 0;
            }
        }
        assertThat(coupled).isGreaterThan(10);
    }

    private static Problem level(SplittableRandom random) {
        World.Builder world = World.builder().bounds(0, 0, COLUMNS, ROWS);
        BitSet taken = new BitSet();
        taken.set(0);
        taken.set(COLUMNS * ROWS - 1);
        for (int placed = 0; placed < WALLS + BOXES; ) {
            int length = placed < WALLS ? 1 : 1 + random.nextInt(3);
            int width = random.nextBoolean() ? length : 1;
            int height = length / width;
            int x = random.nextInt(COLUMNS - width + 1);
            int y = random.nextInt(ROWS - height + 1);
            BitSet tiles = new BitSet();
            for (int i = 0; i < length; i++) {
                tiles.set((y + i / width) * COLUMNS + x + i % width);
            }
            if (!tiles.intersects(taken)) {
                taken.or(tiles);
                if (placed++ < WALLS) {
                    world.fixed(Shape.box(x, y, x + 1, y + 1));
                } else {
                    world.movable(
                            "box-" + placed,
                            Shape.rectangle(width, height),
                            Pose.of(x + width / 2.0, y + height / 2.0),
                            10 * length);
                }
            }
        }
        return Problem.in(world.build())
                .robot(Robot.disc(0.5).withStep(1))
                .actions(ActionSpaces.grasp())
                .from(0.5, 0.5)
                .to(COLUMNS - 0.5, ROWS - 0.5);
    }
}
