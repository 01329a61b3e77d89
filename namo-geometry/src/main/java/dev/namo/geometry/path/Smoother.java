package dev.namo.geometry.path;

import dev.namo.api.Meter;
import dev.namo.api.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Pulls a staircase of nodes tight, into the straight moves and turns that the robot's drive can follow. */
final class Smoother {
    private static final int SLIDING_HALVINGS = 5;
    private static final int PARKING_HALVINGS = 4;
    private static final double SAME = 1e-9;

    private final Steering steering;
    private final Meter meter;

    Smoother(Steering steering, Meter meter) {
        this.steering = steering;
        this.meter = meter;
    }

    /** A short path with the same ends as a dense one, each of whose moves a holonomic robot can make. */
    Optional<List<Pose>> smooth(List<Pose> dense) {
        return steering.isDisc() ? Optional.of(headed(slide(corners(dense)))) : steered(dense);
    }

    /** The poses of a disc's path that are left when each goes as far ahead as it can see. */
    private List<Pose> corners(List<Pose> dense) {
        List<Pose> corners = new ArrayList<>(List.of(dense.get(0)));
        for (int at = 0; at < dense.size() - 1; corners.add(dense.get(at))) {
            Pose here = dense.get(at);
            at = farthest(at, dense.size() - 1, ahead -> steering.isFree(here, dense.get(ahead)));
        }
        return corners;
    }

    /** Doubles and then halves the stride to find a far index that passes a test. The next one is taken on trust. */
    private int farthest(int at, int last, IntPredicate test) {
        meter.check();
        int good = at + 1;
        int bad = last + 1;
        for (int stride = 16; good + 1 < bad; stride *= 2) {
            int ahead = bad > last ? (int) Math.min(last, (long) good + stride) : (good + bad) >>> 1;
            if (test.test(ahead)) {
                good = ahead;
            } else {
                bad = ahead;
            }
        }
        return good;
    }

    /** Looking far ahead overshoots a corner, so each is slid back for as long as it still sees the next. */
    private List<Pose> slide(List<Pose> corners) {
        for (int i = corners.size() - 2; i > 0; i--) {
            meter.check();
            Pose before = corners.get(i - 1);
            Pose corner = corners.get(i);
            Pose after = corners.get(i + 1);
            if (steering.isFree(before, after)) {
                corners.remove(i);
                continue;
            }
            double back = 0;
            for (int halving = 1; halving <= SLIDING_HALVINGS; halving++) {
                double more = back + 1.0 / (1 << halving);
                back = steering.isFree(corner.toward(before, more), after) ? more : back;
            }
            corners.set(i, corner.toward(before, back));
        }
        return corners;
    }

    /** A differential disc turns on the spot at each corner. A holonomic one turns on its last stretch. */
    List<Pose> headed(List<Pose> corners) {
        if (!steering.isDifferential()) {
            return corners;
        }
        List<Pose> path = new ArrayList<>(List.of(corners.get(0)));
        for (int i = 1; i < corners.size(); i++) {
            List<Pose> way = Steering.turnDriveTurn(path.get(path.size() - 1), corners.get(i), false);
            append(path, i == corners.size() - 1 ? way : way.subList(0, way.size() - 1));
        }
        return path;
    }

    private Optional<List<Pose>> steered(List<Pose> dense) {
        List<Pose> path = new ArrayList<>(List.of(dense.get(0)));
        for (int at = 0; at < dense.size() - 1; ) {
            Pose here = dense.get(at);
            at = farthest(at, dense.size() - 1, ahead -> steering.drive(here, dense.get(ahead)) != null);
            if (!edge(here, dense.get(at), PARKING_HALVINGS, path)) {
                return Optional.empty();
            }
        }
        return Optional.of(path);
    }

    /** Adds a way for the drive between near poses, in ever smaller parts if it must. */
    private boolean edge(Pose from, Pose to, int halvings, List<Pose> path) {
        meter.check();
        List<Pose> way = steering.drive(from, to);
        way = way != null || !steering.isDifferential() ? way : steering.park(from, to);
        if (way != null) {
            append(path, way);
            return true;
        }
        Pose middle = from.toward(to, 0.5);
        return halvings > 0 && edge(from, middle, halvings - 1, path) && edge(middle, to, halvings - 1, path);
    }

    /** Adds poses, leaving out those that change nothing, and making one turn on the spot of two where it can. */
    void append(List<Pose> path, List<Pose> way) {
        for (Pose pose : way) {
            int last = path.size() - 1;
            boolean onTheSpot = path.get(last).distanceTo(pose) < SAME;
            if (onTheSpot && Math.abs(path.get(last).turnTo(pose)) < SAME) {
                continue;
            }
            if (onTheSpot
                    && last > 0
                    && path.get(last - 1).distanceTo(pose) < SAME
                    && Math.abs(path.get(last - 1).turnTo(pose)) < Math.PI - 0.01
                    && steering.isFree(path.get(last - 1), pose)) {
                path.remove(last);
            }
            path.add(pose);
        }
    }
}
