package dev.namo.planners.tree;

import dev.namo.geometry.rectangular.RectangularMap;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.PoseKey;
import dev.namo.planners.tree.Rectangles.Spot;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * The tree's states on the exact rectangular map. A move slides a rectangle along an axis (algorithm 3). The robot goes
 * with it until something stops it, and then takes hold elsewhere if it can, as in the proof of lemma 1. Where it holds
 * decides which component it is in after a split.
 */
final class RectangularSpace implements StateSpace<Slide> {
    /** Flooding this many cells takes about as long as an expansion of the other searches. */
    static final int CELLS_TO_AN_EXPANSION = 100;

    private static final int DRAWS = 12;
    private static final int MOST_REGRASPS = 4;

    private final Rectangles rectangles;
    private final Attempt attempt;
    private final Slide root;
    private final Floor floor;
    private final Spot goal;
    private final int[] parents;
    private final LongDoubleHashMap directed = new LongDoubleHashMap();

    RectangularSpace(Rectangles rectangles, Attempt attempt) {
        this.rectangles = rectangles;
        this.attempt = attempt;
        root = Slide.root(rectangles);
        floor = new Floor(rectangles, root, attempt.meter());
        goal = rectangles.goal();
        parents = new int[floor.goTo(root).cells()];
    }

    @Override
    public Slide root() {
        return root;
    }

    @Override
    public void forget() {
        directed.clear();
    }

    @Override
    public @Nullable Slide move(Slide from, @Nullable IntList favoured, SplittableRandom random) {
        floor.goTo(from);
        for (int draw = 0; draw < DRAWS + rectangles.movables() && rectangles.movables() > 0; draw++) {
            int movable = favoured != null && favoured.notEmpty() && random.nextInt(4) == 0
                    ? favoured.get(random.nextInt(favoured.size()))
                    : random.nextInt(rectangles.movables());
            int axis = random.nextInt(2);
            int sign = random.nextBoolean() ? 1 : -1;
            boolean manipulable = rectangles.isMovable(movable)
                    && !floor.holds(movable, axis, sign).isEmpty();
            long room = manipulable ? floor.room(movable, axis, sign) : 0;
            Slide next = room == 0
                    ? null
                    : favoured == null
                            ? anyMove(from, movable, axis, sign, random)
                            : newMove(from, movable, axis, sign, random);
            if (next != null) {
                return next;
            }
        }
        return null;
    }

    /** A move of any distance, or until it is blocked, or to a stop. */
    private @Nullable Slide anyMove(Slide from, int movable, int axis, int sign, SplittableRandom random) {
        Spot hold = hold(from, movable, axis, sign, 1, random);
        if (hold == null) {
            return null;
        }
        long room = floor.room(movable, axis, sign);
        LongArrayList distances = floor.stops(movable, axis, sign, room).with(room, 1 + random.nextLong(room));
        return carry(from, movable, hold, axis, sign * distances.get(random.nextInt(distances.size())), random);
    }

    /** A move in one hold to a stop, which no directed move has come to in as few. */
    private @Nullable Slide newMove(Slide from, int movable, int axis, int sign, SplittableRandom random) {
        Spot hold = hold(from, movable, axis, sign, 3, random);
        if (hold == null) {
            return null;
        }
        long room = Math.min(floor.room(movable, axis, sign), floor.room(hold, movable, axis, sign));
        LongArrayList stops = floor.stops(movable, axis, sign, room);
        Slide next = from.then(
                movable, hold, axis, sign * (stops.isEmpty() ? room : stops.get(random.nextInt(stops.size()))));
        // Of two stops that are close only one may fit a slot, so a search without a margin tells them apart.
        long stop = stops.isEmpty() || rectangles.hasMargin()
                ? 0
                : next.displacement(movable).on(axis);
        long key = placesKey(
                PoseKey.mix(
                        PoseKey.mix(stop, bin(next.robot().x())),
                        bin(next.robot().y())),
                next);
        if (directed.getIfAbsent(key, Double.POSITIVE_INFINITY) <= next.moves() + 0.5) {
            return null;
        }
        directed.put(key, next.moves());
        return next;
    }

    /** The hold that gets farthest among some that are drawn. The one that the robot is in wins a tie. */
    private @Nullable Spot hold(Slide from, int movable, int axis, int sign, int draws, SplittableRandom random) {
        List<Spot> holds = floor.holds(movable, axis, sign);
        boolean holding =
                from.movable() == movable && draws > 1 && (!rectangles.pushes() || holds.contains(from.robot()));
        Spot best = holding ? from.robot() : null;
        long room = floor.room(movable, axis, sign);
        long farthest = best == null ? 0 : Math.min(room, floor.room(best, movable, axis, sign));
        for (int draw = 0; draw < draws && !holds.isEmpty(); draw++) {
            Spot hold = holds.get(random.nextInt(holds.size()));
            long far = Math.min(room, floor.room(hold, movable, axis, sign));
            if (far > farthest) {
                farthest = far;
                best = hold;
            }
        }
        return farthest > 0 ? best : null;
    }

    private Slide carry(Slide from, int movable, Spot first, int axis, long by, SplittableRandom random) {
        int sign = Long.signum(by);
        Slide state = from;
        Spot hold = first;
        long left = Math.abs(by);
        for (int regrasps = 0; hold != null; regrasps++) {
            long far = Math.min(left, floor.room(hold, movable, axis, sign));
            state = state.then(movable, hold, axis, sign * far);
            left -= far;
            floor.goTo(state);
            hold = left == 0 || regrasps == MOST_REGRASPS ? null : hold(state, movable, axis, sign, 4, random);
        }
        return state;
    }

    @Override
    public double moves(Slide state) {
        return state.moves();
    }

    @Override
    public long layout(Slide state) {
        return placesKey(0, state);
    }

    @Override
    public long extent(Slide state) {
        RectangularMap map = floor.goTo(state);
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;
        for (int i = 0; i < map.componentSize(); i++) {
            int cell = map.componentCell(i);
            first = Math.min(first, map.low(cell, 0) + map.low(cell, 1));
            last = Math.max(last, map.high(cell, 0) + map.high(cell, 1));
        }
        return PoseKey.mix(bin(first) / 2, bin(last) / 2);
    }

    @Override
    public long lastMove(Slide state) {
        Spot by = state.movable() < 0 ? Spot.ZERO : state.displacement(state.movable());
        return PoseKey.mix(PoseKey.mix(state.movable(), bin(by.x())), bin(by.y()));
    }

    @Override
    public int moved(Slide state) {
        return state.movable();
    }

    @Override
    public double distance(Slide state) {
        RectangularMap map = floor.goTo(state);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < map.componentSize(); i++) {
            int cell = map.componentCell(i);
            double x = Math.max(0, Math.max(map.low(cell, 0) - goal.x(), goal.x() - map.high(cell, 0)));
            double y = Math.max(0, Math.max(map.low(cell, 1) - goal.y(), goal.y() - map.high(cell, 1)));
            least = Math.min(least, x * x + y * y);
        }
        return Math.sqrt(least) / rectangles.robotWidth();
    }

    private long placesKey(long start, Slide state) {
        long key = start;
        for (int movable = 0; movable < rectangles.movables(); movable++) {
            Spot by = state.displacement(movable);
            key = PoseKey.mix(PoseKey.mix(key, bin(by.x())), bin(by.y()));
        }
        return key;
    }

    private long bin(long length) {
        return Math.floorDiv(length + rectangles.robotWidth() / 2, rectangles.robotWidth());
    }

    /** A breadth-first search that takes all it can reach for free before it enters one more rectangle. */
    @Override
    public @Nullable IntList blockers(Slide state) {
        RectangularMap map = floor.goTo(state);
        Arrays.fill(parents, -1);
        int target = map.cellAt(goal.x(), goal.y());
        int start = map.componentCell(0);
        IntArrayList steps = IntArrayList.newListWith(start, start);
        while (steps.notEmpty() && parents[target] < 0) {
            IntArrayList dearer = new IntArrayList();
            while (steps.notEmpty() && parents[target] < 0) {
                int cell = steps.removeAtIndex(steps.size() - 1);
                int from = steps.removeAtIndex(steps.size() - 1);
                if (parents[cell] < 0) {
                    parents[cell] = from;
                    addSteps(map, cell, steps, dearer);
                }
            }
            steps = dearer;
        }
        attempt.meter().expand(2 * map.cells() / CELLS_TO_AN_EXPANSION);
        IntHashSet blockers = new IntHashSet();
        for (int cell = target; cell != start && parents[target] >= 0; cell = parents[cell]) {
            blockers.add(map.entered(parents[cell], cell));
        }
        blockers.remove(-1);
        return parents[target] < 0 ? null : blockers.toSortedList();
    }

    private void addSteps(RectangularMap map, int cell, IntArrayList free, IntArrayList dearer) {
        for (int way = 0; way < 4; way++) {
            int next = map.neighbour(cell, way);
            int entered = next < 0 || parents[next] >= 0 ? rectangles.count() : map.entered(cell, next);
            if (entered < 0 || rectangles.isMovable(entered)) {
                (entered < 0 ? free : dearer).add(cell);
                (entered < 0 ? free : dearer).add(next);
            }
        }
    }

    @Override
    public int manipulations(Slide state) {
        return state.manipulations();
    }

    @Override
    public @Nullable Slide solution(Slide state) {
        floor.goTo(state);
        return floor.reaches(goal) ? new Pruning(rectangles, floor).of(state) : null;
    }

    @Override
    public boolean offer(Slide solution) {
        attempt.offer(new Recovery(rectangles, floor, attempt).steps(solution));
        return true;
    }
}
