package dev.namo.geometry.path;

import dev.namo.api.Costs;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The relaxed constraint heuristic, RCH (chapter 8.2.6.1): an A* that plans through movables and pays an effort for
 * each that it enters. It runs on the grid's regions, which are few.
 *
 * <p>The chapter closes states by cell and obstacle alone. Inside a movable they are told apart here by the {@linkplain
 * Efforts#side side} that they came from, since leaving it may be allowed from one and not from another.
 */
public final class RelaxedSearch implements Task<Optional<Route>> {
    private static final int LABELS_IN_A_STEP = 24;

    /** A polygon's tiles are slow to draw, and there is a layer of them for each heading. */
    private static final int POLYGON_TILES_IN_A_STEP = 2;

    private final Grid grid;
    private final Lattice lattice;
    private final Costs costs;
    private final Efforts efforts;
    private final Frontier frontier = new Frontier();
    private final List<RouteLabel> labels = new ArrayList<>();
    private final LongIndex states = new LongIndex();

    /** For each state, the best label that it was queued with. */
    private final List<RouteLabel> best = new ArrayList<>();

    private final BitSet closed = new BitSet();
    private final Box aroundEnds = new Box();
    private final double metre;
    private double[] priorities = new double[64];
    private List<Anchor> pending;
    private List<Anchor> ends;
    private boolean backwards;
    private long hasAnEnd;

    /** Whether both ends are still being flooded, to learn which side is the smaller. */
    private boolean choosingSide;

    private double bound = Double.POSITIVE_INFINITY;

    /** A search from any of some anchors to any of some others, in the floor's layout, which must not change. */
    public RelaxedSearch(FreeFloor floor, List<Anchor> starts, List<Anchor> ends, Efforts efforts) {
        this(floor, starts, ends, efforts, false);
    }

    private RelaxedSearch(
            FreeFloor floor, List<Anchor> starts, List<Anchor> goals, Efforts efforts, boolean fromTheSmallerSide) {
        this.grid = floor.grid();
        this.lattice = grid.lattice();
        this.costs = floor.problem().costs();
        this.efforts = efforts;
        this.metre = efforts.metre();
        pending = starts;
        ends = goals;
        boolean mayTurn = fromTheSmallerSide
                && !starts.isEmpty()
                && !goals.isEmpty()
                && starts.get(0).region().isFree();
        if (mayTurn && goals.get(0).region().isFree()) {
            chooseSide();
        } else {
            aim(mayTurn);
        }
    }

    private void chooseSide() {
        Region start = pending.get(0).region();
        Region goal = ends.get(0).region();
        choosingSide = !grid.flood(goal, start, lattice.layers() > 1 ? POLYGON_TILES_IN_A_STEP : Integer.MAX_VALUE);
        if (!choosingSide) {
            aim(grid.isSmaller(goal, start));
        }
    }

    private void aim(boolean fromTheGoals) {
        List<Anchor> starts = fromTheGoals ? ends : pending;
        ends = fromTheGoals ? pending : ends;
        backwards = fromTheGoals;
        hasAnEnd = grid.newVisit();
        grid.meter().count("relaxedSearches");
        for (int i = 0; i < ends.size(); i++) {
            Pose end = ends.get(i).way().get(0);
            (i == 0 ? aroundEnds.reset(end.x(), end.y()) : aroundEnds).add(end.x(), end.y());
            ends.get(i).region().visit(hasAnEnd);
        }
        pending = ends.isEmpty() ? List.of() : starts;
    }

    /**
     * As the constructor, but from whichever end is in the smaller component. It then need not flood the larger one to
     * show that it must enter a movable. The efforts must have no histories, and must not ask which crossing is first.
     */
    public static RelaxedSearch fromTheSmallerSide(
            FreeFloor floor, List<Anchor> starts, List<Anchor> ends, Efforts efforts) {
        return new RelaxedSearch(floor, starts, ends, efforts, true);
    }

    /** Makes this search pass over the routes that cost some amount or more. */
    public RelaxedSearch below(double cost) {
        bound = cost;
        return this;
    }

    @Override
    public Task<Optional<Route>> step() {
        if (choosingSide) {
            chooseSide();
            return this;
        }
        for (Anchor start : pending) {
            RouteLabel label = new RouteLabel(
                    null,
                    start.region(),
                    Funnel.at(start.way().get(0).x(), start.way().get(0).y()));
            label.anchor = start;
            label.history = efforts.history(-1, Efforts.NO_NODE, Efforts.NO_NODE);
            if (enter(label, start.blockers()) && (!start.region().isFree() || leave(label, start.node()))) {
                queue(label);
            }
        }
        pending = List.of();
        for (int i = 0; i < LABELS_IN_A_STEP && !frontier.isEmpty(); i++) {

            RouteLabel label = labels.get(frontier.pop());
            if (label.state < 0) {
                return Task.done(Optional.of(backwards ? label.route().reversed() : label.route()));
            }
            if (!closed.get(label.state)) {
                closed.set(label.state);
                grid.meter().expand();
                expand(label);
            }
        }
        return frontier.isEmpty() ? Task.done(Optional.empty()) : this;
    }

    private void expand(RouteLabel from) {
        for (int i = 0; i < ends.size() && from.region.isVisited(hasAnEnd); i++) {
            if (ends.get(i).region() == from.region) {
                arrive(from, ends.get(i));
            }
        }
        for (Region next : grid.freeNeighbours(from.region)) {
            if (closedLabel(next, from.isInside() ? 0 : from.history) == null) {
                extend(from, next);
            }
        }
        int most = efforts.mostInACrossing(from.crossings == 0);
        if (most > 0) {
            long tag = from.isInside() ? tag(from) : 0;
            for (Region next : grid.coveredNeighbours(from.region)) {
                if (next.cover().length <= most && (!from.isInside() || closedLabel(next, tag) == null)) {
                    extend(from, next);
                }
            }
        }
    }

    private @Nullable RouteLabel closedLabel(Region region, long tag) {
        int state = states.indexOf(PoseKey.mix(region.first(), tag));
        return state >= 0 && closed.get(state) ? best.get(state) : null;
    }

    private void extend(RouteLabel from, Region next) {
        double column = lattice.column(from.way.middleX());
        double row = lattice.row(from.way.middleY());
        if (next.isFree() && !from.isInside()) {
            long low = next.portalEnd(from.region, false, column, row);
            long high = next.portalEnd(from.region, true, column, row);
            RouteLabel label = new RouteLabel(from, next, from.way.through(x(low), y(low), x(high), y(high)));
            label.cost += travel(from.way, label.way.x(), label.way.y());
            queue(label);
            return;
        }
        RouteLabel label = new RouteLabel(from, next, from.way);
        if (enter(label, next.cover())) {
            long node =
                    from.isInside() ? next.contact(from.region, column, row) : from.region.contact(next, column, row);
            label.entry = from.isInside() ? from.entry : node;
            goTo(label, x(node), y(node));
            if (!next.isFree() || leave(label, node)) {
                queue(label);
            }
        }
    }

    private void arrive(RouteLabel from, Anchor end) {
        RouteLabel label = new RouteLabel(from, from.region, from.way);
        label.anchor = end;
        label.entry = from.isInside() ? from.entry : end.node();
        label.state = -1;
        goTo(label, end.way().get(0).x(), end.way().get(0).y());
        if (enter(label, end.blockers()) && leave(label, Efforts.NO_NODE)) {
            label.cost +=
                    label.history == 0 ? 0 : efforts.correction(label.history, -1, Efforts.NO_NODE, Efforts.NO_NODE);
            if (label.cost < bound) {
                push(label, label.cost);
            }
        }
    }

    /** Adds the movables of a cover to a label's crossing with their efforts, and says whether it may go on. */
    private boolean enter(RouteLabel label, int[] cover) {
        for (int movable : cover) {
            label.cost += label.enter(movable) ? efforts.enter(movable) : 0;
        }
        return label.movables.length <= efforts.mostInACrossing(label.crossings == 0) && label.cost < bound;
    }

    /** Ends a label's crossing, if it is in one, at a free node or at the destination. */
    private boolean leave(RouteLabel label, long node) {
        if (label.movables.length == 0) {
            return true;
        }
        label.exit = node;
        // The efforts may have to look at the movable to answer, so they are asked only if the answer could matter.
        int state = node == Efforts.NO_NODE ? -1 : states.indexOf(PoseKey.mix(label.region.first(), 0));
        if (node != Efforts.NO_NODE && label.cost + estimate(label) >= (state < 0 ? bound : priorities[state])) {
            return false;
        }
        int first = label.movables[0];
        label.cost += backwards
                ? efforts.cross(label.movables[label.movables.length - 1], node, label.entry, false)
                : efforts.cross(first, label.entry, node, label.crossings == 0);
        label.cost += label.history == 0 ? 0 : efforts.correction(label.history, first, label.entry, node);
        label.history = efforts.history(first, label.entry, node);
        label.crossings++;
        return true;
    }

    private long tag(RouteLabel label) {
        boolean first = label.crossings == 0;
        return label.history
                + (label.isInside()
                        ? PoseKey.mix(
                                efforts.side(label.movables[0], label.entry, first), first ? label.movables[0] : -1)
                        : 0);
    }

    private void queue(RouteLabel label) {
        double priority = label.cost + estimate(label);
        if (priority >= bound) {
            return;
        }
        label.state = states.put(PoseKey.mix(label.region.first(), tag(label)));
        if (label.state == best.size()) {
            best.add(label);
            priorities = label.state < priorities.length ? priorities : Arrays.copyOf(priorities, 2 * label.state);
        } else if (closed.get(label.state) || priority >= priorities[label.state]) {
            return;
        }
        best.set(label.state, label);
        priorities[label.state] = priority;
        push(label, priority);
    }

    private void push(RouteLabel label, double priority) {
        frontier.push(priority, labels.size());
        labels.add(label);
    }

    /** The cost from a label's corner to the nearest end, by way of its border. */
    private double estimate(RouteLabel label) {
        Funnel way = label.way;
        double t = way.toward(
                Math.max(aroundEnds.minX(), Math.min(aroundEnds.maxX(), way.lowX())),
                Math.max(aroundEnds.minY(), Math.min(aroundEnds.maxY(), way.lowY())));
        double x = way.lowX() + t * (way.highX() - way.lowX());
        double y = way.lowY() + t * (way.highY() - way.lowY());
        return travel(way, x, y) + metre * distanceToEnds(x, y);
    }

    private double distanceToEnds(double x, double y) {
        return Planar.length(
                Math.max(0, Math.max(aroundEnds.minX() - x, x - aroundEnds.maxX())),
                Math.max(0, Math.max(aroundEnds.minY() - y, y - aroundEnds.maxY())));
    }

    /** Takes a label on from its border to a place, which becomes its corner. */
    private void goTo(RouteLabel label, double x, double y) {
        Funnel on = label.way.through(x, y, x, y);
        label.cost += travel(label.way, on.x(), on.y()) + travel(on, x, y);
        label.way = Funnel.at(x, y);
    }

    /** The cost of the straight way from a corner to a place. */
    private double travel(Funnel from, double x, double y) {
        double plain = metre * Planar.length(x - from.x(), y - from.y());
        if (plain == 0 || costs.isUniform()) {
            return plain;
        }
        double bearing = PortableMath.atan2(y - from.y(), x - from.x());
        double cost = costs.travel(Pose.of(from.x(), from.y(), bearing), Pose.of(x, y, bearing)) * metre / costs.unit();
        // The straight way may cross a floor that is forbidden where the true one would not.
        return Double.isInfinite(cost) ? plain : Math.max(plain, cost);
    }

    private double x(long node) {
        return lattice.x(Node.column(node));
    }

    private double y(long node) {
        return lattice.y(Node.row(node));
    }
}
