package dev.namo.geometry.grid;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Frontier;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Jump point search, Harabor and Grastien's A* for a shortest path with eight neighbours, here with no corner cut.
 * Among equal paths it takes the one that goes diagonally first, which turns only just past a corner. So only those
 * nodes are queued, and the straight stretches between them are scanned 64 nodes at a time.
 */
final class JumpSearch {
    private static final double DIAGONAL = Math.sqrt(2);
    private static final int NOWHERE = Integer.MIN_VALUE;
    private static final int SCANS_BETWEEN_CHECKS = 256;

    private final BitFloor floor;
    private final Meter meter;
    private final int goalX;
    private final int goalY;
    private final Frontier frontier = new Frontier();
    private final List<Jump> jumps = new ArrayList<>(64);
    private final LongHashSet closed = new LongHashSet(64);
    private int scans;

    /** A node that is reached from another diagonally and then straight, in the direction (dx, dy). */
    private record Jump(@Nullable Jump from, int x, int y, int dx, int dy, double cost) {}

    JumpSearch(BitFloor floor, long goal, Meter meter) {
        this.floor = floor;
        this.meter = meter;
        this.goalX = Node.column(goal);
        this.goalY = Node.row(goal);
    }

    /** The nodes at which the path starts, turns and ends. It is empty if there is none. Ask only once. */
    LongArrayList turnsFrom(long start) {
        if (floor.isFree(Node.column(start), Node.row(start)) && floor.isFree(goalX, goalY)) {
            queue(new Jump(null, Node.column(start), Node.row(start), 0, 0, 0));
        }
        while (!frontier.isEmpty()) {
            Jump jump = jumps.get(frontier.pop());
            if (jump.x() == goalX && jump.y() == goalY) {
                return trace(jump);
            }
            if (closed.add(Node.of(jump.x(), jump.y(), 0))) {
                expand(jump);
            }
        }
        return new LongArrayList();
    }

    private void expand(Jump at) {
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
        }
    }

    private void straight(Jump from, int x, int y, int dx, int dy) {
        if (++scans % SCANS_BETWEEN_CHECKS == 0) {
            meter.check();
        }
        boolean upright = dx == 0;
        int stop = upright ? scan(true, x, y + dy, dy) : scan(false, y, x + dx, dx);
        if (stop != NOWHERE) {
            reach(from, upright ? x : stop, upright ? stop : y, dx, dy);
        }
    }

    /** The first node along a column or a row that is the goal or just past a corner, unless a blocked one is first. */
    private int scan(boolean upright, int line, int start, int way) {
        int goal = line != (upright ? goalX : goalY) ? NOWHERE : upright ? goalY : goalX;
        int first = (start - way) & -Long.SIZE;
        long ahead = way > 0 ? -2L << (start - way) : ~(-1L << (start - way));
        long lastLeft = 0;
        long lastRight = 0;
        for (; ; first += way * Long.SIZE, ahead = -1L) {
            long free = word(upright, line, first);
            long left = word(upright, line - 1, first);
            long right = word(upright, line + 1, first);
            long stops = ~free | (left & ~behind(left, lastLeft, way)) | (right & ~behind(right, lastRight, way));
            stops = ahead & (stops | ((goal & -Long.SIZE) == first ? 1L << goal : 0));
            if (stops != 0) {
                int bit = way > 0 ? Long.numberOfTrailingZeros(stops) : 63 - Long.numberOfLeadingZeros(stops);
                return (free >>> bit & 1) == 0 ? NOWHERE : first + bit;
            }
            lastLeft = left;
            lastRight = right;
        }
    }

    private long word(boolean upright, int line, int first) {
        return upright ? floor.column(line, first) : floor.row(line, first);
    }

    /** For each node of a word, the one that the scan met before it. */
    private static long behind(long word, long last, int way) {
        return way > 0 ? word << 1 | last >>> 63 : word >>> 1 | last << 63;
    }

    private void reach(Jump from, int x, int y, int dx, int dy) {
        queue(new Jump(from, x, y, dx, dy, from.cost() + octile(x - from.x(), y - from.y())));
    }

    private void queue(Jump jump) {

        frontier.push(jump.cost() + octile(goalX - jump.x(), goalY - jump.y()), jumps.size());
        jumps.add(jump);
    }

    private static double octile(int x, int y) {
        return Math.max(Math.abs(x), Math.abs(y)) + (DIAGONAL - 1) * Math.min(Math.abs(x), Math.abs(y));
    }

    private static LongArrayList trace(Jump last) {
        LongArrayList turns = new LongArrayList(32);
        for (Jump jump = last; jump != null; jump = jump.from()) {
            turns.add(Node.of(jump.x(), jump.y(), 0));
            Jump from = jump.from();
            int straight = from == null ? 0 : Math.abs(Math.abs(jump.x() - from.x()) - Math.abs(jump.y() - from.y()));
            if (from != null && straight > 0 && jump.x() != from.x() && jump.y() != from.y()) {
                turns.add(Node.of(jump.x() - straight * jump.dx(), jump.y() - straight * jump.dy(), 0));
            }
        }
        return turns.reverseThis();
    }
}
