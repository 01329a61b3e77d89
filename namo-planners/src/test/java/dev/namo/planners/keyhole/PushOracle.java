package dev.namo.planners.keyhole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Dijkstra over every step and push on a small level of tiles. It shares no code with the planners. */
final class PushOracle {
    static final int WIDTH = 7;
    static final int HEIGHT = 5;
    private static final int[] WAYS = {1, -1, WIDTH, -WIDTH};

    final Set<Integer> walls = new HashSet<>();
    final List<Integer> crates;
    final int start;
    final int goal;

    /** The pushes are counted in runs, each of one crate in one direction. */
    record Best(double cost, int objects, int pushes, int holds) {}

    private record State(int robot, List<Integer> crates, int moved, int lastPush) {}

    private record Entry(State state, Best paid) {}

    PushOracle(SplittableRandom random) {
        List<Integer> tiles =
                new ArrayList<>(IntStream.range(0, WIDTH * HEIGHT).boxed().toList());
        Collections.shuffle(tiles, new Random(random.nextLong()));
        start = tiles.get(0);
        goal = tiles.get(1);
        crates = List.copyOf(tiles.subList(2, 5));
        walls.addAll(tiles.subList(5, 15));
    }

    /** The tile beside another, or -1 if that is a wall or outside. */
    private int beside(int tile, int way) {
        int next = tile + way;
        boolean inside = next >= 0 && next < WIDTH * HEIGHT && Math.abs(next % WIDTH - tile % WIDTH) <= 1;
        return inside && !walls.contains(next) ? next : -1;
    }

    Optional<Best> solve(double step, double push, double hold, double object) {
        PriorityQueue<Entry> open = new PriorityQueue<>(
                Comparator.comparingDouble(entry -> entry.paid().cost()));
        Set<State> closed = new HashSet<>();
        open.add(new Entry(new State(start, crates, 0, 0), new Best(0, 0, 0, 0)));
        while (!open.isEmpty()) {
            Entry entry = open.remove();
            State at = entry.state();
            Best paid = entry.paid();
            if (at.robot() == goal) {
                return Optional.of(paid);
            }
            for (int way : closed.add(at) ? WAYS : new int[0]) {
                int next = beside(at.robot(), way);
                int crate = at.crates().indexOf(next);
                if (next >= 0 && crate < 0) {
                    open.add(new Entry(
                            new State(next, at.crates(), at.moved(), 0),
                            new Best(paid.cost() + step, paid.objects(), paid.pushes(), paid.holds())));
                } else if (next >= 0 && beside(next, way) >= 0 && !at.crates().contains(next + way)) {
                    List<Integer> after = new ArrayList<>(at.crates());
                    after.set(crate, next + way);
                    int objects = 1 - (at.moved() >> crate & 1);
                    int holds = at.lastPush() == way ? 0 : 1;
                    double cost = paid.cost() + step + push + holds * hold + objects * object;
                    open.add(new Entry(
                            new State(next, after, at.moved() | 1 << crate, way),
                            new Best(cost, paid.objects() + objects, paid.pushes() + 1, paid.holds() + holds)));
                }
            }
        }
        return Optional.empty();
    }
}
