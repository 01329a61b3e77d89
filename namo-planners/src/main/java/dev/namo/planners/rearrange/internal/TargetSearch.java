package dev.namo.planners.rearrange.internal;

import dev.namo.api.Intrusion;
import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.search.Task;
import dev.namo.planners.portfolio.Portfolio;
import dev.namo.planners.portfolio.ProofStage;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.search.Setting;
import dev.namo.planners.search.Stage;
import dev.namo.planners.tiles.internal.TileStage;
import java.util.List;
import java.util.function.Function;

/**
 * What every planner for targets does around its own searches: it runs them at ever finer resolutions until one has
 * finished with a plan, and proves the problem unreachable where it can.
 */
public final class TargetSearch {
    /**
     * The expansions before the second resolution begins. Each later one waits twice as long. More starve the finer
     * ones.
     */
    private static final int FIRST_DELAY = 20_000;
    /** Each resolution gets this part of the share of the one before. */
    private static final double FINER_SHARE = 0.7;

    private final Attempt attempt;
    private final Portfolio portfolio;
    private final boolean inTurn;

    /**
     * A search without stages.
     *
     * @param inTurn whether each stage runs to its end before the next, as it must if it promises an optimum
     */
    public TargetSearch(Attempt attempt, boolean inTurn) {
        this.attempt = attempt;
        this.inTurn = inTurn;
        this.portfolio = new Portfolio(attempt);
    }

    /** Refuses a problem without targets, one that limits intrusion, and one with any of some settings. */
    public static void refuse(String planner, Problem problem, Setting... refused) {
        if (problem.targets().isEmpty()) {
            throw new UnsupportedProblemException(
                    planner + " brings objects to their targets, but this problem has none; auto serves it");
        }
        if (problem.intrusion() != Intrusion.ANY) {
            throw new UnsupportedProblemException(planner + " cannot limit intrusion while it brings objects to their"
                    + " targets, and no other planner can; use keepClear zones or a placement cost instead");
        }
        Setting.refuse(planner, problem, refused);
        if (problem.robot().step().isPresent()) {
            TileStage.refuse(planner, problem);
        }
    }

    /** Refuses an objective, for a planner that has a measure of its own. */
    public static void refuseObjective(String planner, Problem problem, String measure) {
        if (!problem.costs().countsObjectsFirst()) {
            throw new UnsupportedProblemException(planner + " counts " + measure + ", but this problem has prices or an"
                    + " objective of its own, which auto, lplan and elplan serve");
        }
    }

    /** Adds a stage on tiles that begins at once. */
    public <T> TargetSearch addOnTiles(Task<T> stage) {
        return add(Stage.TILES.share(), 0, stage);
    }

    private <T> TargetSearch add(double share, double delay, Task<T> stage) {
        portfolio.add(share, inTurn ? Scheduler.AFTER_THE_OTHERS : delay, stage);
        return this;
    }

    /** Adds a search at each of some resolutions. */
    public TargetSearch add(
            List<MotionResolution> resolutions, Targets targets, Function<Workspace, Task<Boolean>> search) {
        return add(1, resolutions, attempt.problem(), targets, search);
    }

    /**
     * The same with a share of the effort.
     *
     * @param problem the attempt's, perhaps with another objective or chain for the search
     */
    public TargetSearch add(
            double share,
            List<MotionResolution> resolutions,
            Problem problem,
            Targets targets,
            Function<Workspace, Task<Boolean>> search) {
        int offTiles = 0;
        // Without arcs, a car would have to drive a long way round to a new hold at each corner.
        boolean arcsOnly = problem.robot().turningRadius() > 0 && !inTurn && resolutions.size() > 1;
        for (MotionResolution resolution : resolutions) {
            if (arcsOnly && !resolution.turns()) {
                continue;
            }
            boolean finest = resolution.equals(resolutions.get(resolutions.size() - 1));
            Task<?> stage = Task.later(() -> Workspace.of(attempt, problem, resolution, targets)
                    .thenDo(space -> search.apply(space).thenDo(solved -> afterSearch(space, solved, finest))));
            if (resolution.isOnTiles()) {
                add(share * Stage.TILES.share(), 0, stage);
            } else {
                // Even the first waits a little, in case there is a stage on tiles.
                double delay = FIRST_DELAY * PortableMath.pow(2, offTiles);
                add(share * PortableMath.pow(FINER_SHARE, offTiles), delay, stage);
                offTiles++;
            }
        }
        return this;
    }

    private Task<?> afterSearch(Workspace space, boolean solved, boolean isFinest) {
        // A failure at a coarser resolution may be that resolution's own doing, so it is no reason to give a user.
        if (isFinest) {
            space.failure().ifPresent(attempt.diagnosis()::note);
        }
        if (solved && !inTurn && space.movesOnTiles() != null) {
            return TileStage.reorder(attempt);
        }
        return Task.nothing();
    }

    /** Runs the stages beside the proofs. */
    public Task<?> run() {
        if (inTurn) {
            portfolio.add(1, 0, ProofStage.of(attempt));
        } else {
            portfolio.add(Stage.PROOFS, ProofStage.of(attempt));
        }
        return portfolio.run();
    }

    /** Runs the stages alone, as one stage of a portfolio that has its own proofs. */
    Task<?> runWithoutProofs() {
        return portfolio.run();
    }
}
