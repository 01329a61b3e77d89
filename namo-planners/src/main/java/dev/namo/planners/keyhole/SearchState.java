package dev.namo.planners.keyhole;

import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.World;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Anchor;
import dev.namo.planners.connect.Routes;
import dev.namo.planners.connect.Visited;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Crossing;
import dev.namo.planners.search.Manipulation;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.RelaxedSearch;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final MoveTree tree;
    private final Branch branch;
    private final @Nullable Visited before;
    private @Nullable Visited visited;

    SearchState(MoveTree tree, Branch branch, @Nullable Visited before) {
        this.tree = tree;
        this.branch = branch;
        this.before = before;
    }

    /** Where the movables stand. */
    public World world() {
        World world = tree.attempt().problem().world();
        for (Manipulation move : branch.manipulations()) {
            world = world.move(
                    tree.workspace().layout().obstacle(move.movable()).id(), move.placement());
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

    /** What their motions and placements cost, which is usually their work. */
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
        Access access = visit();
        Visited prevList = visited();
        return new Routes(tree.workspace(), access, tree.goal())
                .choices().stream()
                        .filter(choice -> choice.component() == null || !prevList.covers(choice.component()))
                        .sorted(Comparator.comparingInt(Routes.Choice::objects)
                                .thenComparingDouble(Routes.Choice::mass))
                        .map(choice -> new Keyhole(this, choice.keyhole(), choice.component()))
                        .toList();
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
        Access access = visit();
        Visited prevList = visited();
        List<Anchor> ends = tree.goal().anchors(robot());
        Map<Long, dev.namo.geometry.grid.Component> met = new HashMap<>();
        return new RelaxedSearch(tree.workspace(), access, tree.goal(), movable -> effortOf(movable, effort))
                .route((movable, component) -> {
                    if (component == null) {
                        // Else an avoided keyhole would come back as a way to free a goal that nothing covers.
                        return ends.stream().noneMatch(end -> end.blockers().contains(movable))
                                || avoidList.stream().anyMatch(it -> it.is(movable, Crossing.DESTINATION));
                    }
                    met.put(component.id(), component);
                    return avoidList.stream().anyMatch(it -> it.is(movable, component.id()))
                            || prevList.covers(component);
                })
                .map(route -> new RelaxedPath(
                        this,
                        route,
                        route.keyhole()
                                .map(first -> new Keyhole(
                                        this, first, met.get(first.crossing().id())))));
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
        return tree.finish(branch, visit());
    }

    MoveTree tree() {
        return tree;
    }

    Branch branch() {
        return branch;
    }

    /** Puts the shared workspace in this state. */
    Access visit() {
        meter().expand();
        return tree.visit(branch);
    }

    /** A movable as it stands in the workspace. */
    Obstacle obstacle(int movable) {
        Layout layout = tree.workspace().layout();
        Obstacle obstacle = layout.obstacle(movable);
        return obstacle.pose().equals(layout.pose(movable)) ? obstacle : obstacle.at(layout.pose(movable));
    }

    SearchState then(Manipulation next) {
        return new SearchState(tree, branch.then(next), visited());
    }

    private Visited visited() {
        if (visited == null) {
            visited = new Visited(visit().area(), before);
        }
        return visited;
    }

    @Override
    public String toString() {
        return "the robot at " + robot() + " after " + depth() + (depth() == 1 ? " manipulation" : " manipulations");
    }
}
