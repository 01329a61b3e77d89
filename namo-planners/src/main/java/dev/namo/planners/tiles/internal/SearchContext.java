package dev.namo.planners.tiles.internal;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Stage;
import dev.namo.planners.search.Switches;
import dev.namo.planners.tiles.bounds.TargetBound;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.bounds.TripBound;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.improve.PushRoutes;
import dev.namo.planners.tiles.proof.Impasse;
import dev.namo.planners.tiles.proof.WindowProof;
import dev.namo.planners.tiles.search.Incumbent;
import dev.namo.planners.tiles.search.ProblemGoal;
import dev.namo.planners.tiles.search.RegionSearch;
import dev.namo.planners.tiles.search.SearchEnd;
import dev.namo.planners.tiles.search.Sight;
import dev.namo.planners.tiles.search.TileAStar;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the searches of one problem on tiles share: the best route so far, the tables that several of them need, and
 * what is known about there being no route. It also starts the searches that more than one phase uses, and takes in
 * their results.
 */
final class SearchContext {
    /** The expansions that the first search has to itself before the slower ones join in. */
    static final int HEAD_START = 300;

    /** The same before a {@link WindowProof} does. */
    static final int BEFORE_WINDOWS = 3000;

    /** How many times as much effort goes into the search that most often ends first. */
    static final int LIKELY_SHARE = 8;

    private final TileProblem problem;
    private final Effort effort;
    private final Switches switches;
    private final Meter meter;
    private final long began;

    private final Incumbent incumbent = new Incumbent();
    private final Impasse impasse = new Impasse();
    private final PushRoutes routes;
    private final @Nullable TripBound tripBound;
    private @Nullable TargetDistances distances;
    private boolean isExhausted;

    SearchContext(TileProblem problem, Effort effort, Switches switches, Meter meter) {
        this.problem = problem;
        this.effort = effort;
        this.switches = switches;
        this.meter = meter;
        began = meter.expansions();
        routes = new PushRoutes(problem, incumbent, meter);
        int[] goals = problem.goals();
        tripBound = goals == null ? null : new TripBound(problem, goals);
    }

    TileProblem problem() {
        return problem;
    }

    Meter meter() {
        return meter;
    }

    /** Whether the search goes on until no route is cheaper. */
    boolean isOptimal() {
        return effort == Effort.OPTIMAL;
    }

    boolean isOn(Stage.Part part) {
        return switches.isOn(part);
    }

    /** The expansions since the search was made. */
    long spent() {
        return meter.expansions() - began;
    }

    Incumbent incumbent() {
        return incumbent;
    }

    PushRoutes routes() {
        return routes;
    }

    Impasse impasse() {
        return impasse;
    }

    /** The lower bound on the way to the agent's goal, if it has one. */
    Optional<TripBound> tripBound() {
        return Optional.ofNullable(tripBound);
    }

    boolean hasRoute() {
        return incumbent.route() != null;
    }

    /** Whether some search has left nothing out, so that there is no cheaper route, or none at all. */
    boolean isExhausted() {
        return isExhausted;
    }

    /** Whether there is a route, or a proof that there is none. */
    boolean isSettled() {
        return hasRoute() || isExhausted;
    }

    /** Takes in how a search of the whole problem has ended, and gives that back. */
    SearchEnd note(SearchEnd end) {
        if (end == SearchEnd.EXHAUSTED) {
            isExhausted = true;
        }
        return end;
    }

    /** Takes in a proof that bodies jam, if there is one. */
    SearchEnd noteJam(Optional<String> proof, Impasse.Scope scope) {
        proof.ifPresent(why -> impasse.noteJam(why, scope));
        return note(proof.isPresent() ? SearchEnd.EXHAUSTED : SearchEnd.GAVE_UP);
    }

    /** The tables for searching pushes. They cover the whole floor, so they are made only when first asked for. */
    Task<TargetDistances> distances() {
        if (distances != null) {
            return Task.done(distances);
        }
        return TargetDistances.of(problem, meter).map(tables -> {
            distances = tables;
            return tables;
        });
    }

    Optional<TargetDistances> distancesIfMade() {
        return Optional.ofNullable(distances);
    }

    /** Runs A* over single moves. */
    Task<SearchEnd> searchMoves(Sight sight) {
        TargetBound targets =
                distances == null || problem.targets().isEmpty() ? null : new TargetBound(problem, distances);
        ProblemGoal goal = new ProblemGoal(problem, tripBound, targets);
        return new TileAStar(problem, goal, sight, incumbent, meter).map(this::note);
    }

    /** Runs the complete search for any pushes. */
    Task<SearchEnd> searchAnyPushes() {
        return distances()
                .then(tables -> RegionSearch.forAnyPlan(problem, tables, meter))
                .then(result -> {
                    if (result.pushes().isEmpty()) {
                        return Task.done(note(result.end()));
                    }
                    // That search does not see the costs of walks. If they forbid its plan, only single moves can tell
                    // more.
                    return routes.addWalks(result.pushes())
                            .then(end -> hasRoute() ? Task.done(SearchEnd.FOUND) : searchMoves(Sight.ALL));
                });
    }

    /** Runs weighted A* over pushes. It does not count walks, so the caller decides what its running out proves. */
    Task<SearchEnd> searchCheapestPushes(double weight) {
        return distances()
                .then(tables -> RegionSearch.forCheapestPlan(problem, tables, weight, incumbent, meter))
                .then(result -> result.pushes().isEmpty() ? Task.done(result.end()) : routes.addWalks(result.pushes()));
    }

    /** Tries to prove that the bodies in some small window jam. That proof does not hold for chains. */
    Task<SearchEnd> proveInWindows() {
        if (problem.floor().rules().chain() > 1 || !isOn(Stage.Part.WINDOW_PROOF)) {
            return Task.done(SearchEnd.GAVE_UP);
        }
        return distances()
                .then(tables -> WindowProof.of(problem, tables, meter))
                .map(proof -> noteJam(proof, Impasse.Scope.THIS_AREA));
    }
}
