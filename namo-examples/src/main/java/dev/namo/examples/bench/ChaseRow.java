package dev.namo.examples.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The sums over the seeds for one level and one number of chasers. */
final class ChaseRow {
    static final String HEADER = """
            | Level | Chasers | Arrived | Baseline | Time | Ratio | Median frame | 99 of 100 | Worst | Garbage |
            | --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |""";

    private final String level;
    private final int chasers;
    private final List<ChaseRun.Frame> frames = new ArrayList<>();
    private int runs;
    private int arrived;
    private int baselineArrived;
    private double seconds;

    /** The times of the first arrivals of each run, as many as both sides had. */
    private double comparedSeconds;

    private double baselineSeconds;

    ChaseRow(String level, int chasers) {
        this.level = level;
        this.chasers = chasers;
    }

    void add(ChaseRun crowd, ChaseRun baseline) {
        runs++;
        arrived += crowd.arrivals.size();
        baselineArrived += baseline.arrivals.size();
        seconds += crowd.arrivals.stream().mapToDouble(time -> time).sum();
        for (int i = 0; i < Math.min(crowd.arrivals.size(), baseline.arrivals.size()); i++) {
            comparedSeconds += crowd.arrivals.get(i);
            baselineSeconds += baseline.arrivals.get(i);
        }
        // The frames after most have left are cheap, and would flatter the figures.
        int most = crowd.frames.stream().mapToInt(ChaseRun.Frame::chasers).max().orElse(0);
        crowd.frames.stream().filter(frame -> 2 * frame.chasers() >= most).forEach(frames::add);
    }

    double shareArrived() {
        return (double) arrived / (runs * chasers);
    }

    boolean bringsFewer() {
        return arrived < baselineArrived;
    }

    /** The crowd's time to arrive as a multiple of the baseline's, or NaN if they never both did. */
    double timeRatio() {
        return comparedSeconds / baselineSeconds;
    }

    /** The mean bytes allocated in a frame in which no planner ran. */
    double garbage() {
        return frames.stream()
                .filter(frame -> !frame.planned())
                .mapToLong(ChaseRun.Frame::bytes)
                .average()
                .orElse(0);
    }

    @Override
    public String toString() {
        long[] nanos = frames.stream().mapToLong(ChaseRun.Frame::nanos).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "| %s | %d | %.1f%% | %.1f%% | %s | %s | %.2f ms | %.2f ms | %.1f ms | %.1f kB |",
                level,
                chasers,
                100 * shareArrived(),
                100.0 * baselineArrived / (runs * chasers),
                orDash("%.1f s", seconds / arrived),
                orDash("%.2f", timeRatio()),
                nanos[nanos.length / 2] / 1e6,
                nanos[(int) (0.99 * nanos.length)] / 1e6,
                nanos[nanos.length - 1] / 1e6,
                garbage() / 1000);
    }

    private static String orDash(String format, double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
    }
}
