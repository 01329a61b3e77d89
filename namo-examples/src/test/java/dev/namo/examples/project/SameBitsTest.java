package dev.namo.examples.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Drive;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A budget of expansions gives the same plan, to the last bit, whatever the JVM computes its sines and hashes by. */
class SameBitsTest {
    private static final int ROOMS = 12;

    /** Prints the plans, for the JVM that the test starts. */
    public static void main(String[] arguments) {
        plans().forEach(System.out::println);
    }

    private static List<String> plans() {
        return IntStream.range(0, ROOMS)
                .mapToObj(seed -> Planners.auto().plan(room(seed), Budget.ofExpansions(6000)))
                .map(outcome -> outcome.stats().expansions() + " "
                        + (outcome.isSolved() ? bitsOf(outcome.orElseThrow()) : outcome.status()))
                .toList();
    }

    /** A crate in a door, with everything turned by some angle, for one of four kinds of base. */
    private static Problem room(int seed) {
        Pose frame = Pose.of(10, 10, 0.3 + 1.7 * seed);
        Shape inside = Shape.box(0, 0, 8, 5).at(frame);
        World world = World.builder()
                .bounds(0, 0, 20, 20)
                .fixed(Shape.box(0, 0, 20, 20).withHoles(List.of(inside)))
                .fixed(Shape.box(3.9, 0, 4.1, 1.8).at(frame))
                .fixed(Shape.box(3.9, 3.2, 4.1, 5).at(frame))
                .movable("drum", Shape.circle(0.25), frame.toWorld(Pose.of(6, 3.4)), 5)
                .movable("crate", Shape.rectangle(0.8, 0.8), frame.toWorld(Pose.of(4, 2.5, 0.02 * seed)), 20)
                .build();
        Robot body = seed % 4 < 2 ? Robot.disc(0.3) : Robot.polygon(Shape.rectangle(0.6, 0.5));
        return Problem.in(world)
                .robot(body.withReach(0.2).withDrive(seed % 2 == 0 ? Drive.HOLONOMIC : Drive.DIFFERENTIAL))
                .actions(seed % 3 == 0 ? ActionSpaces.push() : ActionSpaces.grasp())
                .prices(Prices.perMetre(1).withWork(0.05).withRadian(0.1))
                .from(frame.toWorld(Pose.of(1, 1)))
                .to(frame.toWorld(Point.of(7, 4)));
    }

    private static String bitsOf(Plan plan) {
        return plan.steps().stream()
                .flatMap(step -> Stream.concat(
                        step.robot().stream(), step.moved().stream().flatMap(move -> move.path().stream())))
                .flatMap(pose -> Stream.of(pose.x(), pose.y(), pose.heading()))
                .map(Double::toHexString)
                .collect(Collectors.joining(" "));
    }

    @Test
    void plansAreTheSameWithoutTheIntrinsicsAndWithOtherHashes() throws IOException, InterruptedException {
        String path =
                System.getProperty("java.class.path") + File.pathSeparator + System.getProperty("jdk.module.path", "");
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+UnlockDiagnosticVMOptions",
                        "-XX:-UseLibmIntrinsic",
                        "-XX:-InlineMathNatives",
                        "-XX:+UnlockExperimentalVMOptions",
                        "-XX:hashCode=3",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        path,
                        SameBitsTest.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> ours = plans();
        String theirs = new String(other.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(other.waitFor()).isZero();
        assertThat(theirs.lines().toList()).isEqualTo(ours);
        assertThat(ours).filteredOn(plan -> plan.contains("0x")).hasSizeGreaterThan(ROOMS / 2);
    }
}
