package dev.namo.planners.rearrange.space;

import dev.namo.geometry.search.PoseKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where the objects stand. Some may be absent, to ask what could be done without them. Immutable. */
public final class Configuration {
    private final @Nullable Place[] places;

    Configuration(@Nullable Place[] places) {
        this.places = places;
    }

    /** The number of objects, absent ones included. */
    public int size() {
        return places.length;
    }

    /** The place of an object, or null if it is absent. */
    public @Nullable Place find(int object) {
        return places[object];
    }

    /** The place of an object that is present. */
    public Place get(int object) {
        return Objects.requireNonNull(places[object]);
    }

    /** The places of the objects that are present. */
    public List<Place> places() {
        List<Place> present = new ArrayList<>(places.length);
        for (Place place : places) {
            if (place != null) {
                present.add(place);
            }
        }
        return present;
    }

    /** The places of the objects that have still to go to a target. */
    public List<Place> pending() {
        List<Place> pending = places();
        pending.removeIf(Place::isSettled);
        return pending;
    }

    /** This configuration with one object added or moved. */
    public Configuration with(Place place) {
        @Nullable Place[] next = places.clone();
        next[place.object()] = place;
        return new Configuration(next);
    }

    /** This configuration with some objects added or moved. */
    public Configuration with(List<Place> others) {
        @Nullable Place[] next = places.clone();
        others.forEach(place -> next[place.object()] = place);
        return new Configuration(next);
    }

    /** This configuration with only the objects that pass a test. */
    public Configuration only(Predicate<Place> test) {
        @Nullable Place[] next = new Place[places.length];
        places().stream().filter(test).forEach(place -> next[place.object()] = place);
        return new Configuration(next);
    }

    /** A hash of the objects' bins and the robot's component. Alike objects that swap places leave it the same. */
    public long key(long component) {
        long key = 0;
        for (Place place : places) {
            key += place == null ? 0 : place.key();
        }
        return PoseKey.mix(key, component);
    }
}
