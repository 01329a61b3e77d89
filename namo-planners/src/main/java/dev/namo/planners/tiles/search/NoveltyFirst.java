package dev.namo.planners.tiles.search;

import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.planners.tiles.bounds.BlockedMoves;
import dev.namo.planners.tiles.bounds.TargetDistances;
import dev.namo.planners.tiles.floor.TileProblem;
import dev.namo.planners.tiles.floor.TileRegion;
import dev.namo.planners.tiles.floor.TileState;
import java.util.BitSet;
import java.util.Optional;

/**
 * The order in which any plan is found soonest. A state is <i>novel</i> if it has a body on a tile, or a pair of
 * them, that no earlier state has had. Preferring those leads the search to what no heuristic sees, such as the use of
 * a tool (Kansky and others, 2023).
 *
 * <p>Three {@link NoveltyQueue}s take turns (Röger and Helmert, 2010). Each partitions the states by another sign of
 * progress, and counts novelty within each part, since each is quick on puzzles where the others are lost.
 *
 * <ul>
 *   <li>One heads for states with less in the way of the targets. It keeps every node, so the search is complete.
 *   <li>One heads for the targets, and tells states apart by how much room the agent has.
 *   <li>One gives equal turns to each distance from the targets with each amount of room, and so to detours.
 * </ul>
 */
final class NoveltyFirst implements PushOrder {
    /** The moves that one blocked move counts as. More clears a path before anything is moved along it. */
    private static final int PER_BLOCKED_MOVE = 3;

    /** Room is measured on a scale of logarithms, with so many marks for each factor of e. */
    private static final int MARKS_OF_ROOM = 4;

    /** A table of novelty may take one such part of the budget's memory. */
    private static final int PARTS_TO_A_TABLE = 8;

    private final TileState state;
    /** For each body, a number that it shares with those that are like it. */
    private final int[] classes;

    private final BlockedMoves blockedMoves;
    private final NoveltyQueue byBlocked;
    private final NoveltyQueue byRoom;
    private final NoveltyQueue inTurn;
    private final NoveltyQueue[] queues;
    /** The nodes that some queue has given. */
    private final BitSet taken = new BitSet();

    /** Numbers the facts, each of which is a class of body on a tile. */
    private final LongIndex index = new LongIndex();

    /** Each body's fact in the state that is being expanded, and in the one after a push. */
    private final int[] factsBefore;

    private final int[] facts;
    private int turn;
    // The two signs of progress, in the state that is being expanded.
    private int blocked;
    private int room;

    /** An order that takes a part of some bytes of memory for its tables. */
    NoveltyFirst(TileProblem problem, TileState state, TargetDistances distances, long memory) {
        byBlocked = new NoveltyQueue(false, memory / PARTS_TO_A_TABLE);
        byRoom = new NoveltyQueue(false, memory / PARTS_TO_A_TABLE);
        inTurn = new NoveltyQueue(true, memory / PARTS_TO_A_TABLE);
        queues = new NoveltyQueue[] {byBlocked, inTurn, byRoom};
        this.state = state;
        classes = StateHashes.classesOf(problem, distances);
        blockedMoves = new BlockedMoves(problem, state, distances);
        factsBefore = new int[classes.length];
        facts = new int[classes.length];
    }

    @Override
    public boolean countsCost() {
        return false;
    }

    @Override
    public long bytes() {
        return byBlocked.bytes() + byRoom.bytes() + inTurn.bytes();
    }

    @Override
    public Optional<BitSet> forget() {
        BitSet inUse = (BitSet) taken.clone();
        for (NoveltyQueue queue : queues) {
            queue.forget(inUse);
        }
        return Optional.of(inUse);
    }

    @Override
    public int next() {
        for (int tried = 0; tried < queues.length; tried++) {
            int node = queues[turn].next(taken);
            turn = (turn + 1) % queues.length;
            if (node >= 0) {
                taken.set(node);
                return node;
            }
        }
        return NO_NODE;
    }

    @Override
    public void enter(int movesLeft, TileRegion region) {
        room = (int) (MARKS_OF_ROOM * PortableMath.log(region.size()));
        blocked = blockedMoves.count(region.least());
        for (int body = 0; body < facts.length; body++) {
            factsBefore[body] = factOf(body);
            facts[body] = factsBefore[body];
        }
    }

    private int factOf(int body) {
        return index.put((long) classes[body] << Integer.SIZE | state.tile(body));
    }

    @Override
    public double cost(int walk, int direction) {
        return 0;
    }

    @Override
    public void add(int node, int direction, int movesLeft, double cost) {
        Ints load = state.load();
        for (int k = 0; k < load.size(); k++) {
            facts[load.get(k)] = factOf(load.get(k));
        }
        byBlocked.add(node, blocked, novelty(byBlocked, blocked, direction), movesLeft + PER_BLOCKED_MOVE * blocked);
        addIfNovel(byRoom, node, room, direction, movesLeft);
        addIfNovel(inTurn, node, movesLeft << Byte.SIZE | room, direction, movesLeft);
        for (int k = 0; k < load.size(); k++) {
            facts[load.get(k)] = factsBefore[load.get(k)];
        }
    }

    private void addIfNovel(NoveltyQueue queue, int node, int part, int direction, int movesLeft) {
        int novelty = novelty(queue, part, direction);
        if (novelty < NoveltyTable.NONE) {
            queue.add(node, part, novelty, movesLeft);
        }
    }

    private int novelty(NoveltyQueue queue, int part, int direction) {
        int novelty = NoveltyTable.NONE;
        for (int k = 0; k < state.load().size(); k++) {
            novelty = Math.min(
                    novelty, queue.table().add(part, facts[state.load().get(k)], direction, facts, index.size()));
        }
        return novelty;
    }
}
