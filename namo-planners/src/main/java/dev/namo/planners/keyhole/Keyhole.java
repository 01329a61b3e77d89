package dev.namo.planners.keyhole;

import dev.namo.api.Obstacle;
import dev.namo.planners.search.Aim;
import dev.namo.planners.search.Events;
import dev.namo.planners.search.ManipSearch;
import dev.namo.planners.search.MoveTree;
import dev.namo.planners.search.OpensKeyhole;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The subproblem, in one {@link SearchState}, of moving one object so that the robot can get into another component, or
 * onto its goal (Stilman, <i>Autonomous Manipulation of Movable Obstacles</i>, definition 8.1). Keyholes are equal when
 * their state, their object and their component are.
 */
public final class Keyhole {
    private final SearchState state;
    private final dev.namo.planners.search.Keyhole keyhole;
    private final Obstacle obstacle;
    private final @Nullable Component component;

    /** The workspace must be in the state. */
    Keyhole(
            SearchState state,
            dev.namo.planners.search.Keyhole keyhole,
            dev.namo.geometry.grid.@Nullable Component beyond) {
        this.state = state;
        this.keyhole = keyhole;
        this.obstacle = state.obstacle(keyhole.movable());
        this.component = beyond == null
                ? null
                : new Component(beyond, state.tree().workspace().grid().lattice());
    }

    /** The object in the way, where it stands. */
    public Obstacle obstacle() {
        return obstacle;
    }

    /** The component behind the object, or nothing if the object covers the goal. */
    public Optional<Component> component() {
        return Optional.ofNullable(component);
    }

    /**
     * Manip-Search (8.2.5.2): the states in which one motion of the object, in one hold, has opened this keyhole. They
     * come with the least cost first, each with the object well apart from where the others have it. Those that shut
     * the next keyhole on the way come last, and where the search has to cut corners the order is rough.
     *
     * <p>The stream is lazy and may be very long, so take only what you need, and do not make it parallel. It is empty
     * if no motion was found.
     */
    public Stream<SearchState> manipSearch() {
        MoveTree tree = state.tree();
        Aim aim = new OpensKeyhole(tree.workspace(), keyhole, state.visit());
        ManipSearch search = new ManipSearch(tree, state.branch(), keyhole.movable(), aim);
        state.meter().count("keyholes");
        return Stream.generate(() -> Events.next(search, tree, state.branch(), keyhole.movable()))
                .takeWhile(Optional::isPresent)
                .map(result -> state.then(result.orElseThrow().manipulation()));
    }

    boolean isIn(SearchState other) {
        return state == other;
    }

    boolean is(int movable, long crossing) {
        return keyhole.movable() == movable && keyhole.crossing().id() == crossing;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Keyhole it
                && it.isIn(state)
                && it.is(keyhole.movable(), keyhole.crossing().id());
    }

    @Override
    public int hashCode() {
        return Objects.hash(keyhole.movable(), keyhole.crossing().id());
    }

    @Override
    public String toString() {
        return "past " + obstacle.id() + " to the " + (component == null ? "goal" : component);
    }
}
