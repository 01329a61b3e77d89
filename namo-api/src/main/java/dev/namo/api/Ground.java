package dev.namo.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** A problem's terrain and doors, indexed by place. Threads share it. */
final class Ground {
    private final STRtree index = new STRtree();

    /** A patch of terrain, or a door with a factor of 1. */
    private record Patch(Shape shape, double factor, double price) {}

    Ground(List<Terrain> terrain, List<Door> doors) {
        terrain.forEach(patch -> add(new Patch(patch.shape(), patch.factor(), 0)));
        doors.forEach(door -> add(new Patch(door.shape(), 1, door.price())));
        index.build();
    }

    private void add(Patch patch) {
        Bounds box = patch.shape().bounds();
        index.insert(new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()), patch);
    }

    /** The metres of plain floor that a straight move counts as. It is cut wherever it crosses an outline. */
    double metres(Pose from, Pose to) {
        List<Patch> near = new ArrayList<>();
        index.query(new Envelope(from.x(), to.x(), from.y(), to.y()), patch -> near.add((Patch) patch));
        double length = from.distanceTo(to);
        if (near.isEmpty() || length == 0) {
            return length;
        }
        List<Double> cuts = new ArrayList<>(List.of(0.0, 1.0));
        boolean[] inside = new boolean[near.size()];
        for (int i = 0; i < inside.length; i++) {
            Shape shape = near.get(i).shape();
            addCuts(shape.outline(), from, to, cuts);
            shape.holes().forEach(hole -> addCuts(hole, from, to, cuts));
            inside[i] = Rings.contains(shape, from.x(), from.y());
        }
        Collections.sort(cuts);
        double metres = 0;
        for (int k = 1; k < cuts.size(); k++) {
            double part = cuts.get(k) - cuts.get(k - 1);
            if (part > 0) {
                metres += piece(near, inside, from.toward(to, cuts.get(k) - part / 2), part * length);
            }
        }
        // The end itself may lie on a door's very edge.
        return metres + piece(near, inside, to, 0);
    }

    /** The metres that one piece counts as, with the doors that it enters. It updates which patches it is inside. */
    private static double piece(List<Patch> near, boolean[] inside, Pose middle, double length) {
        double factor = 1;
        double opened = 0;
        for (int i = 0; i < inside.length; i++) {
            boolean was = inside[i];
            inside[i] = Rings.contains(near.get(i).shape(), middle.x(), middle.y());
            if (inside[i]) {
                factor = Math.max(factor, near.get(i).factor());
                if (!was) {
                    opened += near.get(i).price();
                }
            }
        }
        return factor * length + opened;
    }

    private static void addCuts(List<Point> ring, Pose from, Pose to, List<Double> cuts) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        for (int i = 0; i < ring.size(); i++) {
            Point a = ring.get(i == 0 ? ring.size() - 1 : i - 1);
            Point b = ring.get(i);
            double across = dx * (b.y() - a.y()) - dy * (b.x() - a.x());
            double along = ((a.x() - from.x()) * (b.y() - a.y()) - (a.y() - from.y()) * (b.x() - a.x())) / across;
            double onEdge = ((a.x() - from.x()) * dy - (a.y() - from.y()) * dx) / across;
            if (along > 0 && along < 1 && onEdge >= 0 && onEdge <= 1) {
                cuts.add(along);
            }
        }
    }
}
