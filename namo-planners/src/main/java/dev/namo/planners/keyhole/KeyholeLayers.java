package dev.namo.planners.keyhole;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Layer;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.RelaxedSearch;
import java.util.List;
import java.util.stream.Stream;

/** A problem as the keyhole planners see it at its start, in layers to draw. */
public final class KeyholeLayers {
    private static final int ACCESSIBLE = 0x7fb2f5;
    private static final int BEYOND = 0x86cfa0;
    private static final int KEYHOLE = 0xe11d48;
    private static final int RELAXED_PATH = 0x7e22ce;

    private KeyholeLayers() {}

    /**
     * The layers of a problem, from the bottom up. Those with nothing to show are left out.
     *
     * <ul>
     *   <li>{@code accessible}: where the robot's centre can get to without moving anything;
     *   <li>{@code other components}: the rest of the {@link KeyholeGraph};
     *   <li>{@code keyholes}: the outline of each movable that alone parts two components;
     *   <li>{@code relaxed path}: the cheapest way to the goal, if entering a movable costs a metre for each kilogram.
     * </ul>
     *
     * @throws IllegalArgumentException if the robot starts inside something, or the world is too large for a grid
     * @throws BudgetExhaustedException if the budget ends first
     */
    public static List<Layer> of(Problem problem, Budget budget) {
        return KeyholeGraph.onFirstGrid(problem, budget, floor -> {
            KeyholeGraph graph = new KeyholeGraph(floor);
            List<Component> home = floor.reach(problem.start()).components().stream()
                    .map(labelled -> new Component(labelled, floor.lattice()))
                    .toList();
            Stream<Component> others = graph.components().stream().filter(component -> !home.contains(component));
            return Stream.of(
                            new Layer("accessible", ACCESSIBLE, floor(home.stream(), floor.meter())),
                            new Layer("other components", BEYOND, floor(others, floor.meter())),
                            new Layer("keyholes", KEYHOLE, keyholes(graph)),
                            new Layer("relaxed path", RELAXED_PATH, relaxedPath(floor)))
                    .filter(layer -> !layer.marks().isEmpty())
                    .toList();
        });
    }

    private static List<Layer.Mark> floor(Stream<Component> components, Meter meter) {
        return components
                .flatMap(component -> ComponentOutline.of(component, meter).stream())
                .<Layer.Mark>map(Layer.Patch::new)
                .toList();
    }

    private static List<Layer.Mark> keyholes(KeyholeGraph graph) {
        return graph.edges().stream()
                .map(KeyholeGraph.Edge::obstacle)
                .distinct()
                .<Layer.Mark>map(obstacle -> outline(obstacle.footprint()))
                .toList();
    }

    private static Layer.Line outline(Shape shape) {
        return new Layer.Line(Stream.concat(
                        shape.outline().stream(), Stream.of(shape.outline().get(0)))
                .toList());
    }

    private static List<Layer.Mark> relaxedPath(FreeFloor floor) {
        if (!floor.problem().hasGoal()) {
            return List.of();
        }
        Pose start = floor.problem().start();
        List<Pose> poses = new RelaxedSearch(
                        floor, floor.anchors().relaxed(start), floor.goal().anchors(), movable -> floor.layout()
                                .obstacle(movable)
                                .mass())
                .run()
                .map(route -> RelaxedPath.poses(floor, start, route))
                .orElse(List.of());
        return poses.isEmpty()
                ? List.of()
                : List.of(new Layer.Line(poses.stream().map(Pose::position).toList()));
    }
}
