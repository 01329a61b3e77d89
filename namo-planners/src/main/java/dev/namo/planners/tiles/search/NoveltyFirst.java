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
 * The order in which any plan is found soonest. Novelty leads the search to what no estimate sees, such as the use of a
 * tool (Kansky and others, 2023). Three queues take turns (Röger and Helmert, 2010), and each starts to count novelty
 * afresh on another sign of progress, since each is quick on puzzles where the others are lost.
 *
 * <ul>
 *   <li>One heads for states with less in the way of the targets. It keeps every node, so the search is complete.
 *   <li>One heads for the targets, and tells states apart by how much room the agent has.
 *   <li>One gives equal turns to each distance from the targets with each amount of room, and so to detours.
 * </ul>
 */
final class NoveltyFirst implements PushOrder {
    /** The moves that one blocked move counts as. More clears the way before anything is moved along it. */
    private static final int PER_BLOCKED_MOVE = 3;

    /** Room is measured on a scale of logarithms, with so many marks for each factor of e. */
    private static final int MARKS_OF_ROOM = 4;

    /** A table of novelty may take one such part of the budget's memory. */
    private static final int PARTS_TO_A_TABLE = 8;

    private final TileState state;
    private final int[] classes;
    private final BlockedMoves blockedMoves;
    private final NoveltyQueue byBlocked;
    private final NoveltyQueue byRoom;
    private final NoveltyQueue inTurn;
    private final NoveltyQueue[] queues;
    private final BitSet taken = new BitSet();

    /** Numbers each class of body on each tile. */
    private final LongIndex index = new LongIndex();

    /** Each body's number in the state that was taken up last, and in the one after a push. */
    private final int[] standing;

    private final int[] facts;
    private int turn;
    private int blocked;
    private int room;

    /** An order that does not tell apart bodies with the same number among {@code classes}. */
    NoveltyFirst(TileProblem problem, TileState state, TargetDistances distances, int[] classes, long memory) {
        byBlocked = new NoveltyQueue(false, memory / PARTS_TO_A_TABLE);
        byRoom = new NoveltyQueue(false, memory / PARTS_TO_A_TABLE);
        inTurn = new NoveltyQueue(true, memory / PARTS_TO_A_TABLE);
        queues = new NoveltyQueue[] {byBlocked, inTurn, byRoom};
        this.state = state;
        this.classes = classes;
        blockedMoves = new BlockedMoves(problem, state, distances);
        standing = new int[classes.length];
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
        return -1;
    }

    @Override
    public void enter(int moves, TileRegion region) {
        room = (int) (MARKS_OF_ROOM * PortableMath.log(region.size()));
        blocked = blockedMoves.count(region.least());
        for (int body = 0; body < facts.length; body++) {
            standing[body] = factOf(body);
            facts[body] = standing[body];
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
    public void add(int node, int direction, int moves, double cost) {
        Ints load = state.load();
        for (int k = 0; k < load.size(); k++) {
            facts[load.get(k)] = factOf(load.get(k));
        }
        byBlocked.add(node, blocked, novelty(byBlocked, blocked, direction), moves + PER_BLOCKED_MOVE * blocked);
        addIfNovel(byRoom, node, room, direction, moves);
        addIfNovel(inTurn, node, moves << Byte.SIZE | room, direction, moves);
        for (int k = 0; k < load.size(); k++) {
            facts[load.get(k)] = standing[load.get(k)];
        }
    }

    private void addIfNovel(NoveltyQueue queue, int node, int part, int direction, int moves) {
        int novelty = novelty(queue, part, direction);
        if (novelty < NoveltyTable.NONE) {
            queue.add(node, part, novelty, moves);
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
