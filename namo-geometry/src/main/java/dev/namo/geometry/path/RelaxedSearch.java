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
import java.util.function.BooleanSupplier;

/**
 * The relaxed constraint heuristic, RCH (chapter 8.2.6.1): an A* that plans through movables, and pays the {@link
 * Efforts} for each that it enters. It runs on the grid's regions, which are far fewer than its nodes, and expands each
 * at most a few times. Lengths are measured with a {@link Funnel}, so they are estimates.
 *
 * <p>The chapter closes states by cell and obstacle alone. Here a state is a region with a <i>tag</i>. Inside a movable
 * the tag has the {@linkplain Efforts#side side} that the route came from, since leaving the movable may be allowed
 * from one side and not from another. Anywhere it has the route's {@linkplain Efforts#history history}.
 */
public final class RelaxedSearch implements Task<Optional<Route>> {
    private static final int LABELS_IN_A_STEP = 24;

    private final Grid grid;
    private final Lattice lattice;
    private final Costs costs;
    private final Efforts efforts;
    private final List<Anchor> starts;
    private final List<Anchor> goals;
    private final Frontier open = new Frontier();

    /** The labels, by the numbers that they have in the open list. */
    private final List<RouteLabel> labels = new ArrayList<>();

    /** Numbers the states. The next two fields go by those numbers. */
    private final LongIndex states = new LongIndex();

    private final BitSet closed = new BitSet();
    private double[] leastPriorities = new double[64];

    /** The movables whose pages have been drawn ahead, since the efforts may look at all sides of one at once. */
    private final LongIndex drawnUnder = new LongIndex();

    private Phase phase;
    private boolean isBackwards;

    /** The box round the ends, to which the heuristic measures. */
    private final Box aroundEnds = new Box();

    /** The {@linkplain Grid#newVisit mark} of the regions that have an end. */
    private long endMark;

    private double bound = Double.POSITIVE_INFINITY;

    private enum Phase {
        /** The start's and the goal's components are flooded, to learn which is the smaller. */
        CHOOSING_DIRECTION,
        QUEUEING_SOURCES,
        SEARCHING
    }

    /** A search from any of some anchors to any of some others, in the floor's layout, which must not change. */
    public RelaxedSearch(FreeFloor floor, List<Anchor> starts, List<Anchor> goals, Efforts efforts) {
        this(floor, starts, goals, efforts, Phase.QUEUEING_SOURCES);
        setDirection(false);
    }

    private RelaxedSearch(FreeFloor floor, List<Anchor> starts, List<Anchor> goals, Efforts efforts, Phase phase) {
        this.grid = floor.grid();
        this.lattice = grid.lattice();
        this.costs = floor.problem().costs();
        this.efforts = efforts;
        this.starts = starts;
        this.goals = goals;
        this.phase = phase;
    }

    /**
     * As the constructor, but from whichever end is in the smaller component. It then need not flood the larger one to
     * show that it must enter a movable. The efforts must have no histories, and must not ask which crossing is first.
     */
    public static RelaxedSearch fromTheSmallerSide(
            FreeFloor floor, List<Anchor> starts, List<Anchor> goals, Efforts efforts) {
        RelaxedSearch search = new RelaxedSearch(floor, starts, goals, efforts, Phase.CHOOSING_DIRECTION);
        if (starts.isEmpty() || goals.isEmpty() || !starts.get(0).region().isFree()) {
            search.setDirection(false);
        } else if (!goals.get(0).region().isFree()) {
            search.setDirection(true);
        } else {
            search.floodBothSides();
        }
        return search;
    }

    /** Makes this search skip the routes that cost some amount or more. */
    public RelaxedSearch below(double cost) {
        bound = cost;
        return this;
    }

    private void floodBothSides() {
        Region start = starts.get(0).region();
        Region goal = goals.get(0).region();
        if (grid.flood(goal, start, grid.beginStep())) {
            setDirection(grid.isSmaller(goal, start));
        }
    }

    private void setDirection(boolean backwards) {
        isBackwards = backwards;
        phase = Phase.QUEUEING_SOURCES;
        endMark = grid.newVisit();
        grid.meter().count("relaxedSearches");
        if (!ends().isEmpty()) {
            aroundEnds.reset(ends().get(0).body().x(), ends().get(0).body().y());
        }
        for (Anchor end : ends()) {
            aroundEnds.add(end.body().x(), end.body().y());
            end.region().visit(endMark);
        }
    }

    /** Where the search ends, which is at the starts if it runs backwards. */
    private List<Anchor> ends() {
        return isBackwards ? starts : goals;
    }

    @Override
    public Task<Optional<Route>> step() {
        if (phase == Phase.CHOOSING_DIRECTION) {
            floodBothSides();
            return this;
        }
        if (phase == Phase.QUEUEING_SOURCES && !ends().isEmpty()) {
            (isBackwards ? goals : starts).forEach(this::queueSource);
            phase = Phase.SEARCHING;
        }
        BooleanSupplier hasDrawnEnough = grid.beginStep();
        for (int i = 0; i < LABELS_IN_A_STEP && !open.isEmpty() && !hasDrawnEnough.getAsBoolean(); i++) {
            int[] crossed = labels.get(open.first()).movables;
            if (lattice.layers() > 1 && crossed.length > 0 && drawnUnder.add(crossed[0])) {
                return grid.drawPagesUnder(crossed[0]).then(drawn -> this);
            }
            RouteLabel label = labels.get(open.pop());
            if (label.state == RouteLabel.ARRIVED) {
                return Task.done(Optional.of(isBackwards ? label.route().reversed() : label.route()));
            }
            if (!closed.get(label.state)) {
                closed.set(label.state);
                expand(label);
            }
        }
        return open.isEmpty() ? Task.done(Optional.empty()) : this;
    }

    private void queueSource(Anchor source) {
        RouteLabel label = new RouteLabel(
                null,
                source.region(),
                Funnel.at(source.body().x(), source.body().y()));
        label.anchor = source;
        label.history = efforts.history(Efforts.NO_MOVABLE, Efforts.NO_NODE, Efforts.NO_NODE);
        if (!enter(label, source.blockers())) {
            return;
        }
        if (!source.region().isFree() || leave(label, source.node())) {
            queue(label);
        }
    }

    private void expand(RouteLabel from) {
        grid.meter().expand();
        if (from.region.isVisited(endMark)) {
            for (Anchor end : ends()) {
                if (end.region() == from.region) {
                    arrive(from, end);
                }
            }
        }
        for (Region next : grid.freeNeighbours(from.region)) {
            if (from.isInACrossing()) {
                if (!isClosed(next, 0)) {
                    cross(from, next);
                }
            } else if (!isClosed(next, from.history)) {
                walk(from, next);
            }
        }
        int mostMovables = efforts.mostInACrossing(from.crossings == 0);
        if (mostMovables == 0) {
            return;
        }
        long tag = tag(from);
        for (Region next : grid.coveredNeighbours(from.region)) {
            if (next.cover().length <= mostMovables && !(from.isInACrossing() && isClosed(next, tag))) {
                cross(from, next);
            }
        }
    }

    private boolean isClosed(Region region, long tag) {
        int state = states.indexOf(key(region, tag));
        return state >= 0 && closed.get(state);
    }

    /** Extends a label from one free region to the next, through the whole border between them. */
    private void walk(RouteLabel from, Region next) {
        double column = lattice.column(from.funnel.middleX());
        double row = lattice.row(from.funnel.middleY());
        long low = next.portalEnd(from.region, false, column, row);
        long high = next.portalEnd(from.region, true, column, row);
        RouteLabel label = new RouteLabel(from, next, from.funnel.through(x(low), y(low), x(high), y(high)));
        label.cost += travel(from.funnel, label.funnel.x(), label.funnel.y());
        queue(label);
    }

    /** Extends a label into, through or out of a crossing, by way of the nearest node on the border. */
    private void cross(RouteLabel from, Region next) {
        RouteLabel label = new RouteLabel(from, next, from.funnel);
        if (!enter(label, next.cover())) {
            return;
        }
        double column = lattice.column(from.funnel.middleX());
        double row = lattice.row(from.funnel.middleY());
        long node;
        if (from.isInACrossing()) {
            node = next.contact(from.region, column, row);
        } else {
            node = from.region.contact(next, column, row);
            label.entry = node;
        }
        goTo(label, x(node), y(node));
        if (!next.isFree() || leave(label, node)) {
            queue(label);
        }
    }

    private void arrive(RouteLabel from, Anchor end) {
        RouteLabel label = new RouteLabel(from, from.region, from.funnel);
        label.anchor = end;
        label.state = RouteLabel.ARRIVED;
        if (!from.isInACrossing()) {
            label.entry = end.node();
        }
        goTo(label, end.body().x(), end.body().y());
        if (!enter(label, end.blockers()) || !leave(label, Efforts.NO_NODE)) {
            return;
        }
        if (label.history != 0) {
            label.cost += efforts.correction(label.history, Efforts.NO_MOVABLE, Efforts.NO_NODE, Efforts.NO_NODE);
        }
        if (label.cost < bound) {
            push(label, label.cost);
        }
    }

    /** Adds some movables to a label's crossing and pays for those that are new. Says whether the label may go on. */
    private boolean enter(RouteLabel label, int[] movables) {
        for (int movable : movables) {
            if (label.enter(movable)) {
                label.cost += efforts.enter(movable);
            }
        }
        return label.movables.length <= efforts.mostInACrossing(label.crossings == 0) && label.cost < bound;
    }

    /** Ends a label's crossing, if it is in one, at a free node or at an end. Says whether the label may go on. */
    private boolean leave(RouteLabel label, long exit) {
        if (label.movables.length == 0) {
            return true;
        }
        label.exit = exit;
        // The efforts may have to look at the movable to answer, so they are asked only if the answer could matter.
        if (exit != Efforts.NO_NODE && label.cost + heuristic(label) >= priorityToBeat(label.region)) {
            return false;
        }
        int first = label.movables[0];
        if (isBackwards) {
            label.cost += efforts.cross(label.movables[label.movables.length - 1], exit, label.entry, false);
        } else {
            label.cost += efforts.cross(first, label.entry, exit, label.crossings == 0);
        }
        if (label.history != 0) {
            label.cost += efforts.correction(label.history, first, label.entry, exit);
        }
        label.history = efforts.history(first, label.entry, exit);
        label.crossings++;
        return true;
    }

    private double priorityToBeat(Region free) {
        int state = states.indexOf(key(free, 0));
        return state < 0 ? bound : leastPriorities[state];
    }

    private static long key(Region region, long tag) {
        return PoseKey.mix(region.first(), tag);
    }

    private long tag(RouteLabel label) {
        if (!label.isInACrossing()) {
            return label.history;
        }
        boolean isFirst = label.crossings == 0;
        int side = efforts.side(label.movables[0], label.entry, isFirst);
        return label.history + PoseKey.mix(side, isFirst ? label.movables[0] : Efforts.NO_MOVABLE);
    }

    /** Queues a label, unless its state is closed or has been queued with a priority that is as good. */
    private void queue(RouteLabel label) {
        double priority = label.cost + heuristic(label);
        if (priority >= bound) {
            return;
        }
        int known = states.size();
        label.state = states.put(key(label.region, tag(label)));
        if (label.state < known && (closed.get(label.state) || priority >= leastPriorities[label.state])) {
            return;
        }
        if (label.state == leastPriorities.length) {
            leastPriorities = Arrays.copyOf(leastPriorities, 2 * label.state);
        }
        leastPriorities[label.state] = priority;
        push(label, priority);
    }

    private void push(RouteLabel label, double priority) {
        open.push(priority, labels.size());
        labels.add(label);
    }

    /** The cost from a label's corner through its border to the box round the ends. */
    private double heuristic(RouteLabel label) {
        Funnel funnel = label.funnel;
        double along = funnel.toward(nearestEndX(funnel.lowX()), nearestEndY(funnel.lowY()));
        double x = funnel.lowX() + along * (funnel.highX() - funnel.lowX());
        double y = funnel.lowY() + along * (funnel.highY() - funnel.lowY());
        return travel(funnel, x, y) + efforts.metre() * Planar.length(nearestEndX(x) - x, nearestEndY(y) - y);
    }

    private double nearestEndX(double x) {
        return Math.max(aroundEnds.minX(), Math.min(aroundEnds.maxX(), x));
    }

    private double nearestEndY(double y) {
        return Math.max(aroundEnds.minY(), Math.min(aroundEnds.maxY(), y));
    }

    /** Takes a label on from its border to a place, which becomes its corner. */
    private void goTo(RouteLabel label, double x, double y) {
        Funnel through = label.funnel.through(x, y, x, y);
        label.cost += travel(label.funnel, through.x(), through.y()) + travel(through, x, y);
        label.funnel = Funnel.at(x, y);
    }

    /** The cost of the straight line from a funnel's corner to a place. */
    private double travel(Funnel from, double x, double y) {
        double metre = efforts.metre();
        double plain = metre * Planar.length(x - from.x(), y - from.y());
        if (plain == 0 || costs.isUniform()) {
            return plain;
        }
        double bearing = PortableMath.atan2(y - from.y(), x - from.x());
        double cost = costs.travel(Pose.of(from.x(), from.y(), bearing), Pose.of(x, y, bearing)) * metre / costs.unit();
        // The straight line may cross forbidden floor where the true path would not.
        return Double.isInfinite(cost) ? plain : Math.max(plain, cost);
    }

    private double x(long node) {
        return lattice.x(Node.column(node));
    }

    private double y(long node) {
        return lattice.y(Node.row(node));
    }
}
