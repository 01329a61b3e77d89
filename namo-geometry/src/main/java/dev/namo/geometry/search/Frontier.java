package dev.namo.geometry.search;

import java.util.Arrays;

/** The open list that all the searches share: a binary heap of numbers, each with a priority. */
public final class Frontier {
    private double[] priorities = new double[32];
    private int[] items = new int[32];
    private int size;

    /** Whether nothing waits. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** Forgets everything. */
    public void clear() {
        size = 0;
    }

    /** Adds an item. Ties go to the smaller item. */
    public void push(double priority, int item) {
        if (size == items.length) {
            priorities = Arrays.copyOf(priorities, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int at = size++;
        while (at > 0) {
            int parent = (at - 1) / 2;
            if (precedes(parent, priority, item)) {
                break;
            }
            set(at, priorities[parent], items[parent]);
            at = parent;
        }
        set(at, priority, item);
    }

    /** The least priority, or infinity if nothing waits. */
    public double least() {
        return size == 0 ? Double.POSITIVE_INFINITY : priorities[0];
    }

    /** The item with the least priority, of which there must be one. */
    public int first() {
        return items[0];
    }

    /** Removes the item with the least priority. */
    public int pop() {
        int first = items[0];
        double priority = priorities[--size];
        int item = items[size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && precedes(child + 1, priorities[child], items[child]) ? 1 : 0;
            if (!precedes(child, priority, item)) {
                break;
            }
            set(at, priorities[child], items[child]);
            at = child;
        }
        set(at, priority, item);
        return first;
    }

    /** Drops all but the first items in its order, frees their memory, and gives those that are left. */
    public int[] keepFirst(int count) {
        int kept = Math.min(count, size);
        double[] firstPriorities = new double[kept + 1];
        int[] firstItems = new int[kept + 1];
        // An array in order is a heap.
        for (int i = 0; i < kept; i++) {
            firstPriorities[i] = least();
            firstItems[i] = pop();
        }
        priorities = firstPriorities;
        items = firstItems;
        size = kept;
        return Arrays.copyOf(items, kept);
    }

    /** The number of items. */
    public int size() {
        return size;
    }

    /** The memory that it takes. */
    public long bytes() {
        return (long) items.length * (Double.BYTES + Integer.BYTES);
    }

    private boolean precedes(int at, double priority, int item) {
        return priorities[at] < priority || (priorities[at] == priority && items[at] <= item);
    }

    private void set(int at, double priority, int item) {
        priorities[at] = priority;
        items[at] = item;
    }
}
