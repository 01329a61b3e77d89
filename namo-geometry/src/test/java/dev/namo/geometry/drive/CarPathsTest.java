package dev.namo.geometry.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Pose;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CarPathsTest {
    /** A pose, and its distances from the origin for a turning radius of 1, as OMPL 1.5.2 gives them. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.99, 0.87, -2.34, 5.893300, 2.414461
            2.99, -1.58, -0.65, 3.403351, 3.403351
            -1.35, 2.04, 2.74, 4.503141, 3.482848
            0.69, -0.37, 0.15, 7.046078, 1.389147
            -0.34, -1.62, 0.22, 7.663722, 2.985353
            4.97, -0.51, -0.44, 5.002949, 5.002949
            0.88, 0.56, 1.36, 7.392365, 1.360000
            1.82, -2.44, 0.11, 8.899759, 3.686106
            4.38, 3.95, 2.07, 6.356193, 6.356193
            -0.45, -0.88, 1.07, 5.771925, 1.560536
            0.56, 1.03, -0.55, 7.129989, 2.561071
            -3.63, -2.52, -2.25, 6.888913, 5.532947
            0.57, -0.17, -2.93, 7.204310, 2.930000
            0.74, 0.96, -1.27, 6.727550, 2.440192
            -0.65, -3.33, -2.68, 4.485016, 4.285094
            -0.06, -0.81, 2.53, 5.843700, 2.530000
            -2.28, 0.15, -2.61, 6.143063, 3.396933
            5.00, 4.93, -1.26, 8.526146, 8.077970
            0.17, 0.13, 0.72, 6.498391, 0.720000
            2.74, -1.43, -1.69, 3.464575, 3.464575
            0.40, 5.40, -0.04, 6.993991, 6.746571
            0.08, 0.53, -2.86, 6.444628, 2.860000
            -2.16, 1.75, -2.95, 5.316345, 3.869466
            4.60, 0.49, -0.33, 4.641124, 4.641124
            """)
    void theShortestAreAsLongAsOmplsAndEveryOneArrives(
            double x, double y, double heading, double dubins, double reedsShepp) {
        Pose to = Pose.of(2 * x, 2 * y, heading);

        check(Dubins.paths(to, 2), to, 2 * dubins);
        check(ReedsShepp.paths(to, 2), to, 2 * reedsShepp);
    }

    private static void check(List<List<Arc>> paths, Pose to, double shortest) {
        assertThat(paths.stream().mapToDouble(Arc::length).min().orElseThrow()).isCloseTo(shortest, within(1e-5));
        for (List<Arc> path : paths) {
            Pose end = Pose.ORIGIN;
            for (Arc arc : path) {
                end = arc.after(end, 1);
            }
            assertThat(end.distanceTo(to) + Math.abs(end.turnTo(to))).isLessThan(1e-6);
        }
    }
}
