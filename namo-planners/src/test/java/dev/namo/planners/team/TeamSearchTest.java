package dev.namo.planners.team;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Status;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.api.team.TeamSearch;
import dev.namo.geometry.action.ActionSpaces;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Planning a team in slices, going on for a better plan, and planning one robot again. */
class TeamSearchTest {
    private static final Budget BUDGET = Budget.ofExpansions(3_000_000);
    private static final TeamPlanner PLANNER = new TeamPlanner();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void slicesAreSmallAndChangeNothing(boolean onTiles) {
        TeamProblem team = onTiles
                ? TileTeams.random(1, 13, 50, 10, List.of(TileTeams.WALKER), ActionSpaces.grasp())
                : RandomTeams.of(1, 4);
        TeamOutcome whole = PLANNER.plan(team, BUDGET);
        TeamSearch search = PLANNER.start(team, BUDGET);
        int slices = 0;
        Optional<TeamOutcome> sliced = Optional.empty();
        while (sliced.isEmpty()) {
            sliced = search.advance(Budget.ofExpansions(100));
            slices++;
        }
        assertThat(sliced.get().orElseThrow()).isEqualTo(whole.orElseThrow());
        assertThat(sliced.get().stats().expansions()).isEqualTo(whole.stats().expansions());
        assertThat(whole.stats().expansions() / slices).isLessThan(400);
    }

    @Test
    void aSearchThatIsStoppedGivesTheBestPlanSoFar() {
        TeamProblem team = TileTeams.random(1, 13, 50, 0, List.of(TileTeams.WALKER), ActionSpaces.push());
        assertThat(PLANNER.start(team).stop().status()).isEqualTo(Status.CANCELLED);
        TeamSearch search = PLANNER.improving().start(team);
        assertThat(search.advance(Budget.ofExpansions(10_000))).isEmpty();
        assertThat(search.stop().status()).isEqualTo(Status.SOLVED);
        assertThat(search.advance(BUDGET)).contains(search.stop());
    }

    @Test
    void improvingLowersTheSumOfTheTimesOffTilesToo() {
        TeamProblem team = TeamPlannerTest.corridor(true);
        TeamOutcome first = PLANNER.plan(team, BUDGET);
        Budget more = Budget.ofExpansions(first.stats().expansions() + 20_000);
        assertThat(PLANNER.improving().plan(team, more).orElseThrow().flowtime())
                .isLessThan(first.orElseThrow().flowtime());
    }

    @Test
    void aReplanWithNothingChangedNeverLosesTheOldSchedule() {
        TeamProblem team = TileTeams.random(2, 7, 25, 0, List.of(TileTeams.WALKER), ActionSpaces.push());
        TeamPlan plan = PLANNER.plan(team, BUDGET).orElseThrow();
        for (String id : List.of("r0", "r1", "r2")) {
            for (Budget budget : List.of(BUDGET, Budget.ofExpansions(0))) {
                assertThat(PLANNER.replan(team, plan, id, 1.3, budget)
                                .orElseThrow()
                                .flowtime())
                        .isLessThanOrEqualTo(plan.flowtime());
            }
        }
    }
}
