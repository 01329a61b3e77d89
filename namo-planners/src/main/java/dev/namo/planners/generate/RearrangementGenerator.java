package dev.namo.planners.generate;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.internal.SplitMix;
import dev.namo.geometry.action.ActionSpaces;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Generates rearrangement problems like those of Ben-Shahar and Rivlin (1998, section IX): rooms joined by corridors,
 * on tiles of one metre, with boxes for a disc to push. Starts and targets favour the corridors and their mouths.
 *
 * <p>No planner has a say in them. Each is solvable because it is made backward: the boxes stand on their targets, and
 * the robot pulls each one away in turn. That alone gives a linear problem. A detour pulls one box a few tiles more,
 * to where it is in the way, which often makes the problem not linear. Most detours come first in the solution, as a
 * perturbation does; one in four comes in the middle. With more than ten boxes, some may start on
 * their targets.
 */
public final class RearrangementGenerator {
    private static final int MOST_OBJECTS = 100;
    private static final int OBJECTS_IN_FOUR_ROOMS = 10;
    private static final int LONGEST_DETOUR = 2;

    /** Divided by the square of the boxes, how often a larger maze is tried again when some box cannot be pulled. */
    private static final int TRIES = 4000;

    private final int objects;
    private final int detours;

    /**
     * A problem, and what is known about it.
     *
     * @param order the ids of the boxes as one solution moves them; if none is listed twice, the problem is linear
     */
    public record Sample(Problem problem, List<String> order) {
        /** Copies the order. */
        public Sample {
            order = List.copyOf(order);
        }
    }

    /** A generator of linear problems with five boxes. */
    public RearrangementGenerator() {
        this(5, 0);
    }

    private RearrangementGenerator(int objects, int detours) {
        this.objects = objects;
        this.detours = detours;
    }

    /** This generator with from 1 to 100 boxes. Up to ten get four rooms, and more get more. */
    public RearrangementGenerator withObjects(int count) {
        return new RearrangementGenerator(within("objects", count, 1), detours);
    }

    /** This generator with up to this many detours in a problem, from 0 to 100. */
    public RearrangementGenerator withDetours(int count) {
        return new RearrangementGenerator(objects, within("detours", count, 0));
    }

    private static int within(String name, int count, int least) {
        if (count < least || count > MOST_OBJECTS) {
            throw new IllegalArgumentException(name + " must be from " + least + " to 100, but are " + count);
        }
        return count;
    }

    /** The problem for a seed. */
    public Sample generate(long seed) {
        SplitMix random = new SplitMix(seed);
        int rooms = Math.max(2, (int) Math.ceil(2 * Math.sqrt((double) objects / OBJECTS_IN_FOUR_ROOMS)));
        int tries = objects <= OBJECTS_IN_FOUR_ROOMS ? Integer.MAX_VALUE : 1 + TRIES / (objects * objects);
        Scramble best = null;
        for (int tried = 1; ; tried++) {
            Scramble scramble = new Scramble(new Maze(rooms, random), objects, random);
            boolean complete = pullAll(scramble, random);
            if (complete || best == null || scramble.boxesPulled() > best.boxesPulled()) {
                best = scramble;
            }
            if (complete || tried == tries) {
                return sample(best.maze(), best);
            }
        }
    }

    private boolean pullAll(Scramble scramble, SplitMix random) {
        int[] turns = IntStream.range(0, detours)
                .map(detour -> random.nextInt(4) == 0 ? 1 + random.nextInt(objects) : objects)
                .toArray();
        for (int pulled = 1; pulled <= objects; pulled++) {
            if (!scramble.pullNext()) {
                return false;
            }
            for (int turn : turns) {
                if (turn == pulled) {
                    scramble.pullAgain(LONGEST_DETOUR);
                }
            }
        }
        return true;
    }

    private Sample sample(Maze maze, Scramble scramble) {
        World.Builder world = World.builder().map(maze.map());
        for (int box = 0; box < objects; box++) {
            world.movable(id(box), Shape.rectangle(0.8, 0.8), maze.centre(scramble.start(box)), Obstacle.DEFAULT_MASS);
        }
        Problem.Builder problem = Problem.in(world.build())
                .robot(Robot.disc(0.4).withReach(0.25))
                .actions(ActionSpaces.straightPush())
                .from(maze.centre(scramble.robot()))
                .resolution(0.1);
        for (int box = 0; box < objects; box++) {
            Pose target = maze.centre(scramble.target(box));
            problem.target(id(box), Goal.at(target.x(), target.y()));
        }
        return new Sample(
                problem.build(),
                scramble.order().mapToObj(RearrangementGenerator::id).toList());
    }

    private static String id(int box) {
        return "box-" + box;
    }
}
