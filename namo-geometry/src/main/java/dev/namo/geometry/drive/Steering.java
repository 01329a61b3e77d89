package dev.namo.geometry.drive;

import dev.namo.api.Costs;
import dev.namo.api.Drive;
import dev.namo.api.Gear;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.search.Frontier;
import java.util.ArrayList;
import java.util.List;

/**
 * The simple ways in which a robot's drive can get from one pose to another, whatever is in the way. A way lists its
 * poses after the first, spaced as a plan must have them.
 */
public final class Steering {
    private static final double SAME = 1e-9;

    /** A turn that is nearly a half has no clear short way, so one of this size is written in two. */
    private static final double LARGEST_TURN = 3;

    /** The tightest arc of a drive that can turn on the spot. Under 0.1 m an arc counts as a stop. */
    private static final double TIGHTEST = 0.12;

    private static final int WAYS_OF_A_CAR = 3;

    // What a passenger would mind, whatever the prices are: reversing for each metre, and the others in robot radii.
    private static final double REVERSING = 1.5;
    private static final double STOPPING = 1;
    private static final double TURNING = 0.2;

    private final Robot robot;
    private final Costs costs;
    private final double chordTurn;

    /** The steering of a problem's robot. */
    public Steering(Problem problem) {
        robot = problem.robot();
        costs = problem.costs();
        chordTurn = isCar() ? Tolerances.CAR_CHORD_TURN : PortableMath.toRadians(20);
    }

    /** Whether it can go sideways. */
    public boolean isHolonomic() {
        return robot.drive() == Drive.HOLONOMIC;
    }

    /** Whether it cannot turn on the spot. */
    public boolean isCar() {
        return robot.turningRadius() > 0;
    }

    /** The radius of an easy turn. */
    double radius() {
        return isCar() ? robot.turningRadius() : Math.max(TIGHTEST, 1.5 * robot.radius());
    }

    /** The ways to a pose, or to its place with any heading. */
    public List<List<Pose>> ways(Pose from, Pose to, boolean anyHeading) {
        if (isHolonomic()) {
            return slides(from, anyHeading ? to.withHeading(from.heading()) : to);
        }
        Pose local = from.toLocal(to);
        List<List<Arc>> paths = new ArrayList<>();
        if (isCar()) {
            addShortest(
                    robot.reverse() && !anyHeading
                            ? ReedsShepp.paths(local, radius())
                            : curves(local, anyHeading, radius(), robot.reverse()),
                    WAYS_OF_A_CAR,
                    paths);
        } else {
            addShortest(curves(local, anyHeading, radius(), false), 1, paths);
            addShortest(curves(local, anyHeading, Math.max(TIGHTEST, radius() / 4), false), 1, paths);
            paths.add(turnDriveTurn(local, anyHeading, 1));
            if (robot.reverse()) {
                paths.add(turnDriveTurn(local, anyHeading, -1));
            }
        }
        List<List<Pose>> ways = new ArrayList<>(paths.size());
        for (List<Arc> path : paths) {
            ways.add(endingAt(to, anyHeading, poses(from, path)));
        }
        return ways;
    }

    /** The way of a differential drive that turns on the spot, drives forwards, and turns again if it must. */
    public List<Pose> turnDriveTurn(Pose from, Pose to, boolean anyHeading) {
        return endingAt(to, anyHeading, poses(from, turnDriveTurn(from.toLocal(to), anyHeading, 1)));
    }

    /** The turn to a heading, the short way. */
    List<Pose> turnOnTheSpot(Pose from, double heading) {
        return turning(from, List.of(from.withHeading(heading)));
    }

    /** The same through some corners in turn. Only the heading of the last may count. */
    public List<Pose> withTurnsAtCorners(Pose from, List<Pose> corners, boolean anyHeading) {
        List<Pose> way = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            way.addAll(turnDriveTurn(
                    way.isEmpty() ? from : way.get(way.size() - 1),
                    corners.get(i),
                    anyHeading || i < corners.size() - 1));
        }
        return way;
    }

    /** Rounding must not add up along a plan. */
    private static List<Pose> endingAt(Pose to, boolean anyHeading, List<Pose> way) {
        if (!way.isEmpty()) {
            way.set(
                    way.size() - 1,
                    anyHeading ? to.withHeading(way.get(way.size() - 1).heading()) : to);
        }
        return way;
    }

    /** The straight moves between two poses, whatever the drive. A polygon turns on the spot, after or before. */
    public static List<List<Pose>> slides(Pose from, Pose to, boolean disc) {
        if (disc || Math.abs(from.turnTo(to)) < SAME) {
            return List.of(List.of(to));
        }
        if (from.distanceTo(to) < SAME) {
            return List.of(turning(from, List.of(to)));
        }
        return List.of(
                turning(from, List.of(to.withHeading(from.heading()), to)),
                turning(from, List.of(from.withHeading(to.heading()), to)));
    }

    private List<List<Pose>> slides(Pose from, Pose to) {
        return slides(from, to, robot.footprint().isEmpty());
    }

    private static List<Pose> turning(Pose from, List<Pose> way) {
        List<Pose> split = new ArrayList<>(way.size() + 1);
        Pose here = from;
        for (Pose next : way) {
            if (Math.abs(here.turnTo(next)) > LARGEST_TURN) {
                split.add(here.toward(next, 0.5));
            }
            split.add(next);
            here = next;
        }
        return split;
    }

    private static List<List<Arc>> curves(Pose to, boolean anyHeading, double radius, boolean backwardsToo) {
        List<List<Arc>> paths = anyHeading ? Dubins.paths(to.position(), radius) : Dubins.paths(to, radius);
        if (backwardsToo) {
            for (List<Arc> mirrored : curves(Pose.of(-to.x(), to.y(), -to.heading()), anyHeading, radius, false)) {
                paths.add(mirrored.stream()
                        .map(arc -> new Arc(-arc.length(), -arc.turn()))
                        .toList());
            }
        }
        return paths;
    }

    private static List<Arc> turnDriveTurn(Pose to, boolean anyHeading, int way) {
        double length = Pose.ORIGIN.distanceTo(to);
        double heading = length < SAME ? 0 : PortableMath.atan2(way * to.y(), way * to.x());
        return List.of(
                new Arc(0, heading),
                new Arc(way * length, 0),
                new Arc(0, anyHeading ? 0 : Pose.wrap(to.heading() - heading)));
    }

    private void addShortest(List<List<Arc>> candidates, int count, List<List<Arc>> into) {
        Frontier shortest = new Frontier();
        for (int i = 0; i < candidates.size(); i++) {
            shortest.push(roughCost(candidates.get(i)), i);
        }
        double last = -1;
        int added = 0;
        while (added < count && !shortest.isEmpty()) {
            boolean repeats = shortest.least() - last < SAME;
            last = shortest.least();
            List<Arc> path = candidates.get(shortest.pop());
            if (!repeats) {
                into.add(path);
                added++;
            }
        }
    }

    private double roughCost(List<Arc> path) {
        double cost = 0;
        double gear = 0;
        for (Arc arc : path) {
            if (Math.abs(arc.length()) > SAME) {
                cost += Math.abs(arc.length()) * (arc.length() < 0 ? 1 + REVERSING : 1)
                        + (gear * arc.length() < 0 ? change(Gear.FORWARD, Gear.REVERSE) : 0);
                gear = arc.length();
            }
        }
        return cost;
    }

    /** The chords of some arcs. */
    public List<Pose> poses(Pose from, List<Arc> arcs) {
        List<Pose> poses = new ArrayList<>();
        Pose start = from;
        for (Arc arc : arcs) {
            if (Math.abs(arc.length()) + Math.abs(arc.turn()) > SAME) {
                int chords = Math.max(1, (int)
                        Math.ceil(Math.abs(arc.turn()) / (arc.length() == 0 ? LARGEST_TURN : chordTurn) - SAME));
                for (int chord = 1; chord <= chords; chord++) {
                    poses.add(arc.after(start, (double) chord / chords));
                }
                start = poses.get(poses.size() - 1);
            }
        }
        return poses;
    }

    /** What a way costs in metres, for a robot that is in some gear, and with what a passenger would mind. */
    public double cost(Pose from, Gear gear, List<Pose> way) {
        double cost = 0;
        Pose here = from;
        Gear now = gear;
        for (int i = 0; i < way.size(); i++) {
            Pose next = way.get(i);
            double length = here.distanceTo(next);
            Gear then = isHolonomic() ? now : now.then(here, next);
            cost += Math.max(length, costs.travel(here, next) / costs.unit()) + change(now, then);
            cost += (then == Gear.REVERSE ? REVERSING * length : 0)
                    + TURNING * robot.radius() * Math.abs(here.turnTo(next));
            now = then;
            here = next;
        }
        return cost;
    }

    /** What a change of gear costs in metres. */
    double change(Gear from, Gear to) {
        return from.stopsFor(to) ? STOPPING * robot.radius() + costs.change(from, to) / costs.unit() : 0;
    }

    /** The gear at the end of a way. */
    Gear gearAfter(Pose from, Gear gear, List<Pose> way) {
        return isHolonomic() || way.isEmpty()
                ? gear
                : gear.then(way.size() == 1 ? from : way.get(way.size() - 2), way.get(way.size() - 1));
    }

    /** Whether the drive can make a move, given in the frame that it starts in, that goes along its heading. */
    public boolean canMake(Pose move) {
        return (robot.reverse() || move.x() >= 0)
                && (!isCar()
                        || Math.abs(move.heading()) <= Math.min(chordTurn, Pose.ORIGIN.distanceTo(move) / radius()));
    }
}
