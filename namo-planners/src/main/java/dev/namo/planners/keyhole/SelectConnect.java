package dev.namo.planners.keyhole;

import dev.namo.api.Budget;
import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.geometry.grid.Component;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Workspace;
import dev.namo.planners.connect.Visited;
import dev.namo.planners.search.Aim;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Crossing;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.Keyhole;
import dev.namo.planners.search.Ladder;
import dev.namo.planners.search.ManipSearch;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.OpensKeyhole;
import dev.namo.planners.search.RelaxedSearch;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * {@code select-connect}: SelectConnect (Stilman, <i>Autonomous Manipulation of Movable Obstacles</i>, algorithm 8.2;
 * Heuristic-Plan in Stilman and Kuffner 2005). The relaxed constraint heuristic plans through the furniture and names
 * the first keyhole, Manip-Search opens it, and the search goes on from there. It backtracks locally to the next
 * keyhole when an object cannot be moved, and globally to an earlier state, or another placement, when none can.
 *
 * <p><b>Guarantee.</b> Resolution complete for LP1. Each object is moved with the least work, but the route is greedy,
 * and may move more objects than needed to save distance.
 *
 * <p><b>Cost.</b> One relaxed search and one Manip-Search for each keyhole that it tries. Backtracking is exponential
 * in the number of keyholes at worst.
 */
public final class SelectConnect implements Planner {
    private static final int PLACEMENTS = 3;

    private final double alpha;

    /** The planner with α = 0.5, for which each kilogram to move is worth a metre's detour. */
    public SelectConnect() {
        this(0.5);
    }

    private SelectConnect(double alpha) {
        this.alpha = alpha;
    }

    /**
     * This planner with another weight α between distance and effort (equation 8.19). A route costs 1 - α for each
     * metre, and α for each kilogram that it passes through.
     *
     * @param value from 0, which heads straight through the furniture, to less than 1
     */
    public SelectConnect withEffortWeight(double value) {
        if (!(value >= 0 && value < 1)) {
            throw new IllegalArgumentException("the effort weight must be at least 0 and less than 1, but is " + value);
        }
        return new SelectConnect(value);
    }

    @Override
    public Outcome plan(Problem problem, Budget budget) {
        return Attempt.run(
                name(),
                problem,
                budget,
                attempt -> Ladder.climb(attempt, tree -> new Search(tree).connect(tree.root(), null)));
    }

    @Override
    public String name() {
        return "select-connect";
    }

    @Override
    public String toString() {
        return name();
    }

    /** A pair of the AvoidList: a movable, and the id of the component behind it. */
    private record Avoided(int movable, long component) {}

    private final class Search {
        private final MoveTree tree;
        private final Workspace workspace;

        /** How often each component has been entered in vain. Without it, a grid of rooms has countless orders. */
        private final LongIntHashMap deadEnds = new LongIntHashMap();

        /** All that has been in the way of a keyhole that failed. Only these are worth placing elsewhere at first. */
        private final IntHashSet suspects = new IntHashSet();

        Search(MoveTree tree) {
            this.tree = tree;
            this.workspace = tree.workspace();
        }

        boolean connect(Branch branch, @Nullable Visited before) {
            Access access = tree.visit(branch);
            if (tree.finish(branch, access)) {
                return true;
            }
            Visited visited = new Visited(access.area(), before);
            Set<Avoided> avoidList = new HashSet<>();
            while (true) {
                Optional<Keyhole> keyhole = select(branch, visited, avoidList);
                if (keyhole.isEmpty()) {
                    return false;
                }
                if (open(branch, keyhole.get(), visited)) {
                    return true;
                }
                avoidList.add(new Avoided(
                        keyhole.get().movable(), keyhole.get().crossing().id()));
            }
        }

        private Optional<Keyhole> select(Branch branch, Visited visited, Set<Avoided> avoidList) {
            RelaxedSearch rch = new RelaxedSearch(
                    workspace,
                    tree.visit(branch),
                    tree.goal(),
                    movable -> alpha
                            / (1 - alpha)
                            * workspace.layout().obstacle(movable).mass());
            return rch.route((movable, component) -> component == null
                            ? avoidList.contains(new Avoided(movable, Crossing.DESTINATION))
                            : avoidList.contains(new Avoided(movable, component.id()))
                                    || isDeadEnd(component)
                                    || visited.covers(component))
                    .flatMap(RelaxedSearch.Route::keyhole);
        }

        private boolean isDeadEnd(Component component) {
            boolean dead = deadEnds.get(component.id()) >= tree.level().scaled(1);
            if (dead) {
                tree.attempt().noteCutShort();
            }
            return dead;
        }

        private boolean open(Branch branch, Keyhole keyhole, Visited visited) {
            workspace.meter().count("keyholes");
            Aim aim = new OpensKeyhole(workspace, keyhole, tree.visit(branch));
            ManipSearch search = new ManipSearch(tree, branch, keyhole.movable(), aim);
            int tried = 0;
            while (tried == 0 || isWorthAnotherPlace(keyhole.movable(), tried)) {
                Optional<ManipSearch.Result> result = Events.next(search, tree, branch, keyhole.movable());
                if (result.isEmpty()) {
                    break;
                }
                if (connect(branch.then(result.get().manipulation()), visited)) {
                    return true;
                }
                workspace.meter().count("globalBacktracks");
                tried++;
            }
            if (tried == 0) {
                workspace.meter().count("localBacktracks");
                suspects.addAll(search.obstructions());
            } else {
                deadEnds.addToValue(keyhole.crossing().id(), 1);
            }
            return false;
        }

        private boolean isWorthAnotherPlace(int movable, int tried) {
            boolean worth = tried < tree.level().scaled(PLACEMENTS)
                    && (tree.level().effort() > 0 || suspects.contains(movable));
            if (!worth) {
                tree.attempt().noteCutShort();
            }
            return worth;
        }
    }
}
