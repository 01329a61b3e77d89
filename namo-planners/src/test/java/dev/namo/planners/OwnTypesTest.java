package dev.namo.planners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.ActionSpace;
import dev.namo.api.Bounds;
import dev.namo.api.Contact;
import dev.namo.api.FixedLayer;
import dev.namo.api.FixedObstacle;
import dev.namo.api.Handling;
import dev.namo.api.Hold;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Plan;
import dev.namo.api.Planner;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.TileGrid;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.randomtree.RandomTree;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A user's own world, obstacle and action space lose nothing that the library's have. */
class OwnTypesTest {
    private static final Shape PIECE = Shape.rectangle(0.6, 0.8);
    private static final FixedLayer WALLS = FixedLayer.of(
            new Bounds(0, 0, 8, 5),
            List.of(
                    new FixedObstacle("south", Shape.box(3.9, 0, 4.1, 1.9)),
                    new FixedObstacle("north", Shape.box(3.9, 3.1, 4.1, 5))));

    private record Storey(int number, FixedLayer fixed, List<Obstacle> movables) implements World {
        @Override
        public Storey withMovables(List<Obstacle> others) {
            return new Storey(number, fixed, others);
        }
    }

    /** It overrides all that it can but {@code at}. */
    private record Trolley(String id, Shape shape, Pose pose, double mass) implements Obstacle {
        @Override
        public double inertia() {
            return 7;
        }

        @Override
        public double viscousFriction() {
            return 3;
        }

        @Override
        public Handling handling() {
            return Handling.PUSH_ONLY;
        }

        @Override
        public List<Point> contactPoints() {
            return List.of(Point.of(-0.3, 0));
        }

        @Override
        public double work(Pose from, Pose to) {
            return Obstacle.super.work(from, to) / 100;
        }
    }

    private record Wrapper(ActionSpace inner) implements ActionSpace {
        @Override
        public Contact contact() {
            return inner.contact();
        }

        @Override
        public List<Hold> holds(Robot robot, Obstacle obstacle, double step) {
            return inner.holds(robot, obstacle, step);
        }

        @Override
        public List<Motion> motions(Robot robot, Obstacle obstacle, Hold hold, double step) {
            return inner.motions(robot, obstacle, hold, step);
        }
    }

    private static final Obstacle TROLLEY = new Trolley("trolley", PIECE, Pose.of(4, 2.5), 100);

    private static Problem trip(World world) {
        return Problem.in(world)
                .robot(Robot.disc(0.3))
                .actions(ActionSpaces.grasp())
                .from(1, 2.5)
                .to(7, 4);
    }

    @Test
    void everySnapshotOfAWorldKeepsItsType() {
        World world = new Storey(3, WALLS, List.of(TROLLEY));
        Plan plan = Scenes.solve(Planners.auto(), trip(world));

        assertThat(plan.movedObjects()).containsExactly("trolley");
        assertThat(List.of(
                        world.move("trolley", Pose.of(1, 1)),
                        world.withWall("bars", PIECE),
                        world.without("trolley"),
                        plan.at(0.5).world(),
                        plan.finalWorld()))
                .allMatch(snapshot -> snapshot instanceof Storey storey && storey.number() == 3);
    }

    @Test
    void anIdUsedTwiceIsRefused() {
        Obstacle namesake = new Trolley("south", PIECE, Pose.of(2, 1), 1);
        FixedObstacle south = WALLS.obstacles().get(0);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> trip(new Storey(0, WALLS, List.of(TROLLEY, TROLLEY))))
                .withMessage("the id \"trolley\" is used twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> trip(new Storey(0, WALLS, List.of(namesake))))
                .withMessage("the id \"south\" is used twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FixedLayer.of(WALLS.bounds(), List.of(south, south)))
                .withMessage("the id \"south\" is used twice");
    }

    @Test
    void aLayerOfAMapIsTheBuildersLayer() {
        OccupancyMap map = TileGrid.of(1, "..#\n...").toMap("#");

        assertThat(FixedLayer.of(map, List.of()))
                .isEqualTo(World.builder().map(map).build().fixed());
    }

    @Test
    void anObstacleKeepsItsOverridesWhenItMoves() {
        Plan plan = Scenes.solve(Planners.auto(), trip(new Storey(0, WALLS, List.of(TROLLEY))));
        Obstacle left = plan.finalWorld().movable("trolley");

        assertThat(left.pose().x()).isGreaterThan(4);
        assertThat(List.of(left, left.at(Pose.ORIGIN))).allSatisfy(moved -> {
            assertThat(List.of(moved.inertia(), moved.viscousFriction(), moved.work(Pose.ORIGIN, Pose.of(2, 0))))
                    .containsExactly(7.0, 3.0, 2.0);
            assertThat(moved.handling()).isEqualTo(Handling.PUSH_ONLY);
            assertThat(moved.contactPoints()).isEqualTo(TROLLEY.contactPoints());
        });
    }

    /** Only the rectangular map finds a slot that is as wide as the box and lies on no grid. */
    @Test
    void aWrappedActionSpaceKeepsTheRectangularMap() {
        World world = World.builder()
                .bounds(0, 0, 6, 3)
                .fixed(Shape.box(0, 0, 6, 1))
                .fixed(Shape.box(0, 2, 3.37, 3))
                .fixed(Shape.box(4.37, 2, 6, 3))
                .movable("box", Shape.box(2, 1, 3, 2), 10)
                .build();
        Problem problem = Problem.in(world)
                .robot(Robot.polygon(Shape.rectangle(1.2, 0.5)))
                .actions(new Wrapper(ActionSpaces.slide()))
                .from(0.7, 1.5)
                .to(5.3, 1.5);

        for (Planner planner : List.of(Planners.auto(), new RandomTree())) {
            assertThat(Scenes.solve(planner, problem)
                            .finalWorld()
                            .movable("box")
                            .pose()
                            .x())
                    .isCloseTo(3.87, within(1e-6));
        }
    }
}
