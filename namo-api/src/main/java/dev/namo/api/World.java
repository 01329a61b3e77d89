package dev.namo.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable snapshot of a floor: what is fixed, and where the movable obstacles stand. Moving, adding or removing a
 * movable makes a new snapshot that shares the {@link FixedLayer}, so nothing is prepared twice. It takes about a
 * microsecond, however many other movables there are.
 *
 * <p>A world of your own needs {@link #fixed}, from {@link FixedLayer#of}, and {@link #movables}. Override {@link
 * #withMovables} too, and its snapshots are of your type, those in a {@link Plan} included. Only {@link
 * Problem#mapShowsMovables}, which needs another fixed layer, makes a plain world of it.
 */
public interface World {
    /** Starts a world. It needs bounds or a map. */
    static Builder builder() {
        return new Builder();
    }

    /** All that never moves. */
    FixedLayer fixed();

    /** The movable obstacles, in a stable order. They may overlap each other and the walls. */
    List<Obstacle> movables();

    /** The rectangle that nothing may leave. */
    default Bounds bounds() {
        return fixed().bounds();
    }

    /** The movable with an id, if there is one. */
    default Optional<Obstacle> find(String id) {
        List<Obstacle> all = movables();
        if (all instanceof Movables indexed) {
            int index = indexed.indexOfId(id);
            return index < 0 ? Optional.empty() : Optional.of(indexed.get(index));
        }
        for (Obstacle movable : all) {
            if (movable.id().equals(id)) {
                return Optional.of(movable);
            }
        }
        return Optional.empty();
    }

    /** The movable with an id, which must exist. */
    default Obstacle movable(String id) {
        Optional<Obstacle> found = find(id);
        if (found.isEmpty()) {
            throw new IllegalArgumentException("no movable has the id \"" + id + "\"");
        }
        return found.get();
    }

    /**
     * This world with other movables, whose ids must be unique. Every snapshot is made by this method. By default it is
     * a plain world with this one's fixed layer.
     *
     * <p>The list that {@link #move}, {@link #with} and {@link #without} pass here is immutable, and indexed by id and
     * by place. A world of your own should keep that list rather than a copy, so that far furniture costs no time.
     */
    default World withMovables(List<Obstacle> movables) {
        return new ImmutableWorld(
                fixed(), movables() instanceof Movables before ? before.changedTo(movables) : movables);
    }

    /** This world with one movable at another pose. */
    default World move(String id, Pose pose) {
        return with(movable(id).at(pose));
    }

    /** This world with a movable added, or put in place of the one that has its id. */
    default World with(Obstacle obstacle) {
        if (fixed().hasId(obstacle.id())) {
            throw new IllegalArgumentException("the id \"" + obstacle.id() + "\" is that of a fixed obstacle");
        }
        return withMovables(Movables.of(movables()).with(obstacle));
    }

    /**
     * This world with a wall that can go again, given in world coordinates. It is a {@linkplain Obstacle#isStuck stuck}
     * movable, so nothing is prepared anew, and {@link #without} takes it away.
     */
    default World withWall(String id, Shape shape) {
        return with(Obstacle.builder(id, shape).stuck(true).build());
    }

    /** This world without one of its movables. */
    default World without(String id) {
        Movables all = Movables.of(movables());
        return withMovables(all.without(all.indexOfId(movable(id).id())));
    }

    /** Gathers a world's obstacles. Ids are unique among fixed and movable ones together. */
    final class Builder {
        private final List<FixedObstacle> fixed = new ArrayList<>();
        private final List<Obstacle> movables = new ArrayList<>();
        private final Set<String> ids = new HashSet<>();
        private @Nullable Bounds bounds;
        private @Nullable OccupancyMap map;

        private Builder() {}

        /** Sets the rectangle that nothing may leave. By default it is the one around the map. */
        public Builder bounds(double minX, double minY, double maxX, double maxY) {
            return bounds(new Bounds(minX, minY, maxX, maxY));
        }

        /** Sets the rectangle that nothing may leave. By default it is the one around the map. */
        public Builder bounds(Bounds value) {
            bounds = Objects.requireNonNull(value, "bounds");
            return this;
        }

        /** Sets the map, whose blocked cells are fixed, as is all outside it. */
        public Builder map(OccupancyMap value) {
            map = Objects.requireNonNull(value, "map");
            return this;
        }

        /** Adds a fixed obstacle, given in world coordinates, and names it after its place in the list. */
        public Builder fixed(Shape shape) {
            String id = "fixed[" + fixed.size() + "]";
            while (ids.contains(id)) {
                id += "'";
            }
            return fixed(id, shape);
        }

        /** Adds a fixed obstacle, given in world coordinates. */
        public Builder fixed(String id, Shape shape) {
            FixedObstacle obstacle = new FixedObstacle(id, shape);
            claim(id);
            fixed.add(obstacle);
            return this;
        }

        /** Adds a movable whose shape is given in world coordinates. */
        public Builder movable(String id, Shape shape, double mass) {
            return movable(Obstacle.builder(id, shape).mass(mass).build());
        }

        /** Adds a movable whose shape is given in its own frame. */
        public Builder movable(String id, Shape shape, Pose pose, double mass) {
            return movable(Obstacle.builder(id, shape).pose(pose).mass(mass).build());
        }

        /** Adds a movable. */
        public Builder movable(Obstacle obstacle) {
            claim(obstacle.id());
            movables.add(obstacle);
            return this;
        }

        /** The world. */
        public World build() {
            Bounds limits = bounds == null && map != null ? map.bounds() : bounds;
            if (limits == null) {
                throw new IllegalStateException("a world needs bounds or a map");
            }
            FixedLayer layer = new FixedLayer(limits, fixed, map);
            Movables indexed = Movables.of(movables);
            indexed.requireUniqueIds(layer);
            return new ImmutableWorld(layer, indexed);
        }

        private void claim(String id) {
            if (!ids.add(id)) {
                throw new IllegalArgumentException("the id \"" + id + "\" is used twice");
            }
        }
    }
}
