package dev.namo.planners.rearrange.solve;

import dev.namo.planners.rearrange.space.Move;
import dev.namo.planners.rearrange.space.OutOfEffort;
import dev.namo.planners.rearrange.space.Place;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Stand;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/** How many pushes one object needs to each of its targets when no other is there. */
final class Distances {
    /** The distance to a target that cannot be reached. Sums of it stay exact. */
    static final double NEVER = 1e9;

    private static final int MOST_PLACES = 1_000_000;

    private final Space space;
    private final int object;
    private final LongIntHashMap indices = new LongIntHashMap();
    private final List<double[]> rows = new ArrayList<>();
    private final BitSet alive = new BitSet();
    private final List<IntArrayList> onTarget;

    /** Follows every move from a place, and then goes back from each target. */
    Distances(Space space, Place start) {
        this.space = space;
        this.object = start.object();
        this.onTarget = space.targets().of(object).stream()
                .map(goal -> new IntArrayList())
                .toList();
        List<IntArrayList> sources = explore(start);
        for (int target = 0; target < space.targets().of(object).size(); target++) {
            spread(target, sources);
        }
    }

    /** Numbers the places, and gives for each those that a move leads from. */
    private List<IntArrayList> explore(Place start) {
        List<IntArrayList> sources = new ArrayList<>();
        Deque<Place> open = new ArrayDeque<>();
        index(start, sources, open);
        for (int from = 0; !open.isEmpty(); from++) {
            for (Stand stand : open.remove().stands()) {
                space.expand();
                for (Move move : stand.moves()) {
                    int to = index(move.to(), sources, open);
                    sources.get(to).add(from);
                }
            }
        }
        return sources;
    }

    private int index(Place place, List<IntArrayList> sources, Deque<Place> open) {
        return indices.getIfAbsentPut(place.key(), () -> {
            if (rows.size() == MOST_PLACES) {
                throw new OutOfEffort();
            }
            open.add(place);
            sources.add(new IntArrayList(4));
            double[] row = space.misses(object, place, NEVER);
            for (int target = 0; target < row.length; target++) {
                if (row[target] == 0) {
                    onTarget.get(target).add(rows.size());
                }
            }
            rows.add(row);
            return rows.size() - 1;
        });
    }

    private void spread(int target, List<IntArrayList> sources) {
        IntArrayList queue = IntArrayList.newList(onTarget.get(target));
        for (int head = 0; head < queue.size(); head++) {
            space.meter().check();
            int to = queue.get(head);
            alive.set(to);
            sources.get(to).forEach(from -> {
                if (rows.get(from)[target] == NEVER) {
                    rows.get(from)[target] = rows.get(to)[target] + 1;
                    queue.add(from);
                }
            });
        }
    }

    /** The pushes to each target. A place in a bin that was not met before gets an estimate. */
    double[] from(Place place) {
        int index = indices.getIfAbsent(place.key(), -1);
        return index >= 0
                ? rows.get(index)
                : space.misses(object, place, 1 + Math.floor(place.costToGo() / space.strideCost(object)));
    }

    /** Whether a place is a dead position, from which no target can be reached. */
    boolean isDead(Place place) {
        int index = indices.getIfAbsent(place.key(), -1);
        return index >= 0 && !alive.get(index);
    }
}
