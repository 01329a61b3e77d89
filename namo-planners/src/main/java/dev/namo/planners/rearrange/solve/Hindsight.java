package dev.namo.planners.rearrange.solve;

import dev.namo.api.Pose;
import dev.namo.planners.rearrange.space.Configuration;
import dev.namo.planners.rearrange.space.Place;
import dev.namo.planners.rearrange.space.Reach;
import dev.namo.planners.rearrange.space.Space;
import dev.namo.planners.rearrange.space.Stand;
import dev.namo.planners.rearrange.space.Trail;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Guesses an order by walking the permutation net from its end: which object can be the last, which the one before,
 * and so on. Targets tend to lie in doors and corners. Going forward, an object that is placed there too early does its
 * harm many steps later; going backward, it only has to wait.
 */
final class Hindsight {
    private static final int STATES_FOR_EACH_OBJECT = 4;

    private final Space space;
    private final Configuration start;
    private final Digraph graph;
    private final LongHashSet seen = new LongHashSet();

    /** How often each object could not be the last. Those refused least are tried first. */
    private final int[] refusals;

    private final IntArrayList lastToFirst = new IntArrayList();
    private int[] longest = {};
    private int statesLeft;

    private Hindsight(Space space, Digraph graph) {
        this.space = space;
        this.start = space.start();
        this.graph = graph;
        this.refusals = new int[space.size()];
    }

    /** A rank for each object, lowest first. The objects for which no turn was found share the lowest. */
    static int[] ranks(Space space, Configuration goal, Digraph graph) {
        Hindsight hindsight = new Hindsight(space, graph);
        List<Place> all = hindsight.start.pending();
        hindsight.statesLeft = STATES_FOR_EACH_OBJECT * all.size();
        hindsight.undo(goal, all, null);
        int[] ranks = new int[space.size()];
        for (int i = 0; i < hindsight.longest.length; i++) {
            ranks[hindsight.longest[i]] = all.size() - i;
        }
        return ranks;
    }

    /**
     * Takes back the objects that are still placed, and says whether the search is over.
     *
     * @param onward where the robot must be able to go next, or null for its goal
     */
    private boolean undo(Configuration configuration, List<Place> placed, @Nullable Pose onward) {
        if (placed.isEmpty()) {
            return leadsOn(configuration, space.problem().start(), onward);
        }
        longest = lastToFirst.size() > longest.length ? lastToFirst.toArray() : longest;
        if (--statesLeft < 0) {
            return true;
        }
        BitSet objects = new BitSet();
        placed.forEach(place -> objects.set(place.object()));
        List<Place> candidates = placed.stream()
                .filter(last -> !graph.hasEdgeInto(last.object(), objects))
                .sorted(Comparator.comparingInt(place -> refusals[place.object()]))
                .toList();
        for (Place from : candidates) {
            lastToFirst.add(from.object());
            Configuration before = configuration.with(from);
            // The objects that go later stand where they are from the very start, so they must not shut the robot out.
            Configuration waiting = before.only(
                    place -> !place.isSettled() || start.get(place.object()).isSettled());
            for (Pose hold : holdsApart(before, from)) {
                if (leadsOn(waiting, space.problem().start(), hold)
                        && arrives(before, from.object(), hold, onward)
                        && undo(before, without(placed, from), hold)) {
                    return true;
                }
            }
            lastToFirst.removeAtIndex(lastToFirst.size() - 1);
            refusals[from.object()]++;
        }
        return false;
    }

    private static List<Place> without(List<Place> places, Place one) {
        return places.stream().filter(place -> place.object() != one.object()).toList();
    }

    /** One hold of an object in each of the robot's components around it. */
    private List<Pose> holdsApart(Configuration configuration, Place place) {
        space.arrange(configuration);
        Map<Long, Pose> holds = new LinkedHashMap<>();
        for (Stand stand : place.stands()) {
            if (Arrays.stream(stand.moves()).anyMatch(space::isFree)) {
                holds.putIfAbsent(space.reach(stand.robot()).id(), stand.robot());
            }
        }
        return List.copyOf(holds.values());
    }

    private boolean arrives(Configuration before, int object, Pose hold, @Nullable Pose onward) {
        space.arrange(before);
        long key = before.key(space.reach(hold).id());
        if (seen.contains(key)) {
            return false;
        }
        space.meter().count("sideSearches");
        Transfer transfer = Transfer.toTarget(space, before, object).after(Trail.from(hold));
        for (Trail end = transfer.next(); end != null; end = transfer.next()) {
            if (leadsOn(before.with(end.place()), end.robot(), onward)) {
                return seen.add(key);
            }
        }
        return false;
    }

    private boolean leadsOn(Configuration configuration, Pose robot, @Nullable Pose onward) {
        space.arrange(configuration);
        Reach reach = space.reach(robot);
        return onward == null ? reach.containsGoal() : reach.contains(onward);
    }
}
