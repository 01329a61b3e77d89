package dev.namo.planners.search;

import dev.namo.api.Budget;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.SearchEvent;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.ManipSearch;
import java.util.Optional;

/** Tells a budget's listener how a search is going. Without a listener, nothing is allocated. */
public final class Events {
    private Events() {}

    /** Reports the start of a level. */
    public static void level(Meter meter, double cell, double step) {
        if (meter.hasListener()) {
            meter.report(new SearchEvent.LevelStarted(cell, step));
        }
    }

    /** Reports the start of a stage. */
    public static void stage(Meter meter, String name) {
        if (meter.hasListener()) {
            meter.report(new SearchEvent.StageStarted(name));
        }
    }

    /** A budget for a part of a problem, whose events go to the listener of the whole. Its plans are no solutions. */
    public static Budget passedOn(Meter whole, Budget part) {
        return !whole.hasListener()
                ? part
                : part.withListener(event -> {
                    if (!(event instanceof SearchEvent.PlanFound)) {
                        whole.report(event);
                    }
                });
    }

    static void plan(Meter meter, Plan plan) {
        if (meter.hasListener()) {
            meter.report(new SearchEvent.PlanFound(plan));
        }
    }

    /** The next result of a search for a keyhole's movable in a branch, with a report before it and one after. */
    public static Task<Optional<ManipSearch.Result>> next(
            ManipSearch search, MoveTree<?> tree, Branch branch, int movable, long expansions, double bound) {
        Meter meter = tree.attempt().meter();
        Layout layout = tree.goTo(branch).layout();
        if (!meter.hasListener()) {
            return search.next(expansions, bound);
        }
        Obstacle obstacle = layout.obstacle(movable).at(layout.pose(movable));
        meter.report(new SearchEvent.KeyholeChosen(branch.depth(), obstacle));
        return search.next(expansions, bound).map(result -> {
            meter.report(
                    result.isEmpty()
                            ? new SearchEvent.KeyholeFailed(branch.depth(), obstacle)
                            : new SearchEvent.KeyholeOpened(
                                    branch.depth(), obstacle.at(result.get().placement())));
            return result;
        });
    }
}
