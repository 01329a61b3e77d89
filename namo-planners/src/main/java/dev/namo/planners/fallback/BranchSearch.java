package dev.namo.planners.fallback;

import dev.namo.api.Meter;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Task;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Stage;
import dev.namo.planners.search.Switches;
import java.util.ArrayList;
import java.util.List;

/**
 * The fallback: a search over sequences of moves, for where one object to a keyhole is not enough. It has three kinds
 * of edge, since no one kind serves every room.
 *
 * <ul>
 *   <li>{@link KeyholeEdges} are ranked by the objective, and give the cheapest plans.
 *   <li>{@link SlideEdges} are ranked by novelty, and solve puzzles in which boxes must make way for each other.
 *   <li>{@link RandomEdges} nudge their way through clutter, and make the search probabilistically complete.
 * </ul>
 *
 * <p>Each kind has its own open list, and they take turns, as in Fast Downward's alternation (Röger and Helmert, 2010).
 * Whenever one gets the robot nearer to the goal than any has, the others go on from that state too.
 */
public final class BranchSearch implements Task<Object> {
    private final Meter meter;
    private final List<OpenList> lists = new ArrayList<>();

    /** The expansions that each list has had. */
    private final List<Long> spent = new ArrayList<>();

    /** The lists by the expansions that each has had for its share. */
    private final Frontier turns = new Frontier();

    private BranchSearch(Meter meter) {
        this.meter = meter;
        Events.stage(meter, "fallback");
    }

    /** Searches until it has offered a plan, or has nothing left to try. */
    public static BranchSearch of(MoveTree<FreeFloor> tree, long seed) {
        Switches switches = tree.attempt().switches();
        Progress progress = new Progress(tree);
        BranchSearch search = new BranchSearch(tree.floor().meter());
        if (switches.isOn(Stage.Part.KEYHOLE_EDGES)) {
            search.add(new KeyholeEdges(tree, Stretch.whole(tree), progress.follower()));
        }
        if (switches.isOn(Stage.Part.SLIDE_EDGES)) {
            search.add(new SlideEdges(tree, progress.follower()));
        }
        if (switches.isOn(Stage.Part.RANDOM_EDGES)) {
            search.add(new RandomEdges(tree, progress.follower(), seed));
        }
        return search;
    }

    /**
     * Searches for other moves in place of some of a plan's, with the rest fixed, by the only edges that heed their
     * cost. It ends once it has offered a plan below the attempt's bound.
     *
     * @param first the index of the first move to replace
     * @param end the index after the last
     */
    public static BranchSearch inPlaceOf(MoveTree<FreeFloor> tree, Branch plan, int first, int end) {
        List<Manipulation> moves = plan.manipulations();
        // Smaller gains are left to polishing.
        double leastGain = tree.floor().problem().costs().unit() * tree.floor().widthOfRobot() / 2;
        Stretch stretch = new Stretch(
                tree,
                tree.root().then(moves.subList(0, first)),
                moves.subList(end, moves.size()),
                tree.costWithStraightWalks(plan) - leastGain);
        BranchSearch search = new BranchSearch(tree.floor().meter());
        search.add(new KeyholeEdges(tree, stretch, new Progress(tree).follower()));
        return search;
    }

    private void add(OpenList list) {
        turns.push(0, lists.size());
        lists.add(list);
        spent.add(0L);
    }

    @Override
    public Task<Object> step() {
        if (turns.isEmpty()) {
            return Task.done(this);
        }
        double due = turns.least();
        int index = turns.pop();
        OpenList list = lists.get(index);
        if (list.isExhausted()) {
            return this;
        }
        long before = meter.expansions();
        return list.expandNext().then(result -> {
            long used = meter.expansions() - before;
            spent.set(index, spent.get(index) + used);
            turns.push(due + used / list.share(spent.get(index)), index);
            return result == OpenList.Result.PLAN ? Task.done(this) : this;
        });
    }
}
