package dev.namo.planners.team;

import static dev.namo.planners.team.TileTeams.WALKER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Status;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.action.ActionSpaces;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The planner validates each plan that it returns, so a plan here is a valid one. */
class JointSearchTest {
    private static final Budget BUDGET = Budget.ofExpansions(1_000_000);
    private static final TeamPlanner PLANNER = new TeamPlanner();

    private static TeamOutcome plan(TeamProblem team) {
        return PLANNER.plan(team, BUDGET);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aFloorThatIsThreeQuartersFullIsSolved(long seed) {
        TeamOutcome outcome = plan(TileTeams.random(seed, 13, 115, 0, List.of(WALKER), ActionSpaces.push()));
        assertThat(outcome.status()).isEqualTo(Status.SOLVED);
        assertThat(outcome.stats().expansions()).isLessThan(50_000);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aCrowdClearsTheGoalsThatCratesCover(long seed) {
        TeamProblem team = TileTeams.random(seed, 13, 50, 20, List.of(WALKER), ActionSpaces.grasp());
        assertThat(plan(team).orElseThrow().movedObjects()).hasSizeGreaterThan(2);
    }

    @Test
    void aCrowdThatIsFreeOfItsStepStillGetsItsPlanButNoProof() {
        Robot free = Robot.disc(0.3).withReach(0.45);
        TeamProblem team = TileTeams.random(1, 13, 90, 10, List.of(free), ActionSpaces.grasp());
        assertThat(plan(team).orElseThrow().movedObjects()).isNotEmpty();
        Robot thin = Robot.disc(0.2);
        assertThat(plan(TileTeams.drawn(thin, ActionSpaces.push(), "aBAb")).status())
                .isEqualTo(Status.SOLVED);
    }

    @Test
    void wideSlowAndWeakRobotsMixAndMayRunLate() {
        List<Robot> kinds = List.of(
                Robot.disc(0.5).withStep(1).withReach(0.2),
                Robot.polygon(Shape.rectangle(1, 1)).withStep(1).withSpeed(2).withPayload(0),
                WALKER.withSpeed(0.7).withPayload(1));
        TeamProblem team = TileTeams.random(5, 7, 25, 4, kinds, ActionSpaces.grasp());
        TeamOutcome outcome = plan(team);
        assertThat(outcome.stats().counter("rounds")).isZero();
        assertThat(outcome.orElseThrow().movedObjects()).isNotEmpty();
        assertThat(TeamPropertyTest.firstCollision(team, outcome.orElseThrow(), new SplittableRandom(1), 0.02, true))
                .isEmpty();
    }

    @Test
    void aCrateIsPushedJustToMakeRoomToPass() {
        TeamProblem team = TileTeams.drawn(WALKER, ActionSpaces.push(), "aB...Ab", "###$###", "###.###");
        assertThat(plan(team).orElseThrow().movedObjects()).hasSize(1);
    }

    @Test
    void aCrowdDeliversAnObject() {
        TeamProblem crowd = TileTeams.drawn(WALKER, ActionSpaces.push(), "abcdeA", "f$ghi.", "jklmno", "pqrBCD");
        String crate = crowd.world().movables().get(0).id();
        TeamProblem team =
                TeamProblem.of(crowd.world(), crowd.members(), shared -> shared.target(crate, Goal.at(4.5, 2.5)));
        TeamOutcome outcome = plan(team);
        assertThat(outcome.orElseThrow().movedObjects()).containsExactly(crate);
        assertThat(outcome.stats().counter("rounds")).isZero();
    }

    @Test
    void robotsThatCannotPassAreProvedUnreachableWhateverTheyMove() {
        assertThat(plan(TileTeams.drawn(WALKER, ActionSpaces.push(), "aB...Ab")).toString())
                .startsWith("unreachable: every way to move the robots from tile to tile was tried")
                .contains("to pass");
        assertThat(plan(TileTeams.drawn(WALKER, ActionSpaces.grasp(), "aB..Ab$"))
                        .status())
                .isEqualTo(Status.UNREACHABLE);
    }

    @Test
    void movesThatTheSearchDoesNotMakeLeaveNoProof() {
        // Only a diagonal changes the order of three robots on a ring of four tiles.
        World world = World.builder().bounds(0, 0, 2, 2).build();
        for (boolean diagonal : List.of(false, true)) {
            Robot robot = WALKER.withDiagonal(diagonal);
            TeamProblem team = TeamProblem.of(
                    world,
                    List.of(
                            TeamMember.of("a", robot, ActionSpaces.push(), Pose.of(0.5, 0.5))
                                    .to(1.5, 0.5),
                            TeamMember.of("b", robot, ActionSpaces.push(), Pose.of(1.5, 0.5))
                                    .to(0.5, 0.5),
                            TeamMember.of("c", robot, ActionSpaces.push(), Pose.of(1.5, 1.5))
                                    .to(1.5, 1.5)));
            assertThat(plan(team).status() == Status.UNREACHABLE).isEqualTo(!diagonal);
        }
    }

    @Test
    void aRegionIsFilledToItsLastTileAndNoFurther() {
        GoalRegion region = GoalRegion.near(Point.of(6.5, 1.5), 1.5);
        World world = World.builder().bounds(0, 0, 8, 3).build();
        List<TeamMember> members = IntStream.range(0, 10)
                .mapToObj(i -> new TeamMember(
                        "r" + i,
                        WALKER,
                        ActionSpaces.push(),
                        Pose.of(0.5 + Math.floorDiv(i, 3), 0.5 + i % 3),
                        List.of(),
                        List.of(region)))
                .toList();
        assertThat(plan(TeamProblem.of(world, members.subList(0, 9)))
                        .orElseThrow()
                        .makespan())
                .isLessThan(8);
        assertThat(plan(TeamProblem.of(world, members)).toString())
                .startsWith("unreachable: the robots have fewer tiles");
    }

    @Test
    void improvingLowersTheSumOfTheTimes() {
        TeamProblem team = TileTeams.random(1, 13, 70, 0, List.of(WALKER), ActionSpaces.push());
        TeamPlan improved =
                PLANNER.improving().plan(team, Budget.ofExpansions(60_000)).orElseThrow();
        assertThat(improved.flowtime())
                .isLessThan(0.98 * plan(team).orElseThrow().flowtime());
    }

    @Test
    void aSearchThatOutgrowsItsMemorySaysSo() {
        TeamProblem team = TileTeams.drawn(WALKER, ActionSpaces.push(), "abc......ABC............");
        TeamProblem reversed = team.with(team.members().get(0).to(20.5, 0.5));
        TeamOutcome outcome = PLANNER.plan(reversed, BUDGET.withMemory(100_000));
        assertThat(outcome.status()).isEqualTo(Status.NOT_FOUND);
        assertThat(outcome.reason()).contains("memory");
    }

    @Test
    void theVerdictOnASmallTeamIsThatOfABreadthFirstSearch() {
        Random random = new Random(1);
        Set<Status> seen = new HashSet<>();
        for (int trial = 0; trial < 150; trial++) {
            List<Integer> tiles = new ArrayList<>(IntStream.range(0, 12).boxed().toList());
            Collections.shuffle(tiles, random);
            List<Integer> free = List.copyOf(tiles.subList(3, 12));
            List<Integer> starts = free.subList(0, 2 + random.nextInt(2));
            List<Integer> goals = new ArrayList<>(free);
            Collections.shuffle(goals, random);
            World.Builder world = World.builder().bounds(0, 0, 4, 3);
            tiles.subList(0, 3)
                    .forEach(wall -> world.fixed(Shape.rectangle(1, 1).at(centre(wall))));
            List<TeamMember> members = IntStream.range(0, starts.size())
                    .mapToObj(i -> TeamMember.of("r" + i, WALKER, ActionSpaces.push(), centre(starts.get(i)))
                            .to(Goal.at(centre(goals.get(i)))))
                    .toList();
            Status status = plan(TeamProblem.of(world.build(), members)).status();
            boolean solvable = isSolvable(free, starts, goals.subList(0, starts.size()));
            assertThat(status).as("trial %d", trial).isEqualTo(solvable ? Status.SOLVED : Status.UNREACHABLE);
            seen.add(status);
        }
        assertThat(seen).hasSize(2);
    }

    private static Pose centre(int tile) {
        return Pose.of(tile % 4 + 0.5, Math.floorDiv(tile, 4) + 0.5);
    }

    /** Three robots fill no ring, so one move at a time reaches all that they can. */
    private static boolean isSolvable(List<Integer> free, List<Integer> starts, List<Integer> goals) {
        Set<List<Integer>> seen = new HashSet<>(List.of(starts));
        Deque<List<Integer>> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            forEachMove(open.remove(), free, next -> {
                if (seen.add(next)) {
                    open.add(next);
                }
            });
        }
        return seen.contains(goals);
    }

    private static void forEachMove(List<Integer> tiles, List<Integer> free, Consumer<List<Integer>> action) {
        for (int robot = 0; robot < tiles.size(); robot++) {
            for (int tile : free) {
                if (!tiles.contains(tile) && centre(tile).distanceTo(centre(tiles.get(robot))) < 1.1) {
                    List<Integer> next = new ArrayList<>(tiles);
                    next.set(robot, tile);
                    action.accept(next);
                }
            }
        }
    }
}
