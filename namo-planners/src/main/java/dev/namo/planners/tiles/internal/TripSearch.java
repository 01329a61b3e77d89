package dev.namo.planners.tiles.internal;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.search.Stage;
import dev.namo.planners.tiles.bounds.TripBound;
import dev.namo.planners.tiles.floor.TileField;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.proof.Impasse;
import dev.namo.planners.tiles.proof.JamProof;
import dev.namo.planners.tiles.proof.LocalJamProof;
import dev.namo.planners.tiles.search.LazyTrip;
import dev.namo.planners.tiles.search.ProblemGoal;
import dev.namo.planners.tiles.search.SearchEnd;
import dev.namo.planners.tiles.search.Sight;
import dev.namo.planners.tiles.search.TileAStar;
import java.util.BitSet;
import java.util.Optional;

/**
 * Looks for a first route to the agent's goal, where no body has a target.
 *
 * <p>Most trips need only a few bodies pushed aside, so the quick searches go first: a {@link LazyTrip} on a large
 * floor, and then {@link TileAStar} with the shortest sight. If they fail, it looks with more sight. If they take long,
 * the complete search over pushes and the proofs join in, and all take turns until one settles the problem.
 */
final class TripSearch {
    private final SearchContext context;
    private final TileProblem problem;
    private final TileLattice lattice;
    private final Meter meter;
    private final TripBound bound;
    private final CheapestTrip cheapestTrip;
    private final Task<Optional<String>> chainProof;
    private final Scheduler stages;

    private TileField relaxedPaths;

    /** Whether a {@link LazyTrip} is running. Its first route must not end the search, as it may find a better path. */
    private boolean isComparingPaths;

    private boolean isWorthImproving = true;

    /** A search along a bound whose field has reached the agent. */
    TripSearch(SearchContext context, TripBound bound, CheapestTrip cheapestTrip, Task<Optional<String>> chainProof) {
        this.context = context;
        this.problem = context.problem();
        this.lattice = problem.floor().lattice();
        this.meter = context.meter();
        this.bound = bound;
        this.cheapestTrip = cheapestTrip;
        this.chainProof = chainProof;
        stages = new Scheduler(meter, this::isOver);
        relaxedPaths = bound.field();
    }

    private boolean isOver() {
        return context.isExhausted() || (context.hasRoute() && !isComparingPaths);
    }

    /** The field of the relaxed paths that its route has been compared with. */
    TileField relaxedPaths() {
        return relaxedPaths;
    }

    /** Whether a brief search for a cheaper route has a chance. */
    boolean isWorthImproving() {
        return isWorthImproving;
    }

    /** The task of searching. What it finds is in the context. */
    Task<?> task() {
        Optional<TileRoute> walk = bound.freeWalk();
        if (walk.isPresent()) {
            context.incumbent()
                    .improve(walk.get(), bound.field().cost(problem.floor().start()));
            return Task.nothing();
        }
        // The searches that look at the whole floor wait for as long as they will take to set up.
        int setUp = lattice.isLarge() ? lattice.words() : 0;
        Task<SearchEnd> quick = this::searchCorridors;
        Task<SearchEnd> localProof = this::proveLocally;
        Task<SearchEnd> complete = context::searchAnyPushes;
        Task<SearchEnd> windowProof = context::proveInWindows;
        return stages.add(1, 0, quick)
                .add(1, SearchContext.HEAD_START, localProof)
                .add(1, SearchContext.HEAD_START + setUp, complete)
                .add(1, SearchContext.BEFORE_WINDOWS + setUp, windowProof);
    }

    private Task<SearchEnd> searchCorridors() {
        if (context.isOptimal() || !lattice.isLarge() || !context.isOn(Stage.Part.CORRIDORS)) {
            return searchWithShortSight();
        }
        isComparingPaths = true;
        return new LazyTrip(problem, bound, context.incumbent(), meter).task().then(field -> {
            relaxedPaths = field;
            isComparingPaths = false;
            return context.hasRoute() ? foundQuickly() : searchWithShortSight();
        });
    }

    private Task<SearchEnd> searchWithShortSight() {
        if (!context.isOn(Stage.Part.SHORT_SIGHT)) {
            return searchHarder(new BitSet());
        }
        ProblemGoal goal = new ProblemGoal(problem, bound, null);
        return new TileAStar(problem, goal, Sight.LOAD, context.incumbent(), meter)
                .then(end -> context.hasRoute() ? foundQuickly() : searchHarder(goal.visited()));
    }

    private Task<SearchEnd> foundQuickly() {
        // The improver searches with full sight, which takes more than this did. With less, it would not reach the
        // goal.
        isWorthImproving = context.isOptimal() || context.spent() < RouteImprover.effortOnMoves(context.spent());
        return Task.done(SearchEnd.FOUND);
    }

    /** Adds the stages for a trip on which the quick searches have failed, after getting to some tiles. */
    private Task<SearchEnd> searchHarder(BitSet visited) {
        if (problem.floor().rules().chain() == 1 && context.isOn(Stage.Part.JAM_PROOF)) {
            Task<SearchEnd> jamProof = JamProof.of(problem, bound.goals(), visited, meter)
                    .map(proof -> context.noteJam(proof, Impasse.Scope.THIS_AREA));
            stages.add(1, SearchContext.HEAD_START, jamProof);
        }
        Task<SearchEnd> withMoreSight = this::searchWithMoreSight;
        if (!cheapestTrip.suits()) {
            return withMoreSight;
        }
        stages.add(SearchContext.LIKELY_SHARE, 0, cheapestTrip).add(1, SearchContext.HEAD_START, withMoreSight);
        return Task.done(SearchEnd.GAVE_UP);
    }

    private Task<SearchEnd> searchWithMoreSight() {
        return context.isOn(Stage.Part.NEARBY_SIGHT) ? context.searchMoves(Sight.NEARBY) : Task.done(SearchEnd.GAVE_UP);
    }

    /** On a large floor, tries to prove a jam round the goal or the agent without looking at the rest. */
    private Task<SearchEnd> proveLocally() {
        if (!lattice.isLarge() || !context.isOn(Stage.Part.LOCAL_JAM_PROOF)) {
            return Task.done(SearchEnd.GAVE_UP);
        }
        Task<Optional<String>> proving =
                problem.floor().rules().chain() > 1 ? chainProof : LocalJamProof.of(problem, bound.goals(), meter);
        return proving.map(proof -> context.noteJam(proof, Impasse.Scope.WHOLE_FLOOR));
    }
}
