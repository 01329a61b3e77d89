package dev.namo.planners.generate;

import dev.namo.api.Obstacle;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.SplitMix;
import dev.namo.geometry.action.ActionSpaces;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Generates fields of boxes for a square robot that can only push, and must get from one corner to the opposite one.
 * The boxes are one to four metres long, lie along a lattice of one metre, and cover about two fifths of the floor. A
 * fifth of them are stuck. A field need not be solvable, nor need any push.
 */
public final class BoxFieldGenerator {
    private static final int MOST_BOXES = 10_000;
    private static final int LONGEST = 4;
    private static final double FLOOR_FOR_EACH_BOX = 6;
    private static final double GAP = 0.1;

    private final int boxes;

    /** A generator of fields with from 1 to 10,000 boxes. */
    public BoxFieldGenerator(int boxes) {
        if (boxes < 1 || boxes > MOST_BOXES) {
            throw new IllegalArgumentException("boxes must be from 1 to " + MOST_BOXES + ", but are " + boxes);
        }
        this.boxes = boxes;
    }

    /** The problem for a seed. */
    public Problem generate(long seed) {
        SplitMix random = new SplitMix(seed);
        int side = Math.max(LONGEST, (int) PortableMath.round(Math.sqrt(FLOOR_FOR_EACH_BOX * boxes)));
        BitSet taken = new BitSet();
        taken.set(0);
        taken.set(side * side - 1);
        World.Builder world = World.builder().bounds(0, 0, side, side);
        for (int placed = 0; placed < boxes; ) {
            int length = 1 + random.nextInt(LONGEST);
            int width = random.nextBoolean() ? length : 1;
            int height = length / width;
            int x = random.nextInt(side - width + 1);
            int y = random.nextInt(side - height + 1);
            int[] cells = IntStream.range(0, length)
                    .map(i -> (y + i / width) * side + x + i % width)
                    .toArray();
            if (Arrays.stream(cells).noneMatch(taken::get)) {
                Arrays.stream(cells).forEach(taken::set);
                Shape box = Shape.box(x + GAP, y + GAP, x + width - GAP, y + height - GAP);
                world.movable(Obstacle.builder("box-" + placed, box)
                        .mass(10.0 * length)
                        .stuck(placed % 5 == 4)
                        .build());
                placed++;
            }
        }
        return Problem.in(world.build())
                .robot(Robot.polygon(Shape.rectangle(0.8, 0.8)).withReach(0.25))
                .actions(ActionSpaces.push())
                .resolution(GAP)
                .tolerance(GAP)
                .from(0.5, 0.5)
                .to(side - 0.5, side - 0.5);
    }
}
