package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.ActionSpace;
import dev.namo.api.Contact;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.Handling;
import dev.namo.api.Hold;
import dev.namo.api.Intrusion;
import dev.namo.api.Motion;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SceneWritingTest {
    private static final List<ActionSpace> ACTIONS = List.of(
            ActionSpaces.grasp(),
            ActionSpaces.push(),
            ActionSpaces.drag(),
            ActionSpaces.slide(),
            ActionSpaces.straightPush(),
            ActionSpaces.humanoid());

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyValueReadsBackToTheBit(int seed) throws IOException {
        Random random = new Random(seed);
        Shape ring = Shape.circle(1 + random.nextDouble()).withHoles(List.of(Shape.rectangle(0.5, 0.7)));
        World world = World.builder()
                .bounds(-10, -10, 1e6 * random.nextDouble() + 20, 20)
                .fixed(ring.at(pose(random)))
                .fixed("\"quoted\"\n\\ стена", Shape.box(3, 3, 4, 4.1))
                .movable(
                        "in world",
                        Shape.polygon(0, 0, 2, 0, 2, 1, 1, 0.4, 0, 1).at(pose(random)),
                        1e-7)
                .movable(Obstacle.builder("full", Shape.rectangle(0.3, 1.1))
                        .pose(pose(random))
                        .mass(1e12)
                        .stuck(random.nextBoolean())
                        .inertia(random.nextDouble())
                        .viscousFriction(random.nextDouble())
                        .handling(Handling.values()[seed % 3])
                        .contactPoints(List.of(Point.of(0.15, random.nextDouble())))
                        .build())
                .build();
        Problem.Builder builder = Problem.in(world)
                .robot((seed % 2 == 0 ? Robot.disc(random.nextDouble()) : Robot.polygon(Shape.circle(0.4)))
                        .withDrive(Drive.values()[random.nextInt(2)])
                        .withReach(0.3)
                        .withClearance(0.1 * random.nextDouble())
                        .withFriction(random.nextDouble()))
                .actions(ACTIONS.get(seed % ACTIONS.size()))
                .from(Pose.of(-8, -8, random.nextDouble()))
                .target("full", Goal.at(pose(random)))
                .target("in world", Goal.at(1, 2))
                .keepClear(ring)
                .tolerance(random.nextDouble())
                .resolution(random.nextDouble())
                .intrusion(Intrusion.values()[seed % 3])
                .seed(random.nextLong());
        Problem problem = seed % 3 == 0 ? builder.build() : builder.to(pose(random));

        SceneFile.write(folder.resolve("scene.json"), problem);
        Samples.assertSame(SceneFile.read(folder.resolve("scene.json")), problem);
    }

    private static Pose pose(Random random) {
        return Pose.of(10 * random.nextDouble(), 10 * random.nextDouble(), 10 * random.nextGaussian());
    }

    private static Problem onMap(int wall) {
        OccupancyMap map =
                OccupancyMap.of(9, 7, 0.7, Pose.of(1e-5, -2, 0.3), (column, row) -> column == wall && row < 3);
        return Problem.in(World.builder().map(map).build())
                .robot(Robot.disc(0.2))
                .actions(ActionSpaces.grasp())
                .from(1, 0)
                .to(3, 2);
    }

    @Test
    void aMapTravelsWithItsScene() throws IOException {
        SceneFile.write(folder.resolve("new/my #1.json"), onMap(5));
        Files.move(folder.resolve("new"), folder.resolve("moved"));
        Samples.assertSame(SceneFile.read(folder.resolve("moved/my #1.json")), onMap(5));
    }

    @Test
    void aMapReplacesNoOtherFile() throws IOException {
        Files.writeString(folder.resolve("a-map.yaml"), "mine");
        SceneFile.write(folder.resolve("a.json"), onMap(5));
        SceneFile.write(folder.resolve("a.json"), onMap(5));
        assertThat(folder.resolve("a-map.yaml")).hasContent("mine");
        assertThat(folder.toFile().list()).containsOnly("a.json", "a-map.yaml", "a-map-2.yaml", "a-map-2.pgm");
    }

    @Test
    void refusesWhatTheFormatCannotHold() {
        ActionSpace custom = new ActionSpace() {
            @Override
            public Contact contact() {
                return Contact.GRASP;
            }

            @Override
            public List<Hold> holds(Robot robot, Obstacle obstacle, double step) {
                return List.of();
            }

            @Override
            public List<Motion> motions(Robot robot, Obstacle obstacle, Hold hold, double step) {
                return List.of();
            }
        };
        Path file = folder.resolve("scene.json");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SceneFile.write(
                        file, onMap(5).toBuilder().actions(custom).build()))
                .withMessageContaining("action space");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SceneFile.write(
                        file,
                        onMap(5).toBuilder().placementCost((world, placed) -> 1).build()))
                .withMessageContaining("placement cost");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void saysWhyAFileCannotBeWritten() throws IOException {
        Path inTheWay = Files.writeString(folder.resolve("file"), "");
        assertThatThrownBy(() -> Drawing.of(onMap(5)).write(inTheWay.resolve("a.svg")))
                .hasMessage(inTheWay.resolve("a.svg") + ": cannot be written: " + inTheWay + " is in the way");
    }
}
