package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.namo.api.Door;
import dev.namo.api.Drive;
import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Objective;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Prices;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Terrain;
import dev.namo.geometry.action.ActionSpaces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys for prices, a real base and games. */
class SceneSettingsTest {
    private static final String ON_TILES = """
            {"namo": 1, "map": "floor.map", "mapShowsMovables": true, "prices": {},
             "robot": {"radius": 0.4, "start": [0.5, 0.5], "step": 1, "diagonal": true},
             "goalRegions": [{"near": "crate", "range": 1}], "movable": [{"id": "crate", "box": [1.1, 1.1, 1.9, 1.9]}]}
            """;

    @TempDir
    Path folder;

    private Problem read(String text) throws IOException {
        Files.writeString(folder.resolve("floor.map"), Samples.MOVING_AI);
        return SceneFile.read(Files.writeString(folder.resolve("scene.json"), text));
    }

    @Test
    void readsARealBaseAndItsPrices() throws IOException {
        Problem problem = read(Samples.PRICED);
        assertThat(problem.robot())
                .isEqualTo(Robot.polygon(Shape.rectangle(0.6, 0.4))
                        .withDrive(Drive.DIFFERENTIAL)
                        .withTurningRadius(0.8)
                        .withReverse(false)
                        .withHoldAngle(0.2)
                        .withPayload(30)
                        .withLoadClearance(0.03)
                        .withMargin(0.15)
                        .withChain(2)
                        .withSpeed(0.5)
                        .withTurnRate(1.5)
                        .withAcceleration(0.7)
                        .withTurnAcceleration(3));
        assertThat(problem.actions()).isEqualTo(ActionSpaces.stablePush());
        assertThat(problem.prices())
                .contains(Prices.perMetre(2)
                        .withReverse(3)
                        .withRadian(4)
                        .withStop(5)
                        .withHold(6)
                        .withWork(7));
        assertThat(problem.overlap()).isEqualTo(0.02);
        assertThat(problem.goals()).containsExactly(Goal.at(7, 4), Goal.at(Pose.of(7, 1, 1.5)));
        assertThat(problem.goalRegions())
                .containsExactly(
                        GoalRegion.inside(Shape.box(4, 4, 5, 5)),
                        GoalRegion.near(Point.of(8, 2.5), 0.5),
                        GoalRegion.near("cart", 0.4));
        assertThat(problem.terrain()).startsWith(new Terrain(Shape.box(2, 0, 3, 2), 2.5));
        assertThat(problem.keepOut()).containsExactly(Shape.polygon(0, 3, 2, 3, 1, 5));
        assertThat(problem.doors()).containsExactly(new Door("<gate>", Shape.box(4, 0, 4.2, 1), 9));
    }

    @Test
    void readsARobotOnTilesAndAMapThatShowsTheFurniture() throws IOException {
        Problem problem = read(ON_TILES);
        assertThat(problem.robot()).isEqualTo(Robot.disc(0.4).withStep(1).withDiagonal(true));
        assertThat(problem.prices()).contains(Prices.perMetre(1));
        assertThat(Samples.cells(problem.world().fixed().map().orElseThrow())).isEqualTo("..#./..#.");
    }

    @Test
    void tasksReadBackAndAreDrawn() throws IOException {
        SceneFile.write(folder.resolve("copy.json"), read("""
                {"namo": 1, "bounds": [0, 0, 8, 5], "robot": {"radius": 0.3, "start": [1, 1]},
                 "via": [[2, 4], [7, 4, 1.5]], "vacate": [{"box": [2, 2, 4, 4]}],
                 "movable": [{"id": "crate", "box": [2, 2, 3, 3], "targetRegion": {"box": [5, 0, 8, 2]}}]}
                """));
        Problem problem = SceneFile.read(folder.resolve("copy.json"));

        assertThat(problem.via()).containsExactly(Goal.at(2, 4), Goal.at(Pose.of(7, 4, 1.5)));
        assertThat(problem.vacate()).containsExactly(Shape.box(2, 2, 4, 4));
        assertThat(problem.targetRegions()).isEqualTo(Map.of("crate", Shape.box(5, 0, 8, 2)));
        assertThat(Drawing.of(problem).toSvg()).contains("target region", "vacate", "via 2");
    }

    @Test
    void everySettingReadsBack() throws IOException {
        for (String text : new String[] {Samples.PRICED, ON_TILES}) {
            Problem problem = read(text);
            SceneFile.write(folder.resolve("copy.json"), problem);
            Samples.assertSame(SceneFile.read(folder.resolve("copy.json")), problem);
        }
    }

    @Test
    void aMovableThatHasMovedIntoAWallDoesNotEraseItWhenReadBack() throws IOException {
        Problem first = read(ON_TILES);
        Problem later = first.toBuilder()
                .world(first.world().move("crate", Pose.of(1.601, 1.5)))
                .build();
        SceneFile.write(folder.resolve("copy.json"), later);
        assertThat(SceneFile.read(folder.resolve("copy.json")).world().fixed())
                .isEqualTo(first.world().fixed());
    }

    @Test
    void aProblemThatSetsNoneIsWrittenWithoutThem() throws IOException {
        SceneFile.write(folder.resolve("copy.json"), read(Samples.SCENE));
        assertThat(folder.resolve("copy.json"))
                .content()
                .contains("\"contact\": \"push\", \"reach\": 0.2},\n  \"goal\": [7, 4],\n  \"fixed\"");
    }

    @Test
    void anObjectiveOfYourOwnIsNotWritten() throws IOException {
        record Own(double metre, double work) implements Objective {}
        Problem problem = read(ON_TILES).toBuilder().objective(new Own(1, 1)).build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SceneFile.write(folder.resolve("new/copy.json"), problem))
                .withMessageContaining("an objective of your own");
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "differential" | "holonomic"    | 5: robot.turningRadius: a turningRadius needs a differential drive
            "chain": 2     | "step": 1      | 6: robot.step: a robot with a step never turns
            "chain": 2     | "diagonal": true | 6: robot.diagonal: walking needs a step
            "chain": 2     | "chain": 0     | 6: robot.chain: must be at least 1, but is 0
            "chain": 2     | "chain": 1.5   | 6: robot.chain: must be a whole number, but is 1.5
            "chain": 2     | "chain": 4294967298 | 6: robot.chain: must be a whole number of 32 bits
            false          | 0              | 5: robot.reverse: must be true or false, but is 0
            "payload": 30  | "payload": -1  | 5: robot.payload: must not be negative
            "speed": 0.5   | "speed": 0     | 7: robot.speed: must be positive
            "chain": 2     | "contact": "drag" | 6: robot.contact: must be push with the actions "stable-push"
            "overlap": 0.02 | "goal": [1, 1] | 8: goals: takes the place of "goal"
            [[7, 4], [7, 1, 1.5]] | [7, 4]  | 8: goals[0]: must be [x, y] or [x, y, heading], but is 7
            "near": "cart" | "near": "kart" | 9: goalRegions: a goal is near "kart", which is no movable
            "near": "cart" | "near": " "    | 9: goalRegions[2].near: id must not be blank
            "range": 0.5   | "range": -1    | 9: goalRegions[1].range: must not be negative
            , "range": 0.5 | ' '            | 9: goalRegions[1]: the key "range" is missing
            5, 5]}         | 5, 5], "range": 1} | 9: goalRegions[0]: needs a shape, or else
            2.6]}          | 2.6], "target": [1, 1]} | 9: goalRegions: a goal is near "cart", so that cannot have
            "metre"        | "meter"        | 10: prices.meter: unknown key, set to 2; the nearest known one is "metre"
            "hold": 6      | "hold": -6     | 10: prices.hold: the price of a hold must not be negative
            0.02           | -1             | 11: overlap: must not be negative
            "overlap": 0.02 | "mapShowsMovables": true | 11: mapShowsMovables: needs a map
            "overlap": 0.02 | "interchangeable": [["cart"]] | 11: interchangeable: "cart" is interchangeable, but has no
            "factor": 2.5  | "factor": 0.5  | 13: terrain[0].factor: must be 1 or more
            , "factor": 8  | ' '            | 13: terrain[1]: the key "factor" is missing
            [1, 5]]        | [1, 3]]        | 14: keepOut[0].polygon: the polygon
            "price": 9     | "price": -9    | 15: doors[0].price: must not be negative
            <gate>         | ' '            | 15: doors[0].id: must not be blank
            """)
    void namesTheLineAndTheKey(String good, String bad, String message) {
        assertThatThrownBy(() -> read(Samples.PRICED.replace(good, bad)))
                .isInstanceOf(BadFileException.class)
                .hasMessageStartingWith(folder.resolve("scene.json") + ":" + message);
    }

    @Test
    void anEmptyListOfGoalsIsNoGoal() {
        assertThatThrownBy(() -> read(Samples.SCENE.replace("\"goal\": [7, 4]", "\"goals\": []")))
                .hasMessageEndingWith(":6: goals: is empty, and no movable has a \"target\"");
    }

    @Test
    void aDrawingShowsEveryZoneAndGoal() throws IOException {
        String svg = Drawing.of(read(Samples.PRICED)).toSvg();
        assertThat(svg)
                .containsPattern("M200 500 300 500 300 300 200 300Z.*\n<title>terrain, factor 2.5<")
                .containsPattern("M0 200 200 200 100 0Z.*\n<title>keep out<")
                .containsPattern("M400 500 420 500 420 400 400 400Z.*\n<title>&lt;gate&gt;, at the price of 9 m<")
                .containsPattern("M400 100 500 100 500 0 400 0Z.*\n<title>goal: ")
                .contains("translate(700 100)", "translate(700 400)");
        assertThat(svg.split("<title>goal")).hasSize(1 + 5);
    }
}
