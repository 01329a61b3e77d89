package dev.namo.planners.rearrange;

import dev.namo.api.Obstacle;
import dev.namo.api.World;
import dev.namo.planners.rearrange.internal.Digraph;
import java.util.List;
import java.util.stream.IntStream;

/** Which objects must go to their targets before which others (definition 7). {@link PrecedenceGraphs} makes them. */
public final class PrecedenceGraph {
    private final List<Ordering> edges;
    private final List<String> cycle;

    /**
     * An edge: one object must move before another.
     *
     * @param before the id of the one that goes first
     * @param after the id of the one that goes later
     */
    public record Ordering(String before, String after) {
        @Override
        public String toString() {
            return before + " -> " + after;
        }
    }

    PrecedenceGraph(World world, Digraph graph) {
        List<String> ids = world.movables().stream().map(Obstacle::id).toList();
        edges = IntStream.range(0, ids.size())
                .boxed()
                .flatMap(from -> graph.successors(from).mapToObj(to -> new Ordering(ids.get(from), ids.get(to))))
                .toList();
        cycle = graph.cycle().stream().map(ids::get).toList();
    }

    /** The edges, in the order of the world's movables. */
    public List<Ordering> edges() {
        return edges;
    }

    /**
     * Objects that must each move before the next, and the last before the first, or none if there is no such cycle. A
     * cycle shows that the problem is not linear (lemma 2); the lack of one proves nothing. An object that cannot get
     * to its target even alone is a cycle by itself.
     */
    public List<String> cycle() {
        return cycle;
    }

    @Override
    public String toString() {
        return edges.toString();
    }
}
