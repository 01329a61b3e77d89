package dev.namo.examples.bench;

import dev.namo.api.Goal;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random levels of tiles for a character that pushes one crate at a time. No planner has a say in making them. */
final class PushPuzzles {
    private static final Robot CHARACTER = Robot.disc(0.5).withStep(1).withChain(1);
    private static final double WALLS = 0.2;
    private static final int PULLS_FOR_EACH_CRATE = 30;

    private final int side;
    private final Random random;
    private final BitSet walls = new BitSet();

    /** Each crate's tile. Tiles are numbered row by row, and the outermost are walls. */
    private final List<Integer> crates = new ArrayList<>();

    private int character;

    private PushPuzzles(int side, long seed) {
        this.side = side;
        // Neighbouring seeds would give nearly the same first number.
        this.random = new Random(new Random(seed).nextLong());
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                boolean isBorder = x == 0 || y == 0 || x == side - 1 || y == side - 1;
                walls.set(y * side + x, isBorder || random.nextDouble() < WALLS);
            }
        }
    }

    /** A trip across a square floor with crates on a quarter of its tiles. It need not have a plan. */
    static Problem trip(int side, long seed) {
        PushPuzzles level = new PushPuzzles(side, seed);
        int inset = side / 8;
        int goal = (side - 1 - inset) * (side + 1);
        level.character = inset * (side + 1);
        level.walls.clear(level.character);
        level.walls.clear(goal);
        level.scatter(side * side / 4);
        return level.builder().to(level.place(goal));
    }

    /**
     * A level that has a plan, since it is made by pulling the crates off their targets.
     *
     * @param anyTarget whether a crate may end on any target, as in Sokoban, or only on its own
     */
    static Problem withTargets(int side, int count, boolean anyTarget, long seed) {
        PushPuzzles level = new PushPuzzles(side, seed);
        level.character = level.freeTile();
        level.scatter(count);
        List<Integer> targets = List.copyOf(level.crates);
        for (int i = 0; i < PULLS_FOR_EACH_CRATE * count; i++) {
            level.pullAtRandom();
        }
        Problem.Builder problem = level.builder();
        for (int crate = 0; crate < count; crate++) {
            problem.target(id(crate), level.place(targets.get(crate)));
        }
        if (anyTarget) {
            problem.interchangeable(
                    IntStream.range(0, count).mapToObj(PushPuzzles::id).toList());
        }
        return problem.build();
    }

    private void scatter(int count) {
        while (crates.size() < count) {
            crates.add(freeTile());
        }
    }

    private int freeTile() {
        int tile = random.nextInt(side * side);
        while (!isFree(tile) || tile == character) {
            tile = random.nextInt(side * side);
        }
        return tile;
    }

    private boolean isFree(int tile) {
        return !walls.get(tile) && !crates.contains(tile);
    }

    private int[] directions() {
        return new int[] {1, side, -1, -side};
    }

    /** Picks a crate and a direction, and pulls it that way for up to three tiles if the character can get there. */
    private void pullAtRandom() {
        int crate = random.nextInt(crates.size());
        int direction = directions()[random.nextInt(4)];
        int length = 1 + random.nextInt(3);
        int stance = crates.get(crate) + direction;
        if (!reachable().get(stance)) {
            return;
        }
        for (int i = 0; i < length && isFree(stance + direction); i++) {
            crates.set(crate, stance);
            stance += direction;
            character = stance;
        }
    }

    private BitSet reachable() {
        BitSet reached = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(character));
        while (!open.isEmpty()) {
            int tile = open.remove();
            if (!reached.get(tile) && isFree(tile)) {
                reached.set(tile);
                IntStream.of(directions()).forEach(direction -> open.add(tile + direction));
            }
        }
        return reached;
    }

    private Problem.Builder builder() {
        World.Builder world =
                World.builder().map(OccupancyMap.of(side, side, 1, Pose.ORIGIN, (x, y) -> walls.get(y * side + x)));
        Shape square = Shape.rectangle(1, 1);
        for (int crate = 0; crate < crates.size(); crate++) {
            world.movable(id(crate), square, centre(crates.get(crate)), 10);
        }
        return Problem.in(world.build())
                .robot(CHARACTER)
                .actions(ActionSpaces.push())
                .from(centre(character));
    }

    private static String id(int crate) {
        return "crate-" + crate;
    }

    private Pose centre(int tile) {
        int row = tile / side;
        return Pose.of(tile % side + 0.5, row + 0.5);
    }

    private Goal place(int tile) {
        return Goal.at(centre(tile).x(), centre(tile).y());
    }
}
