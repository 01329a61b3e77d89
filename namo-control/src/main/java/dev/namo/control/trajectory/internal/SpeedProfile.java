package dev.namo.control.trajectory.internal;

import dev.namo.api.Drive;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.control.Twist;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fastest way along a path within a robot's limits, by a backward and a forward pass over short slices (the
 * numerical integration of Bobrow, Dubowsky and Gibson, and of Shin and McKay, 1985). It takes time linear in the path.
 */
final class SpeedProfile {
    /** The size of a slice. Smaller ones follow the limits more closely, and cost time. */
    private static final double SLICE = 0.025;

    private static final double SLICE_TURN = 0.06;
    private static final SpeedZones NO_ZONES = new SpeedZones(List.of());

    private final Robot robot;
    private final List<Slice> slices = new ArrayList<>();

    /** At the start of each slice, and at the end of the last. */
    private final double[] limits;

    private final double[] rates;
    private final double[] times;

    /** A place on the path: a curve's pose and index there, and the velocity. */
    record Place(Pose pose, double index, Twist velocity) {}

    /** The profile from rest to rest. */
    SpeedProfile(List<Curve> path, Robot robot, SpeedZones zones) {
        this(path, robot, zones, 0);
    }

    private SpeedProfile(List<Curve> path, Robot robot, SpeedZones zones, double atEnds) {
        this.robot = robot;
        for (Curve curve : path) {
            int parts = 1 + curve.parts(SLICE, SLICE_TURN);
            Pose start = curve.at(0);
            for (int i = 0; i < parts; i++) {
                Pose end = curve.at((i + 1.0) / parts);
                slices.add(new Slice(curve, (double) i / parts, (i + 1.0) / parts, start, end, zones));
                start = end;
            }
        }
        int count = slices.size();
        limits = new double[count + 1];
        rates = new double[count + 1];
        times = new double[count + 1];
        limits[0] = atEnds;
        for (int i = 0; i < count; i++) {
            Slice slice = slices.get(i);
            double top = slice.topRate(robot);
            limits[i] = Math.min(limits[i], top);
            double into = i + 1 == count
                    ? atEnds
                    : slice.curve.equals(slices.get(i + 1).curve)
                            ? top
                            : slice.topRateInto(slices.get(i + 1), robot, period(robot) / 2);
            limits[i + 1] = Math.min(top, into);
        }
        integrate();
    }

    /** The longest time between two poses of a timed plan, which also keeps their turn within what a chord may make. */
    static double period(Robot robot) {
        return Math.min(0.1, PortableMath.toRadians(robot.turningRadius() > 0 ? 10 : 30) / robot.turnRate());
    }

    /** The time that a path takes between long straights, with what is lost on those by slowing down for it. */
    static double timeToPass(List<Curve> path, Robot robot) {
        SpeedProfile profile = new SpeedProfile(path, robot, NO_ZONES, robot.speed());
        double before = robot.speed() - profile.rates[0];
        double after = robot.speed() - profile.rates[profile.slices.size()];
        return profile.duration() + (before * before + after * after) / (2 * robot.acceleration() * robot.speed());
    }

    private void integrate() {
        int count = slices.size();
        System.arraycopy(limits, 0, rates, 0, count + 1);
        for (int i = count - 1; i >= 0; i--) {
            rates[i] = reachable(slices.get(i), rates[i + 1], rates[i], -1);
        }
        for (int i = 0; i < count; i++) {
            rates[i + 1] = reachable(slices.get(i), rates[i], rates[i + 1], 1);
            times[i + 1] = times[i] + 2 * slices.get(i).length / (rates[i] + rates[i + 1]);
        }
    }

    /** The highest rate, up to a limit, at the far end of a slice. A bend leaves less to speed up with as it goes. */
    double reachable(Slice slice, double rate, double limit, int sign) {
        double square = rate * rate;
        double hoped = Math.min(limit * limit, square + 2 * slice.length * slice.mostChange(robot, square, sign));
        double change = slice.mostChange(robot, (square + hoped) / 2, sign);
        return Math.sqrt(Math.min(hoped, square + 2 * slice.length * change));
    }

    List<Slice> slices() {
        return slices;
    }

    /** The rate at the start of a slice. */
    double rate(int slice) {
        return rates[slice];
    }

    /** The time at the start of a slice. */
    double time(int slice) {
        return times[slice];
    }

    double duration() {
        return times[slices.size()];
    }

    /** The times at which the robot is at rest, the end included and the start not. */
    List<Double> stops() {
        return IntStream.rangeClosed(1, slices.size())
                .filter(i -> limits[i] == 0)
                .mapToObj(i -> times[i])
                .toList();
    }

    /** Lowers the speed between each pair of times to a share of what it is. */
    void slow(List<double[]> spans, double share) {
        for (double[] span : spans) {
            for (int i = sliceAt(span[0]); i <= sliceAt(span[1]) + 1; i++) {
                limits[i] = share * rates[i];
            }
        }
        integrate();
    }

    private int sliceAt(double time) {
        int found = Arrays.binarySearch(times, time);
        return Math.max(0, Math.min(slices.size() - 1, found >= 0 ? found : -found - 2));
    }

    /** Where the robot is at a time from 0 to the duration. */
    Place at(double time) {
        int i = sliceAt(time);
        Slice slice = slices.get(i);
        double elapsed = time - times[i];
        double rate = rates[i] + (rates[i + 1] - rates[i]) * elapsed / (times[i + 1] - times[i]);
        return in(i, Math.min(1, (rates[i] + rate) / 2 * elapsed / slice.length), rate);
    }

    /** The place at a share of a slice's length, for a robot that has a rate there. */
    Place in(int index, double share, double rate) {
        Slice slice = slices.get(index);
        double fraction = slice.fraction(share);
        Pose pose = slice.curve.at(fraction);
        Point along = Pose.of(0, 0, pose.heading()).toLocal(Point.of(slice.slope(0, share), slice.slope(1, share)));
        Twist velocity = new Twist(along.x(), robot.drive() == Drive.HOLONOMIC ? along.y() : 0, slice.slope(2, share));
        return new Place(pose, slice.curve.index(fraction), velocity.times(rate));
    }
}
