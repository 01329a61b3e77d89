package dev.namo.control.simulation;

import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.control.Side;
import dev.namo.control.Vector3;
import dev.namo.control.internal.Handholds;
import dev.namo.geometry.collision.Planar;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hands that feel the top and the edge of the furniture, and can hold what they feel both of. */
final class SimulatedHands {
    /** How far the palm reaches beyond the thumb. */
    private static final double PALM = 0.12;

    private static final double STIFFNESS = 3000;

    private final Map<Side, String> touching = new EnumMap<>(Side.class);
    private final double top;
    private @Nullable String held;
    private boolean used;

    /** Hands for furniture of some height. */
    SimulatedHands(double top) {
        this.top = top;
    }

    /** The force that a hand applies at a place in the robot's frame. */
    Vector3 move(Side hand, Vector3 place, Pose robot, World world) {
        used = true;
        touching.remove(hand);
        Vector3 force = Vector3.ZERO;
        if (place.z() >= top) {
            return force;
        }
        Point thumb = robot.toWorld(place.onFloor());
        for (Obstacle object : world.movables()) {
            Point own = object.pose().toLocal(thumb);
            double[] outline = Planar.flatten(object.shape().outline());
            if (Planar.contains(outline, own.x(), own.y())) {
                Point edge = robot.toLocal(object.pose().toWorld(Handholds.onOutline(object.shape(), own)));
                touching.put(hand, object.id());
                return place.minus(Vector3.above(edge, top)).times(STIFFNESS);
            }
            if (Planar.distance(outline, own.x(), own.y()) <= PALM) {
                force = new Vector3(0, 0, STIFFNESS * (place.z() - top));
            }
        }
        return force;
    }

    /** Holds what the hands feel. If they were not used, an object is latched on to when it is within reach. */
    boolean grasp(String id, boolean inReach) {
        boolean felt = !touching.isEmpty() && touching.values().stream().allMatch(id::equals);
        held = (used ? felt : inReach) ? id : null;
        return held != null;
    }

    void release() {
        touching.clear();
        used = false;
        held = null;
    }

    /** Whether the hands hold what a step moves, and nothing if it is a walk. */
    boolean areReadyFor(Step step) {
        return Objects.equals(held, step.isWalk() ? null : step.moved().get(0).id());
    }
}
