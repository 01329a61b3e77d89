package dev.namo.geometry.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Bounds;
import dev.namo.api.Budget;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.path.FreeFloor;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GridDistancesTest {
    private static final double CELL = 0.1;
    private static final Bounds BOUNDS = new Bounds(0, 0, 9, 7);
    private static final long SOURCE = Node.of(4, 4, 0);
    private static final long END = Node.of(85, 65, 0);

    @Property(tries = 10, seed = "1")
    void distancesAreThoseOfASearchAndALimitOnlyLowersThem(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        World.Builder world = World.builder().bounds(BOUNDS);
        for (int i = 0; i < 6; i++) {
            double y = random.nextDouble(0, 3);
            world.movable("box-" + i, Shape.box(1.5 + i, y, 1.9 + i, y + random.nextDouble(1, 4)), 10);
        }
        Problem problem = Problem.in(world.build())
                .robot(Robot.disc(0.2))
                .actions(ActionSpaces.grasp())
                .from(0.5, 0.5)
                .to(8.5, 6.5);
        FreeFloor floor = new FreeFloor(
                problem, new Lattice.Resolution(CELL, 1, 0), Budget.unlimited().start());
        GridDistances all = new GridDistances(floor.grid(), BOUNDS, new long[] {SOURCE}, END, Double.POSITIVE_INFINITY);
        GridDistances near = new GridDistances(floor.grid(), BOUNDS, new long[] {SOURCE}, END, 12);

        for (int lifted = 0; lifted < 3; lifted++) {
            for (int i = 0; i < 10; i++) {
                long node = Node.of(random.nextInt(90), random.nextInt(70), 0);
                double metres = searched(floor, node);
                double onward =
                        floor.lattice().pose(node).distanceTo(floor.lattice().pose(END));
                assertThat(all.at(node)).isCloseTo(metres, within(1e-3));
                assertThat(near.at(node)).isBetween(Math.min(metres, 12 - onward) - 1e-3, metres + 1e-9);
            }
            floor.lift(lifted);
            floor.grid();
            all = all.openedIn(new Bounds(1 + lifted, 0, 2.4 + lifted, 7));
            near = near.openedIn(new Bounds(1 + lifted, 0, 2.4 + lifted, 7));
        }
    }

    private static double searched(FreeFloor floor, long node) {
        long[] path = floor.grid().isFree(node)
                ? NodeSearch.path(floor.grid(), floor.problem(), SOURCE, node).run()
                : new long[0];
        double metres = path.length == 0 ? Double.POSITIVE_INFINITY : 0;
        for (int i = 1; i < path.length; i++) {
            metres +=
                    floor.lattice().pose(path[i - 1]).distanceTo(floor.lattice().pose(path[i]));
        }
        return metres;
    }
}
