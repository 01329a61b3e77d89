package dev.namo.control.routing;

import dev.namo.api.Budget;
import dev.namo.api.Goal;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.internal.Tasks;
import dev.namo.control.internal.Via;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans what the robot drives next, a slice at a time, without changing what it is doing now. It first plans the moves
 * of the whole trip, unless there is a route already. It then looks for a breakaway, in case the next object stands
 * against a wall. Last it plans the walk to the next move or to the goal.
 */
public final class RouteSearch {
    /** The shares of the margin with which a trip is planned. */
    private static final double[] MARGIN_SHARES = {1, 0.5, 0};

    /** A walk that takes more expansions than this is left to a search with a narrower margin. */
    private static final long WALK_EXPANSIONS = 60_000;

    private final SearchSettings settings;
    private final Margins margins;
    private final Walks walks;
    private final Breakaways breakaways;
    private final Problem problem;
    private Stage stage;
    private @Nullable Route route;
    private @Nullable MarginSearch search;
    private Task<Optional<PlannedMove>> breakaway = Task.done(Optional.empty());
    private @Nullable Result result;
    private String failure = "the next walk has no room";

    private enum Stage {
        TRIP,
        BREAKAWAY,
        WALK,
        OVER
    }

    /** A route, its first walk, and the problem in which that walk was planned. */
    public record Result(Route route, Problem problem, Step walk) {}

    /** The search from a problem's start: for the next walk of a route, or for a new route if that is null. */
    public RouteSearch(SearchSettings settings, Breakaways breakaways, Problem problem, @Nullable Route route) {
        this.settings = settings;
        this.breakaways = breakaways;
        this.problem = Margins.forgivingAllBodies(problem);
        margins = new Margins(settings.margin());
        walks = new Walks(margins);
        if (route == null) {
            stage = Stage.TRIP;
            search = tripSearch();
        } else {
            stage = Stage.BREAKAWAY;
            adopt(route);
        }
    }

    public World world() {
        return problem.world();
    }

    /** Searches for one slice, and says whether the search is over. */
    public boolean advance() {
        stage = switch (stage) {
            case TRIP -> advanceTrip();
            case BREAKAWAY -> advanceBreakaway();
            case WALK -> advanceWalk();
            case OVER -> Stage.OVER;
        };
        return stage == Stage.OVER;
    }

    /** What has been found, once the search is over. */
    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    /** Why nothing was found. */
    public String failure() {
        return failure;
    }

    private MarginSearch tripSearch() {
        boolean sharesDiffer = settings.margin() > 0 || problem.robot().turningRadius() > 0;
        Stream<Problem> versions = Arrays.stream(MARGIN_SHARES)
                .limit(sharesDiffer ? MARGIN_SHARES.length : 1)
                .mapToObj(share -> margins.forPlanning(problem, share));
        double straightLine = problem.goals().stream()
                .mapToDouble(goal -> goal.position().distanceTo(problem.start().position()))
                .min()
                .orElse(0);
        return new MarginSearch(settings, versions, straightLine);
    }

    private Stage advanceTrip() {
        MarginSearch trip = Objects.requireNonNull(search);
        if (!trip.advance()) {
            return Stage.TRIP;
        }
        Solution solution = trip.solution().orElse(null);
        if (solution == null) {
            failure = "there is no plan: " + trip.failure();
            return Stage.OVER;
        }
        adopt(new Route(solution.problem(), solution.plan()));
        return breakaway.isDone() ? startWalk() : Stage.BREAKAWAY;
    }

    private void adopt(Route found) {
        route = found;
        found.next().ifPresent(move -> breakaway = breakaways.before(move, problem));
    }

    private Route route() {
        return Objects.requireNonNull(route);
    }

    private Stage advanceBreakaway() {
        breakaway = Tasks.advance(breakaway, settings.slice());
        if (!breakaway.isDone()) {
            return Stage.BREAKAWAY;
        }
        breakaway.run().ifPresent(route()::addFirst);
        return startWalk();
    }

    private Stage startWalk() {
        PlannedMove move = route().next().orElse(null);
        if (move != null) {
            return startWalkTo(move);
        }
        if (problem.hasGoal()) {
            return searchWalk(walks.toGoal(problem), problem.via());
        }
        if (problem.via().isEmpty()) {
            return finish(problem, Step.walk(List.of(problem.start())));
        }
        // With no goal, the plan's own last walk is the one that passes the places that are left.
        return finishWithPlannedWalk();
    }

    private Stage startWalkTo(PlannedMove move) {
        List<Goal> via = Via.passed(problem, route().plannedWalk().poses());
        Pose stance = move.stance(problem.world());
        if (via.isEmpty()) {
            Optional<Step> straightIn = walks.straightIn(problem, move.step(), stance);
            if (straightIn.isPresent()) {
                return finish(margins.forWalking(problem, 0), straightIn.get());
            }
        }
        return searchWalk(walks.toStance(problem, move.step(), stance), via);
    }

    private Stage searchWalk(Stream<Problem> versions, List<Goal> via) {
        Budget budget = settings.budget().withExpansions(WALK_EXPANSIONS * (1 + via.size()));
        Stream<Problem> throughVia = versions.map(version -> Via.with(version, via));
        search = new MarginSearch(settings.withBudget(budget), throughVia, plannedMetres());
        return Stage.WALK;
    }

    private double plannedMetres() {
        return Margins.metres(problem, List.of(Step.walk(route().plannedWalk().poses())));
    }

    private Stage advanceWalk() {
        MarginSearch walk = Objects.requireNonNull(search);
        if (!walk.advance()) {
            return Stage.WALK;
        }
        Solution solution = walk.solution().orElse(null);
        if (solution != null
                && Margins.isWorthIt(Margins.metres(problem, solution.plan().steps()), plannedMetres())) {
            return finishWith(solution);
        }
        // The stance of a breakaway may be what is hard to get to.
        if (route().drop(PlannedMove::isBreakaway)) {
            return startWalk();
        }
        if (solution == null || route().plannedWalk().from(problem.start()).isPresent()) {
            return finishWithPlannedWalk();
        }
        return finishWith(solution);
    }

    private Stage finishWith(Solution walk) {
        List<Pose> poses = new ArrayList<>(List.of(problem.start()));
        walk.plan().steps().forEach(step -> poses.addAll(step.robot()));
        route().next().ifPresent(move -> poses.add(move.stance(problem.world())));
        return finish(Via.forTiming(walk.problem(), problem.tolerance()), Step.walk(poses));
    }

    /** Ends with the trip's own walk if the robot is near enough to its start, and else with nothing. */
    private Stage finishWithPlannedWalk() {
        PlannedWalk planned = route().plannedWalk();
        Optional<Step> walk = planned.from(problem.start());
        if (walk.isEmpty()) {
            return Stage.OVER;
        }
        return finish(planned.in(problem.world()), walk.get());
    }

    private Stage finish(Problem plannedIn, Step walk) {
        result = new Result(route(), plannedIn, walk);
        return Stage.OVER;
    }
}
