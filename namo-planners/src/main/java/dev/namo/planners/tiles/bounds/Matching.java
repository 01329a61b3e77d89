package dev.namo.planners.tiles.bounds;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;
import dev.namo.planners.ordering.Loops;
import java.util.Arrays;

/**
 * The cheapest assignment of some bodies to as many targets, by the Hungarian method with shortest augmenting
 * paths. When one body has moved, it is mended in quadratic time.
 */
public final class Matching {
    /** The distance to a target that cannot be reached. */
    public static final int NEVER = Character.MAX_VALUE;

    /** It counts as more than any sum of true distances. */
    private static final long FORBIDDEN = 1L << 32;

    private final int size;

    /** For each member and target, the distance from each tile. */
    private final char[][][] distances;

    private final int[] tiles;
    private final long[] memberPotential;
    private final long[] targetPotential;
    /** For each target, its member or -1. One more entry is the root of the search for an augmenting path. */
    private final int[] memberAt;

    private final long[] slack;
    private final int[] before;
    private final boolean[] used;

    Matching(char[][][] distances) {
        this.distances = distances;
        size = distances.length;
        tiles = new int[size];
        memberPotential = new long[size];
        targetPotential = new long[size + 1];
        memberAt = new int[size + 1];
        slack = new long[size];
        before = new int[size];
        used = new boolean[size + 1];
        Arrays.fill(memberAt, -1);
    }

    /**
     * For each target, the member that takes it in the cheapest matching.
     *
     * @param costs by member and target; they are rounded to a 65,000th of the largest that is finite
     */
    public static int[] cheapest(double[][] costs, Meter meter) {
        int[] targets = assign(costs, costs.length, meter).run();
        int[] members = new int[targets.length];
        for (int member = 0; member < targets.length; member++) {
            members[targets[member]] = member;
        }
        return members;
    }

    /**
     * For each member, its target in the cheapest matching, which has as few infinite costs as can be.
     *
     * @param targets their number, which is at least that of the members
     */
    public static Task<int[]> assign(double[][] costs, int targets, Meter meter) {
        double largest = Arrays.stream(costs)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        char[][][] rounded = new char[targets][][];
        Matching matching = new Matching(rounded);
        return Loops.times(costs.length, member -> {
                    meter.check();
                    rounded[member] = new char[targets][];
                    for (int target = 0; target < targets; target++) {
                        double cost = costs[member][target];
                        // A member starts on tile 0, and is matched when it moves to tile 1.
                        rounded[member][target] =
                                new char[] {0, (char) (cost > largest ? NEVER : cost / largest * (NEVER - 1))};
                    }
                    matching.place(member, 1);
                })
                .map(any -> matching.targetsOf(costs.length));
    }

    private int[] targetsOf(int members) {
        int[] targets = new int[members];
        for (int target = 0; target < size; target++) {
            if (memberAt[target] >= 0) {
                targets[memberAt[target]] = target;
            }
        }
        return targets;
    }

    void copy(Matching other) {
        System.arraycopy(other.tiles, 0, tiles, 0, size);
        System.arraycopy(other.memberPotential, 0, memberPotential, 0, size);
        System.arraycopy(other.targetPotential, 0, targetPotential, 0, size);
        System.arraycopy(other.memberAt, 0, memberAt, 0, size);
    }

    /** Puts a member on a tile. Every member must have been put somewhere before the sum is asked. */
    void place(int member, int tile) {
        if (tiles[member] == tile) {
            return;
        }
        tiles[member] = tile;
        for (int target = 0; target < size; target++) {
            if (memberAt[target] == member) {
                memberAt[target] = -1;
            }
        }
        memberPotential[member] = 0;
        Arrays.fill(slack, Long.MAX_VALUE);
        Arrays.fill(used, false);
        int at = size;
        memberAt[size] = member;
        while (memberAt[at] >= 0) {
            at = grow(at);
        }
        // Each member on the augmenting path moves on to the next target.
        while (at != size) {
            memberAt[at] = memberAt[before[at]];
            at = before[at];
        }
    }

    /** Adds a target's member to the tree of tight edges, and gives the target that becomes tight next. */
    private int grow(int at) {
        used[at] = true;
        int member = memberAt[at];
        int next = -1;
        for (int target = 0; target < size; target++) {
            if (!used[target]) {
                long reduced = cost(member, target) - memberPotential[member] - targetPotential[target];
                if (reduced < slack[target]) {
                    slack[target] = reduced;
                    before[target] = at;
                }
                boolean better = next < 0
                        || slack[target] < slack[next]
                        || (slack[target] == slack[next] && memberAt[target] < 0);
                if (better) {
                    next = target;
                }
            }
        }
        long least = slack[next];
        for (int target = 0; target <= size; target++) {
            if (used[target]) {
                memberPotential[memberAt[target]] += least;
                targetPotential[target] -= least;
            } else {
                slack[target] -= least;
            }
        }
        return next;
    }

    private long cost(int member, int target) {
        int distance = distances[member][target][tiles[member]];
        return distance == NEVER ? FORBIDDEN : distance;
    }

    /** The least sum of distances, or -1 if some target is left that no body can reach. */
    int sum() {
        long sum = 0;
        for (int target = 0; target < size; target++) {
            sum += cost(memberAt[target], target);
        }
        return sum >= FORBIDDEN ? -1 : (int) sum;
    }
}
