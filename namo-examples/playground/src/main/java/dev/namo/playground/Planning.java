package dev.namo.playground;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.api.SearchEvent;
import dev.namo.api.team.TeamOutcome;
import dev.namo.api.team.TeamProblem;
import dev.namo.api.team.TeamSearch;
import dev.namo.io.TeamFile;
import dev.namo.planners.team.TeamPlanner;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A search for one robot or a team, which reports after each slice. */
final class Planning {
    /** The command line's default. */
    static final int SECONDS = 30;

    private static final Map<String, Object> NO_NEWS = Map.of("status", "planning");

    private final Function<Budget, Map<String, Object>> slices;
    private double leastCost = Double.POSITIVE_INFINITY;
    private @Nullable Plan unreported;

    Planning(TeamFile.Contents scene, Planner planner) {
        if (scene.team().isPresent()) {
            TeamProblem team = scene.team().get();

            TeamSearch search = new TeamPlanner(planner).start(team, Budget.ofSeconds(SECONDS));
            slices = slice -> advance(team, search, slice);
        } else {
            Problem problem = scene.problem();
            Search search =
                    planner.start(problem, Budget.ofSeconds(SECONDS).withListener(event -> hear(problem, event)));
            slices = slice -> advance(problem, search, slice);
        }
    }

    /** The outcome; or else the status {@code planning}, with a plan if a better one has been found in this slice. */
    Map<String, Object> advance(Budget slice) {
        return slices.apply(slice);
    }

    private static Map<String, Object> advance(TeamProblem team, TeamSearch search, Budget slice) {
        Optional<TeamOutcome> outcome = search.advance(slice);
        return outcome.isPresent() ? Reports.outcome(team, outcome.get()) : NO_NEWS;
    }

    private Map<String, Object> advance(Problem problem, Search search, Budget slice) {
        Optional<Outcome> outcome = search.advance(slice);
        if (outcome.isPresent()) {
            return Reports.outcome(problem, outcome.get());
        }
        Plan better = unreported;
        unreported = null;
        return better == null ? NO_NEWS : Map.of("status", "planning", "plan", Reports.plan(problem, better));
    }

    private void hear(Problem problem, SearchEvent event) {
        if (event instanceof SearchEvent.PlanFound found) {
            double cost = problem.costs().of(found.plan());
            if (cost < leastCost) {
                leastCost = cost;
                unreported = found.plan();
            }
        }
    }
}
