package dev.namo.geometry.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.Meter;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.World;
import dev.namo.geometry.collision.Layout;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class JumpSearchTest {
    /** Both cross the border between two words. */
    private static final int COLUMNS = 133;

    private static final int ROWS = 70;

    private record Reached(int column, int row, double cost) {}

    private static boolean canStep(OccupancyMap map, int column, int row, int x, int y) {
        return !map.isBlocked(column + x, row + y)
                && !map.isBlocked(column + x, row)
                && !map.isBlocked(column, row + y);
    }

    private static double[] dijkstra(OccupancyMap map, int column, int row) {
        double[] costs = new double[COLUMNS * ROWS];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        PriorityQueue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::cost));
        open.add(new Reached(column, row, 0));
        while (!open.isEmpty()) {
            Reached at = open.remove();
            if (at.cost() < costs[at.row() * COLUMNS + at.column()]) {
                costs[at.row() * COLUMNS + at.column()] = at.cost();
                for (int way = 0; way < 9; way++) {
                    int x = way % 3 - 1;
                    int y = way / 3 - 1;
                    if (canStep(map, at.column(), at.row(), x, y)) {
                        open.add(new Reached(at.column() + x, at.row() + y, at.cost() + Math.sqrt(x * x + y * y)));
                    }
                }
            }
        }
        return costs;
    }

    /** The length of a path, or infinity if it has a step that is not allowed. */
    private static double length(OccupancyMap map, long[] turns) {
        double length = turns.length == 0 ? Double.POSITIVE_INFINITY : 0;
        for (int i = 1; i < turns.length; i++) {
            int column = Node.column(turns[i - 1]);
            int row = Node.row(turns[i - 1]);
            int x = Integer.signum(Node.column(turns[i]) - column);
            int y = Integer.signum(Node.row(turns[i]) - row);
            for (; Node.of(column, row, 0) != turns[i] && Double.isFinite(length); column += x, row += y) {
                length += canStep(map, column, row, x, y) ? Math.sqrt(x * x + y * y) : Double.POSITIVE_INFINITY;
            }
        }
        return length;
    }

    @Property(tries = 25, seed = "8")
    void findsAShortestPathWheneverThereIsOne(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double density = 0.4 * random.nextDouble() * random.nextDouble();
        int column = random.nextInt(COLUMNS);
        int row = random.nextInt(ROWS);
        OccupancyMap map = OccupancyMap.of(
                COLUMNS, ROWS, 1, Pose.ORIGIN, (x, y) -> random.nextDouble() < density && (x != column || y != row));
        Meter meter = Budget.unlimited().start();
        World world = World.builder().map(map).build();
        MapPlane floor = MapPlane.safe(world.fixed(), new Layout(world, 0), 0.5);
        double[] costs = dijkstra(map, column, row);

        for (int goal : random.ints(60, 0, costs.length).toArray()) {
            long[] turns = new JumpSearch(
                            floor, Node.of(column, row, 0), Node.of(goal % COLUMNS, goal / COLUMNS, 0), meter)
                    .run();

            assertThat(turns.length == 0).isEqualTo(Double.isInfinite(costs[goal]));
            assertThat(length(map, turns)).isCloseTo(costs[goal], within(1e-6));
        }
    }
}
