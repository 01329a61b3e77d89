package dev.namo.control.perception;

import dev.namo.control.Frame;
import dev.namo.control.Vector3;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;

/**
 * The markers on a rigid object, by which a tracker finds it (8.4.2.2). Unlike the chapter's linear fit, the one here
 * is kept rigid (Kabsch's method), so three markers are enough and they may lie in a plane, as on a table top.
 */
public final class MarkerTemplate {
    /** Markers nearer than this to one line, as a root mean square in metres, do not fix the turn about it. */
    private static final double IN_LINE = 0.005;

    private final Map<String, Vector3> markers;

    private MarkerTemplate(Map<String, Vector3> markers) {
        this.markers = markers;
    }

    /**
     * The template of named markers, given in the object's own frame.
     *
     * @throws IllegalArgumentException if there are fewer than three, or they lie in a line
     */
    public static MarkerTemplate of(Map<String, Vector3> markers) {
        Map<String, Vector3> sorted = new TreeMap<>(markers);
        requireSpread("the template has", sorted);
        return new MarkerTemplate(sorted);
    }

    /**
     * The object's frame that fits the markers seen with the least squared error. Leave out those that are hidden.
     * {@link Frame#onFloor} gives the pose for a planner.
     *
     * @throws IllegalArgumentException if fewer than three are seen, they lie in a line, or one is not of this template
     */
    public Frame locate(Map<String, Vector3> seen) {
        Map<String, Vector3> measured = new TreeMap<>(seen);
        Map<String, Vector3> own = new TreeMap<>();
        for (String name : measured.keySet()) {
            Vector3 marker = markers.get(name);
            if (marker == null) {
                throw new IllegalArgumentException("the marker \"" + name + "\" is not one of " + markers.keySet());
            }
            own.put(name, marker);
        }
        requireSpread("the tracker sees", own);
        requireSpread("the tracker sees", measured);
        SimpleSVD<SimpleMatrix> svd = centred(measured.values())
                .transpose()
                .mult(centred(own.values()))
                .svd();
        // A mirror image may fit better than any rotation. Giving up the weakest direction rules it out.
        double handedness = Math.signum(svd.getU().determinant() * svd.getV().determinant());
        SimpleMatrix turn = svd.getU()
                .mult(SimpleMatrix.diag(1, 1, handedness))
                .mult(svd.getV().transpose());
        Vector3 centre = centroid(own.values());
        return new Frame(centroid(measured.values()), column(turn, 0), column(turn, 1), column(turn, 2))
                .moved(-centre.x(), -centre.y(), -centre.z());
    }

    private static void requireSpread(String who, Map<String, Vector3> markers) {
        if (markers.size() < 3) {
            throw new IllegalArgumentException(
                    "a pose needs at least 3 markers, but " + who + " " + markers.size() + ": " + markers.keySet());
        }
        if (centred(markers.values()).svd(true).getSingleValue(1) < IN_LINE * Math.sqrt(markers.size())) {
            throw new IllegalArgumentException(
                    "a pose needs markers that do not lie in a line, but " + who + " only " + markers.keySet());
        }
    }

    private static Vector3 centroid(Collection<Vector3> points) {
        return points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / points.size());
    }

    private static SimpleMatrix centred(Collection<Vector3> points) {
        Vector3 centre = centroid(points);
        return new SimpleMatrix(points.stream()
                .map(point -> point.minus(centre))
                .map(point -> new double[] {point.x(), point.y(), point.z()})
                .toArray(double[][]::new));
    }

    private static Vector3 column(SimpleMatrix matrix, int index) {
        return new Vector3(matrix.get(0, index), matrix.get(1, index), matrix.get(2, index));
    }
}
