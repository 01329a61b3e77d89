package dev.namo.planners.generate;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.internal.SplitMix;
import dev.namo.geometry.action.ActionSpaces;

/**
 * Generates LP1 problems: floors of rooms whose doors are each blocked by one piece of furniture, or by none. No
 * planner has a say in them. They are solvable because of how they are built:
 *
 * <ul>
 *   <li>a random walk through the rooms, from the start to the goal, has only doors that can be passed;
 *   <li>the piece in such a door can be pushed straight through it from either side, which every action space of the
 *       library can do with either drive;
 *   <li>rooms are large, and their other furniture stands in the corners, so that no move hinders another.
 * </ul>
 *
 * <p>The other walls are solid, or have more such doors, or decoys: light pieces that are locked round the
 * jambs. They lure a planner into dead ends. Pieces are convex or concave, and stand askew.
 */
public final class Lp1Generator {
    private static final int MOST_ROOMS = 100;

    private final int columns;
    private final int rows;
    private final boolean cluttered;

    /**
     * A problem for a holonomic disc that grasps, and what is known about it.
     *
     * @param fewestMoves the fewest objects that any plan moves, whatever the action space and drive
     */
    public record Sample(Problem problem, int fewestMoves) {}

    /** A generator of floors with three by two rooms. */
    public Lp1Generator() {
        this(3, 2, true);
    }

    private Lp1Generator(int columns, int rows, boolean cluttered) {
        this.columns = columns;
        this.rows = rows;
        this.cluttered = cluttered;
    }

    /** This generator with another number of rooms, from 1 to 100 each way. Each is about six metres square. */
    public Lp1Generator withRooms(int across, int up) {
        if (Math.min(across, up) < 1 || Math.max(across, up) > MOST_ROOMS) {
            throw new IllegalArgumentException("rooms must be from 1 to 100 each way, but are " + across + " by " + up);
        }
        return new Lp1Generator(across, up, cluttered);
    }

    /** This generator without furniture in the corners, which an exhaustive search would waste its time on. */
    public Lp1Generator withoutClutter() {
        return new Lp1Generator(columns, rows, false);
    }

    /** The problem for a seed. */
    public Sample generate(long seed) {
        SplitMix random = new SplitMix(seed);
        RoomGraph rooms = new RoomGraph(columns, rows, random);
        FloorPlan floor = new FloorPlan(columns, rows, random);
        rooms.doors().forEach(floor::addWall);
        if (cluttered) {
            for (int room = 0; room < columns * rows; room++) {
                floor.addClutter(room);
            }
        }
        Point goal = floor.centre(rooms.goal());
        boolean covered = rooms.goal() != rooms.start() && random.nextInt(4) == 0;
        if (covered) {
            floor.addCrate(goal);
        }
        Point start = floor.centre(rooms.start());
        Problem problem = Problem.in(floor.build())
                .robot(Robot.disc(random.nextDouble(0.25, 0.3)).withReach(0.2))
                .actions(ActionSpaces.grasp())
                .from(Pose.of(start.x(), start.y(), random.nextDouble(-Math.PI, Math.PI)))
                .to(goal.x(), goal.y());
        return new Sample(problem, rooms.fewestBlockedDoors() + (covered ? 1 : 0));
    }
}
