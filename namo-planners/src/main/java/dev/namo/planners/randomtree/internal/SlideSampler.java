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

    /** One way for one rectangle, and how far it can go before it meets another. */
    private record Way(int movable, int axis, int sign, long room) {}

    SlideSampler(Rectangles rectangles, SlideFloor floor) {
        this.rectangles = rectangles;
        this.floor = floor;
    }

    /** The state after a random move. A directed one is mostly of a favoured rectangle, of which there must be one. */
    @Nullable
    Slide move(Slide from, @Nullable IntList favoured, SplitMix random) {
        floor.goTo(from);
        Slide next = null;
        for (int draw = 0; next == null && draw < DRAWS + rectangles.movables() && rectangles.movables() > 0; draw++) {
            int movable = favoured != null && random.nextInt(4) > 0
                    ? favoured.get(random.nextInt(favoured.size()))
                    : random.nextInt(rectangles.movables());
            int axis = random.nextInt(2);
            int sign = random.nextBoolean() ? 1 : -1;
            long room = rectangles.isMovable(movable) ? floor.room(movable, axis, sign) : 0;
            // With a margin, a directed move does more than take up the slack.
            long slack = favoured != null && rectangles.hasMargin() ? rectangles.robotWidth() / 4 : 0;
            if (room > slack && !floor.holds(movable, axis, sign).isEmpty()) {
                Way way = new Way(movable, axis, sign, room);
                next = favoured == null ? anyMove(from, way, random) : newMove(from, way, random);
            }
        }
        return next;
    }

    /** A move of any distance, or until it is blocked, or to a stop. */
    private @Nullable Slide anyMove(Slide from, Way way, SplitMix random) {
        Spot hold = farthestHold(way, null, 1, random);
        if (hold == null) {
            return null;
        }
        long left = any(stops(way, way.room()).with(way.room(), 1 + random.nextLong(way.room())), random);
        Slide state = from;
        for (int regrasps = 0; hold != null; regrasps++) {
            long far = Math.min(left, reach(way, hold));
            state = state.then(way.movable(), hold, way.axis(), way.sign() * far);
            left -= far;
            floor.goTo(state);
            hold = left == 0 || regrasps == MOST_REGRASPS ? null : farthestHold(way, null, HOLDS_COMPARED, random);
        }
        return state;
    }

    /** A move in one hold to a stop, which no directed move has come to in as few. */
    private @Nullable Slide newMove(Slide from, Way way, SplitMix random) {
        boolean holding = from.movable() == way.movable()
                && (!rectangles.pushes()
                        || floor.holds(way.movable(), way.axis(), way.sign()).contains(from.robot()));
        // The hold that gets farthest saves regrasps, but another may leave the robot on the side that it needs.
        boolean thrifty = random.nextInt(3) > 0;
        Spot hold = farthestHold(way, holding && thrifty ? from.robot() : null, thrifty ? HOLDS_COMPARED : 1, random);
        if (hold == null) {
            return null;
        }
        long far = reach(way, hold);
        LongArrayList stops = stops(way, far);
        Slide next =
                from.then(way.movable(), hold, way.axis(), way.sign() * (stops.isEmpty() ? far : any(stops, random)));
        // Of two stops that are close only one may fit a slot, so a search without a margin tells them apart.
        boolean exact = stops.notEmpty() && !rectangles.hasMargin();
        long key = PoseKey.mix(
                rectangles.key(rectangles.layoutKey(next), next.robot()),
                exact ? next.displacement(way.movable()).on(way.axis()) : 0);
        if (directed.getIfAbsent(key, Double.POSITIVE_INFINITY) <= next.moves() + 0.5) {
            return null;
        }
        directed.put(key, next.moves());
        return next;
    }

    /** The hold that gets farthest among some that are drawn, if any gets anywhere. The present one wins a tie. */
    private @Nullable Spot farthestHold(Way way, @Nullable Spot present, int draws, SplitMix random) {
        List<Spot> holds = floor.holds(way.movable(), way.axis(), way.sign());
        Spot best = present;
        long farthest = present == null ? 0 : reach(way, present);
        for (int draw = 0; draw < draws && farthest < way.room() && !holds.isEmpty(); draw++) {
            Spot hold = holds.get(random.nextInt(holds.size()));
            long far = reach(way, hold);
            if (far > farthest) {
                farthest = far;
                best = hold;
            }
        }
        return farthest > 0 ? best : null;
    }

    private long reach(Way way, Spot hold) {
        return Math.min(way.room(), floor.room(hold, way.movable(), way.axis(), way.sign()));
    }

    private LongArrayList stops(Way way, long limit) {
        return floor.stops(way.movable(), way.axis(), way.sign(), limit);
    }

    private static long any(LongArrayList values, SplitMix random) {
        return values.get(random.nextInt(values.size()));
    }
}
