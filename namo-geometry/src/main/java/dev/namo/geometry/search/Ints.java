package dev.namo.geometry.search;

import java.util.Arrays;

/** A growing list of numbers, which also serves as a small set. */
public final class Ints {
    private static final int[] NONE = {};

    private int[] values = NONE;
    private int size;

    /** A new list of some numbers. */
    public static Ints of(int... values) {
        Ints list = new Ints();
        list.values = values.clone();
        list.size = values.length;
        return list;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Math.max(4, 2 * size));
        }
        values[size++] = value;
    }

    /** Adds a number unless it is there. */
    public void include(int value) {
        if (!contains(value)) {
            add(value);
        }
    }

    /** Adds each of some numbers unless it is there. */
    public void include(int[] others) {
        for (int value : others) {
            include(value);
        }
    }

    public int removeLast() {
        return values[--size];
    }

    public void clear() {
        size = 0;
    }

    public boolean contains(int value) {
        for (int i = 0; i < size; i++) {
            if (values[i] == value) {
                return true;
            }
        }
        return false;
    }

    public boolean containsAll(int[] others) {
        for (int value : others) {
            if (!contains(value)) {
                return false;
            }
        }
        return true;
    }

    public int[] toArray() {
        return size == 0 ? NONE : Arrays.copyOf(values, size);
    }

    public int[] toSortedArray() {
        int[] sorted = toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    /** Puts the numbers in rising order. */
    public void sort() {
        if (size > 1) {
            Arrays.sort(values, 0, size);
        }
    }
}
