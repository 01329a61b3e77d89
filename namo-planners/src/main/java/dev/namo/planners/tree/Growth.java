package dev.namo.planners.tree;

import dev.namo.api.Meter;
import dev.namo.api.Plan;
import dev.namo.geometry.search.Frontier;
import dev.namo.planners.search.Attempt;
import dev.namo.planners.search.PoseKey;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * RandomTree and Expand (van den Berg et al., algorithms 1 and 4), with goal-directed sampling.
 *
 * <p>A uniform iteration draws any state of the tree and adds the one after K random moves. A directed one takes the
 * most promising state and tries a few moves, often of an obstacle in the way. A share of the iterations is always
 * uniform, and directed ones add a bounded number of states for each of those, so the paper's proof of completeness
 * carries over.
 */
final class Growth<S> {
    private static final int DIRECTED_FOR_EACH_UNIFORM = 15;
    private static final int DIRECTED_MOVES = 5;

    /** A state's rank is its moves, plus these for each blocker, each state like it, and each move drawn. */
    private static final double BLOCKER = 2;

    private static final double LIKENESS = 4;
    private static final double DRAWN = 0.2;

    /** And this each time that it had no more new moves to give. */
    private static final double DRAWN_IN_VAIN = 2;

    /**
     * And this for the logarithm of how often its last move has been made before to the same effect, for each movable
     * up to a limit: the more there are, the more of them have nothing to do with the way.
     */
    private static final double REPEATED = 0.25;

    private static final int CROWD = 24;

    /** And this for each robot width between its component and the goal. */
    private static final double DISTANCE = 1;

    /** The least expansions spent on looking for a plan with fewer manipulations than the first. */
    private static final int SECOND_LOOK = 3000;

    /** Up to this many manipulations that look is likely to succeed, and gets as long as the first, within limits. */
    private static final int SHORT_PLAN = 7;

    /** After so many iterations without a new kind of state, this resolution has nothing left to give. */
    private static final int PATIENCE = 3000;

    /** Past this a tree stops growing, to stay within a usual heap. */
    private static final int MOST_STATES = 200_000;

    private final StateSpace<S> space;
    private final Sampling sampling;
    private final Attempt attempt;
    private final SplittableRandom random;
    private final List<S> states = new ArrayList<>();
    private final List<Kind> kindOf = new ArrayList<>();
    private final LongObjectHashMap<Kind> kinds = new LongObjectHashMap<>();
    private final LongIntHashMap lastMoves = new LongIntHashMap();
    private final Frontier promising = new Frontier();
    private final int crowd;
    private int mostManipulations = Integer.MAX_VALUE;

    /** The states that share a layout and an extent. */
    private static final class Kind {
        private final long extent;
        private final @Nullable IntList blockers;
        private double fewestMoves = Double.POSITIVE_INFINITY;
        private int count;

        Kind(long extent, @Nullable IntList blockers) {
            this.extent = extent;
            this.blockers = blockers;
        }
    }

    Growth(StateSpace<S> space, Sampling sampling, Attempt attempt, SplittableRandom random) {
        this.space = space;
        this.sampling = sampling;
        this.attempt = attempt;
        this.random = random;
        this.crowd = Math.min(CROWD, attempt.problem().world().movables().size());
    }

    /** Grows until it has offered a plan or used about some expansions, and says which. */
    boolean grow(long expansions) {
        Meter meter = attempt.meter();
        long start = meter.expansions();
        S first = space.solution(space.root());
        first = first != null ? first : search(start + expansions);
        if (first == null || !space.offer(first)) {
            return false;
        }
        // Random plans wander. Below the number of moves of one, a second tree has little room to, and is soon done.
        long more = space.manipulations(first) > SHORT_PLAN ? 0 : Math.min(2 * SECOND_LOOK, meter.expansions() - start);
        long end = meter.expansions() + SECOND_LOOK + more;
        for (S best = first; best != null && space.manipulations(best) > 2; ) {
            Growth<S> bounded = new Growth<>(space, sampling, attempt, random);
            bounded.mostManipulations = space.manipulations(best) - 1;
            best = bounded.search(end);
            Plan longer = attempt.latest().orElseThrow();
            if (best != null && space.offer(best)) {
                attempt.preferLatestTo(longer);
            }
        }
        return true;
    }

    private @Nullable S search(long end) {
        space.forget();
        add(space.root(), null);
        for (int iteration = 1, idle = 0; idle < PATIENCE && !promising.isEmpty(); iteration++) {
            attempt.meter().expand();
            if (attempt.meter().expansions() > end || states.size() > MOST_STATES) {
                attempt.noteCutShort();
                return null;
            }
            int known = kinds.size();
            boolean directed = sampling.goalDirected() && iteration % (DIRECTED_FOR_EACH_UNIFORM + 1) != 0;
            S solution = directed ? direct() : wander();
            if (solution != null) {
                return solution;
            }
            idle = kinds.size() > known ? 0 : idle + 1;
        }
        return null;
    }

    /** Draws a few moves from the most promising state before it looks at any, since going back there is dear. */
    private @Nullable S direct() {
        double rank = promising.least();
        int index = promising.pop();
        Kind kind = kindOf.get(index);
        List<S> drawn = new ArrayList<>();
        for (int draw = 0; draw < DIRECTED_MOVES && drawn.size() == draw; draw++) {
            S next = space.move(states.get(index), kind.blockers, random);
            if (next != null) {
                drawn.add(next);
            }
        }
        promising.push(rank + DRAWN * drawn.size() + (drawn.size() < DIRECTED_MOVES ? DRAWN_IN_VAIN : 0), index);
        for (S next : drawn) {
            if (isWithinBound(next)) {
                S solution = solution(next);
                if (solution != null) {
                    return solution;
                }
                add(next, kind);
            }
        }
        return null;
    }

    /** Makes K moves from any state, and gives a solution that they come to. */
    private @Nullable S wander() {
        S from = states.get(random.nextInt(states.size()));
        S state = from;
        for (int k = 0; k < sampling.moves(); k++) {
            S next = space.move(state, null, random);
            if (next != null && isWithinBound(next)) {
                S solution = solution(next);
                if (solution != null) {
                    return solution;
                }
                state = next;
            }
        }
        if (!state.equals(from)) {
            add(state, null);
        }
        return null;
    }

    private @Nullable S solution(S state) {
        S solution = space.solution(state);
        return solution != null && isWithinBound(solution) ? solution : null;
    }

    private boolean isWithinBound(S state) {
        return space.manipulations(state) <= mostManipulations;
    }

    private void add(S state, @Nullable Kind parent) {
        attempt.meter().count("treeStates");
        long extent = space.extent(state);
        Kind kind = kinds.getIfAbsentPut(
                PoseKey.mix(extent, space.layout(state)), () -> new Kind(extent, blockers(state, extent, parent)));
        double moves = space.moves(state);
        // A shorter way to a kind of state is as good as news.
        int likeness = moves < kind.fewestMoves - 0.5 ? 0 : ++kind.count;
        kind.fewestMoves = Math.min(kind.fewestMoves, moves);
        double repeats = Math.log(lastMoves.addToValue(PoseKey.mix(extent, space.lastMove(state)), 1));
        // The obstacle in hand may clear the way without a new hold; each other one takes at least one.
        if (kind.blockers != null
                && space.manipulations(state) + kind.blockers.count(it -> it != space.moved(state))
                        <= mostManipulations) {
            double rank = moves + BLOCKER * kind.blockers.size() + LIKENESS * likeness + REPEATED * crowd * repeats;
            // Nearness to the goal finds some plan sooner, but misleads the search for a shorter one.
            double distance = mostManipulations == Integer.MAX_VALUE ? space.distance(state) : 0;
            promising.push(rank + DISTANCE * distance, states.size());
        }
        states.add(state);
        kindOf.add(kind);
    }

    /** Finding them is most of a state's cost, and a move off the route that opens nothing seldom changes them. */
    private @Nullable IntList blockers(S state, long extent, @Nullable Kind parent) {
        IntList before = parent == null || parent.extent != extent ? null : parent.blockers;
        return before != null && !before.contains(space.moved(state)) ? before : space.blockers(state);
    }
}
