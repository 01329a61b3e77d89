package dev.namo.planners.keyhole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Goal;
import dev.namo.api.Layer;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.planners.Scenes;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeyholeLayersTest {
    private static final Problem TWO_DOORS = KeyholePlannersTest.TWO_DOORS;

    private static Stream<Shape> shapes(Layer layer) {
        return layer.marks().stream().map(mark -> ((Layer.Patch) mark).shape());
    }

    @Test
    void showsEachRoomBothDoorsAndTheWayThroughTheLighter() {
        List<Layer> layers = KeyholeLayers.of(TWO_DOORS, Scenes.BUDGET);
        List<Component> rooms = KeyholeGraph.of(TWO_DOORS, Scenes.BUDGET).components();

        assertThat(layers)
                .extracting(Layer::name)
                .containsExactly("accessible", "other components", "keyholes", "relaxed path");
        for (int i = 0; i < 2; i++) {
            assertThat(shapes(layers.get(i)).mapToDouble(Shape::area).sum())
                    .isCloseTo(rooms.get(i).area(), within(1e-6));
        }
        assertThat(shapes(layers.get(0))).allMatch(box -> box.bounds().maxX() < 3.7);
        assertThat(layers.get(2).marks())
                .map(mark -> Shape.polygon(((Layer.Line) mark).points()))
                .containsExactly(
                        TWO_DOORS.world().movable("safe").footprint(),
                        TWO_DOORS.world().movable("stool").footprint());
        assertThat(((Layer.Line) layers.get(3).marks().get(0)).points())
                .startsWith(Point.of(1, 1))
                .endsWith(Point.of(7, 1))
                .anyMatch(point -> point.y() > 7.2);
    }

    @Test
    void aPolygonsHeadingsShareOneFloorAndTargetsHaveNoPath() {
        Problem problem = Scenes.door()
                .robot(Robot.polygon(Shape.rectangle(0.8, 0.5)))
                .target("crate", Goal.at(6, 2.5))
                .build();
        List<Layer> layers = KeyholeLayers.of(problem, Scenes.BUDGET);

        assertThat(layers).extracting(Layer::name).containsExactly("accessible", "other components", "keyholes");
        assertThat(shapes(layers.get(0)).mapToDouble(Shape::area).sum()).isCloseTo(3.4 * 4.5, within(1.5));
    }

    @Test
    void theBudgetBindsTheGraphAndTheLayers() {
        assertThatExceptionOfType(BudgetExhaustedException.class)
                .isThrownBy(() -> KeyholeGraph.of(TWO_DOORS, Budget.ofExpansions(3)));
        assertThatExceptionOfType(BudgetExhaustedException.class)
                .isThrownBy(() -> KeyholeLayers.of(TWO_DOORS, Budget.unlimited().cancelledWhen(() -> true)));
    }
}
