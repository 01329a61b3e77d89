package dev.namo.geometry.drive;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.Tolerances;
import java.util.ArrayList;
import java.util.List;

/** The short moves that Hybrid A* tries from each pose: those of the robot's drive, or of its action space's gait. */
final class MotionPrimitives {
    /** A move that is blocked is halved up to this many times. */
    static final int FINEST = 2;

    private static final double SPIN = PortableMath.toRadians(15);

    private final Steering steering;
    private final List<List<List<Pose>>> byScale = new ArrayList<>();
    private final boolean gait;
    private final double stride;

    MotionPrimitives(Problem problem, Steering steering, double halfWidth) {
        this.steering = steering;
        List<Pose> listed = problem.actions().walkingMoves();
        gait = !listed.isEmpty();
        if (gait) {
            double longest =
                    listed.stream().mapToDouble(Pose.ORIGIN::distanceTo).max().orElseThrow();
            stride = Math.max(Tolerances.POSE, longest);
            byScale.add(listed.stream().filter(steering::canMake).map(List::of).toList());
        } else {
            stride = halfWidth;
            for (int scale = 0; scale <= FINEST; scale++) {
                double size = 1.0 / (1 << scale);
                byScale.add(steering.isHolonomic() ? slides(size, problem.robot()) : arcs(size, problem.robot()));
            }
        }
    }

    private List<List<Pose>> slides(double size, Robot robot) {
        List<List<Pose>> moves = new ArrayList<>();
        for (int eighth = 0; eighth < 8; eighth++) {
            moves.add(List.of(Pose.of(
                    size * stride * PortableMath.cos(eighth * Math.PI / 4),
                    size * stride * PortableMath.sin(eighth * Math.PI / 4))));
        }
        Point centre = robot.footprint().map(Shape::centroid).orElse(Point.of(0, 0));
        for (int side = -1; side <= 1; side += 2) {
            moves.add(List.of(
                    Pose.of(centre.x(), centre.y(), side * size * SPIN).toWorld(Pose.of(-centre.x(), -centre.y()))));
        }
        return moves;
    }

    private List<List<Pose>> arcs(double size, Robot robot) {
        List<List<Pose>> moves = new ArrayList<>();
        for (int side = -1; side <= 1; side++) {
            for (int way = 1; way >= (robot.reverse() ? -1 : 1); way -= 2) {
                moves.add(steering.poses(
                        Pose.ORIGIN, List.of(new Arc(way * size * stride, side * size * stride / steering.radius()))));
            }
            if (side != 0 && !steering.isCar()) {
                moves.add(List.of(Pose.of(0, 0, side * size * SPIN)));
            }
        }
        return moves;
    }

    /** Whether these are a gait's, so that the robot may make no others until it is within a stride of its goal. */
    boolean isGait() {
        return gait;
    }

    /** The length of the longest. */
    double stride() {
        return stride;
    }

    int count() {
        return byScale.get(0).size();
    }

    /** A move that has been halved some times, from a pose. */
    List<Pose> from(Pose pose, int index, int scale) {
        List<Pose> local = byScale.get(scale).get(index);
        if (local.size() == 1) {
            return List.of(pose.toWorld(local.get(0)));
        }
        List<Pose> way = new ArrayList<>(local.size());
        for (Pose chord : local) {
            way.add(pose.toWorld(chord));
        }
        return way;
    }
}
