package dev.namo.planners.rearrange.internal;

import dev.namo.api.Intrusion;
import dev.namo.api.Problem;
import dev.namo.api.UnsupportedProblemException;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.ProofStage;
import dev.namo.planners.search.Scheduler;
import dev.namo.planners.search.Setting;
import dev.namo.planners.tiles.internal.TileStage;
import java.util.List;
import java.util.function.Function;

/**
 * What every planner for targets does around its own searches: it runs them at ever finer resolutions until one has
 * finished with a plan, and proves the problem unreachable where it can.
 */
public final class TargetSearch {
    /** The expansions before the stages off tiles are made. More spare easy problems their cost. */
    private static final int LATER = 3000;

    /**
     * The expansions before the second resolution begins. Each later one waits twice as long. More starve the finer
     * ones.
     */
    private static final int FIRST_DELAY = 20_000;
    /** Each resolution gets this part of the share of the one before. */
    private static final double FINER_SHARE = 0.7;
    /** An expansion on tiles is more likely to be of use, and so they get this many times the share. */
    static final int TILES_SHARE = 16;

    private final Attempt attempt;
    private final Scheduler scheduler;
    private final boolean inTurn;
    private boolean over;

    /**
     * A search without stages.
     *
     * @param inTurn whether each stage runs to its end before the next, as it must if it promises an optimum
     */
    public TargetSearch(Attempt attempt, boolean inTurn) {
        this.attempt = attempt;
        this.inTurn = inTurn;
        this.scheduler = new Scheduler(attempt.meter(), () -> over || attempt.isUnreachable());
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

    /** Adds a stage on tiles that begins at once. The search ends when one says that it has offered a plan. */
    public TargetSearch addOnTiles(Task<Boolean> stage) {
        return add(TILES_SHARE, 0, stage);
    }

    /**
     * Has some stages added once those on tiles have had a start, so that a problem which they solve never pays for
     * that.
     */
    TargetSearch addLater(Runnable adding) {
        return add(1, LATER, () -> {
            adding.run();
            return Task.done(false);
        });
    }

    private TargetSearch add(double share, double delay, Task<Boolean> stage) {
        scheduler.add(
                share,
                inTurn ? Scheduler.AFTER_THE_OTHERS : delay,
                Scheduler.orFalseIfTooLarge(attempt.meter(), stage).map(solved -> over |= solved));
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
            Task<Boolean> stage = () -> Workspace.of(attempt, problem, resolution, targets)
                    .then(space -> search.apply(space).then(solved -> {
                        // What a coarser resolution finds may be its own doing.
                        space.failure().filter(why -> finest).ifPresent(attempt.diagnosis()::note);
                        return solved && !inTurn && space.movesOnTiles() != null
                                ? TileStage.reorder(attempt).map(shorter -> true)
                                : Task.done(solved);
                    }));
            if (resolution.isOnTiles()) {
                add(share * TILES_SHARE, 0, stage);
            } else {
                // Even the first waits a little, in case there is a stage on tiles.
                add(share * Math.pow(FINER_SHARE, offTiles), FIRST_DELAY * Math.pow(2, offTiles++), stage);
            }
        }
        return this;
    }

    /** Lets the first stage that offers a plan polish it before any other has another turn. */
    TargetSearch untilTheFirstPlan() {
        attempt.sharedBy(scheduler);
        return this;
    }

    /** Runs the stages, and says whether one has offered a plan. */
    public Task<Boolean> run() {
        scheduler.add(1, inTurn ? 0 : ProofStage.DELAY, ProofStage.of(attempt).map(ends -> over |= ends));
        return scheduler.map(any -> over);
    }
}
