package dev.namo.planners.team.joint;

import java.util.Arrays;
import java.util.List;

/**
 * Each robot's tile at each tick, up to its last move. At no tick are two robots on one tile, and no two cross one edge
 * together.
 */
final class TilePaths {
    private final int[][] paths;

    TilePaths(int[][] paths) {
        this.paths = paths;
    }

    /** The paths through some configurations, of which the last comes first. */
    static TilePaths ofConfigurationsBackwards(List<int[]> configurations) {
        int[] end = configurations.get(0);
        int[][] paths = new int[end.length][];
        for (int robot = 0; robot < end.length; robot++) {
            int rest = 0;
            while (rest + 1 < configurations.size() && configurations.get(rest + 1)[robot] == end[robot]) {
                rest++;
            }
            paths[robot] = new int[configurations.size() - rest];
            for (int tick = 0; tick < paths[robot].length; tick++) {
                paths[robot][tick] = configurations.get(configurations.size() - 1 - tick)[robot];
            }
        }
        return new TilePaths(paths);
    }

    int size() {
        return paths.length;
    }

    /** One robot's path. Do not change it. */
    int[] of(int robot) {
        return paths[robot];
    }

    int at(int robot, int tick) {
        return paths[robot][Math.min(tick, paths[robot].length - 1)];
    }

    int endOf(int robot) {
        return paths[robot][paths[robot].length - 1];
    }

    /** The sum of the ticks at which the robots arrive. */
    long ticks() {
        long sum = 0;
        for (int[] path : paths) {
            sum += path.length - 1;
        }
        return sum;
    }

    /** The tick at which the last robot arrives. */
    int lastTick() {
        int last = 0;
        for (int[] path : paths) {
            last = Math.max(last, path.length - 1);
        }
        return last;
    }

    /** The same paths, except that a robot stays where it would come back to before any other has been there. */
    TilePaths withoutLoops(int tiles) {
        int[][] shorter = new int[size()][];
        Arrays.setAll(shorter, robot -> paths[robot].clone());
        int[] visitor = new int[tiles];
        int[] visitedAt = new int[tiles];
        Arrays.fill(visitor, TileGraph.NONE);
        int last = lastTick();
        for (int tick = 0; tick <= last; tick++) {
            for (int robot = 0; robot < size(); robot++) {
                int[] path = shorter[robot];
                if (tick >= path.length) {
                    continue;
                }
                int tile = path[tick];
                if (visitor[tile] == robot && path[visitedAt[tile]] == tile) {
                    Arrays.fill(path, visitedAt[tile], tick, tile);
                }
                visitor[tile] = robot;
                visitedAt[tile] = tick;
            }
        }
        Arrays.setAll(shorter, robot -> upToTheLastMove(shorter[robot]));
        return new TilePaths(shorter);
    }

    private static int[] upToTheLastMove(int[] path) {
        int length = path.length;
        while (length > 1 && path[length - 2] == path[length - 1]) {
            length--;
        }
        return Arrays.copyOf(path, length);
    }
}
