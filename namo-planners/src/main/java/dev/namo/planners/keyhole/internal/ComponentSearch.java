package dev.namo.planners.keyhole.internal;

import dev.namo.api.Point;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.grid.FreeComponent;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.RelaxedSearch;
import dev.namo.geometry.path.Route;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A* on the keyhole graph itself, whose nodes are the components of free space (Stilman and Kuffner 2005, section 6.2).
 *
 * <p>It answers the same question as {@link RelaxedSearch}, but only where walking costs next to nothing, so that it
 * does not matter where in a component the robot is. {@link GraphConnect} asks again after each keyhole whose cost has
 * changed. This search keeps the graph between those queries and then expands one node for each component, where the
 * relaxed search would expand every region again. Every query must find the floor in the same layout.
 */
final class ComponentSearch {
    private static final int REGIONS_IN_A_STEP = 16;
    private static final int NO_MOVABLE = -1;
    private static final long UNKNOWN = -1;

    private final FreeFloor floor;
    private final Efforts efforts;

    /** Whether it searches from the goal, which it does if that lies in the smaller component. */
    private final boolean isBackwards;

    private final List<Anchor> sources;
    private final List<Anchor> targets;

    /** For each source, an edge without a movable that leads into its component. */
    private final List<Edge> firstEdges = new ArrayList<>();

    /** The edges that leave each component that has been surveyed, by the component's id. */
    private final Map<Long, List<Edge>> edges = new HashMap<>();

    /** An edge of the graph: a path through a movable, from one free node to another. */
    private static final class Edge {
        private final int movable;
        private final long entry;
        private final long exit;

        /** A target that lies in the component beyond, if there is one. */
        private final @Nullable Anchor target;

        /** The id of the component beyond, once that has been surveyed. */
        private long component = UNKNOWN;

        Edge(int movable, long entry, long exit, @Nullable Anchor target) {
            this.movable = movable;
            this.entry = entry;
            this.exit = exit;
            this.target = target;
        }
    }

    /**
     * A route that ends with an edge.
     *
     * @param isEvaluated whether the cost includes that edge's keyhole. Bounding a keyhole's cost takes time, so that
     *     waits until the label comes off the open list.
     */
    private record Label(@Nullable Label parent, Edge edge, double cost, boolean isEvaluated) {}

    private ComponentSearch(FreeFloor floor, Efforts efforts, List<Anchor> starts, List<Anchor> goals) {
        this.floor = floor;
        this.efforts = efforts;
        isBackwards =
                floor.grid().isSmaller(goals.get(0).region(), starts.get(0).region());
        sources = isBackwards ? goals : starts;
        targets = isBackwards ? starts : goals;
        for (Anchor source : sources) {
            firstEdges.add(new Edge(NO_MOVABLE, source.node(), source.node(), targetConnectedTo(source.region())));
        }
    }

    /** The search between some anchors, or null if a movable stands on one of their places. */
    static @Nullable ComponentSearch between(
            FreeFloor floor, List<Anchor> starts, List<Anchor> goals, Efforts efforts) {
        List<Anchor> freeStarts = freeAnchors(starts);
        List<Anchor> freeGoals = freeAnchors(goals);
        if (freeStarts.isEmpty() || freeGoals.isEmpty()) {
            return null;
        }
        return new ComponentSearch(floor, efforts, freeStarts, freeGoals);
    }

    /** The anchors that nothing blocks, or none if some place has no such anchor. Those of one place lie together. */
    private static List<Anchor> freeAnchors(List<Anchor> anchors) {
        List<Anchor> free = new ArrayList<>();
        boolean placeHasOne = false;
        for (int i = 0; i < anchors.size(); i++) {
            Anchor anchor = anchors.get(i);
            if (anchor.isFree()) {
                free.add(anchor);
                placeHasOne = true;
            }
            boolean isLastOfItsPlace = i + 1 == anchors.size()
                    || anchor.pose().distanceTo(anchors.get(i + 1).pose()) > 0;
            if (isLastOfItsPlace) {
                if (!placeHasOne) {
                    return List.of();
                }
                placeHasOne = false;
            }
        }
        return free;
    }

    private @Nullable Anchor targetConnectedTo(Region region) {
        for (Anchor target : targets) {
            if (floor.grid().areConnected(region, regionAt(target.node()))) {
                return target;
            }
        }
        return null;
    }

    private Region regionAt(long node) {
        return Objects.requireNonNull(floor.grid().regionAt(node));
    }

    /** The cheapest route that costs less than a bound, by the efforts as they are now. */
    Task<Optional<Route>> below(double bound) {
        floor.meter().count("relaxedSearches");
        return new Query(bound);
    }

    /** One run of A*. */
    private final class Query implements Task<Optional<Route>> {
        private final Frontier open = new Frontier();
        private final List<Label> labels = new ArrayList<>();
        private final LongIndex closed = new LongIndex();
        private final double bound;

        Query(double bound) {
            this.bound = bound;
            for (Edge edge : firstEdges) {
                push(new Label(null, edge, 0, true));
            }
        }

        @Override
        public Task<Optional<Route>> step() {
            while (!open.isEmpty()) {
                Label label = labels.get(open.first());
                Edge edge = label.edge();
                if (!label.isEvaluated()) {
                    open.pop();
                    if (!closed.contains(componentBeyond(edge))) {
                        push(new Label(label.parent(), edge, label.cost() + keyholeCost(edge), true));
                        return this;
                    }
                } else if (edge.target != null) {
                    return Task.done(Optional.of(route(label, edge.target)));
                } else if (edge.component == UNKNOWN) {
                    return new Survey(edge, this).step();
                } else {
                    open.pop();
                    expand(label);
                }
            }
            return Task.done(Optional.empty());
        }

        private void expand(Label from) {
            if (!closed.add(from.edge().component)) {
                return;
            }
            floor.meter().expand();
            long here = from.edge().exit;
            for (Edge next : Objects.requireNonNull(edges.get(from.edge().component))) {
                double cells =
                        Planar.length(Node.column(next.exit) - Node.column(here), Node.row(next.exit) - Node.row(here));
                double walk = efforts.metre() * floor.lattice().cell() * cells;
                push(new Label(from, next, from.cost() + walk + efforts.enter(next.movable), false));
            }
        }

        private void push(Label label) {
            Edge edge = label.edge();
            double priority = label.cost();
            if (edge.target == null && edge.movable != NO_MOVABLE) {
                // The heuristic: in a component without a target, at least one more movable is to come.
                priority += efforts.enter(edge.movable);
            }
            if (priority < bound) {
                open.push(priority, labels.size());
                labels.add(label);
            }
        }
    }

    /** The id of the component that an edge leads to, or {@link #UNKNOWN} if that has not been surveyed. */
    private long componentBeyond(Edge edge) {
        if (edge.component == UNKNOWN) {
            FreeComponent flooded = floor.grid().floodedFrom(regionAt(edge.exit));
            if (flooded.isWhole() && edges.containsKey(flooded.id())) {
                edge.component = flooded.id();
            }
        }
        return edge.component;
    }

    private double keyholeCost(Edge edge) {
        if (isBackwards) {
            return efforts.cross(edge.movable, edge.exit, edge.entry, false);
        }
        return efforts.cross(edge.movable, edge.entry, edge.exit, false);
    }

    /** Floods the component beyond an edge and finds its edges, a few regions at a time. Then the query goes on. */
    private final class Survey implements Task<Optional<Route>> {
        private final Grid grid = floor.grid();
        private final List<Edge> found = new ArrayList<>();
        private final Edge into;
        private final Query query;
        private @Nullable Passages passages;
        private int regionsDone;

        Survey(Edge into, Query query) {
            this.into = into;
            this.query = query;
        }

        @Override
        public Task<Optional<Route>> step() {
            FreeComponent component = grid.floodFurther(regionAt(into.exit), REGIONS_IN_A_STEP);
            if (!component.isWhole()) {
                return this;
            }
            if (!edges.containsKey(component.id())) {
                findMoreEdges(component);
                if (regionsDone < component.regions().size()) {
                    return this;
                }
                edges.put(component.id(), found);
            }
            into.component = component.id();
            return query;
        }

        private void findMoreEdges(FreeComponent component) {
            if (passages == null) {
                passages = new Passages(component, grid);
            }
            int end = Math.min(
                    regionsDone + REGIONS_IN_A_STEP, component.regions().size());
            for (Region region : component.regions().subList(regionsDone, end)) {
                passages.findBeside(region, this::add);
            }
            regionsDone = end;
        }

        private void add(Passages.Passage passage) {
            found.add(
                    new Edge(passage.movable(), passage.entry(), passage.exit(), targetConnectedTo(passage.beyond())));
        }
    }

    private Route route(Label last, Anchor target) {
        List<Route.Crossing> crossings = new ArrayList<>();
        Point after = target.body().position();
        Label label = last;
        while (label.parent() != null) {
            Edge edge = label.edge();
            Point before = placeOf(label.parent().edge().exit);
            crossings.add(
                    new Route.Crossing(new int[] {edge.movable}, edge.entry, edge.exit, before, after, label.cost()));
            after = placeOf(edge.entry);
            label = label.parent();
        }
        Collections.reverse(crossings);
        Route route = new Route(sources.get(firstEdges.indexOf(label.edge())), crossings, target, last.cost());
        return isBackwards ? route.reversed() : route;
    }

    private Point placeOf(long node) {
        return Point.of(floor.lattice().x(Node.column(node)), floor.lattice().y(Node.row(node)));
    }
}
