package dev.namo.planners.rearrange.solve;

import java.util.ArrayList;
import java.util.List;

/** A list that grows a page at a time. Copying millions of items at once would hold a search past its deadline. */
final class Pages<T> {
    private static final int PAGE = 1 << 16;

    private final List<List<T>> pages = new ArrayList<>();
    private int size;

    void add(T item) {
        if (size % PAGE == 0) {
            pages.add(new ArrayList<>());
        }
        pages.get(size++ / PAGE).add(item);
    }

    T get(int index) {
        return pages.get(index / PAGE).get(index % PAGE);
    }

    int size() {
        return size;
    }
}
