package dev.namo.planners.randomtree.internal;

import dev.namo.api.internal.SplitMix;
import dev.namo.geometry.search.PoseKey;
import dev.namo.planners.randomtree.internal.Rectangles.Spot;
import java.util.List;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Draws the moves of one tree on the rectangular map. A move slides a rectangle along an axis (van den Berg et al.,
 * algorithm 3). The robot goes with it until something stops it, and then takes hold elsewhere if it can, as in the
 * proof of their lemma 1. Where it holds decides which component it is in after a split.
 */
final class SlideSampler {
    private static final int DRAWS = 12;
    private static final int HOLDS_COMPARED = 6;
    private static final int MOST_REGRASPS = 4;

    private final Rectangles rectangles;
    private final SlideFloor floor;

    /** The fewest moves in which a directed move has come to each state. */
    private final LongDoubleHashMap directed = new LongDoubleHashMap();

    /** One direction for one rectangle, and how far it can go before it meets another. */
    private record Direction(int movable, int axis, int sign, long room) {}

    SlideSampler(Rectangles rectangles, SlideFloor floor) {
        this.rectangles = rectangles;
        this.floor = floor;
    }

    /** The state after a random move. A directed one is mostly of a favoured rectangle, of which there must be one. */
    @Nullable
    Slide move(Slide from, @Nullable IntList favoured, SplitMix random) {
        floor.goTo(from);
        int draws = rectangles.movables() == 0 ? 0 : DRAWS + rectangles.movables();
        for (int draw = 0; draw < draws; draw++) {
            Direction direction = drawDirection(favoured, random);
            if (direction == null) {
                continue;
            }
            Slide next = favoured == null ? anyMove(from, direction, random) : newMove(from, direction, random);
            if (next != null) {
                return next;
            }
        }
        return null;
    }

    /** A random rectangle with a random direction, or null if the robot cannot move it that way. */
    private @Nullable Direction drawDirection(@Nullable IntList favoured, SplitMix random) {
        int movable = favoured != null && random.nextInt(4) > 0
                ? favoured.get(random.nextInt(favoured.size()))
                : random.nextInt(rectangles.movables());
        int axis = random.nextInt(2);
        int sign = random.nextBoolean() ? 1 : -1;
        long room = rectangles.isMovable(movable) ? floor.room(movable, axis, sign) : 0;
        // With a margin, a directed move does more than take up the slack.
        long slack = favoured != null && rectangles.hasMargin() ? rectangles.robotWidth() / 4 : 0;
        if (room <= slack || floor.holds(movable, axis, sign).isEmpty()) {
            return null;
        }
        return new Direction(movable, axis, sign, room);
    }

    /** A move of any distance, or until it is blocked, or to a stop. */
    private @Nullable Slide anyMove(Slide from, Direction direction, SplitMix random) {
        Spot hold = farthestHold(direction, null, 1, random);
        if (hold == null) {
            return null;
        }
        long left = any(
                stops(direction, direction.room()).with(direction.room(), 1 + random.nextLong(direction.room())),
                random);
        Slide state = from;
        for (int regrasps = 0; hold != null; regrasps++) {
            long far = Math.min(left, reach(direction, hold));
            state = state.then(direction.movable(), hold, direction.axis(), direction.sign() * far);
            left -= far;
            floor.goTo(state);
            hold = left == 0 || regrasps == MOST_REGRASPS
                    ? null
                    : farthestHold(direction, null, HOLDS_COMPARED, random);
        }
        return state;
    }

    /** A move in one hold to a stop, which no directed move has come to in as few. */
    private @Nullable Slide newMove(Slide from, Direction direction, SplitMix random) {
        boolean holding = from.movable() == direction.movable()
                && (!rectangles.pushes()
                        || floor.holds(direction.movable(), direction.axis(), direction.sign())
                                .contains(from.robot()));
        // The hold that gets farthest saves regrasps, but another may leave the robot on the side that it needs.
        boolean savesRegrasps = random.nextInt(3) > 0;
        Spot hold = farthestHold(
                direction, holding && savesRegrasps ? from.robot() : null, savesRegrasps ? HOLDS_COMPARED : 1, random);
        if (hold == null) {
            return null;
        }
        long far = reach(direction, hold);
        LongArrayList stops = stops(direction, far);
        Slide next = from.then(
                direction.movable(),
                hold,
                direction.axis(),
                direction.sign() * (stops.isEmpty() ? far : any(stops, random)));
        // Of two stops that are close only one may fit a slot, so a search without a margin tells them apart.
        boolean exact = stops.notEmpty() && !rectangles.hasMargin();
        long key = PoseKey.mix(
                rectangles.key(rectangles.layoutKey(next), next.robot()),
                exact ? next.displacement(direction.movable()).on(direction.axis()) : 0);
        if (directed.getIfAbsent(key, Double.POSITIVE_INFINITY) <= next.moves() + 0.5) {
            return null;
        }
        directed.put(key, next.moves());
        return next;
    }

    /** The hold that gets farthest among some that are drawn, if any gets anywhere. The present one wins a tie. */
    private @Nullable Spot farthestHold(Direction direction, @Nullable Spot present, int draws, SplitMix random) {
        List<Spot> holds = floor.holds(direction.movable(), direction.axis(), direction.sign());
        Spot best = present;
        long farthest = present == null ? 0 : reach(direction, present);
        for (int draw = 0; draw < draws; draw++) {
            if (holds.isEmpty() || farthest >= direction.room()) {
                break;
            }
            Spot hold = holds.get(random.nextInt(holds.size()));
            long far = reach(direction, hold);
            if (far > farthest) {
                farthest = far;
                best = hold;
            }
        }
        return farthest > 0 ? best : null;
    }

    private long reach(Direction direction, Spot hold) {
        return Math.min(direction.room(), floor.room(hold, direction.movable(), direction.axis(), direction.sign()));
    }

    private LongArrayList stops(Direction direction, long limit) {
        return floor.stops(direction.movable(), direction.axis(), direction.sign(), limit);
    }

    private static long any(LongArrayList values, SplitMix random) {
        return values.get(random.nextInt(values.size()));
    }
}
