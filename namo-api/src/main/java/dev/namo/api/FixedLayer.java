package dev.namo.api;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All of a world that never moves. Snapshots of a world share one, and with it whatever was prepared from it. */
public final class FixedLayer {
    private static final int CACHE_SIZE = 32;

    private final Bounds bounds;
    private final List<FixedObstacle> obstacles;
    private final @Nullable OccupancyMap map;
    private final Set<String> ids = new HashSet<>();
    private final Map<Object, Object> cache = new LinkedHashMap<>(CACHE_SIZE, 0.75f, true);

    FixedLayer(Bounds bounds, List<FixedObstacle> obstacles, @Nullable OccupancyMap map) {
        this.bounds = bounds;
        this.obstacles = List.copyOf(obstacles);
        this.map = map;
        for (FixedObstacle obstacle : obstacles) {
            if (!ids.add(obstacle.id())) {
                throw new IllegalArgumentException("the id \"" + obstacle.id() + "\" is used twice");
            }
        }
    }

    /** The layer of some polygons, for a {@link World} of your own. Make it once, and share it among the snapshots. */
    public static FixedLayer of(Bounds bounds, List<FixedObstacle> obstacles) {
        return new FixedLayer(Objects.requireNonNull(bounds, "bounds"), obstacles, null);
    }

    /** The same for a map and any polygons on it, within the map's bounds. */
    public static FixedLayer of(OccupancyMap map, List<FixedObstacle> obstacles) {
        return new FixedLayer(map.bounds(), obstacles, map);
    }

    /** The rectangle that nothing may leave. */
    public Bounds bounds() {
        return bounds;
    }

    /** The fixed polygons. */
    public List<FixedObstacle> obstacles() {
        return obstacles;
    }

    /** The fixed cells, if there are any. */
    public Optional<OccupancyMap> map() {
        return Optional.ofNullable(map);
    }

    /**
     * What was prepared from this layer under a key, or else what {@code preparation} makes now. The cache is
     * thread-safe and keeps the entries used last. Threads that race may each prepare, so that none waits past its
     * budget for another; all get the same result.
     */
    public <T> T prepared(Object key, Class<T> type, Supplier<T> preparation) {
        synchronized (cache) {
            Object known = cache.get(key);
            if (known != null) {
                return type.cast(known);
            }
        }
        T made = preparation.get();
        synchronized (cache) {
            Object kept = Objects.requireNonNullElse(cache.putIfAbsent(key, made), made);
            if (cache.size() > CACHE_SIZE) {
                cache.remove(cache.keySet().iterator().next());
            }
            return type.cast(kept);
        }
    }

    boolean hasId(String id) {
        return ids.contains(id);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FixedLayer layer
                && bounds.equals(layer.bounds)
                && obstacles.equals(layer.obstacles)
                && Objects.equals(map, layer.map);
    }

    @Override
    public int hashCode() {
        return Objects.hash(bounds, obstacles, map);
    }

    @Override
    public String toString() {
        return obstacles.size() + " fixed obstacles" + (map == null ? "" : " and " + map) + " in " + bounds;
    }
}
