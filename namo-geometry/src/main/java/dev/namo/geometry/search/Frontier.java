package dev.namo.geometry.grid;

import java.util.Arrays;

/** The open list that all the searches share: a binary heap of small numbers, each packed with its priority. */
public final class Frontier {
    private long[] heap = new long[64];
    private int size;

    /** Whether nothing waits. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** Forgets everything. */
    public void clear() {
        size = 0;
    }

    /** Adds an item. Neither may be negative. Priorities count to 7 digits, and ties go to the smaller item. */
    public void push(double priority, int item) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        // Floats that are not negative are in the same order as their bits.
        long entry = (long) Float.floatToRawIntBits((float) priority) << Integer.SIZE | item;
        int at = size++;
        for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
        }
        heap[at] = entry;
    }

    /** The least priority, or infinity if nothing waits. */
    public double least() {
        return size == 0 ? Double.POSITIVE_INFINITY : Float.intBitsToFloat((int) (heap[0] >>> Integer.SIZE));
    }

    /** Removes the item with the least priority. */
    public int pop() {
        int item = (int) heap[0];
        long last = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && heap[child + 1] < heap[child] ? 1 : 0;
            if (last <= heap[child]) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = last;
        return item;
    }
}
