package dev.namo.planners.randomtree.internal;

import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
 *
 * <p>The result is a state in which the robot can walk to its goal, if one is found in time.
 */
final class TreeGrowth<S> implements Task<Optional<S>> {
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
    private long left;
    private int iterations;
    private int idle;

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

    TreeGrowth(StateSpace<S> space, Sampling sampling, Attempt attempt, SplittableRandom random, long expansions) {
        this.left = expansions;
        this.space = space;
        this.sampling = sampling;
        this.attempt = attempt;
        this.random = random;
        this.crowd = Math.min(CROWD, attempt.problem().world().movables().size());
    }

    @Override
    public Task<Optional<S>> step() {
        long before = attempt.meter().expansions();
        attempt.meter().expand();
        if (iterations++ == 0) {
            add(space.root(), null);
            return space.isSolution(space.root()) ? Task.done(Optional.of(space.root())) : this;
        }
        if (left < 0 || idle > PATIENCE || promising.isEmpty() || states.size() > MOST_STATES) {
            return Task.done(Optional.empty());
        }
        int known = kinds.size();
        S solution = sampling.goalDirected() && iterations % (DIRECTED_FOR_EACH_UNIFORM + 1) != 0 ? direct() : wander();
        idle = kinds.size() > known ? 0 : idle + 1;
        left -= attempt.meter().expansions() - before;
        return solution == null ? this : Task.done(Optional.of(solution));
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
            if (space.isSolution(next)) {
                return next;
            }
            add(next, kind);
        }
        return null;
    }

    /** Makes K moves from any state, and gives a solution that they come to. */
    private @Nullable S wander() {
        S from = states.get(random.nextInt(states.size()));
        S state = from;
        for (int k = 0; k < sampling.moves(); k++) {
            S next = space.move(state, null, random);
            if (next != null && space.isSolution(next)) {
                return next;
            }
            state = next == null ? state : next;
        }
        if (!state.equals(from)) {
            add(state, null);
        }
        return null;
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
        if (kind.blockers != null) {
            double rank = moves + BLOCKER * kind.blockers.size() + LIKENESS * likeness + REPEATED * crowd * repeats;
            promising.push(rank + DISTANCE * space.distance(state), states.size());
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
