package dev.namo.planners.connect;

import dev.namo.api.Pose;
import dev.namo.geometry.grid.Component;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.Workspace;
import dev.namo.planners.connect.Passages.Passage;
import dev.namo.planners.search.Crossing;
import dev.namo.planners.search.Destination;
import dev.namo.planners.search.Keyhole;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Ranks the keyholes around the robot by what is left to do behind each. A Dijkstra search runs backwards from the goal
 * over the keyhole graph, and stops as soon as it has them all.
 */
public final class Routes {
    /** What a keyhole counts as if the graph has no route from it. It is still tried, after all the others. */
    static final int NO_ROUTE = 1_000_000;

    /** Among routes that move the same masses, the shorter wins: a metre counts as this many kilograms. */
    private static final double DISTANCE = 0.01;

    private static final int NONE = -1;

    private final Workspace workspace;
    private final Destination goal;
    private final Access access;
    private final Passages passages;
    private final List<Anchor> ends;
    private final Map<Component, Rest> settled = new HashMap<>();
    private final PriorityQueue<Rest> open = new PriorityQueue<>(Comparator.comparingInt(Rest::objects)
            .thenComparingDouble(Rest::mass)
            .thenComparingLong(rest -> rest.from().id()));

    /**
     * A keyhole and the best route through it.
     *
     * @param component where it leads, or null if it frees the goal
     * @param objects the number of objects on the route, its own included
     * @param mass their mass
     */
    public record Choice(Keyhole keyhole, @Nullable Component component, int objects, double mass) {}

    /**
     * The best route from a component. It starts through a movable, or through {@link #NONE}.
     *
     * @param beyond where that leads, or null if it frees the goal
     */
    private record Rest(
            Component from, int movable, @Nullable Component beyond, int objects, double mass) {}

    /** The routes of a workspace, until its next move. */
    public Routes(Workspace workspace, Access access, Destination goal) {
        this.workspace = workspace;
        this.goal = goal;
        this.access = access;
        this.passages = new Passages(workspace);
        this.ends = goal.anchors(access.robot());
        for (Anchor end : ends) {
            if (end.blockers().isEmpty()) {
                open.add(new Rest(workspace.grid().componentOf(end.region()), NONE, null, 0, 0));
            }
        }
        for (Passage passage : passages.from(List.of(), ends, movable -> false)) {

            passage.components()
                    .forEach(from -> open.add(new Rest(from, passage.movable(), null, 1, mass(passage.movable()))));
        }
    }

    /** The keyholes that lead out of the robot's access. */
    public List<Choice> choices() {
        List<Choice> choices = new ArrayList<>();
        List<Anchor> starts = workspace.anchors().relaxed(access.robot());
        for (Passage passage : passages.from(access.components(), starts, this::blocksGoal)) {
            IntArrayList movable = IntArrayList.newListWith(passage.movable());
            double mass =
                    mass(passage.movable()) + DISTANCE * pose(passage.movable()).distanceTo(access.robot());
            if (freesGoal(passage)) {
                choices.add(new Choice(new Keyhole(Crossing.onto(movable, ends), null, goal), null, 1, mass));
            }
            for (Component beyond : passage.components()) {
                if (!access.components().contains(beyond)) {
                    Rest rest = restFrom(beyond);
                    Keyhole keyhole = new Keyhole(Crossing.into(movable, beyond), firstCrossing(rest), goal);
                    choices.add(new Choice(keyhole, beyond, 1 + rest.objects(), mass + rest.mass()));
                }
            }
        }
        return choices;
    }

    private @Nullable Crossing firstCrossing(Rest rest) {
        if (rest.movable() == NONE) {
            return null;
        }
        IntArrayList movable = IntArrayList.newListWith(rest.movable());
        Component beyond = rest.beyond();
        return beyond == null ? Crossing.onto(movable, ends) : Crossing.into(movable, beyond);
    }

    private boolean blocksGoal(int movable) {
        for (Anchor end : ends) {
            if (end.blockers().contains(movable)) {
                return true;
            }
        }
        return false;
    }

    private boolean freesGoal(Passage passage) {
        for (Anchor end : ends) {
            if (end.blockers().size() == 1
                    && end.blockers().getFirst() == passage.movable()
                    && (passage.covered().contains(end.region()) || end.region().isIn(passage.components()))) {
                return true;
            }
        }
        return false;
    }

    private Rest restFrom(Component component) {
        while (!settled.containsKey(component) && !open.isEmpty()) {
            Rest rest = open.remove();
            if (settled.putIfAbsent(rest.from(), rest) == null) {
                passages.from(rest.from()).forEach(passage -> relax(passage, rest));
            }
        }
        return settled.getOrDefault(component, new Rest(component, NONE, null, NO_ROUTE, 0));
    }

    private void relax(Passage passage, Rest rest) {
        for (Component from : passage.components()) {
            if (!settled.containsKey(from)) {
                Pose next = rest.movable() == NONE ? ends.get(0).pose() : pose(rest.movable());
                double mass = mass(passage.movable())
                        + DISTANCE * pose(passage.movable()).distanceTo(next);
                open.add(new Rest(from, passage.movable(), rest.from(), rest.objects() + 1, rest.mass() + mass));
            }
        }
    }

    private double mass(int movable) {
        return workspace.layout().obstacle(movable).mass();
    }

    private Pose pose(int movable) {
        return workspace.layout().pose(movable);
    }
}
