package dev.namo.planners.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WavefrontTest {
    private static final int NODES = 60;
    private static final int WIDTH = 70;

    @Property(tries = 50, seed = "1")
    void aFloodByBandsFindsTheShortestDistancesAndSettlesEachNodeOnce(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] next = new int[NODES][];
        Arrays.setAll(next, node -> random.ints(2, 0, NODES).toArray());
        int[] cost = random.ints(NODES, WIDTH, 2 * WIDTH + 1).toArray();
        int[] field = new int[NODES];
        Arrays.setAll(field, node -> node < 5 ? random.nextInt(2000) : Terrain.FAR);
        int[] expected = field.clone();
        for (int visit = 0; visit < NODES * NODES; visit++) {
            for (int to : next[visit % NODES]) {
                expected[to] = Math.min(expected[to], expected[visit % NODES] + cost[visit % NODES]);
            }
        }

        Wavefront front = new Wavefront(WIDTH);
        for (int node = 0; node < 5; node++) {
            front.seed(field[node], node);
        }
        int settled = 0;
        while (!front.isEmpty()) {
            for (long entry : front.take().toArray()) {
                int node = Wavefront.node(entry);
                if (Wavefront.distance(entry) == field[node]) {
                    settled++;
                    for (int to : next[node]) {
                        if (field[node] + cost[node] < field[to]) {
                            field[to] = field[node] + cost[node];
                            front.push(field[to], to);
                        }
                    }
                }
            }
        }

        assertThat(field).isEqualTo(expected);
        assertThat(Arrays.stream(field).filter(it -> it < Terrain.FAR)).hasSize(settled);
    }
}
