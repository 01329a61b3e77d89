package dev.namo.geometry.action;

import dev.namo.api.Bounds;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Planar;
import java.util.ArrayList;
import java.util.List;

/** The base actions and the one-handed and two-handed grips of the humanoid in 8.4.3. */
final class HumanoidActions {
    static final List<Pose> BASE_ACTIONS = baseActions();

    private static final double LARGE_LENGTH = 1;
    private static final double LARGE_MASS = 25;
    private static final double HANDS_APART = 0.4;
    private static final double HANDS_NEAREST = 0.2;
    private static final double HANDS_FARTHEST = 0.7;
    private static final double ON_OUTLINE = 0.02;

    private HumanoidActions() {}

    private static List<Pose> baseActions() {
        List<Pose> actions = new ArrayList<>(List.of(Pose.of(-0.1, 0)));
        for (int degrees = -30; degrees <= 30; degrees += 3) {
            double turn = PortableMath.toRadians(degrees);
            if (degrees != 0) {
                actions.add(Pose.of(0, 0, turn));
            }
            // Twenty strides cannot be symmetric and hold the straight one too, so the sharpest right turn gives way.
            if (degrees != -30) {
                actions.add(Pose.of(0.2 * PortableMath.cos(turn / 2), 0.2 * PortableMath.sin(turn / 2), turn));
            }
        }
        return List.copyOf(actions);
    }

    static List<Grip> grips(Obstacle obstacle, double spacing) {
        List<Grip> single = Grips.along(obstacle, spacing, false);
        Bounds size = obstacle.shape().bounds();
        if (Math.max(size.width(), size.height()) <= LARGE_LENGTH && obstacle.mass() <= LARGE_MASS) {
            return single;
        }
        return obstacle.contactPoints().isEmpty() ? eitherSide(obstacle, single) : pairs(single);
    }

    /** Both hands on the outline, one to each side of a grip, as far apart as the face lets them be. */
    private static List<Grip> eitherSide(Obstacle obstacle, List<Grip> single) {
        double[] outline = Planar.flatten(obstacle.shape().outline());
        List<Grip> grips = new ArrayList<>();
        for (Grip grip : single) {
            for (double apart : new double[] {HANDS_APART, HANDS_NEAREST}) {
                List<Point> hands = List.of(
                        grip.face().toWorld(Point.of(0, apart / 2)), grip.face().toWorld(Point.of(0, -apart / 2)));
                if (hands.stream().allMatch(hand -> Planar.distance(outline, hand.x(), hand.y()) <= ON_OUTLINE)) {
                    grips.add(new Grip(grip.face(), hands));
                    break;
                }
            }
        }
        return grips;
    }

    /** Each two of the allowed points that lie on one face, within the span of the hands. */
    private static List<Grip> pairs(List<Grip> single) {
        List<Grip> grips = new ArrayList<>();
        for (Grip left : single) {
            for (Grip right : single) {
                Pose across = right.face().toLocal(left.face());
                if (Math.abs(across.x()) <= ON_OUTLINE
                        && Math.abs(across.heading()) < Math.PI / 8
                        && across.y() >= HANDS_NEAREST - 1e-9
                        && across.y() <= HANDS_FARTHEST) {
                    grips.add(new Grip(
                            left.face().toward(right.face(), 0.5),
                            List.of(left.face().position(), right.face().position())));
                }
            }
        }
        return grips;
    }
}
