package dev.namo.planners.generate;

import dev.namo.api.internal.SplitMix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/** A solution played backward in a maze: boxes start on their targets, and the robot pulls them away. */
final class Scramble {
    private static final int SECOND_THOUGHTS = 8;
    private static final int LEAST_ROOM = 15;

    private final Maze maze;
    private final SplitMix random;
    private final int[] targets;
    private final int[] boxes;
    private final BitSet taken = new BitSet();
    private final IntArrayList pulled = new IntArrayList();
    private int robot;

    /** Where a box and the robot are after some pulls. */
    private record Pull(int box, int tile, int robot, int length) {}

    Scramble(Maze maze, int count, SplitMix random) {
        this.maze = maze;
        this.random = random;
        targets = new int[count];
        for (int box = 0; box < count; box++) {
            targets[box] = freeTile();
            taken.set(targets[box]);
        }
        boxes = targets.clone();
        robot = freeTile();
    }

    private int freeTile() {
        return choose(
                IntStream.range(0, maze.tiles()).filter(this::isFree).boxed().toList(), maze::weight);
    }

    private boolean isFree(int tile) {
        return maze.isOpen(tile) && !taken.get(tile);
    }

    private <T> T choose(List<T> options, ToLongFunction<T> weight) {
        long left = random.nextLong(options.stream().mapToLong(weight).sum());
        int index = -1;
        while (left >= 0) {
            left -= weight.applyAsLong(options.get(++index));
        }
        return options.get(index);
    }

    /** Pulls a box that is still on its target to anywhere, and says whether one could be. */
    boolean pullNext() {
        List<Integer> left = new ArrayList<>(IntStream.range(0, boxes.length)
                .filter(box -> !pulled.contains(box))
                .boxed()
                .toList());
        while (!left.isEmpty()) {
            List<Pull> pulls = pulls(left.remove(random.nextInt(left.size())), Integer.MAX_VALUE);
            if (!pulls.isEmpty()) {
                // A robot that shuts itself in can pull nothing more.
                Pull pull = choose(pulls, it -> maze.weight(it.tile()));
                for (int again = 0; again < SECOND_THOUGHTS && room(pull) < LEAST_ROOM; again++) {
                    pull = choose(pulls, it -> maze.weight(it.tile()));
                }
                make(pull);
                return true;
            }
        }
        return false;
    }

    /** Pulls an earlier box than the last a short way more, to a narrow place or another's target, if there is one. */
    void pullAgain(int longest) {
        List<Pull> pulls = IntStream.range(0, boxes.length)
                .filter(box -> pulled.contains(box) && box != pulled.getLast())
                .boxed()
                .flatMap(box -> pulls(box, longest).stream())
                .filter(pull ->
                        maze.weight(pull.tile()) > 1 || Arrays.stream(targets).anyMatch(it -> it == pull.tile()))
                .toList();
        if (!pulls.isEmpty()) {
            make(pulls.get(random.nextInt(pulls.size())));
        }
    }

    private int room(Pull pull) {
        taken.clear(boxes[pull.box()]);
        int room = reach(pull).cardinality();
        taken.set(boxes[pull.box()]);
        return room;
    }

    private void make(Pull pull) {
        taken.clear(boxes[pull.box()]);
        taken.set(pull.tile());
        boxes[pull.box()] = pull.tile();
        robot = pull.robot();
        pulled.add(pull.box());
    }

    /** Every way to leave a box off its target after at most some pulls, found breadth first. */
    private List<Pull> pulls(int box, int longest) {
        List<Pull> pulls = new ArrayList<>(List.of(new Pull(box, boxes[box], robot, 0)));
        LongHashSet seen = new LongHashSet();
        taken.clear(boxes[box]);
        for (int i = 0; i < pulls.size() && pulls.get(i).length() < longest; i++) {
            Pull at = pulls.get(i);
            BitSet reach = reach(at);
            for (int direction : maze.directions()) {
                int to = at.tile() + direction;
                if (reach.get(to) && isFree(to + direction) && seen.add((long) to * maze.tiles() + at.tile())) {
                    pulls.add(new Pull(box, to, to + direction, at.length() + 1));
                }
            }
        }
        taken.set(boxes[box]);
        pulls.removeIf(pull -> pull.tile() == boxes[box] || pull.tile() == targets[box]);
        return pulls;
    }

    private BitSet reach(Pull at) {
        BitSet reach = new BitSet();
        IntArrayList queue = IntArrayList.newListWith(at.robot());
        reach.set(at.robot());
        int[] directions = maze.directions();
        for (int head = 0; head < queue.size(); head++) {
            for (int direction : directions) {
                int next = queue.get(head) + direction;
                if (next != at.tile() && isFree(next) && !reach.get(next)) {
                    reach.set(next);
                    queue.add(next);
                }
            }
        }
        return reach;
    }

    Maze maze() {
        return maze;
    }

    int boxesPulled() {
        return pulled.toSet().size();
    }

    int start(int box) {
        return boxes[box];
    }

    int target(int box) {
        return targets[box];
    }

    int robot() {
        return robot;
    }

    /** The boxes in the order in which the solution pushes them. */
    IntStream order() {
        return Arrays.stream(pulled.toReversed().toArray());
    }
}
