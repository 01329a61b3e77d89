package dev.namo.geometry.grid;

import dev.namo.api.MemoryAllowance;
import dev.namo.api.Meter;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Jump point search, Harabor and Grastien's A* for a shortest path with eight neighbours, here with no corner cut.
 * Among equal paths it takes the one that goes diagonally first, which turns only just past a corner. So only those
 * nodes are queued, and the straight stretches between them are scanned 64 nodes at a time. A long stretch is queued in
 * parts, so an open floor costs what the trip needs and not what the bounds hold.
 *
 * <p>The result is the nodes at which the path starts, turns and ends, or none if there is no path.
 */
final class JumpSearch implements Task<long[]> {
    private static final double DIAGONAL = Math.sqrt(2);
    private static final int NOWHERE = Integer.MIN_VALUE;
    private static final int SCANS_IN_A_STEP = 512;
    private static final int SCANS_TO_AN_EXPANSION = 32;
    private static final int LONGEST_SCAN_IN_WORDS = 3;
    private static final int LONGEST_DIAGONAL = 48;
    private static final int BYTES_TO_A_JUMP = 80;

    /** The estimate is this much too high, which breaks the ties of an open floor toward the goal. */
    private static final double TIE_BREAK = 1 + 1e-7;

    private final BitPlane floor;
    private final Meter meter;
    private final MemoryAllowance memory;
    private final int goalX;
    private final int goalY;
    private final Frontier frontier = new Frontier();
    private final List<Jump> jumps = new ArrayList<>(64);
    private final LongIndex closed = new LongIndex();
    private int scans;

    /** A node that is reached from another diagonally and then straight, in the direction (dx, dy). */
    private record Jump(@Nullable Jump from, int x, int y, int dx, int dy, double cost) {}

    JumpSearch(BitPlane floor, long start, long goal, Meter meter) {
        this.floor = floor;
        this.meter = meter;
        this.memory = meter.allowance(BYTES_TO_A_JUMP);
        this.goalX = Node.column(goal);
        this.goalY = Node.row(goal);
        if (floor.isFree(Node.column(start), Node.row(start)) && floor.isFree(goalX, goalY)) {
            queue(new Jump(null, Node.column(start), Node.row(start), 0, 0, 0));
        }
    }

    @Override
    public Task<long[]> step() {
        scans = 0;
        while (scans < SCANS_IN_A_STEP && !frontier.isEmpty()) {
            Jump jump = jumps.get(frontier.pop());
            if (jump.x() == goalX && jump.y() == goalY) {
                return Task.done(trace(jump));
            }
            if (closed.add(Node.of(jump.x(), jump.y(), Math.abs(jump.dx() * jump.dy())))) {
                expand(jump);
            }
        }
        meter.expand(scans / SCANS_TO_AN_EXPANSION);
        if (!memory.mayKeep(jumps.size())) {
            throw new GridTooLargeException();
        }
        return frontier.isEmpty() ? Task.done(new long[0]) : this;
    }

    private void expand(Jump at) {
        if (at.dx() != 0 && at.dy() != 0) {
            diagonal(at, at.dx(), at.dy());
            return;
        }
        if (at.from() == null) {
            for (int side = -1; side <= 1; side += 2) {
                straight(at, at.x(), at.y(), side, 0);
                straight(at, at.x(), at.y(), 0, side);
                diagonal(at, side, 1);
                diagonal(at, side, -1);
            }
            return;
        }
        straight(at, at.x(), at.y(), at.dx(), at.dy());
        for (int side = -1; side <= 1; side += 2) {
            int x = side * at.dy();
            int y = side * at.dx();
            if (!floor.isFree(at.x() - at.dx() + x, at.y() - at.dy() + y) && floor.isFree(at.x() + x, at.y() + y)) {
                straight(at, at.x(), at.y(), x, y);
                diagonal(at, at.dx() + x, at.dy() + y);
            }
        }
    }

    private void diagonal(Jump from, int dx, int dy) {
        int x = from.x();
        int y = from.y();
        while (floor.isFree(x + dx, y) && floor.isFree(x, y + dy) && floor.isFree(x + dx, y + dy)) {
            x += dx;
            y += dy;
            if (x == goalX && y == goalY) {
                reach(from, x, y, dx, dy);
                return;
            }
            straight(from, x, y, dx, 0);
            straight(from, x, y, 0, dy);
            if (Math.abs(x - from.x()) == LONGEST_DIAGONAL) {
                reach(from, x, y, dx, dy);
                return;
            }
        }
    }

    private void straight(Jump from, int x, int y, int dx, int dy) {
        scans++;
        boolean upright = dx == 0;
        int stop = upright ? scan(true, x, y + dy, dy) : scan(false, y, x + dx, dx);
        if (stop != NOWHERE) {
            reach(from, upright ? x : stop, upright ? stop : y, dx, dy);
        }
    }

    /** The first node along a column or a row that is the goal or just past a corner, unless a blocked one is first. */
    private int scan(boolean upright, int line, int start, int direction) {
        int goal = NOWHERE;
        if (line == (upright ? goalX : goalY)) {
            goal = upright ? goalY : goalX;
        }
        int first = (start - direction) & -Long.SIZE;
        long ahead = direction > 0 ? -2L << (start - direction) : ~(-1L << (start - direction));
        long lastLeft = 0;
        long lastRight = 0;
        for (int words = 1; ; words++) {
            long free = word(upright, line, first);
            long left = word(upright, line - 1, first);
            long right = word(upright, line + 1, first);
            long stops = ~free
                    | (left & ~behind(left, lastLeft, direction))
                    | (right & ~behind(right, lastRight, direction));
            if (words >= LONGEST_SCAN_IN_WORDS) {
                stops |= direction > 0 ? 1 : Long.MIN_VALUE;
            }
            if ((goal & -Long.SIZE) == first) {
                stops |= 1L << goal;
            }
            stops &= ahead;
            if (stops != 0) {
                int bit = direction > 0 ? Long.numberOfTrailingZeros(stops) : 63 - Long.numberOfLeadingZeros(stops);
                return (free >>> bit & 1) == 0 ? NOWHERE : first + bit;
            }
            lastLeft = left;
            lastRight = right;
            first += direction * Long.SIZE;
            ahead = -1L;
        }
    }

    private long word(boolean upright, int line, int first) {
        return upright ? floor.column(line, first) : floor.row(line, first);
    }

    /** For each node of a word, the one that the scan met before it. */
    private static long behind(long word, long last, int direction) {
        return direction > 0 ? word << 1 | last >>> 63 : word >>> 1 | last << 63;
    }

    private void reach(Jump from, int x, int y, int dx, int dy) {
        queue(new Jump(from, x, y, dx, dy, from.cost() + ocpage(x - from.x(), y - from.y())));
    }

    private void queue(Jump jump) {

        frontier.push(jump.cost() + TIE_BREAK * ocpage(goalX - jump.x(), goalY - jump.y()), jumps.size());
        jumps.add(jump);
    }

    private static double ocpage(int x, int y) {
        return Math.max(Math.abs(x), Math.abs(y)) + (DIAGONAL - 1) * Math.min(Math.abs(x), Math.abs(y));
    }

    private static long[] trace(Jump last) {
        int most = 0;
        for (Jump jump = last; jump != null; jump = jump.from()) {
            most += 2;
        }
        long[] turns = new long[most];
        int first = most;
        for (Jump jump = last; jump != null; jump = jump.from()) {
            turns[--first] = Node.of(jump.x(), jump.y(), 0);
            Jump from = jump.from();
            int straight = from == null ? 0 : Math.abs(Math.abs(jump.x() - from.x()) - Math.abs(jump.y() - from.y()));
            if (from != null && straight > 0 && jump.x() != from.x() && jump.y() != from.y()) {
                turns[--first] = Node.of(jump.x() - straight * jump.dx(), jump.y() - straight * jump.dy(), 0);
            }
        }
        return Arrays.copyOfRange(turns, first, most);
    }
}
