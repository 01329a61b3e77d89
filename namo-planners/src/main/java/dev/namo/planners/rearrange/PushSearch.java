package dev.namo.planners.rearrange;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Search;
import dev.namo.planners.rearrange.internal.JointSearch;
import dev.namo.planners.rearrange.internal.MotionResolution;
import dev.namo.planners.rearrange.internal.TargetSearch;
import dev.namo.planners.rearrange.internal.Targets;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Setting;
import dev.namo.planners.tasks.TaskSearch;
import dev.namo.planners.tiles.TilePlanner;
import dev.namo.planners.tiles.internal.TileStage;
import java.util.List;

/**
 * {@code push-search}: a best-first search over single pushes of any object. A push is one step in any hold of the
 * action space, so it may be a pull too. The search is guided by the cheapest assignment of objects to targets, which
 * may be {@linkplain Problem#interchangeable interchangeable}. On tiles it is that of {@link TilePlanner}. It is from
 * no one paper; the states are those of Ben-Shahar and Rivlin (1998), section IV. It counts pushes, and so refuses
 * prices.
 *
 * <p><b>Guarantee.</b> Resolution complete for problems that can be solved by moving one object at a time, or as many
 * as the robot's chain says.
 *
 * <p><b>Cost.</b> Exponential in the objects. Off the tiles it gives up a resolution at which a million states are
 * waiting.
 */
public final class PushSearch implements Planner {
    private final boolean optimal;
    private final boolean onTiles;

    /** The fast mode, which takes any plan. */
    public PushSearch() {
        this(false, false);
    }

    private PushSearch(boolean optimal, boolean onTiles) {
        this.optimal = optimal;
        this.onTiles = onTiles;
    }

    /** This planner, finding the fewest pushes at the first resolution that has a plan. */
    public PushSearch optimal() {
        return new PushSearch(true, onTiles);
    }

    /**
     * This planner, moving objects by whole tiles only, as the rules of a game may demand. By default tiles are just
     * the first resolution tried. It then refuses a problem unless square tiles fill its bounds, each large enough for
     * the robot, with every movable and target centred in one.
     */
    public PushSearch onTiles() {
        return new PushSearch(optimal, true);
    }

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return attempt(problem, budget).finish();
    }

    @Override
    public Search start(Problem problem, Budget budget) {
        return attempt(problem, budget);
    }

    private Attempt attempt(Problem problem, Budget budget) {
        if (TaskSearch.isNeeded(problem)) {
            Setting.VIA.refuseIn(name(), problem);
            return TaskSearch.start(this, problem, budget);
        }
        TargetSearch.refuse(name(), problem);
        TargetSearch.refuseObjective(name(), problem, "pushes");
        if (problem.robot().step().isPresent()) {

            return new Attempt(name(), problem, budget, attempt -> TileStage.byPushes(attempt, optimal));
        }
        List<MotionResolution> all = MotionResolution.of(problem, onTiles);
        return new Attempt(name(), problem, budget, attempt -> {
            TargetSearch search = new TargetSearch(attempt, optimal);
            boolean delegates = TileStage.serves(problem, attempt.meter());
            if (delegates) {
                search.addOnTiles(() -> TileStage.byPushes(attempt, optimal));
            }
            return search.add(
                            all.subList(delegates ? 1 : 0, all.size()),
                            Targets.shared(problem),
                            space -> JointSearch.of(space, optimal))
                    .run();
        });
    }

    @Override
    public String name() {
        return "push-search";
    }

    @Override
    public String toString() {
        return name();
    }
}
