package dev.namo.api.internal;

import java.util.List;
import java.util.function.IntConsumer;

/**
 * An immutable list whose elements can be found by id and by place. The library's worlds keep their movables in one.
 */
public interface IndexedList<T> extends List<T> {
    /** The index of the element with an id, or -1. */
    int indexOfId(String id);

    /**
     * Gives the index of each element whose bounding box meets a rectangle, once and in no particular order. Some
     * elements that only come near the rectangle are therefore given too.
     */
    void forEachNear(double minX, double minY, double maxX, double maxY, IntConsumer indices);
}
