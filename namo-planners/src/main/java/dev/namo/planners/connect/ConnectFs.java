package dev.namo.planners.connect;

import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.Workspace;
import dev.namo.planners.connect.Routes.Choice;
import dev.namo.planners.search.Aim;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.Crossing;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.Keyhole;
import dev.namo.planners.search.Logs;
import dev.namo.planners.search.ManipSearch;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.OpensKeyhole;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * ConnectFS (chapter 8.2.5.3) at one level: a best-first search of the tree whose nodes are states and whose edges are
 * solved keyholes. The keyhole graph bounds the objects that are left, so Manip-Search runs only on the best routes.
 *
 * <p>As in GraphConnect, a component is entered again only by fewer moves, or with more effort. A placement is taken
 * back, for the next best, when it stands near a later keyhole that fails.
 */
public final class ConnectFs {
    private static final Logger LOG = Logs.of(ConnectFs.class);
    private static final int PLACEMENTS = 4;

    /** The expansions that one keyhole may take beyond an allowance, however small that is. */
    private static final int ONE_KEYHOLE = 30_000;

    private final MoveTree tree;
    private final Workspace workspace;
    private final boolean leastWork;
    private final PriorityQueue<Task> tasks;
    private final LongIntHashMap entered = new LongIntHashMap();
    private final LongIntHashMap shallowest = new LongIntHashMap();
    private long order;
    private long wasted;
    private long allowance = Long.MAX_VALUE;

    /** Something to do, with the fewest objects and the least cost that a plan by way of it can have. */
    private record Task(int objects, double cost, int depth, long order, BooleanSupplier finishes) {}

    /**
     * A search of a tree.
     *
     * @param leastWork whether to compare all the routes with the fewest objects, or to follow the lightest
     */
    public ConnectFs(MoveTree tree, boolean leastWork) {
        this.tree = tree;
        this.workspace = tree.workspace();
        this.leastWork = leastWork;
        this.tasks = new PriorityQueue<>(Comparator.comparingInt(Task::objects)
                .thenComparingInt(task -> leastWork ? 0 : -task.depth())
                .thenComparingDouble(Task::cost)
                .thenComparingLong(Task::order));
    }

    /**
     * Searches until it has offered a plan, or has nothing left to try on the routes of the graph, or has spent some
     * expansions on keyholes that failed and on placements that took back another.
     */
    public boolean followRoutes(long expansions) {
        allowance = expansions;
        boolean solved = search(() -> wasted < allowance && tasks.element().objects() < Routes.NO_ROUTE);
        if (!solved && wasted >= allowance) {
            tree.attempt().noteCutShort();
        }
        return solved;
    }

    /** Searches until it has offered a plan or has nothing left to try, and says which. */
    public boolean search() {
        return followRoutes(Long.MAX_VALUE) || (!tree.isWalledOff() && search(() -> true));
    }

    private boolean search(BooleanSupplier goesOn) {
        if (order == 0) {
            Events.stage(workspace.meter(), "keyhole graph");
            add(0, 0, 0, () -> expand(tree.root(), null));
        }
        while (!tasks.isEmpty() && goesOn.getAsBoolean()) {
            if (tasks.remove().finishes().getAsBoolean()) {
                return true;
            }
        }
        return false;
    }

    private void add(int objects, double cost, int depth, BooleanSupplier finishes) {
        tasks.add(new Task(objects, cost, depth, order++, finishes));
    }

    private boolean expand(Branch branch, @Nullable Edge via) {
        if (via != null && !via.enters()) {
            return false;
        }
        Access access = tree.visit(branch);
        if (tree.finish(branch, access)) {
            return true;
        }
        access = tree.visit(branch);
        Visited visited = new Visited(access.area(), via == null ? null : via.visited);
        int fewest = Integer.MAX_VALUE;
        for (Choice choice : new Routes(workspace, access, tree.goal()).choices()) {
            if (choice.component() == null || !visited.covers(choice.component())) {
                Edge edge = new Edge(branch, via, visited, choice);
                edge.schedule(edge.objects);
                fewest = Math.min(fewest, edge.objects);
            }
        }
        if (via != null && fewest > via.objects) {
            via.schedule(via.objects);
        }
        return false;
    }

    /** A keyhole in one state, and the placements that it has given so far. */
    private final class Edge {
        private final Branch from;
        private final @Nullable Edge before;
        private final Visited visited;
        private final Keyhole keyhole;
        private final double mass;
        private final int objects;
        private @Nullable ManipSearch search;
        private int placements;
        private int scheduled = Integer.MAX_VALUE;
        private boolean hasEntered;

        Edge(Branch from, @Nullable Edge before, Visited visited, Choice choice) {
            this.from = from;
            this.before = before;
            this.visited = visited;
            this.keyhole = choice.keyhole();
            this.mass = choice.mass();
            this.objects = from.depth() + choice.objects();
        }

        /** Asks for its next placement when the search gets to plans with so many objects. */
        void schedule(int when) {
            if (placements >= tree.level().scaled(PLACEMENTS)) {
                tree.attempt().noteCutShort();
            } else if (when < scheduled) {
                scheduled = when;
                int turn = placements;
                add(when, leastWork ? from.cost() : mass, from.depth(), () -> turn == placements && place());
            }
        }

        private boolean isOpen() {
            boolean open = hasEntered
                    || keyhole.crossing().id() == Crossing.DESTINATION
                    || from.depth() < shallowest.getIfAbsent(keyhole.crossing().id(), 0)
                    || entered.get(keyhole.crossing().id()) < tree.level().scaled(1);
            if (!open) {
                tree.attempt().noteCutShort();
            }
            return open;
        }

        boolean enters() {
            boolean open = isOpen();
            if (open && !hasEntered) {
                hasEntered = true;
                entered.addToValue(keyhole.crossing().id(), 1);
                shallowest.updateValue(keyhole.crossing().id(), from.depth(), depth -> Math.min(depth, from.depth()));
            }
            return open;
        }

        private boolean place() {
            if (!isOpen()) {
                return false;
            }
            if (search == null) {
                Aim aim = new OpensKeyhole(workspace, keyhole, tree.visit(from));
                search = new ManipSearch(tree, from, keyhole.movable(), aim);
            }
            workspace.meter().count(placements == 0 ? "keyholes" : "globalBacktracks");
            long start = workspace.meter().expansions();
            search.stoppingAt(start + Math.min(Long.MAX_VALUE / 4, allowance) + ONE_KEYHOLE);
            Optional<ManipSearch.Result> result = Events.next(search, tree, from, keyhole.movable());
            wasted += result.isEmpty() || placements > 0 ? workspace.meter().expansions() - start : 0;
            LOG.debug(
                    "{} at depth {}: {}",
                    workspace.collider().name(keyhole.movable()),
                    from.depth(),
                    result.isPresent());
            if (result.isEmpty()) {
                workspace.meter().count("localBacktracks");
                scheduled = 0;
                blame(search.obstructions());
                return false;
            }
            placements++;
            scheduled = Integer.MAX_VALUE;
            Branch next = from.then(result.get().manipulation());
            add(objects, leastWork ? next.cost() : 0, next.depth(), () -> expand(next, this));
            if (tree.level().effort() > 0) {
                schedule(Routes.NO_ROUTE + objects);
            } else {
                tree.attempt().noteCutShort();
            }
            return false;
        }

        /** Takes back each earlier placement that was in this one's way, or near enough to keep the robot from it. */
        private void blame(IntHashSet obstructions) {
            Layout layout = workspace.layout();
            int failed = keyhole.movable();
            double room = 4 * workspace.problem().robot().radius()
                    + layout.body(failed).extent();
            for (Edge earlier = before; earlier != null; earlier = earlier.before) {
                int moved = earlier.keyhole.movable();
                double apart = layout.pose(moved).distanceTo(layout.pose(failed));
                if (obstructions.contains(moved)
                        || apart < room + layout.body(moved).extent()) {
                    earlier.schedule(earlier.objects);
                }
            }
        }
    }
}
