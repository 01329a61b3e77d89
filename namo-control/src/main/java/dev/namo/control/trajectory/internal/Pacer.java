package dev.namo.control.trajectory.internal;

import dev.namo.api.Robot;
import java.util.Arrays;
import java.util.List;

/**
 * Drives along a {@link SpeedProfile} as fast as that allows, but always so that it can come to rest before a place
 * that is moved on from time to time. Places are lengths along the profile's slices.
 */
final class Pacer {
    /** A robot that is this near to a place, in metres, is there. Else rounding could leave it creeping for ever. */
    private static final double THERE = 1e-9;

    private final SpeedProfile profile;
    private final Robot robot;
    private final List<Slice> slices;

    /** The place at which each slice starts, and at which the last ends. */
    private final double[] starts;

    /** At each of those before the stop, the highest rate from which the robot can keep to the profile and stop. */
    private final double[] caps;

    private double stop;
    private double place;
    private double rate;
    private int slice;

    Pacer(SpeedProfile profile, Robot robot) {
        this.profile = profile;
        this.robot = robot;
        slices = profile.slices();
        starts = new double[slices.size() + 1];
        caps = new double[starts.length];
        for (int i = 0; i < slices.size(); i++) {
            starts[i + 1] = starts[i] + slices.get(i).length;
        }
    }

    /** Goes back to the start. */
    void reset() {
        stop = 0;
        place = 0;
        rate = 0;
        slice = 0;
        Arrays.setAll(caps, profile::rate);
    }

    double place() {
        return place;
    }

    /** The place at which a slice starts. */
    double start(int index) {
        return starts[index];
    }

    boolean hasEnded() {
        return slice == slices.size();
    }

    /** The slice that a place lies in. */
    int sliceAt(double at) {
        int found = Arrays.binarySearch(starts, at);
        return Math.max(0, Math.min(slices.size() - 1, found >= 0 ? found : -found - 2));
    }

    /** The pose and the index at a place. */
    SpeedProfile.Place at(double at) {
        int index = sliceAt(at);
        return profile.in(index, Math.min(1, (at - starts[index]) / slices.get(index).length), 0);
    }

    /** Lets the robot go as far as a place. One before the last that was given changes nothing. */
    void allow(double until) {
        double next = Math.min(until, starts[slices.size()]);
        if (next <= stop) {
            return;
        }
        int last = sliceAt(Math.nextDown(next));
        int restored = sliceAt(stop);
        stop = next;
        for (int i = slice; i <= restored; i++) {
            caps[i] = profile.rate(i);
        }
        double braking = slices.get(last).mostChange(robot, 0, -1);
        double cap = Math.sqrt(2 * braking * (stop - starts[last]));
        cap = Math.min(cap, profile.reachable(slices.get(last), 0, profile.rate(last), -1));
        for (int i = last; i >= slice; i--) {
            if (cap >= profile.rate(i)) {
                break;
            }
            caps[i] = cap;
            cap = i == 0 ? 0 : profile.reachable(slices.get(i - 1), cap, profile.rate(i - 1), -1);
        }
    }

    /** Drives for some seconds. Where the robot must be at rest, it stays for the rest of them. */
    void drive(double seconds) {
        double left = seconds;
        while (left > 0 && place < stop) {
            double end = Math.min(stop, starts[slice + 1]);
            double cap = end == stop ? 0 : caps[slice + 1];
            double change = slices.get(slice).mostChange(robot, rate * rate, 1);
            // A robot that is slow and some way from where it must be slow again speeds up for the first half.
            double room = cap * cap + (end - place) * slices.get(slice).mostChange(robot, rate * rate, -1);
            double halfWay = Math.min(room, (square(profile.rate(slice)) + square(profile.rate(slice + 1))) / 2);
            if (cap == 0 && halfWay > 2 * rate * rate && end - place > 2 * THERE) {
                end = (place + end) / 2;
                cap = Math.sqrt(halfWay);
            }
            left -= driveTo(end, Math.min(cap, Math.sqrt(rate * rate + 2 * change * (end - place))), left);
            if (place >= starts[slice + 1]) {
                slice++;
            }
            if (rate == 0) {
                return;
            }
        }
    }

    /** Changes the rate evenly so as to have another at a place, for at most some seconds, and gives those used. */
    private double driveTo(double end, double endRate, double seconds) {
        double needed = end - place < THERE ? 0 : 2 * (end - place) / (rate + endRate);
        if (needed <= seconds) {
            place = end;
            rate = endRate;
            return needed;
        }
        double reached = rate + (endRate - rate) * seconds / needed;
        place = Math.min(Math.nextDown(end), place + (rate + reached) / 2 * seconds);
        rate = reached;
        return seconds;
    }

    private static double square(double value) {
        return value * value;
    }
}
