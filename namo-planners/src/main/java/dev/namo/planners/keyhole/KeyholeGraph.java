package dev.namo.planners.keyhole;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.collision.Walls;
import dev.namo.geometry.grid.FreeComponent;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.planners.keyhole.internal.Passages;
import dev.namo.planners.search.Level;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The components of a robot's free space, and the movables between them (Stilman and Kuffner 2005, section 6.2). It has
 * each component that the robot could get to if the movables were gone, as the problem's first grid sees them.
 *
 * <p>A movable between two components is only a candidate: there is a path between them that meets nothing else, but
 * whether it can be moved is for a planner to find out.
 */
public final class KeyholeGraph {
    private final List<Component> components = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Problem problem;

    /**
     * A movable that alone parts two components, and so makes a keyhole from either side.
     *
     * @param from the one of the two that {@link KeyholeGraph#components} lists first
     * @param obstacle the movable
     * @param to the other component
     */
    public record Edge(Component from, Obstacle obstacle, Component to) {}

    KeyholeGraph(FreeFloor floor) {
        this.problem = floor.problem();
        Set<FreeComponent> labelled = label(floor);
        Map<Long, Integer> indices = new HashMap<>();
        for (var component : labelled) {
            indices.put(component.id(), components.size());
            components.add(new Component(component, floor.lattice()));
        }

        for (var component : labelled) {
            int from = Objects.requireNonNull(indices.get(component.id()));
            for (var passage : Passages.from(component, floor.grid()).entrySet()) {
                Obstacle obstacle = floor.layout().obstacle(passage.getKey());
                passage.getValue().stream()
                        .map(other -> Objects.requireNonNull(indices.get(other.id())))
                        .filter(to -> to > from)
                        .forEach(to -> edges.add(new Edge(components.get(from), obstacle, components.get(to))));
            }
        }
    }

    /**
     * The graph of a problem's world and robot.
     *
     * @throws IllegalArgumentException if the robot starts inside something, or the world is too large for a grid
     * @throws BudgetExhaustedException if the budget ends first
     */
    public static KeyholeGraph of(Problem problem, Budget budget) {
        return onFirstGrid(problem, budget, KeyholeGraph::new);
    }

    static <T> T onFirstGrid(Problem problem, Budget budget, Function<FreeFloor, T> task) {
        Meter meter = budget.start();
        meter.check();
        Walls.of(problem.world().fixed(), meter);
        PlanValidator.requireLegalStart(problem);
        try {
            return task.apply(firstGrid(problem, meter));
        } catch (GridTooLargeException e) {
            throw new IllegalArgumentException(
                    "the world is too large for a grid at the problem's resolution; Budget.withMemory allows more", e);
        }
    }

    private static FreeFloor firstGrid(Problem problem, Meter meter) {
        return new FreeFloor(problem, Level.of(problem, 0).grid(), meter);
    }

    private static Set<FreeComponent> label(FreeFloor floor) {
        Grid grid = floor.grid();
        long visit = grid.newVisit();
        Deque<Region> pending = new ArrayDeque<>();
        floor.anchors().relaxed(floor.problem().start()).forEach(anchor -> pending.add(anchor.region()));
        Set<FreeComponent> found = new LinkedHashSet<>();
        while (!pending.isEmpty()) {
            Region region = pending.remove();
            if (region.visit(visit)) {
                floor.meter().expand();
                Collections.addAll(pending, grid.freeNeighbours(region));
                Collections.addAll(pending, grid.coveredNeighbours(region));
                if (region.isFree()) {
                    found.add(grid.componentOf(region));
                }
            }
        }
        return found;
    }

    /** The components, those near the start first. */
    public List<Component> components() {
        return Collections.unmodifiableList(components);
    }

    /** The movables between components, once for each pair that they part. */
    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    /** The edges that have a component at either end. */
    public List<Edge> edgesOf(Component component) {
        return edges.stream()
                .filter(edge -> edge.from().equals(component) || edge.to().equals(component))
                .toList();
    }

    /** The component that a robot at a pose is in, if it is free there. */
    public Optional<Component> componentAt(Pose pose) {
        return firstGrid(problem, Budget.unlimited().start()).anchors().free(pose).stream()
                .flatMap(anchor -> components.stream().filter(component -> component.contains(anchor.node())))
                .findFirst();
    }
}
