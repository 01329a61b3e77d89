package dev.namo.planners.keyhole;

import dev.namo.api.Obstacle;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.path.Efforts;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.Route;
import dev.namo.planners.keyhole.internal.OpensKeyhole;
import dev.namo.planners.manipulation.ManipSearch;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The subproblem, in one {@link SearchState}, of moving one object so that the robot can get into another component, or
 * onto its goal (Stilman, <i>Autonomous Manipulation of Movable Obstacles</i>, definition 8.1). Keyholes are equal when
 * their state, their object and their component are.
 */
public final class Keyhole {
    private final SearchState state;
    private final Route route;
    private final Obstacle obstacle;
    private final @Nullable Component component;

    /** The first keyhole of a route. The floor must be in the state. */
    Keyhole(SearchState state, Route route) {
        this.state = state;
        this.route = route;
        this.obstacle = state.obstacle(crossing().movable());
        Grid grid = state.tree().floor().grid();
        Region beyond = crossing().exit() == Efforts.NO_NODE
                ? null
                : grid.regionAt(crossing().exit());
        this.component = beyond == null ? null : new Component(grid.componentOf(beyond), grid.lattice());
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
     * Manip-Search (8.2.5.2): the states in which moving the object has opened this keyhole, in one hold or more. They
     * come with the least cost first, each with the object well apart from where the others have it. Those that shut
     * the next keyhole on the way come last, and where the search has to cut corners the order is rough.
     *
     * <p>The stream is lazy and may be very long, so take only what you need, and do not make it parallel. It is empty
     * if no motion was found.
     */
    public Stream<SearchState> manipSearch() {
        FreeFloor floor = state.visit();
        int movable = crossing().movable();
        ManipSearch search = new ManipSearch(
                floor,
                movable,
                state.robot(),
                OpensKeyhole.of(floor, state.robot(), route, 0, floor.goal()),
                state.tree().step());
        state.meter().count("keyholes");
        // Android has no Stream.takeWhile.
        Spliterator<SearchState> results = new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
            @Override
            public boolean tryAdvance(Consumer<? super SearchState> action) {
                Optional<ManipSearch.Result> result = state.next(search, movable);
                result.ifPresent(found -> action.accept(state.then(found.moves())));
                return result.isPresent();
            }
        };
        return StreamSupport.stream(results, false);
    }

    boolean isIn(SearchState other) {
        return state == other;
    }

    Route.Crossing crossing() {
        return route.crossings().get(0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Keyhole it
                && it.isIn(state)
                && it.crossing().movable() == crossing().movable()
                && Objects.equals(it.component, component);
    }

    @Override
    public int hashCode() {
        return Objects.hash(crossing().movable(), component);
    }

    @Override
    public String toString() {
        return "past " + obstacle.id() + " to the " + (component == null ? "goal" : component);
    }
}
