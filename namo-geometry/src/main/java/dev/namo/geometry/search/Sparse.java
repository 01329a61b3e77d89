package dev.namo.geometry.search;

import org.jspecify.annotations.Nullable;

/** An array of objects that takes memory only for the pages in which some are set. */
public final class Sparse<T> {
    private static final int SHIFT = 5;
    private static final int PAGE = 1 << SHIFT;
    private static final @Nullable Object[] @Nullable [] NO_PAGES = {};

    private final int length;
    private @Nullable Object[] @Nullable [] pages = NO_PAGES;

    /** An array in which nothing is set. */
    public Sparse(int length) {
        this.length = length;
    }

    /** What is set at an index, or null. */
    @SuppressWarnings("unchecked") // Nothing else is ever set.
    public @Nullable T get(int index) {
        @Nullable Object[] page = pages.length == 0 ? null : pages[index >> SHIFT];
        return page == null ? null : (T) page[index & (PAGE - 1)];
    }

    public void set(int index, @Nullable T value) {
        if (pages.length == 0) {
            pages = new Object[(length + PAGE - 1) >> SHIFT][];
        }
        @Nullable Object[] page = pages[index >> SHIFT];
        if (page == null) {
            page = new Object[PAGE];
            pages[index >> SHIFT] = page;
        }
        page[index & (PAGE - 1)] = value;
    }
}
