package dev.namo.planners.search;

import dev.namo.api.Pose;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.grid.Component;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.Workspace;
import dev.namo.geometry.search.Frontier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * The relaxed constraint heuristic, RCH (chapter 8.2.6.1): an A* that plans through movables and pays an effort for
 * each that it enters. It runs on the grid's regions, which are few, and measures distance between their middles.
 *
 * <p>A state is a region and how far the first keyhole has got: not begun, inside its movable, or behind. The chapter
 * closes states by cell and obstacle alone, which would drop those that are behind.
 */
public final class RelaxedSearch {
    private static final int BEFORE = -1;
    private static final int BEHIND = -2;

    private final Workspace workspace;
    private final Grid grid;
    private final Access access;
    private final Destination destination;
    private final List<Anchor> ends;
    private final IntToDoubleFunction effort;

    /** Says which first keyholes a route may not take: the chapter's AvoidList and PrevList. */
    @FunctionalInterface
    public interface Avoid {
        /** Whether to avoid entering a component through a movable, or with no component, freeing the destination. */
        boolean avoids(int movable, @Nullable Component component);
    }

    /** A region on a route. {@code phase} is the first movable while the route is inside its keyhole. */
    @SuppressWarnings("ArrayRecordComponent") // Labels are never compared.
    private record Label(@Nullable Label parent, Region region, int[] entered, int phase, double cost, boolean last) {}

    /**
     * A search from where the robot can walk.
     *
     * @param effort what entering a movable costs, in metres, or infinity if it may not be entered
     */
    public RelaxedSearch(Workspace workspace, Access access, Destination destination, IntToDoubleFunction effort) {
        this(workspace, access, destination, destination.anchors(access.robot()), effort);
    }

    RelaxedSearch(
            Workspace workspace,
            Access access,
            Destination destination,
            List<Anchor> ends,
            IntToDoubleFunction effort) {
        this.workspace = workspace;
        this.grid = workspace.grid();
        this.access = access;
        this.destination = destination;
        this.ends = ends;
        this.effort = effort;
    }

    /** The cheapest route whose first keyhole has one movable alone, and is not avoided. */
    public Optional<Route> route(Avoid avoid) {
        return new Run(avoid, true).search();
    }

    /** The cheapest route whose first keyhole, however many movables it has, is not avoided. */
    public Optional<Route> crowdedRoute(Avoid avoid) {
        return new Run(avoid, false).search();
    }

    /** The cheapest route of all. */
    public Optional<Route> anyRoute() {
        return crowdedRoute((movable, component) -> false);
    }

    private double distance(long node, double x, double y) {
        return Planar.length(
                grid.lattice().x(Node.column(node)) - x, grid.lattice().y(Node.row(node)) - y);
    }

    private final class Run {
        private final Avoid avoid;
        private final boolean alone;
        private final Frontier frontier = new Frontier();
        private final List<Label> labels = new ArrayList<>();
        private final LongHashSet closed = new LongHashSet();

        Run(Avoid avoid, boolean alone) {
            this.avoid = avoid;
            this.alone = alone;
        }

        Optional<Route> search() {
            workspace.meter().count("relaxedSearches");
            for (Anchor start :
                    ends.isEmpty() ? List.<Anchor>of() : workspace.anchors().relaxed(access.robot())) {
                enter(null, start.region(), start.blockers().toArray(), 0, false);
            }
            while (!frontier.isEmpty()) {
                Label label = labels.get(frontier.pop());
                if (label.last()) {
                    return Optional.of(new Route(label));
                }
                if (closed.add(PoseKey.mix(label.region().first(), label.phase()))) {
                    workspace.meter().expand();
                    expand(label);
                }
            }
            return Optional.empty();
        }

        private void expand(Label label) {
            Region region = label.region();
            for (Anchor end : ends) {
                if (end.region() == region) {
                    double rest =
                            distance(region.middle(), end.pose().x(), end.pose().y());
                    enter(label, region, end.blockers().toArray(), rest, true);
                }
            }
            double x = grid.lattice().x(Node.column(region.middle()));
            double y = grid.lattice().y(Node.row(region.middle()));
            for (Region[] neighbours : List.of(grid.freeNeighbours(region), grid.coveredNeighbours(region))) {
                for (Region next : neighbours) {
                    enter(label, next, next.cover(), distance(next.middle(), x, y), false);
                }
            }
        }

        private void enter(@Nullable Label from, Region region, int[] cover, double length, boolean last) {
            int phase = from == null ? BEFORE : from.phase();
            double cost = length + (from == null ? 0 : from.cost());
            for (int movable : cover) {
                if (alone && phase >= 0 && movable != phase) {
                    return;
                }
                cost += from != null && from.region().isCoveredBy(movable) ? 0 : effort.applyAsDouble(movable);
                phase = phase == BEFORE ? movable : phase;
            }
            if (phase >= 0 && last) {
                cost = avoid.avoids(phase, null) ? Double.POSITIVE_INFINITY : cost;
            } else if (phase >= 0 && region.isFree()) {
                // Going back to where the robot can walk anyway leads nowhere.
                cost = access.contains(region) ? Double.POSITIVE_INFINITY : cost;
                phase = Double.isInfinite(cost) || avoid.avoids(phase, grid.componentOf(region)) ? phase : BEHIND;
            }
            if (Double.isFinite(cost) && (last || !closed.contains(PoseKey.mix(region.first(), phase)))) {
                Pose end = ends.get(0).pose();
                frontier.push(cost + (last ? 0 : distance(region.middle(), end.x(), end.y())), labels.size());
                labels.add(new Label(from, region, cover, phase, cost, last));
            }
        }
    }

    /** A way to the destination through movables. It holds until the next move. */
    public final class Route {
        private final List<Label> labels = new ArrayList<>();

        private Route(Label last) {
            for (Label label = last; label != null; label = label.parent()) {
                labels.add(label);
            }
            Collections.reverse(labels);
        }

        /** Its length and efforts. */
        public double cost() {
            return labels.get(labels.size() - 1).cost();
        }

        /** A new set of all the movables that it enters. */
        public IntHashSet movables() {
            IntHashSet movables = new IntHashSet();
            labels.forEach(label -> movables.addAll(label.entered()));
            return movables;
        }

        /** Its first keyhole, or nothing if it enters no movable. */
        public Optional<Keyhole> keyhole() {
            List<Crossing> crossings = new ArrayList<>();
            IntArrayList movables = new IntArrayList();
            for (int i = 0; i < labels.size() && crossings.size() < 2; i++) {
                Label label = labels.get(i);
                for (int movable : label.entered()) {
                    if (!movables.contains(movable)) {
                        movables.add(movable);
                    }
                }
                if (movables.notEmpty() && (label.last() || (label.region().isFree() && label.phase() == BEHIND))) {
                    crossings.add(
                            label.last()
                                    ? Crossing.onto(movables, ends)
                                    : Crossing.into(movables, grid.componentOf(label.region())));
                    movables = new IntArrayList();
                }
            }
            return crossings.stream()
                    .findFirst()
                    .map(first -> new Keyhole(first, crossings.size() > 1 ? crossings.get(1) : null, destination));
        }
    }
}
