package dev.namo.planners.keyhole;

import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.World;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.planners.keyhole.internal.FirstKeyhole;
import dev.namo.planners.keyhole.internal.Visited;
import dev.namo.planners.manipulation.ManipSearch;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.Reasons;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The robot and the movables after a chain of manipulations: the W<sup>t</sup> of Stilman, <i>Autonomous Manipulation
 * of Movable Obstacles</i>, 8.2. A state never changes and is small, so a search may keep many and take them up in any
 * order. All the states of a {@link KeyholeSearch} share one grid, so use them only within that call, on its thread.
 *
 * <p>No keyhole leads back to a component in which the robot could walk earlier in the chain (the chapter's PrevList),
 * so a search cannot go in circles.
 */
public final class SearchState {
    /**
     * On a route with the fewest objects, each counts as a detour of this many metres, and each kilogram as this many.
     */
    private static final double OBJECT = 1e7;

    private static final double KILOGRAM = 100;

    private final Round round;
    private final MoveTree<FreeFloor> tree;
    private final Branch branch;
    private final @Nullable Visited before;
    private @Nullable Visited visited;

    /** One call of a user's search, and whether it has left something untried for want of effort. */
    static final class Round {
        private final MoveTree<FreeFloor> tree;
        private final long expansions;
        private boolean cutShort;

        Round(MoveTree<FreeFloor> tree, long expansions) {
            this.tree = tree;
            this.expansions = expansions;
        }

        boolean wasCutShort() {
            return cutShort;
        }
    }

    SearchState(Round round, Branch branch, @Nullable Visited before) {
        this.round = round;
        this.tree = round.tree;
        this.branch = branch;
        this.before = before;
    }

    /** Where the movables stand. */
    public World world() {
        World world = tree.attempt().problem().world();
        for (Manipulation move : branch.manipulations()) {
            world = world.move(tree.floor().layout().obstacle(move.movable()).id(), move.placement());
        }
        return world;
    }

    /** Where the robot stands: at its start, or where it last let go. */
    public Pose robot() {
        return branch.robot();
    }

    /** The number of manipulations that lead here. */
    public int depth() {
        return branch.depth();
    }

    /** What their motions and placements cost: their work, unless the problem has prices. */
    public double cost() {
        return branch.cost();
    }

    /** The search's meter, for counters, events and long loops of your own. The methods here all spend it. */
    public Meter meter() {
        return tree.attempt().meter();
    }

    /**
     * The keyholes that lead out of the space that the robot can walk in (ConnectFS, 8.2.5.3). Those with the fewest
     * objects between the robot and the goal come first, and the lightest among them.
     */
    public List<Keyhole> keyholes() {
        Set<Keyhole> keyholes = new LinkedHashSet<>();
        while (true) {
            Optional<Keyhole> next = relaxedSearch(obstacle -> OBJECT + KILOGRAM * obstacle.mass(), keyholes)
                    .flatMap(RelaxedPath::keyhole);
            if (next.isEmpty() || !keyholes.add(next.get())) {
                return List.copyOf(keyholes);
            }
        }
    }

    /**
     * The relaxed constraint heuristic, RCH (8.2.6.1): the cheapest path to the goal for a robot that may pass through
     * movables, and through one alone at its first keyhole.
     *
     * @param effort what it costs to enter a movable where it stands, in metres of walking, or infinity to forbid it
     * @param avoidList keyholes of this state that the path must not take first
     * @return the path, or nothing if there is none
     * @throws IllegalArgumentException if an effort is negative, or a keyhole is another state's
     */
    public Optional<RelaxedPath> relaxedSearch(ToDoubleFunction<Obstacle> effort, Collection<Keyhole> avoidList) {
        if (avoidList.stream().anyMatch(keyhole -> !keyhole.isIn(this))) {
            throw new IllegalArgumentException("the keyholes to avoid must be this state's, but are " + avoidList);
        }
        List<Route.Crossing> avoided = avoidList.stream().map(Keyhole::crossing).toList();
        Visited prevList = visited();
        return FirstKeyhole.alone(visit(), robot(), movable -> effortOf(movable, effort), avoided, prevList)
                .run()
                .map(route -> new RelaxedPath(
                        this,
                        route,
                        route.crossings().isEmpty() ? Optional.empty() : Optional.of(new Keyhole(this, route))));
    }

    private double effortOf(int movable, ToDoubleFunction<Obstacle> effort) {
        Obstacle obstacle = obstacle(movable);
        double value = effort.applyAsDouble(obstacle);
        if (!(value >= 0)) {
            throw new IllegalArgumentException("an effort must be zero or more, but is " + value + " for " + obstacle);
        }
        return value;
    }

    /**
     * Ends the chain here, if the robot can walk to its goal. The walks between the manipulations are searched, and the
     * plan is validated, and kept if it is the best so far. The search may then return, or go on for a better one.
     *
     * @return whether there is a plan by way of this state
     */
    public boolean finish() {
        meter().expand();
        return tree.finish(branch).run();
    }

    MoveTree<FreeFloor> tree() {
        return tree;
    }

    /** Puts the shared floor in this state. */
    FreeFloor visit() {
        meter().expand();
        return tree.goTo(branch);
    }

    /** A movable as it stands on the floor. */
    Obstacle obstacle(int movable) {
        Layout layout = tree.floor().layout();
        Obstacle obstacle = layout.obstacle(movable);
        return obstacle.pose().equals(layout.pose(movable)) ? obstacle : obstacle.at(layout.pose(movable));
    }

    /** The next result of a search of a movable in this state. */
    Optional<ManipSearch.Result> next(ManipSearch search, int movable) {
        Optional<ManipSearch.Result> result = Events.next(
                        search, tree, branch, movable, round.expansions, Double.POSITIVE_INFINITY)
                .run();
        round.cutShort |= result.isEmpty() && !search.isExhausted();
        if (result.isEmpty()) {
            Reasons.noteFailure(tree, movable, search);
        }
        return result;
    }

    SearchState then(List<Manipulation> next) {
        return new SearchState(round, branch.then(next), visited());
    }

    private Visited visited() {
        if (visited == null) {
            visited = new Visited(visit().reach(robot()).area(), before);
        }
        return visited;
    }

    @Override
    public String toString() {
        return "the robot at " + robot() + " after " + depth() + (depth() == 1 ? " manipulation" : " manipulations");
    }
}
