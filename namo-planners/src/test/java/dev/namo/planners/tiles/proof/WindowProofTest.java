package dev.namo.planners.tiles.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import dev.namo.planners.tiles.SmallLevel;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.translation.TileGoals;
import dev.namo.planners.tiles.translation.TileTranslation;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WindowProofTest {
    private static final int HALL = 16;
    private static final Budget SOON = Budget.ofExpansions(100_000);

    /**
     * Some rows, the first on top, in the corner of a hall that has too many crates for a search to run out of moves. #
     * is a wall, c a crate, t one whose target is across the hall, ! the goal, and * the goal under a crate.
     */
    private static Problem inAHall(String... rows) {
        World.Builder world = World.builder().bounds(0, 0, HALL, HALL);
        for (int i = 0; i < 12; i++) {
            int row = i / 4;
            world.movable("loose " + i, Shape.rectangle(1, 1), Pose.of(7.5 + 2 * (i % 4), 8.5 + 2 * row), 1);
        }
        Problem.Builder problem = Problem.in(world.build())
                .robot(Robot.disc(0.5).withStep(1).withChain(1))
                .actions(ActionSpaces.push())
                .from(HALL - 0.5, HALL - 0.5);
        Goal goal = null;
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[y].length(); x++) {
                char mark = rows[y].charAt(x);
                Pose centre = Pose.of(x + 0.5, rows.length - y - 0.5);
                String id = "crate " + x + " " + y;
                if (mark == '#') {
                    world.fixed(Shape.rectangle(1, 1).at(centre));
                } else if ("ct*".indexOf(mark) >= 0) {
                    world.movable(id, Shape.rectangle(1, 1), centre, 1);
                }
                if (mark == 't') {
                    problem.target(id, Goal.at(x + 10.5, y + 1.5));
                }
                goal = mark == '!' || mark == '*' ? Goal.at(centre.x(), centre.y()) : goal;
            }
        }
        problem.world(world.build());
        return goal == null ? problem.build() : problem.to(goal);
    }

    private static Status status(String... rows) {
        return Planners.auto().plan(inAHall(rows), SOON).status();
    }

    @Test
    void aCrateInACornerCoversTheGoalForGood() {
        assertThat(status("...", "*..")).isEqualTo(Status.UNREACHABLE);
        assertThat(status("...", ".*.")).isEqualTo(Status.SOLVED);
    }

    @Test
    void cratesThatCanOnlyBePushedIntoADeadEndShutItsGoalOff() {
        assertThat(status("####.", "!.c..")).isEqualTo(Status.UNREACHABLE);
        assertThat(status("####.", ".!c..")).isEqualTo(Status.SOLVED);
    }

    @Test
    void cratesThatHoldEachOtherNeverReachTheirTargets() {
        assertThat(status("..tc", "..cc", "....", "....")).isEqualTo(Status.UNREACHABLE);
        assertThat(status("..t.", "..c.", "....", "....")).isEqualTo(Status.SOLVED);
    }

    @Test
    void provesOnlyLevelsThatBruteForceCannotSolve() {
        int proved = 0;
        for (long seed = 0; seed < 400; seed++) {
            SmallLevel level = new SmallLevel(seed);
            if (level.problem().robot().chain().orElseThrow() == 1
                    && proof(level.problem()).isPresent()) {
                assertThat(level.leastCost()).as("level %d", seed).isInfinite();
                proved++;
            }
        }
        assertThat(proved).isGreaterThan(20);
    }

    private static Optional<String> proof(Problem problem) {
        Meter meter = Budget.unlimited().start();
        TileProblem onTiles = new TileGoals(TileTranslation.of(problem, meter).orElseThrow()).toProblem();
        return TargetDistances.of(onTiles, meter)
                .then(distances -> WindowProof.of(onTiles, distances, meter))
                .run();
    }
}
