package dev.namo.control.trajectory.internal;

import dev.namo.api.Bounds;
import dev.namo.api.Pose;
import dev.namo.api.SpeedLimit;
import dev.namo.geometry.collision.Planar;
import java.util.List;

/** Says how fast a problem's speed limits let the robot go at a place. */
public final class SpeedZones {
    private final List<Zone> zones;

    @SuppressWarnings("ArrayRecordComponent") // Zones are never compared.
    private record Zone(Bounds bounds, double[] ring, List<double[]> holes, double speed) {
        boolean contains(double x, double y) {
            return bounds.contains(x, y)
                    && Planar.contains(ring, x, y)
                    && holes.stream().noneMatch(hole -> Planar.contains(hole, x, y));
        }
    }

    public SpeedZones(List<SpeedLimit> limits) {
        zones = limits.stream()
                .map(limit -> new Zone(
                        limit.shape().bounds(),
                        Planar.flatten(limit.shape().outline()),
                        limit.shape().holes().stream().map(Planar::flatten).toList(),
                        limit.speed()))
                .toList();
    }

    /** The lowest limit where the robot's origin is, which is infinite if there is none. */
    public double at(Pose robot) {
        double lowest = Double.POSITIVE_INFINITY;
        for (Zone zone : zones) {
            if (zone.speed() < lowest && zone.contains(robot.x(), robot.y())) {
                lowest = zone.speed();
            }
        }
        return lowest;
    }
}
