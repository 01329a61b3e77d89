package dev.namo.planners.keyhole;

import dev.namo.api.Budget;
import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.grid.Area;
import dev.namo.geometry.grid.Component;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.GridTooLargeException;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Workspace;
import dev.namo.planners.connect.Passages;
import dev.namo.planners.search.Level;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The components of a robot's free space, and the movables between them (Stilman and Kuffner 2005, section 6.2). It has
 * each component that the robot could get to if the movables were gone, as the problem's first grid sees them.
 *
 * <p>A movable between two components is only a candidate: there is a path between them that meets nothing else, but
 * whether it can be moved is for a planner to find out.
 */
public final class KeyholeGraph {
    private final List<Space> components = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Map<Component, Space> spaces = new HashMap<>();
    private final Problem problem;
    private final Lattice lattice;

    /** A connected component of the poses at which the robot is free. */
    public static final class Space {
        private final int index;
        private final Area nodes;
        private final Pose sample;
        private final double area;

        private Space(int index, Component component, Lattice lattice) {
            this.index = index;
            this.nodes = component.area();
            this.sample = lattice.pose(Collections.max(component.regions(), Comparator.comparingInt(Region::size))
                    .middle());
            long count = component.regions().stream().mapToLong(Region::size).sum();
            this.area = count * lattice.cell() * lattice.cell() / lattice.layers();
        }

        /** Its place in {@link KeyholeGraph#components}. */
        public int index() {
            return index;
        }

        /** One of its poses, well inside it. */
        public Pose sample() {
            return sample;
        }

        /** The floor, in square metres, that the robot's centre can cover in it, averaged over its headings. */
        public double area() {
            return area;
        }

        @Override
        public String toString() {
            return "component " + index + " around " + sample.position();
        }
    }

    /** A movable that alone parts two components. Each such pair is listed once. */
    public record Edge(Space from, Obstacle obstacle, Space to) {}

    private KeyholeGraph(Problem problem, Meter meter) {
        this.problem = problem;
        Workspace workspace = new Workspace(problem, Level.of(problem, 0).grid(), meter);
        this.lattice = workspace.grid().lattice();
        List<Component> found = label(workspace);
        Passages passages = new Passages(workspace);
        for (Component component : found) {
            Space from = Objects.requireNonNull(spaces.get(component));
            for (Passages.Passage passage : passages.from(component)) {
                for (Component other : passage.components()) {
                    Space to = Objects.requireNonNull(spaces.get(other));
                    if (to.index > from.index) {
                        edges.add(new Edge(from, workspace.layout().obstacle(passage.movable()), to));
                    }
                }
            }
        }
    }

    /**
     * The graph of a problem's world and robot.
     *
     * @throws IllegalArgumentException if the robot starts inside something, or the world is too large for a grid
     * @throws BudgetExhaustedException if the thread is interrupted
     */
    public static KeyholeGraph of(Problem problem) {
        PlanValidator.requireLegalStart(problem);
        try {
            return new KeyholeGraph(problem, Budget.unlimited().start());
        } catch (GridTooLargeException e) {
            throw new IllegalArgumentException("the world is too large for a grid at the problem's resolution", e);
        }
    }

    private List<Component> label(Workspace workspace) {
        Grid grid = workspace.grid();
        long visit = grid.newVisit();
        Deque<Region> pending = new ArrayDeque<>();
        workspace.anchors().relaxed(problem.start()).forEach(anchor -> pending.add(anchor.region()));
        List<Component> found = new ArrayList<>();
        while (!pending.isEmpty()) {
            Region region = pending.remove();
            if (region.visit(visit)) {
                Collections.addAll(pending, grid.freeNeighbours(region));
                Collections.addAll(pending, grid.coveredNeighbours(region));
                if (region.isFree() && !spaces.containsKey(grid.componentOf(region))) {
                    found.add(grid.componentOf(region));
                    components.add(new Space(components.size(), grid.componentOf(region), lattice));
                    spaces.put(grid.componentOf(region), components.get(components.size() - 1));
                }
            }
        }
        return found;
    }

    /** The components, those near the start first. */
    public List<Space> components() {
        return Collections.unmodifiableList(components);
    }

    /** The movables between components. */
    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    /** The edges that have a component at either end. */
    public List<Edge> edgesOf(Space component) {
        return edges.stream()
                .filter(edge -> edge.from() == component || edge.to() == component)
                .toList();
    }

    /** The component that a robot at a pose is in, if it is free there. */
    public Optional<Space> componentAt(Pose pose) {
        Workspace workspace = new Workspace(
                problem, Level.of(problem, 0).grid(), Budget.unlimited().start());
        return workspace.anchors().free(pose).stream()
                .flatMap(anchor -> components.stream().filter(space -> space.nodes.contains(anchor.node())))
                .findFirst();
    }
}
