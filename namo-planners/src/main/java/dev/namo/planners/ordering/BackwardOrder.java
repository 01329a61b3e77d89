package dev.namo.planners.ordering;

import dev.namo.api.internal.PortableRandom;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Guesses an order of the pending objects by walking a {@link PermutationNet} from its end: which object can be the
 * last, which the one before, and so on. It ignores how the robot gets from one to the next.
 *
 * <p>It is stuck when the objects that wait at their starts shut out all those that are left. The one that tipped the
 * balance is then found by bisection and put off, and the walk goes on from before it.
 */
final class BackwardOrder<S> implements Task<List<Integer>> {
    /** How often it goes back. More give the forward search a better guess, later. */
    private static final int MOST_REPAIRS = 6;

    /**
     * How often it starts anew from a shuffled order when those do not help. Which objects go first is largely luck.
     */
    private static final int MOST_RESTARTS = 3;

    private final PermutationNet<S> net;
    private final S state;
    /** The objects that have no turn yet, in the order in which they are tried. */
    private final List<Integer> left;
    /** Those that have, the last first. */
    private final List<Integer> later = new ArrayList<>();
    /** For each object that was put off, those that must have their turns before it has. */
    private final Map<Integer, List<Integer>> awaited = new HashMap<>();

    private final List<Integer> best = new ArrayList<>();
    private int fewestLeft = Integer.MAX_VALUE;
    private int repairs;
    private int restarts;

    BackwardOrder(PermutationNet<S> net, S state) {
        this.net = net;
        this.state = state;
        this.left = new ArrayList<>(net.pending(state));
        Collections.reverse(left);
    }

    @Override
    public Task<List<Integer>> step() {
        return takeBack(left, later, awaited, 0).then(all -> {
            if (left.size() < fewestLeft) {
                fewestLeft = left.size();
                best.clear();
                best.addAll(later);
                best.addAll(left);
                Collections.reverse(best);
            }
            if (all || later.isEmpty()) {
                return Task.done(best);
            }
            if (repairs++ == MOST_REPAIRS) {
                return restart();
            }
            // If some are shut out with nothing waiting, putting an object off cannot help.
            return shutOutBy(0).then(stuck -> stuck.isEmpty() ? repair(0, later.size()) : restart());
        });
    }

    private Task<List<Integer>> restart() {
        left.addAll(later);
        later.clear();
        awaited.clear();
        repairs = 0;
        Collections.shuffle(left, new PortableRandom(restarts));
        return restarts++ == MOST_RESTARTS ? Task.done(best) : this;
    }

    /**
     * Moves objects from one list to the other for as long as one can be the last, and says whether all could.
     *
     * @param postponed for some objects, those that must leave the first list before them
     * @param failures how many objects in a row have failed to be the last
     */
    private Task<Boolean> takeBack(
            List<Integer> from, List<Integer> waiting, Map<Integer, List<Integer>> postponed, int failures) {
        if (failures == from.size()) {
            return Task.done(from.isEmpty());
        }
        int last = from.remove(0);
        waiting.add(last);
        boolean mustWait = !Collections.disjoint(postponed.getOrDefault(last, List.of()), from);
        // The objects that go later stand at their starts from the very first, so they must not shut the robot out.
        Task<Boolean> test = mustWait || !net.reachesAll(net.relax(state, waiting, List.of()))
                ? Task.done(false)
                : net.hasTransfer(net.relax(state, waiting, from), last);
        return test.then(canBeLast -> {
            if (canBeLast) {
                return takeBack(from, waiting, postponed, 0);
            }
            from.add(waiting.remove(waiting.size() - 1));
            return takeBack(from, waiting, postponed, failures + 1);
        });
    }

    /** Those of the objects left that get no turn even if only the first few of the later ones wait. */
    private Task<List<Integer>> shutOutBy(int few) {
        List<Integer> stuck = new ArrayList<>(left);
        return takeBack(stuck, new ArrayList<>(later.subList(0, few)), Map.of(), 0)
                .map(any -> stuck);
    }

    /** Goes back, knowing that a few of the later objects shut out none, but more do. */
    private Task<List<Integer>> repair(int few, int more) {
        int half = (few + more + 1) / 2;
        return shutOutBy(half).then(stuck -> {
            if (half < more) {
                return stuck.isEmpty() ? repair(half, more) : repair(few, half);
            }
            awaited.computeIfAbsent(later.get(few), object -> new ArrayList<>()).addAll(stuck);
            left.addAll(later.subList(few, later.size()));
            later.subList(few, later.size()).clear();
            return this;
        });
    }
}
