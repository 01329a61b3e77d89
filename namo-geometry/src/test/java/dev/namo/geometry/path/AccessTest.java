package dev.namo.geometry.path;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.geometry.grid.Area;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccessTest {
    private static final Pose START = Pose.of(2, 2);

    /** A hall of about 1,000 pages, with a crate at each end and one behind a wall. */
    private final FreeFloor floor = new FreeFloor(
            Problem.in(World.builder()
                            .bounds(0, 0, 200, 200)
                            .fixed("wall", Shape.box(190, 0, 191, 200))
                            .movable("near", Shape.rectangle(1, 1), Pose.of(5, 5), 10)
                            .movable("behind the wall", Shape.rectangle(1, 1), Pose.of(195, 5), 10)
                            .movable("far", Shape.rectangle(1, 1), Pose.of(180, 180), 10)
                            .build())
                    .robot(Robot.disc(0.3))
                    .actions(ActionSpaces.push())
                    .from(START)
                    .to(3, 2),
            new Lattice.Resolution(0.1, 1, 0),
            Budget.unlimited().start());

    @Test
    void aLargeFloorIsFloodedInShortSteps() {
        Task<List<Integer>> task = () -> floor.reach(START).movablesBeside();
        long longest = 0;
        while (!task.isDone()) {
            long before = floor.meter().expansions();
            task = task.step();
            longest = Math.max(longest, floor.meter().expansions() - before);
        }

        assertThat(task.run()).containsExactly(0, 2);
        assertThat(longest).isLessThan(floor.meter().expansions() / 15);
    }

    @Test
    void afterAMoveOnlyTheFloorThatItUncoversIsNew() {
        Area seen = new Area();
        floor.reach(START).forEachRegion(region -> seen.add(region, node -> {})).run();

        floor.place(0, Pose.of(20, 20));
        List<Long> fresh = new ArrayList<>();
        floor.reach(START).forEachRegion(region -> seen.add(region, fresh::add)).run();

        assertThat(fresh)
                .isNotEmpty()
                .allMatch(node -> floor.lattice().pose(node).distanceTo(Pose.of(5, 5)) < 1.2);
    }
}
