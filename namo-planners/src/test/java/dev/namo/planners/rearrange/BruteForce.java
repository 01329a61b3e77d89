package dev.namo.planners.rearrange;

import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/** Exhaustive search over the robot's single steps in a generated problem. It shares nothing with the planners. */
final class BruteForce {
    private static final int WIDTH = 32;
    private static final int TILES = WIDTH * WIDTH;
    private static final int[] STEPS = {1, -1, WIDTH, -WIDTH};

    /** Stands for a second box where there is none. It lies in the wall. */
    private static final int NOWHERE = 0;

    private BruteForce() {}

    /** Whether the boxes can go to their targets in an order. */
    static boolean works(Problem problem, List<String> order) {
        BitSet open = floor(problem);
        problem.world().movables().forEach(box -> open.clear(tile(box.pose().position())));
        long[] robots = {tile(problem.start().position())};
        for (String id : order) {
            int box = tile(problem.world().movable(id).pose().position());
            int target = tile(problem.targets().get(id).position());
            open.set(box);
            long[] starts = Arrays.stream(robots)
                    .map(robot -> state(robot, box, NOWHERE))
                    .toArray();
            LongIntHashMap reached = spread(open, starts, state -> false);
            robots = LongStream.range(0, TILES)
                    .filter(robot -> reached.containsKey(state(robot, target, NOWHERE)))
                    .toArray();
            open.clear(target);
        }
        return robots.length > 0;
    }

    /** The fewest pushes that solve a problem with two boxes. */
    static int fewestPushes(Problem problem) {
        int[] boxes = problem.world().movables().stream()
                .mapToInt(box -> tile(box.pose().position()))
                .toArray();
        int[] targets = problem.targets().values().stream()
                .mapToInt(it -> tile(it.position()))
                .toArray();
        LongPredicate solved = state -> state == state(state % TILES, targets[0], targets[1])
                || (!problem.interchangeable().isEmpty() && state == state(state % TILES, targets[1], targets[0]));
        long[] start = {state(tile(problem.start().position()), boxes[0], boxes[1])};
        return spread(floor(problem), start, solved)
                .select((state, pushes) -> solved.test(state))
                .min();
    }

    private static BitSet floor(Problem problem) {
        OccupancyMap map = problem.world().fixed().map().orElseThrow();
        BitSet open = new BitSet();
        IntStream.range(0, TILES)
                .filter(tile -> !map.isBlocked(tile % WIDTH, tile / WIDTH))
                .forEach(open::set);
        return open;
    }

    private static int tile(Point point) {
        return (int) point.y() * WIDTH + (int) point.x();
    }

    private static long state(long robot, long first, long second) {
        return robot + TILES * (first + TILES * second);
    }

    /** The fewest pushes to each state, breadth first, until one passes a test. */
    private static LongIntHashMap spread(BitSet open, long[] starts, LongPredicate done) {
        LongIntHashMap reached = new LongIntHashMap();
        LongArrayList layer = LongArrayList.newListWith(starts);
        for (int pushes = 0; !layer.isEmpty(); pushes++) {
            LongArrayList next = new LongArrayList();
            for (int i = 0; i < layer.size(); i++) {
                long state = layer.get(i);
                if (!reached.containsKey(state)) {
                    reached.put(state, pushes);
                    if (done.test(state)) {
                        return reached;
                    }
                    step(open, state, layer, next);
                }
            }
            layer = next;
        }
        return reached;
    }

    private static void step(BitSet open, long state, LongArrayList walks, LongArrayList pushes) {
        int first = (int) (state / TILES % TILES);
        int second = (int) (state / TILES / TILES);
        for (int step : STEPS) {
            int to = (int) (state % TILES) + step;
            int beyond = to + step;
            if (open.get(to) && to != first && to != second) {
                walks.add(state(to, first, second));
            } else if (open.get(to) && open.get(beyond) && beyond != first && beyond != second) {
                pushes.add(state(to, to == first ? beyond : first, to == second ? beyond : second));
            }
        }
    }
}
