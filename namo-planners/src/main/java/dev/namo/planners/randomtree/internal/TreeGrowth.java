package dev.namo.planners.randomtree.internal;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Point;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.SplitMix;
import dev.namo.geometry.path.GoalSamples;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.PoseKey;
import dev.namo.geometry.search.Task;
import dev.namo.planners.search.Attempt;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * RandomTree and Expand (van den Berg et al., algorithms 1 and 4), with directed sampling after KPIECE (Şucan and
 * Kavraki, 2008).
 *
 * <p>A uniform iteration draws any state of the tree and adds the one after K random moves. For the directed ones the
 * floor is cut into cells. A state is filed in the cell where its robot stands, and in each where it is the first to
 * get to some floor. An iteration takes a cell that is near the goal and has seldom been taken, and tries a few moves
 * around there from the simplest of its states. A share of the iterations is always uniform, so the paper's proof of
 * completeness carries over.
 *
 * <p>The result is a state in which the robot can walk to its goal, if one is found in time.
 */
public final class TreeGrowth<S> implements Task<Optional<S>> {
    private static final int DIRECTED_FOR_EACH_UNIFORM = 15;
    private static final int DIRECTED_MOVES = 5;

    /** A cell's side in robot radii. */
    private static final double CELL = 2;

    /** A cell that is this many radii nearer to the goal is taken e times as often. Less is greedier. */
    private static final double DISTANCE_SCALE = 2;

    /**
     * In its cell a state waits a turn for each that it has had, this for each move, and this if it got to no new
     * floor.
     */
    private static final double PENALTY_FOR_A_MOVE = 0.5;

    private static final double PENALTY_WITHOUT_NEW_FLOOR = 2;

    /** A turn that gives no move counts as this many. */
    private static final int TURNS_FOR_A_FAILURE = 4;

    /**
     * After so many directed iterations in a row without a move, for each cell, this resolution has nothing left to
     * give.
     */
    private static final int MOST_FAILURES = 40;

    /** A state with its move, and its places in the cells. */
    private static final int BYTES_FOR_A_STATE = 600;

    private final StateSpace<S> space;
    private final Sampling sampling;
    private final Attempt attempt;
    private final SplitMix random;
    private final List<S> states = new ArrayList<>();
    private final LongIndex keys = new LongIndex();
    private final List<Cell> cells = new ArrayList<>();
    private final Frontier promising = new Frontier();
    private final double radius;
    private final MemoryAllowance memory;
    private Function<S, Task<?>> listener = state -> Task.nothing();

    /** What is left of an iteration that takes several steps, as those on a large floor do. */
    private @Nullable Task<Optional<S>> unfinished;

    private long expansionsLeft;
    private int iterations;
    private int failuresInARow;

    private static final class Cell {
        private final Point place;
        private final double distance;
        private final Frontier states = new Frontier();
        private int last = -1;
        private int turns;

        Cell(Point place, double distance) {
            this.place = place;
            this.distance = distance;
        }
    }

    /** A tree that stops growing after some expansions. */
    public TreeGrowth(StateSpace<S> space, Sampling sampling, Attempt attempt, SplitMix random, long expansions) {
        this.expansionsLeft = expansions;
        this.memory = attempt.meter().allowance(BYTES_FOR_A_STATE);
        this.space = space;
        this.sampling = sampling;
        this.attempt = attempt;
        this.random = random;
        this.radius = space.tree().floor().collider().robot().halfWidth();
    }

    /** Tells a listener of each state that it adds, while the floor is in that state. */
    public void tell(Function<S, Task<?>> added) {
        listener = added;
    }

    /** Whether it has stopped for want of new moves, so that another tree would fare no better. */
    boolean isExhausted() {
        return failuresInARow > MOST_FAILURES * Math.max(1, cells.size());
    }

    /**
     * Whether the last step has expansionsLeft an iteration unfinished. Nothing else may use the floor until it has
     * ended.
     */
    public boolean isInAnIteration() {
        return unfinished != null;
    }

    @Override
    public Task<Optional<S>> step() {
        long before = attempt.meter().expansions();
        if (unfinished == null) {
            attempt.meter().expand();
            if (expansionsLeft < 0 || isExhausted() || !memory.mayKeep(states.size())) {
                return Task.done(Optional.empty());
            }
        }
        Task<Optional<S>> iteration =
                unfinished != null ? unfinished.step() : draw().thenAtOnce(drawn -> addUntilSolved(drawn.iterator()));
        expansionsLeft -= attempt.meter().expansions() - before;
        unfinished = iteration.isDone() ? null : iteration;
        return iteration.isDone() && iteration.run().isPresent() ? iteration : this;
    }

    private Task<List<S>> draw() {
        iterations++;
        if (iterations == 1) {
            return Task.done(List.of(space.root()));
        }
        if (sampling.goalDirected() && iterations % (DIRECTED_FOR_EACH_UNIFORM + 1) != 0) {
            return Task.done(directed());
        }
        S from = states.get(random.nextInt(states.size()));
        return uniform(from, from, sampling.moves());
    }

    /** Adds states to the tree until one is a solution, and gives that one. */
    private Task<Optional<S>> addUntilSolved(Iterator<S> drawn) {
        if (!drawn.hasNext()) {
            return Task.done(Optional.empty());
        }
        S state = drawn.next();
        if (space.isSolution(state)) {
            return Task.done(Optional.of(state));
        }
        return add(state).thenAtOnce(added -> addUntilSolved(drawn));
    }

    /** Draws a few moves before it looks at any, since going back to their state is slow. */
    private List<S> directed() {
        int index = promising.pop();
        Cell cell = cells.get(index);
        double rank = cell.states.least();
        int state = cell.states.pop();
        List<S> drawn = space.movesNear(states.get(state), cell.place, DIRECTED_MOVES, random);
        int turns = drawn.isEmpty() ? TURNS_FOR_A_FAILURE : 1;
        failuresInARow = drawn.isEmpty() ? failuresInARow + 1 : 0;
        cell.states.push(rank + turns, state);
        cell.turns += turns;
        promising.push(cell.distance + PortableMath.log(1.0 + cell.turns), index);
        return drawn;
    }

    /** The state after some more random moves, or the first solution on the way; none if no move could be made. */
    private Task<List<S>> uniform(S from, S reached, int moves) {
        S state = reached;
        for (int made = 0; made < moves; made++) {
            if (!state.equals(from) && space.isSolution(state)) {
                break;
            }
            Task<S> move = space.move(state, random);
            if (!move.isDone()) {
                int rest = moves - made - 1;
                return move.then(next -> uniform(from, next, rest));
            }
            state = move.run();
        }
        return Task.done(state.equals(from) ? List.of() : List.of(state));
    }

    /** Adds a state, which may be one that another search has found. Nothing else may use the floor meanwhile. */
    public Task<S> add(S state) {
        attempt.meter().count("treeStates");
        states.add(state);
        if (!sampling.goalDirected()) {
            return tellListener(state);
        }
        double rank = PENALTY_FOR_A_MOVE * space.moves(state);
        return space.tellNewFloor(state, place -> file(place, rank)).thenAtOnce(told -> {
            file(space.robot(state), rank + PENALTY_WITHOUT_NEW_FLOOR);
            return tellListener(state);
        });
    }

    private Task<S> tellListener(S state) {
        return listener.apply(state).thenAtOnce(told -> Task.done(state));
    }

    /** Files the latest state in the cell of a place. */
    private void file(Point place, double rank) {
        int index = keys.put(PoseKey.of(0, place.x(), place.y(), 0, CELL * radius, 1));
        if (index == cells.size()) {
            cells.add(new Cell(place, GoalSamples.distance(attempt.problem(), place) / radius / DISTANCE_SCALE));
            promising.push(cells.get(index).distance, index);
        }
        Cell cell = cells.get(index);
        if (cell.last != states.size() - 1) {
            cell.last = states.size() - 1;
            cell.states.push(rank + random.nextDouble(), cell.last);
        }
    }
}
