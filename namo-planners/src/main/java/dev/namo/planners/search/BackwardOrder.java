package dev.namo.planners.search;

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
    private static final int MOST_REPAIRS = 8;

    private final PermutationNet<S> net;
    private final S state;
    /** The objects that have no turn yet, in the order in which they are tried. */
    private final List<Integer> left;
    /** Those that have, the last first. */
    private final List<Integer> later = new ArrayList<>();
    /** For each object that was put off, those that must have their turns first. */
    private final Map<Integer, List<Integer>> awaited = new HashMap<>();

    private List<Integer> best;
    private int fewestLeft = Integer.MAX_VALUE;
    private int repairs;

    BackwardOrder(PermutationNet<S> net, S state) {
        this.net = net;
        this.state = state;
        this.left = new ArrayList<>(net.pending(state));
        this.best = List.copyOf(left);
        Collections.reverse(left);
    }

    @Override
    public Task<List<Integer>> step() {
        return takeBack(left, later, true, 0).then(all -> {
            if (left.size() < fewestLeft) {
                fewestLeft = left.size();
                best = new ArrayList<>(later);
                best.addAll(left);
                Collections.reverse(best);
            }
            return all || later.isEmpty() || repairs++ == MOST_REPAIRS
                    ? Task.done(best)
                    : takeBack(new ArrayList<>(left), new ArrayList<>(), false, 0)
                            .then(alone -> alone ? repair(0, later.size()) : Task.done(best));
        });
    }

    /** Moves objects from one list to the other for as long as one can be the last, and says whether all could. */
    private Task<Boolean> takeBack(List<Integer> from, List<Integer> waiting, boolean heeds, int failures) {
        if (failures == from.size()) {
            return Task.done(from.isEmpty());
        }
        int last = from.remove(0);
        waiting.add(last);
        // The objects that go later stand at their starts from the very first, so they must not shut the robot out.
        boolean mayWait =
                (!heeds || awaited.getOrDefault(last, List.of()).stream().noneMatch(from::contains))
                        && net.reachesAll(net.relax(state, List.copyOf(waiting), List.of()));
        return (mayWait ? net.hasTransfer(net.relax(state, List.copyOf(waiting), from), last) : Task.done(false))
                .then(canBeLast -> {
                    if (!canBeLast) {
                        from.add(waiting.remove(waiting.size() - 1));
                    }
                    return takeBack(from, waiting, heeds, canBeLast ? 0 : failures + 1);
                });
    }

    /**
     * Goes back, knowing that those left can have their turns with a few of the later ones waiting, but not with more.
     */
    private Task<List<Integer>> repair(int few, int more) {
        if (more - few > 1) {
            int half = (few + more) / 2;
            return takeBack(new ArrayList<>(left), new ArrayList<>(later.subList(0, half)), false, 0)
                    .then(all -> all ? repair(half, more) : repair(few, half));
        }
        List<Integer> shutOut = new ArrayList<>(left);
        return takeBack(shutOut, new ArrayList<>(later.subList(0, more)), false, 0)
                .then(any -> {
                    awaited.computeIfAbsent(later.get(few), object -> new ArrayList<>())
                            .addAll(shutOut);
                    left.addAll(later.subList(few, later.size()));
                    later.subList(few, later.size()).clear();
                    return this;
                });
    }
}
