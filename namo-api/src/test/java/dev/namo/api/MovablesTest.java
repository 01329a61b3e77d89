package dev.namo.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MovablesTest {
    private final Random random = new Random(1);

    private Obstacle any(String id) {
        double length = random.nextInt(20) == 0 ? 40 * random.nextDouble() + 1 : 0.8;
        return Obstacle.builder(id, Shape.box(0, 0, length, 0.5))
                .pose(Pose.of(200 * random.nextDouble() - 100, 200 * random.nextDouble() - 100, random.nextInt(7)))
                .build();
    }

    @Test
    void everySnapshotAgreesWithAPlainList() {
        World world = World.builder().bounds(-100, -100, 100, 100).build();
        List<Obstacle> plain = new ArrayList<>();
        for (int change = 0; change < 3000; change++) {
            World before = world;
            List<Obstacle> plainBefore = List.copyOf(plain);
            int index = random.nextInt(plain.size() + 1);
            int kind = index == plain.size() ? 0 : random.nextInt(5);
            if (kind < 2) {
                plain.add(any("item " + change));
                world = world.with(plain.get(plain.size() - 1));
            } else if (kind == 2) {
                world = world.without(plain.remove(index).id());
            } else {
                plain.set(index, any(plain.get(index).id()));
                world = kind == 3 ? world.with(plain.get(index)) : world.withMovables(plain);
            }
            if (change % 50 == 0) {
                check(Movables.of(world.movables()), plain);
                check(Movables.of(before.movables()), plainBefore);
            }
        }
    }

    private void check(Movables indexed, List<Obstacle> plain) {
        assertThat(indexed.equals(plain)).isTrue();
        assertThat(IntStream.range(0, plain.size())
                        .allMatch(i -> indexed.indexOfId(plain.get(i).id()) == i))
                .isTrue();
        assertThat(indexed.indexOfId("none")).isEqualTo(-1);
        for (int query = 0; query < 10; query++) {
            double x = 200 * random.nextDouble() - 100;
            double y = 200 * random.nextDouble() - 100;
            double side = query * query;
            List<Integer> found = new ArrayList<>();
            indexed.forEachNear(x, y, x + side, y + side, found::add);
            assertThat(found.stream().sorted().toList())
                    .isEqualTo(IntStream.range(0, plain.size())
                            .filter(i -> MovableEntry.of(i, plain.get(i)).meets(x, y, x + side, y + side))
                            .boxed()
                            .toList());
        }
    }

    @Test
    void findsATurnedObstacleAtEachOfItsCorners() {
        Obstacle turned = any("a").at(Pose.of(3, 4, 2));
        for (Point corner : turned.footprint().outline()) {
            List<Integer> found = new ArrayList<>();
            Movables.of(List.of(turned)).forEachNear(corner.x(), corner.y(), corner.x(), corner.y(), found::add);
            assertThat(found).containsExactly(0);
        }
    }

    @Test
    void aListThatWasCheckedPassesNoClashOn() {
        FixedLayer layer = FixedLayer.of(new Bounds(0, 0, 1, 1), List.of(new FixedObstacle("wall", Shape.circle(1))));
        Movables checked = Movables.of(List.of(any("a")));
        checked.requireUniqueIds(layer);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> checked.with(any("wall")).requireUniqueIds(layer))
                .withMessage("the id \"wall\" is used twice");
    }
}
