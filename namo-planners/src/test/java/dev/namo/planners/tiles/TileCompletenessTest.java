package dev.namo.planners.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.api.TileOutcome;
import dev.namo.api.TilePuzzle;
import dev.namo.api.TilePuzzle.Cell;
import dev.namo.planners.Planners;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The tile planner against exhaustive searches that share no code with it. */
class TileCompletenessTest {
    private static final Budget BUDGET = Budget.ofExpansions(5_000_000);

    @Test
    void solvesJustTheLevelsThatCanBeSolvedAndAtTheLeastCost() {
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (long seed = 0; seed < 120; seed++) {
            SmallLevel level = new SmallLevel(seed);
            Problem problem = level.problem();
            double least = level.leastCost();
            Outcome quick = Planners.auto().plan(problem, BUDGET);

            assertThat(quick.status())
                    .as("level %d: %s", seed, quick)
                    .isEqualTo(Double.isInfinite(least) ? Status.UNREACHABLE : Status.SOLVED);
            if (quick.isSolved()) {
                Plan best = new TilePlanner().optimal().plan(problem, BUDGET).orElseThrow();
                assertThat(problem.costs().of(best)).as("level %d", seed).isCloseTo(least, within(1e-5));
            }
            seen.add(quick.status());
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void solvesJustThePuzzlesThatCanBeSolvedAndInTheFewestMoves() {
        int solved = 0;
        for (long seed = 0; seed < 40; seed++) {
            TilePuzzle puzzle = puzzle(new Random(new SplittableRandom(seed).nextLong()));
            int fewest = fewestMoves(puzzle);
            TileOutcome outcome = new TilePlanner().optimal().solve(puzzle, BUDGET);

            assertThat(outcome.status())
                    .as("puzzle %d", seed)
                    .isEqualTo(fewest < 0 ? Status.UNREACHABLE : Status.SOLVED);
            assertThat(outcome.moves()).as("puzzle %d", seed).hasSize(Math.max(0, fewest));
            solved += fewest > 0 ? 1 : 0;
        }
        assertThat(solved).isGreaterThan(5);
    }

    /** Bodies of one or two cells, which need not touch. */
    private static TilePuzzle puzzle(Random random) {
        List<Cell> cells = new ArrayList<>(
                IntStream.range(0, 20).mapToObj(i -> new Cell(i % 5, i / 5)).toList());
        Collections.shuffle(cells, random);
        Cell corner = TilePuzzle.corner(cells.subList(4, 5));
        return TilePuzzle.builder(5, 4)
                .walls(cells.subList(0, 1))
                .keepOut(cells.subList(1, 2))
                .agent(cells.subList(2, 3 + random.nextInt(4) / 3))
                .body("a", cells.subList(4, 5))
                .body("b", cells.subList(5, 7))
                .body("c", cells.subList(7, 8 + random.nextInt(2)))
                .target("a", new Cell(random.nextInt(5), corner.y()))
                .build();
    }

    private static int fewestMoves(TilePuzzle puzzle) {
        Set<Object> seen = new HashSet<>();
        List<TilePuzzle> layer = List.of(puzzle);
        for (int moves = 0; !layer.isEmpty(); moves++) {
            if (layer.stream().anyMatch(TilePuzzle::isSolved)) {
                return moves;
            }
            layer = layer.stream()
                    .flatMap(now -> Stream.of(now.after(1, 0), now.after(-1, 0), now.after(0, 1), now.after(0, -1)))
                    .flatMap(Optional::stream)
                    .filter(next -> seen.add(
                            List.of(next.agent(), List.copyOf(next.bodies().values()))))
                    .toList();
        }
        return -1;
    }
}
