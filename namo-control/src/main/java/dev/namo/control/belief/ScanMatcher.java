package dev.namo.control.belief;

import dev.namo.api.FixedLayer;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.control.perception.LaserScan;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * Corrects a pose by laying a scan on the map's walls: point-to-line ICP (Censi, 2008) with Cauchy weights. It mends a
 * localisation that is a few decimetres off, and is none itself. Along a bare corridor, the reported pose decides.
 */
public final class ScanMatcher {
    /** A hit is matched to the nearest wall within this many metres. */
    private static final double GATE = 0.35;

    /** A hit fits its wall within this many metres, which is also the scale of the Cauchy weights. */
    private static final double FIT = 0.05;

    /** The reported pose weighs as much as this many hits. */
    private static final double PRIOR = 0.5;

    /** A match needs this many hits that fit, and this share of all. */
    private static final int FEWEST = 10;

    private static final double LEAST_SHARE = 0.25;
    private static final int MOST_HITS = 120;
    private static final int MOST_ITERATIONS = 8;
    private static final double CONVERGED = 0.002;

    private final WallFinder walls;

    private record Match(Pose pose, int fitting) {}

    /** The matcher for a map. */
    public ScanMatcher(FixedLayer layer) {
        walls = new WallFinder(layer);
    }

    /** Where the robot is, searched from where it is predicted and reported to be; nothing if too few hits fit. */
    public Optional<Pose> locate(LaserScan scan, Pose predicted, Pose reported) {
        List<Point> all = scan.hits();
        int stride = Math.max(1, (all.size() + MOST_HITS - 1) / MOST_HITS);
        List<Point> hits = IntStream.iterate(0, i -> i < all.size(), i -> i + stride)
                .mapToObj(all::get)
                .toList();
        Match best = match(hits, scan.pose(), predicted, reported);
        if (apart(best.pose(), reported) > 2 * FIT) {
            Match other = match(hits, scan.pose(), reported, reported);
            if (other.fitting() >= best.fitting()) {
                best = other;
            }
        }
        return best.fitting() >= Math.max(FEWEST, LEAST_SHARE * hits.size())
                ? Optional.of(best.pose())
                : Optional.empty();
    }

    private Match match(List<Point> hits, Pose laser, Pose guess, Pose reported) {
        Match match = new Match(guess, 0);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Pose before = match.pose();
            match = improve(hits, laser, before, reported);
            if (apart(before, match.pose()) < CONVERGED) {
                break;
            }
        }
        return match;
    }

    /** One Gauss-Newton step, with the reported pose as a weak prior. */
    private Match improve(List<Point> hits, Pose laser, Pose pose, Pose reported) {
        double[][] normal = {{PRIOR, 0, 0}, {0, PRIOR, 0}, {0, 0, PRIOR}};
        double[] rightSide = {
            PRIOR * (reported.x() - pose.x()), PRIOR * (reported.y() - pose.y()), PRIOR * pose.turnTo(reported)
        };
        Pose viewpoint = pose.toWorld(laser);
        int fitting = 0;
        for (Point hit : hits) {
            Point place = pose.toWorld(hit);
            WallFinder.Offset offset = walls.offset(place, viewpoint, GATE);
            if (offset == null) {
                continue;
            }
            double lever = offset.normalY() * (place.x() - pose.x()) - offset.normalX() * (place.y() - pose.y());
            double[] jacobian = {offset.normalX(), offset.normalY(), lever};
            double weight = 1 / (1 + offset.distance() * offset.distance() / (FIT * FIT));
            for (int row = 0; row < jacobian.length; row++) {
                rightSide[row] -= weight * jacobian[row] * offset.distance();
                for (int column = 0; column < jacobian.length; column++) {
                    normal[row][column] += weight * jacobian[row] * jacobian[column];
                }
            }
            if (offset.distance() < FIT) {
                fitting++;
            }
        }
        SimpleMatrix move = new SimpleMatrix(normal).solve(new SimpleMatrix(rightSide));
        return new Match(
                Pose.of(pose.x() + move.get(0), pose.y() + move.get(1), Pose.wrap(pose.heading() + move.get(2))),
                fitting);
    }

    private static double apart(Pose a, Pose b) {
        return a.distanceTo(b) + Math.abs(a.turnTo(b));
    }
}
