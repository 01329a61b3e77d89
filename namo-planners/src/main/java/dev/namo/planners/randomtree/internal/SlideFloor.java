package dev.namo.planners.randomtree.internal;

import dev.namo.api.Meter;
import dev.namo.geometry.rectangular.RectangularMap;
import dev.namo.planners.randomtree.internal.Rectangles.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/** The rectangular map in the state last gone to, and what the robot can hold and move there. */
final class SlideFloor {
    /** Flooding this many cells takes about as long as an expansion of the other searches. */
    static final int CELLS_TO_AN_EXPANSION = 100;

    private final Rectangles rectangles;
    private final RectangularMap map;
    private final Meter meter;

    /** For each axis, each rectangle's low and high side in turn, and those of its C-obstacle. */
    private final long[][] sides = new long[2][];

    private final long[][] grown;
    private Slide state;
    private @Nullable Slide flooded;

    /** The holds in this state, by movable and for a pusher by face, found when they are first asked for. */
    private final IntObjectHashMap<List<Spot>> holds = new IntObjectHashMap<>();

    SlideFloor(Rectangles rectangles, Slide root, Meter meter) {
        this.rectangles = rectangles;
        this.meter = meter;
        for (int axis = 0; axis < 2; axis++) {
            int on = axis;
            sides[axis] = IntStream.range(0, 2 * rectangles.count())
                    .mapToLong(line -> rectangles.side(line / 2, on, line % 2))
                    .toArray();
        }
        grown = rectangles.grownSides();
        map = new RectangularMap(grown);
        state = root;
        flood();
    }

    /** Moves the rectangles to where a state has them, and finds the robot's component. */
    RectangularMap goTo(Slide next) {
        place(next);
        if (flooded != state) {
            flood();
        }
        return map;
    }

    /** Moves the rectangles alone, which is all that {@link #room} needs. */
    void place(Slide next) {
        if (next != state) {
            for (int movable = 0; movable < rectangles.movables(); movable++) {
                for (int axis = 0; axis < 2; axis++) {
                    shift(
                            movable,
                            axis,
                            next.displacement(movable).on(axis)
                                    - state.displacement(movable).on(axis));
                }
            }
            state = next;
            flooded = null;
        }
    }

    private void shift(int movable, int axis, long by) {
        if (by != 0) {
            map.shift(movable, axis, by);
            for (int line = 2 * movable; line < 2 * movable + 2; line++) {
                sides[axis][line] += by;
                grown[axis][line] += by;
            }
        }
    }

    private void flood() {
        flooded = state;
        holds.clear();
        map.flood(map.cellAt(state.robot().x(), state.robot().y()));
        meter.expand(1 + map.componentSize() / CELLS_TO_AN_EXPANSION);
    }

    boolean reaches(Spot spot) {
        return map.isReached(map.cellAt(spot.x(), spot.y()));
    }

    /** Spots of the robot's component from which it may move a rectangle one way along an axis. */
    List<Spot> holds(int movable, int axis, int sign) {
        int rear = 2 * axis + (sign > 0 ? 0 : 1);
        return holds.getIfAbsentPut(4 * movable + (rectangles.pushes() ? rear : 0), () -> {
            List<Spot> found = new ArrayList<>();
            for (int face = 0; face < 4; face++) {
                if (!rectangles.pushes() || face == rear) {
                    addHolds(movable, face / 2, face % 2, found);
                }
            }
            return found;
        });
    }

    /** Those in each cell of the band before a face, as near to the face as the cell allows. */
    private void addHolds(int movable, int normal, int high, List<Spot> found) {
        int along = 1 - normal;
        long face = grown[normal][2 * movable + high];
        long first = rectangles.holdLimit(movable, along, 0)
                + state.displacement(movable).on(along);
        long last = rectangles.holdLimit(movable, along, 1)
                + state.displacement(movable).on(along);
        Spot low = Spot.of(normal, high == 0 ? face - rectangles.band() : face, first);
        Spot top = Spot.of(normal, high == 0 ? face : face + rectangles.band(), last);
        map.forReachedCells(low.x(), low.y(), top.x(), top.y(), cell -> {
            long before = Math.max(map.low(cell, normal), Math.min(map.high(cell, normal), face));
            long from = Math.max(first, map.low(cell, along));
            long to = Math.min(last, map.high(cell, along));
            found.add(Spot.of(normal, before, Math.max(from, Math.min(to, (first + last) / 2))));
            // From either end the robot has the most room to carry the rectangle sideways.
            if (from < to && !rectangles.pushes()) {
                found.add(Spot.of(normal, before, from));
                found.add(Spot.of(normal, before, to));
            }
        });
    }

    /** How far a rectangle can go one way before it meets another. Nowhere, if it overlaps one. */
    long room(int movable, int axis, int sign) {
        int across = 1 - axis;
        return room(
                sides,
                movable,
                axis,
                sign,
                sides[axis][2 * movable],
                sides[axis][2 * movable + 1],
                sides[across][2 * movable],
                sides[across][2 * movable + 1]);
    }

    /** How far the robot can go one way from a spot, with a rectangle in its hold. */
    long room(Spot robot, int held, int axis, int sign) {
        return room(grown, held, axis, sign, robot.on(axis), robot.on(axis), robot.on(1 - axis), robot.on(1 - axis));
    }

    private static long room(
            long[][] lines, int except, int axis, int sign, long back, long front, long left, long right) {
        long room = Long.MAX_VALUE;
        for (int line = 0; line < lines[axis].length; line += 2) {
            if (line != 2 * except && lines[1 - axis][line] < right && left < lines[1 - axis][line + 1]) {
                boolean behind = sign > 0 ? lines[axis][line + 1] <= back : lines[axis][line] >= front;
                long ahead = sign > 0 ? lines[axis][line] - front : back - lines[axis][line + 1];
                if (!behind) {
                    room = Math.min(room, Math.max(0, ahead));
                }
            }
        }
        return room == Long.MAX_VALUE ? 0 : room;
    }

    /**
     * The distances, up to a limit, at which a rectangle is best left. As it moves, its trailing side clears others and
     * so opens gaps, for them or for the robot, and its leading side closes gaps. Between an opening and the closing
     * that comes next, it is in the way of less than anywhere near, and halfway it has the most room. For a slot that
     * fits exactly the two coincide.
     */
    LongArrayList stops(int movable, int axis, int sign, long limit) {
        // An event is twice its distance, plus one if it closes.
        LongArrayList events = LongArrayList.newListWith(2 * limit + 1);
        int trailing = sign > 0 ? 0 : 1;
        for (long[][] lines : List.of(sides, grown)) {
            for (int line = 0; line < lines[axis].length; line++) {
                long distance = sign * (lines[axis][line] - lines[axis][2 * movable + 1 - line % 2]);
                if (line / 2 != movable && distance > 0 && distance <= limit) {
                    events.add(2 * distance + (line % 2 == trailing ? 1 : 0));
                }
            }
        }
        events.sortThis();
        LongArrayList stops = new LongArrayList();
        for (int i = 1; i < events.size(); i++) {
            if (events.get(i - 1) % 2 == 0 && events.get(i) % 2 == 1) {
                stops.add((events.get(i - 1) / 2 + events.get(i) / 2) / 2);
            }
        }
        return stops;
    }
}
