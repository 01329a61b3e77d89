package dev.namo.geometry.rectangular;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One axis of a rectangular map: the low and the high side of every rectangle, in order, and for each strip between two
 * of them the rectangles that span it, as bits. Where a high and a low side coincide the high one comes first, so the
 * strip between them is free: bodies may touch, and a gap that fits exactly is open.
 */
final class Lines {
    private final int words;

    /** Rectangle i has the lines 2i, its low side, and 2i + 1. */
    private final long[] coordinates;

    private final int[] order;
    private final int[] rank;

    /** Strip s lies between the lines of rank s and s + 1. */
    private final long[] spans;

    Lines(long[] coordinates) {
        this.coordinates = coordinates.clone();
        words = coordinates.length / 2 / Long.SIZE + 1;
        order = IntStream.range(0, coordinates.length)
                .boxed()
                .sorted(this::compare)
                .mapToInt(line -> line)
                .toArray();
        rank = new int[order.length];
        spans = new long[order.length * words];
        for (int at = 0; at < order.length; at++) {
            rank[order[at]] = at;
            System.arraycopy(spans, Math.max(0, at - 1) * words, spans, at * words, words);
            flip(at, order[at]);
        }
    }

    private int compare(int a, int b) {
        int byPlace = Long.compare(coordinates[a], coordinates[b]);
        return byPlace != 0 ? byPlace : a % 2 != b % 2 ? b % 2 - a % 2 : a - b;
    }

    private void flip(int strip, int line) {
        spans[strip * words + line / 2 / Long.SIZE] ^= 1L << (line / 2);
    }

    /** Moves a rectangle. Each time that one of its sides passes another line is an event. */
    void shift(int rectangle, long by) {
        slide(2 * rectangle + (by > 0 ? 1 : 0), by);
        slide(2 * rectangle + (by > 0 ? 0 : 1), by);
    }

    private void slide(int line, long by) {
        coordinates[line] += by;
        while (rank[line] > 0 && compare(line, order[rank[line] - 1]) < 0) {
            swap(rank[line] - 1);
        }
        while (rank[line] < order.length - 1 && compare(line, order[rank[line] + 1]) > 0) {
            swap(rank[line]);
        }
    }

    /** An event: two lines change places, and only the strip between them changes. */
    private void swap(int strip) {
        int first = order[strip];
        int second = order[strip + 1];
        order[strip] = second;
        order[strip + 1] = first;
        rank[second] = strip;
        rank[first] = strip + 1;
        flip(strip, first);
        flip(strip, second);
    }

    int strips() {
        return order.length - 1;
    }

    int words() {
        return words;
    }

    /** One word of the bits of the rectangles that span a strip. */
    long spanning(int strip, int word) {
        return spans[strip * words + word];
    }

    /** Where a strip starts, which is where the one before it ends. */
    long start(int strip) {
        return coordinates[order[strip]];
    }

    /** The strip at a coordinate: after any high side there, and before any low one. */
    int stripAt(long coordinate) {
        int low = 0;
        int high = strips() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (start(middle) < coordinate || (start(middle) == coordinate && order[middle] % 2 == 1)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    @Override
    public String toString() {
        return Arrays.toString(coordinates) + Arrays.toString(order) + Arrays.toString(spans);
    }
}
