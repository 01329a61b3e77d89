package dev.namo.geometry.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.geometry.RandomShapes;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.path.FreeFloor;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class GridTest {
    private static final double CELL = 0.06;
    private static final int SIDE = 100;

    private static FreeFloor workspace(Problem problem) {
        int headings = problem.robot().footprint().isEmpty() ? 1 : 4;
        return new FreeFloor(
                problem,
                new Lattice.Resolution(CELL, headings, 0),
                Budget.unlimited().start());
    }

    /** For each node of the first layers, the movables that cover it and the first node of its region. */
    private static long[] picture(Grid grid) {
        long[] picture = new long[SIDE * SIDE * Math.min(2, grid.lattice().layers())];
        Arrays.setAll(picture, i -> {
            Region region = grid.regionAt(Node.of(i % SIDE, i / SIDE % SIDE, i / SIDE / SIDE));
            return region == null ? -1 : region.first() * 31 + Arrays.hashCode(region.cover());
        });
        return picture;
    }

    @Property(tries = 40, seed = "3")
    void stampingAndUnstampingRestoresTheGrid(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = RandomShapes.clutter(random);
        FreeFloor workspace = workspace(problem);
        long[] before = picture(workspace.grid());
        World moved = problem.world();
        for (int move = 0; move < 12; move++) {
            int movable = random.nextInt(8);
            Pose pose = RandomShapes.pose(random, 2).toWorld(Pose.of(0.1, 0.1));
            workspace.place(movable, pose);
            moved = moved.move(moved.movables().get(movable).id(), pose);
        }

        assertThat(picture(workspace.grid()))
                .isEqualTo(picture(
                        workspace(problem.toBuilder().world(moved).build()).grid()));

        for (int movable = 0; movable < 8; movable++) {
            workspace.place(movable, problem.world().movables().get(movable).pose());
        }
        assertThat(picture(workspace.grid())).isEqualTo(before);
    }

    @Property(tries = 60, seed = "4")
    void movesBetweenFreeNodesAreFreeAndBlockedNodesAreNearSomething(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem problem = RandomShapes.clutter(random);
        FreeFloor workspace = workspace(problem);
        Grid grid = workspace.grid();
        Lattice lattice = grid.lattice();
        Robot wider = problem.robot().withClearance(problem.robot().clearance() + 0.51 * CELL);
        Collider roomy = workspace(problem.toBuilder().robot(wider).build()).collider();

        for (int i = 0; i < 1500; i++) {
            long node = Node.of(random.nextInt(SIDE - 1), random.nextInt(SIDE - 1), random.nextInt(lattice.layers()));
            Pose pose = lattice.pose(node);
            if (grid.isFree(node)) {
                for (long next : new long[] {
                    Node.of(Node.column(node) + 1, Node.row(node), Node.layer(node)),
                    Node.of(Node.column(node), Node.row(node) + 1, Node.layer(node)),
                    Node.of(Node.column(node), Node.row(node), (Node.layer(node) + 1) % lattice.layers())
                }) {
                    assertThat(!grid.isFree(next) || workspace.collider().isFree(pose, lattice.pose(next)))
                            .isTrue();
                }
                assertThat(workspace.collider().overlap(workspace.collider().robot(), pose))
                        .isNegative();
            } else if (Node.layer(node) % 2 == 0) {
                assertThat(roomy.isFree(pose, pose) && roomy.overlap(roomy.robot(), pose) == Collider.NOTHING)
                        .isFalse();
            }
        }
    }

    @Property(tries = 30, seed = "5")
    void componentsAreWhatASearchOfTheNodesConnects(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        FreeFloor workspace = workspace(RandomShapes.clutter(random));
        Grid grid = workspace.grid();

        for (int i = 0; i < 25; i++) {
            long from = Node.of(random.nextInt(SIDE), random.nextInt(SIDE), 0);
            long to = Node.of(random.nextInt(SIDE), random.nextInt(SIDE), 0);
            if (grid.isFree(from) && grid.isFree(to)) {
                boolean same = grid.areConnected(grid.regionAt(from), grid.regionAt(to));
                assertThat(grid.componentOf(grid.regionAt(from)) == grid.componentOf(grid.regionAt(to)))
                        .isEqualTo(same);
                Statistics.collect(same);
                assertThat(NodeSearch.path(grid, workspace.problem(), from, to).run().length > 0)
                        .isEqualTo(same);
            }
            workspace.place(random.nextInt(8), RandomShapes.pose(random, 6));
            grid.update();
        }
        Statistics.coverage(cases -> cases.check(false).count(count -> count > 10));
    }

    @Test
    void aMoveLeavesAllThatWasPreparedFromTheWalls() {
        Problem problem = RandomShapes.clutter(new SplittableRandom(1));
        World moved = problem.world().move(problem.world().movables().get(0).id(), Pose.of(3, 3));
        FreeFloor before = workspace(problem);
        long[] open = before.lattice().open(Node.of(0, 0, 0), new Raster(before.lattice()));

        FreeFloor after = workspace(problem.toBuilder().world(moved).build());

        assertThat(after.collider().walls()).isSameAs(before.collider().walls());
        assertThat(after.lattice()).isSameAs(before.grid().lattice());
        assertThat(after.lattice().open(Node.of(0, 0, 0), new Raster(after.lattice())))
                .isSameAs(open);
    }
}
