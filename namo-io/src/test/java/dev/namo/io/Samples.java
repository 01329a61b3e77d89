package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.OccupancyMap;
import dev.namo.api.Problem;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** One small, good file of each format, for tests to vary. */
final class Samples {
    static final String SCENE = """
            {
              "namo": 1,
              "bounds": [0, 0, 8, 5],
              "resolution": 0.05,
              "robot": {"radius": 0.3, "start": [1, 2.5], "contact": "push", "reach": 0.2},
              "goal": [7, 4],
              "fixed": [
                {"id": "wall", "box": [3.9, 0, 4.1, 1.9]},
                {"box": [0, 0, 2, 2], "pose": [5, 0, 0], "holes": [[[0.5, 0.5], [1.5, 0.5], [1, 1.5]]]}
              ],
              "movable": [
                {"id": "canapé 沙发", "polygon": [[3.5, 2], [4.5, 2], [4.5, 3], [3.5, 3]], "mass": 20}
              ]
            }
            """;

    /** A scene with the keys for prices, a real base and several goals. */
    static final String PRICED = """
            {
              "namo": 1,
              "bounds": [0, 0, 8.6, 5],
              "robot": {"box": [-0.3, -0.2, 0.3, 0.2], "start": [1, 1], "drive": "differential",
                "actions": "stable-push", "turningRadius": 0.8, "reverse": false, "holdAngle": 0.2, "payload": 30,
                "loadClearance": 0.03, "margin": 0.15, "chain": 2,
                "speed": 0.5, "turnRate": 1.5, "acceleration": 0.7, "turnAcceleration": 3},
              "goals": [[7, 4], [7, 1, 1.5]],
              "goalRegions": [{"box": [4, 4, 5, 5]}, {"near": [8, 2.5], "range": 0.5}, {"near": "cart", "range": 0.4}],
              "prices": {"metre": 2, "reverse": 3, "radian": 4, "stop": 5, "hold": 6, "work": 7},
              "overlap": 0.02,
              "movable": [{"id": "cart", "box": [5, 2, 6, 2.6]}],
              "terrain": [{"box": [2, 0, 3, 2], "factor": 2.5}, {"box": [2.5, 1, 3.5, 3], "factor": 8}],
              "keepOut": [{"polygon": [[0, 3], [2, 3], [1, 5]]}],
              "doors": [{"id": "<gate>", "box": [4, 0, 4.2, 1], "price": 9}]
            }
            """;

    static final String TEAM = """
            {"namo": 1, "bounds": [0, 0, 8, 5], "tolerance": 0.1,
             "robots": [{"id": "a", "radius": 0.3, "start": [1, 1], "goal": [7, 1], "payload": 5, "speed": 0.5},
                        {"id": "b", "box": [-0.3, -0.2, 0.3, 0.2], "start": [1, 4, 1], "contact": "push"}],
             "movable": [{"id": "crate", "box": [3, 2, 4, 3], "target": [5, 3]}]}
            """;

    static final String PLAN = """
            {"namo": 1, "status": "solved", "steps": [
              {"robot": [[1, 2.5, 0], [3.1, 2.5, 0]]},
              {"robot": [[3.1, 2.5, 0], [5, 2.5, 0]], "moved": [{"id": "crate", "path": [[4, 2.5, 0], [5.9, 2.5, 0]]}]}
            ], "stats": {"planningMillis": 1.4, "expansions": 12, "counters": {"keyholes": 1}}}
            """;

    static final String YAML = """
            image: floor.pgm
            resolution: 0.05
            origin: [-1.0, 2.0, 0.5]
            negate: 0
            occupied_thresh: 0.65
            free_thresh: 0.196
            """;

    /** Black, unexplored and white above a row of white. */
    static final String PGM = "P2\n# a floor\n3 2\n255\n0 205 254\n255 255 255\n";

    static final String MOVING_AI = "type octile\nheight 2\nwidth 4\nmap\n.@T.\nGSW.\n";

    private Samples() {}

    /** A page of 8 by 5 m with a robot at the top right, a goal at the bottom right, and some more elements. */
    static String drawing(String elements) {
        return """
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 800 500">
                  <namo_config cell_size_cm="5">
                    <agent agent_id="robot"><goal goal_id="goal"/><behavior><parameters/></behavior></agent>
                  </namo_config>
                  <circle id="robot" cx="750" cy="50" r="20"/>
                  <rect id="goal" x="690" y="440" width="20" height="20"/>
                  %s
                </svg>
                """.formatted(elements);
    }

    static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, bytes)).isTrue();
        return bytes.toByteArray();
    }

    /** The cells as text, top row first, with a slash between rows. */
    static String cells(OccupancyMap map) {
        return IntStream.range(0, map.rows())
                .mapToObj(top -> IntStream.range(0, map.columns())
                        .mapToObj(column -> map.isBlocked(column, map.rows() - 1 - top) ? "#" : ".")
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("/"));
    }

    static void assertSame(Problem actual, Problem expected) {
        assertThat(actual)
                .returns(expected.world(), Problem::world)
                .returns(expected.robot(), Problem::robot)
                .returns(expected.actions(), Problem::actions)
                .returns(expected.start(), Problem::start)
                .returns(expected.goals(), Problem::goals)
                .returns(expected.goalRegions(), Problem::goalRegions)
                .returns(expected.interchangeable(), Problem::interchangeable)
                .returns(expected.keepOut(), Problem::keepOut)
                .returns(expected.terrain(), Problem::terrain)
                .returns(expected.doors(), Problem::doors)
                .returns(expected.objective(), Problem::objective)
                .returns(expected.overlap(), Problem::overlap)
                .returns(expected.mapShowsMovables(), Problem::mapShowsMovables)
                .returns(expected.targets(), Problem::targets)
                .returns(expected.tolerance(), Problem::tolerance)
                .returns(expected.resolution(), Problem::resolution)
                .returns(expected.keepClear(), Problem::keepClear)
                .returns(expected.intrusion(), Problem::intrusion)
                .returns(expected.seed(), Problem::seed);
    }
}
