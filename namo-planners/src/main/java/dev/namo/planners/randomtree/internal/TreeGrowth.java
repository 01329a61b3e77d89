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
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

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
    private static final double NEARER = 4;

    /**
     * In its cell a state waits a turn for each that it has had, this for each move, and this if it got to no new
     * floor.
     */
    private static final double MOVE = 0.5;

    private static final double NOTHING_NEW = 4;

    /** A turn that gives no move counts as this many. */
    private static final int IN_VAIN = 4;

    /** After so many directed iterations in vain for each cell, this resolution has nothing left to give. */
    private static final int MOST_IN_VAIN = 40;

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
    private Consumer<S> listener = state -> {};
    private long left;
    private int iterations;
    private int inVain;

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
        this.left = expansions;
        this.memory = attempt.meter().allowance(BYTES_FOR_A_STATE);
        this.space = space;
        this.sampling = sampling;
        this.attempt = attempt;
        this.random = random;
        this.radius = space.tree().floor().collider().robot().halfWidth();
    }

    /** Tells a listener of each state that it adds, while the floor is in that state. */
    public void tell(Consumer<S> added) {
        listener = added;
    }

    /** Whether it has stopped for want of new moves, so that another tree would fare no better. */
    boolean isExhausted() {
        return inVain > MOST_IN_VAIN * Math.max(1, cells.size());
    }

    @Override
    public Task<Optional<S>> step() {
        long before = attempt.meter().expansions();
        attempt.meter().expand();
        if (left < 0 || isExhausted() || !memory.mayKeep(states.size())) {
            return Task.done(Optional.empty());
        }
        List<S> drawn = iterations++ == 0
                ? List.of(space.root())
                : sampling.goalDirected() && iterations % (DIRECTED_FOR_EACH_UNIFORM + 1) != 0 ? directed() : uniform();
        for (S state : drawn) {
            if (space.isSolution(state)) {
                return Task.done(Optional.of(state));
            }
            add(state);
        }
        left -= attempt.meter().expansions() - before;
        return this;
    }

    /** Draws a few moves before it looks at any, since going back to their state is dear. */
    private List<S> directed() {
        int index = promising.pop();
        Cell cell = cells.get(index);
        double rank = cell.states.least();
        int state = cell.states.pop();
        List<S> drawn = space.movesNear(states.get(state), cell.place, DIRECTED_MOVES, random);
        int turns = drawn.isEmpty() ? IN_VAIN : 1;
        inVain = drawn.isEmpty() ? inVain + 1 : 0;
        cell.states.push(rank + turns, state);
        cell.turns += turns;
        promising.push(cell.distance + PortableMath.log(1.0 + cell.turns), index);
        return drawn;
    }

    /** The state after K moves from any state, or the first solution on the way. */
    private List<S> uniform() {
        S from = states.get(random.nextInt(states.size()));
        S state = from;
        for (int k = 0; k < sampling.moves() && (state.equals(from) || !space.isSolution(state)); k++) {
            S next = space.move(state, random);
            state = next == null ? state : next;
        }
        return state.equals(from) ? List.of() : List.of(state);
    }

    /** Adds a state, which may be one that another search has found. */
    public void add(S state) {
        attempt.meter().count("treeStates");
        states.add(state);
        if (sampling.goalDirected()) {
            double rank = MOVE * space.moves(state);
            space.tellNewFloor(state, place -> file(place, rank));
            file(space.robot(state), rank + NOTHING_NEW);
        }
        listener.accept(state);
    }

    /** Files the latest state in the cell of a place. */
    private void file(Point place, double rank) {
        int index = keys.put(PoseKey.of(0, place.x(), place.y(), 0, CELL * radius, 1));
        if (index == cells.size()) {
            cells.add(new Cell(place, GoalSamples.distance(attempt.problem(), place) / radius / NEARER));
            promising.push(cells.get(index).distance, index);
        }
        Cell cell = cells.get(index);
        if (cell.last != states.size() - 1) {
            cell.last = states.size() - 1;
            cell.states.push(rank + random.nextDouble(), cell.last);
        }
    }
}
