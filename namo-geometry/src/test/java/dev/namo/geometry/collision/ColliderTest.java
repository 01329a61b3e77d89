package dev.namo.geometry.collision;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.RandomShapes;
import dev.namo.geometry.action.ActionSpaces;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;

class ColliderTest {
    private static final int SAMPLES = 120;

    /** JTS, at many poses along the way, is the oracle. What it sees is hit, and what it nearly sees may be. */
    @Property(tries = 300, seed = "1")
    void aSweepAgreesWithDenseSampling(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Shape moving = RandomShapes.star(random, 0.5);
        Shape wall = RandomShapes.star(random, 0.8).at(RandomShapes.pose(random, 2.5));
        Pose from = RandomShapes.pose(random, 2.5);
        Pose held = RandomShapes.pose(random, 0.6);
        Track track = new Track(
                from,
                RandomShapes.pose(random, 2.5),
                held,
                random.nextBoolean() ? held : RandomShapes.pose(random, 0.6));
        Polygon solid = wall.toJts();
        Assume.that(moving.at(track.at(0)).toJts().disjoint(solid));
        World world = World.builder()
                .bounds(-9, -9, 9, 9)
                .fixed(wall)
                .movable("it", moving, track.at(0), 1)
                .build();
        Collider collider = collider(world);
        collider.layout().lift(0);

        boolean hit = collider.objectHit(0, track, null) != Collider.NOTHING;

        double nearest = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(
                        i -> moving.at(track.at((double) i / SAMPLES)).toJts().distance(solid))
                .min()
                .orElseThrow();
        Statistics.collect(hit);
        Statistics.coverage(cases -> {
            cases.check(true).percentage(share -> share > 25);
            cases.check(false).percentage(share -> share > 25);
        });
        assertThat(hit ? nearest < 0.04 : nearest > 0).isTrue();
    }

    @Property(tries = 60, seed = "2")
    void aMapBlocksAsTheBoxesOfItsCellsDo(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Pose origin = Pose.of(-1, -1, random.nextDouble(0.3));
        OccupancyMap map = OccupancyMap.of(12, 12, 0.7, origin, (column, row) -> random.nextInt(9) == 0);
        World.Builder boxes = World.builder().bounds(map.bounds());
        for (int column = -1; column <= 12; column++) {
            for (int row = -1; row <= 12; row++) {
                if (map.isBlocked(column, row)) {
                    boxes.fixed(Shape.box(0.7 * column, 0.7 * row, 0.7 * column + 0.7, 0.7 * row + 0.7)
                            .at(origin));
                }
            }
        }
        Collider ofMap = collider(World.builder().map(map).build());
        Collider ofBoxes = collider(boxes.build());

        for (int i = 0; i < 50; i++) {
            Pose from = origin.toWorld(RandomShapes.pose(random, 8.4));
            Pose to = from.toWorld(RandomShapes.pose(random, 1));
            boolean free = ofBoxes.overlap(ofBoxes.robot(), from) == Collider.NOTHING;
            assertThat(ofMap.overlap(ofMap.robot(), from) == Collider.NOTHING).isEqualTo(free);
            assertThat(free && ofMap.isFree(from, to)).isEqualTo(free && ofBoxes.isFree(from, to));
        }
    }

    @Test
    void searchLeavesADeepOverlapOnlyAsTheValidatorAllows() {
        Shape chamfered =
                Shape.fromJts((Polygon) Shape.rectangle(0.9, 0.6).toJts().buffer(0.05, 2));
        SplittableRandom random = new SplittableRandom(1);
        int free = 0;
        for (int i = 0; i < 1000; i++) {
            Pose box = Pose.of(random.nextDouble(), random.nextDouble(0.4, 0.8), random.nextDouble(Math.PI));
            Problem problem = Problem.in(World.builder()
                            .bounds(-5, -5, 5, 5)
                            .fixed(Shape.rectangle(0.9, 0.6).at(box))
                            .build())
                    .robot(Robot.polygon(chamfered))
                    .actions(ActionSpaces.grasp())
                    .overlap(0.3)
                    .from(0, 0)
                    .to(0, 0);
            Collider collider = new Collider(problem, Budget.unlimited().start());
            Pose end = Pose.of(random.nextDouble(-1, 1), 0);
            if (collider.robotJammedIn() == Collider.NOTHING && collider.isFree(Pose.ORIGIN, end)) {
                free++;
                assertThat(PlanValidator.checkSteps(problem, List.of(Step.walk(List.of(Pose.ORIGIN, end)))))
                        .isEmpty();
            }
        }
        assertThat(free).isGreaterThan(100);
    }

    @Test
    void overlapThatCountsAsATouchExcusesNoClearance() {
        Problem problem = Problem.in(World.builder()
                        .bounds(-5, -5, 5, 5)
                        .movable("cart", Shape.box(0.45 - 5e-5, -2, 1, 2), 10)
                        .build())
                .robot(Robot.polygon(Shape.rectangle(0.9, 0.6)).withClearance(0.05))
                .actions(ActionSpaces.grasp())
                .from(0, 0)
                .to(0, 0);
        Collider collider = new Collider(problem, Budget.unlimited().start());

        assertThat(collider.isFree(Pose.ORIGIN, Pose.of(-1, 0))).isTrue();
        assertThat(collider.isFree(Pose.ORIGIN, Pose.of(0, 0.3))).isFalse();
        assertThat(collider.isFree(Pose.of(-0.12, 0), Pose.of(-0.12, 0, 1.5))).isFalse();
    }

    private static Collider collider(World world) {
        Problem problem = Problem.in(world)
                .robot(Robot.polygon(Shape.rectangle(1.6, 0.2)))
                .actions(ActionSpaces.grasp())
                .from(0, 0)
                .to(0, 0);
        return new Collider(problem, 1e-7, Budget.unlimited().start());
    }
}
