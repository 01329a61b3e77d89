package dev.namo.planners.team.internal;

import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.drive.Arc;
import dev.namo.geometry.drive.Steering;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The short moves by which a robot leaves its guide: along a lattice if it can go sideways, and else along arcs. */
final class SideSteps {
    static final double STEEPEST_LANE_CHANGE = PortableMath.toRadians(25);

    private final Problem trip;
    private final Robot robot;
    private final Steering steering;
    private final double spacing;

    /** Moves that are about {@code spacing} long. */
    SideSteps(Problem trip, Steering steering, double spacing) {
        this.trip = trip;
        this.steering = steering;
        this.spacing = spacing;
        robot = trip.robot();
    }

    /** The moves from a pose, each as its poses after that. */
    List<List<Pose>> from(Pose pose) {
        if (!trip.actions().walkingMoves().isEmpty()) {
            return strides(pose);
        }
        return steering.isHolonomic() ? slides(pose) : arcs(pose);
    }

    /** The moves of a gait. */
    private List<List<Pose>> strides(Pose from) {
        List<List<Pose>> moves = new ArrayList<>();
        for (Pose move : trip.actions().walkingMoves()) {
            if (!steering.canMake(move)) {
                continue;
            }
            // A move is repeated until it leaves its cell.
            double share = Math.max(Pose.ORIGIN.distanceTo(move) / spacing, Math.abs(move.heading()) / (Math.PI / 4));
            moves.add(Stream.iterate(from.toWorld(move), pose -> pose.toWorld(move))
                    .limit((long) Math.ceil(1 / Math.max(share, 0.01)))
                    .toList());
        }
        return moves;
    }

    private List<List<Pose>> slides(Pose from) {
        Pose origin = trip.start();
        long column = PortableMath.round((from.x() - origin.x()) / spacing);
        long row = PortableMath.round((from.y() - origin.y()) / spacing);
        List<List<Pose>> moves = new ArrayList<>();
        for (int i = 0; i < 9; i++) {
            Pose to = Pose.of(
                    origin.x() + (column + i % 3 - 1) * spacing,
                    origin.y() + (row + i / 3 - 1) * spacing,
                    from.heading());
            boolean alongAnAxis = i % 2 == 1;
            if (!Roadmap.isSame(from, to) && (alongAnAxis || robot.step().isEmpty() || robot.diagonal())) {
                moves.add(List.of(to));
            }
        }
        return moves;
    }

    private List<List<Pose>> arcs(Pose from) {
        double turn = steering.isCar() ? spacing / robot.turningRadius() : Math.PI / 4;
        double length = steering.isCar() ? spacing : 0;
        List<Arc> arcs = new ArrayList<>(List.of(new Arc(spacing, 0), new Arc(length, turn), new Arc(length, -turn)));
        // A disc that turns on the spot has no need to back up.
        if (robot.reverse() && (steering.isCar() || robot.footprint().isPresent())) {
            arcs.add(new Arc(-spacing, 0));
        }
        if (robot.reverse() && steering.isCar()) {
            arcs.add(new Arc(-spacing, turn));
            arcs.add(new Arc(-spacing, -turn));
        }

        List<List<Pose>> moves = new ArrayList<>();
        arcs.forEach(arc -> moves.add(steering.poses(from, List.of(arc))));
        if (robot.footprint().isPresent()) {
            moves.add(laneChange(from, 1));
            moves.add(laneChange(from, -1));
        }
        return moves;
    }

    /**
     * Two arcs that end half a side-step to the left (1) or the right (-1), with the same heading. They bring a long
     * robot alongside a wall, where it has no room to turn on the spot.
     */
    private List<Pose> laneChange(Pose from, int side) {
        double offset = spacing / 2;
        double radius = Math.max(robot.turningRadius(), offset / (2 - 2 * PortableMath.cos(STEEPEST_LANE_CHANGE)));
        double turn = PortableMath.acos(1 - offset / (2 * radius));
        return steering.poses(from, List.of(new Arc(radius * turn, side * turn), new Arc(radius * turn, -side * turn)));
    }
}
