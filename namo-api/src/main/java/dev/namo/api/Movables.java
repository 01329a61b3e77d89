package dev.namo.api;

import dev.namo.api.internal.IndexedList;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The movables of the library's worlds: a persistent list, indexed by id and by place. A snapshot shares all but the
 * few pages that have changed, so neither making one nor planning in it takes time for furniture that is far away.
 */
final class Movables extends AbstractList<Obstacle> implements IndexedList<Obstacle>, RandomAccess {
    /** The indices are made anew when the slots have become this many times as many as they were made for. */
    private static final int GROWTH = 4;

    private final MovableSlots slots;
    private final PagedBuckets byId;
    private final PlaceIndex byPlace;
    private final int madeFor;

    /** A layer with none of these ids, once they are known to be unique. Threads that race write equal truths. */
    private @Nullable FixedLayer uniqueWith;

    private Movables(MovableSlots slots, PagedBuckets byId, PlaceIndex byPlace, int madeFor) {
        this.slots = slots;
        this.byId = byId;
        this.byPlace = byPlace;
        this.madeFor = madeFor;
    }

    /** Some obstacles in their order. It takes no time if the list is of this class already. */
    static Movables of(List<? extends Obstacle> obstacles) {
        if (obstacles instanceof Movables indexed) {
            return indexed;
        }
        MovableEntry[] entries = new MovableEntry[obstacles.size()];
        PagedBuckets byId = new PagedBuckets(entries.length);
        int slot = 0;
        for (Obstacle obstacle : obstacles) {
            entries[slot] = MovableEntry.of(slot, obstacle);
            byId.fill(obstacle.id().hashCode(), entries[slot++]);
        }
        return new Movables(MovableSlots.of(entries), byId, PlaceIndex.of(entries), entries.length);
    }

    @Override
    public int size() {
        return slots.size();
    }

    @Override
    public Obstacle get(int index) {
        return slots.get(Objects.checkIndex(index, size())).obstacle();
    }

    @Override
    public int indexOfId(String id) {
        MovableEntry entry = entryOf(id);
        return entry == null ? -1 : slots.indexOf(entry);
    }

    private @Nullable MovableEntry entryOf(String id) {
        for (MovableEntry entry : byId.get(id.hashCode())) {
            if (entry.obstacle().id().equals(id)) {
                return entry;
            }
        }
        return null;
    }

    @Override
    public void forEachNear(double minX, double minY, double maxX, double maxY, IntConsumer indices) {
        if (!byPlace.forEachNear(minX, minY, maxX, maxY, slots, indices)) {
            slots.forEachNear(minX, minY, maxX, maxY, indices);
        }
    }

    /** This list with an obstacle added at the end, or in place of the one with its id. */
    Movables with(Obstacle obstacle) {
        MovableEntry old = entryOf(obstacle.id());
        MovableEntry entry = MovableEntry.of(old == null ? slots.next() : old.slot(), obstacle);
        int hash = obstacle.id().hashCode();
        PlaceIndex others = old == null ? byPlace : byPlace.without(old);
        Movables next = new Movables(slots.with(entry), byId.changed(hash, old, entry), others.with(entry), madeFor);
        if (next.slots.next() > GROWTH * (madeFor + 1)) {
            next = of(Arrays.asList(next.toArray(new Obstacle[0])));
        }
        FixedLayer layer = uniqueWith;
        next.uniqueWith = layer != null && !layer.hasId(obstacle.id()) ? layer : null;
        return next;
    }

    /** This list without the obstacle at an index. */
    Movables without(int index) {
        MovableEntry old = slots.get(index);
        PagedBuckets ids = byId.changed(old.obstacle().id().hashCode(), old, null);
        Movables next = new Movables(slots.without(old), ids, byPlace.without(old), madeFor);
        next.uniqueWith = uniqueWith;
        return next;
    }

    /** Another list, made from this one if it has the same ids in the same order and few obstacles have changed. */
    @SuppressWarnings("ReferenceEquality") // An obstacle that is equal but not the same only counts as changed.
    Movables changedTo(List<Obstacle> others) {
        if (others instanceof Movables || others.size() != size()) {
            return of(others);
        }
        Movables next = this;
        int changesLeft = size() / Long.SIZE;
        int index = 0;
        for (Obstacle other : others) {
            if (get(index) != other) {
                if (changesLeft-- == 0 || indexOfId(other.id()) != index) {
                    return of(others);
                }
                next = next.with(other);
            }
            index++;
        }
        return next;
    }

    /** Refuses an id that is used twice, here or in a layer. It takes no time for a snapshot of a list that passed. */
    @SuppressWarnings("ReferenceEquality") // Comparing two layers would take longer than the check.
    void requireUniqueIds(FixedLayer layer) {
        if (uniqueWith == layer) {
            return;
        }
        for (int index = 0; index < size(); index++) {
            String id = get(index).id();
            if (indexOfId(id) != index || layer.hasId(id)) {
                throw new IllegalArgumentException("the id \"" + id + "\" is used twice");
            }
        }
        uniqueWith = layer;
    }
}
