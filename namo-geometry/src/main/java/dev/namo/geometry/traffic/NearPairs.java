package dev.namo.geometry.traffic;

import java.util.Arrays;
import java.util.List;

/**
 * Finds the bodies that come near each other, one short time after another, by sweep and prune on the boxes round what
 * each covers in that time. The times are chosen so that a body has about one leg in each, so the whole costs about as
 * much as there are legs. One thread uses it.
 */
public final class NearPairs {
    /** The times are chosen from the ends of one leg in this many. */
    private static final int SAMPLE = 7;

    /** A short time holds at least this many legs, so that a small team is not cut finer than is worth it. */
    private static final int LEAST_LEGS = 32;

    private final List<List<TimedTrack>> histories;
    private final double[] times;
    private final int[] firstLeg;
    private final double[] minX;
    private final double[] maxX;
    private final double[] minY;
    private final double[] maxY;

    /** The bodies by the left edges of their boxes. It changes little from one time to the next. */
    private final int[] order;

    private int done;

    /** Takes two bodies that may meet. */
    @FunctionalInterface
    public interface Visitor {
        /** The bodies by their indices, the lower first, each with its first leg that matters, and the time's end. */
        void visit(int one, int firstLeg, int other, int theirFirstLeg, double until);
    }

    /** The pairs of some bodies, each of which has legs in order from the start for ever. */
    public NearPairs(List<List<TimedTrack>> histories) {
        this.histories = histories;
        int count = histories.size();
        times = times(histories);
        firstLeg = new int[count];
        minX = new double[count];
        maxX = new double[count];
        minY = new double[count];
        maxY = new double[count];
        order = new int[count];
        Arrays.setAll(order, body -> body);
    }

    private static double[] times(List<List<TimedTrack>> histories) {
        double[] ends = new double[histories.stream().mapToInt(List::size).sum() / SAMPLE];
        double last = 0;
        int count = 0;
        int next = SAMPLE - 1;
        for (List<TimedTrack> legs : histories) {
            last = Math.max(last, legs.get(legs.size() - 1).start());
            for (; next < legs.size(); next += SAMPLE) {
                ends[count++] = legs.get(next).start();
            }
            next -= legs.size();
        }
        Arrays.sort(ends);
        int stride = Math.max(LEAST_LEGS, histories.size()) / SAMPLE;
        double[] times = new double[2 + count / stride];
        int size = 1;
        for (int i = stride - 1; i < count; i += stride) {
            if (ends[i] > times[size - 1]) {
                times[size++] = ends[i];
            }
        }
        if (last > times[size - 1]) {
            times[size++] = last;
        }
        return Arrays.copyOf(times, size);
    }

    /** Whether any time is left in which something moves. */
    public boolean hasNext() {
        return done + 1 < times.length;
    }

    /** Gives the pairs of the next short time to a visitor. */
    public void next(Visitor visitor) {
        double start = times[done];
        double end = times[++done];
        for (int body = 0; body < order.length; body++) {
            enclose(body, start, end);
        }
        sort();
        for (int i = 0; i < order.length; i++) {
            int one = order[i];
            for (int j = i + 1; j < order.length && minX[order[j]] <= maxX[one]; j++) {
                int other = order[j];
                if (Math.max(minY[other] - maxY[one], minY[one] - maxY[other]) <= 0) {
                    int low = Math.min(one, other);
                    int high = Math.max(one, other);
                    visitor.visit(low, firstLeg[low], high, firstLeg[high], end);
                }
            }
        }
    }

    private void enclose(int body, double start, double end) {
        List<TimedTrack> legs = histories.get(body);
        while (legs.get(firstLeg[body]).end() <= start) {
            firstLeg[body]++;
        }
        minX[body] = Double.POSITIVE_INFINITY;
        minY[body] = Double.POSITIVE_INFINITY;
        maxX[body] = Double.NEGATIVE_INFINITY;
        maxY[body] = Double.NEGATIVE_INFINITY;
        for (int i = firstLeg[body]; i < legs.size(); i++) {
            TimedTrack leg = legs.get(i);
            double reach = Encounter.reach(leg) + leg.actor().gap();
            if (leg.isStraight()) {
                double from = Math.max(start, leg.start());
                double to = Math.min(end, leg.end());
                add(body, leg.x(from), leg.y(from), reach);
                add(body, leg.x(to), leg.y(to), reach);
            } else {
                add(body, leg.track().from().x(), leg.track().from().y(), reach + leg.shift());
            }
            if (leg.end() >= end) {
                return;
            }
        }
    }

    private void add(int body, double x, double y, double reach) {
        minX[body] = minX[body] < x - reach ? minX[body] : x - reach;
        maxX[body] = maxX[body] > x + reach ? maxX[body] : x + reach;
        minY[body] = minY[body] < y - reach ? minY[body] : y - reach;
        maxY[body] = maxY[body] > y + reach ? maxY[body] : y + reach;
    }

    private void sort() {
        for (int i = 1; i < order.length; i++) {
            int body = order[i];
            int at = i;
            for (; at > 0 && minX[order[at - 1]] > minX[body]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = body;
        }
    }
}
