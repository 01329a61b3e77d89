package dev.namo.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Bounds;
import dev.namo.api.Drive;
import dev.namo.api.FixedObstacle;
import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamosimTest {
    private static final String BOX = "<rect id='box' type='movable' width='100' height='100'/>";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Problem read(String text) throws IOException {
        return SceneFile.read(Files.writeString(folder.resolve("a.svg"), text), warnings::add);
    }

    private World world(String elements) throws IOException {
        return read(Samples.drawing(elements)).world();
    }

    @Test
    void takesItsDefaultsFromTheCell() throws IOException {
        Problem problem = read(Samples.drawing(BOX));
        assertThat(problem.world().bounds()).isEqualTo(new Bounds(0, 0, 8, 5));
        assertThat(problem.start()).isEqualTo(Pose.of(7.5, 4.5));
        assertThat(problem.goal()).contains(Goal.at(7, 0.5));
        assertThat(problem.robot().radius()).isCloseTo(0.2, within(1e-4));
        assertThat(problem.robot())
                .returns(Drive.DIFFERENTIAL, Robot::drive)
                .returns(0.05, Robot::clearance)
                .returns(0.1, Robot::reach);
        assertThat(problem.actions()).isEqualTo(ActionSpaces.grasp());
        assertThat(problem.tolerance()).isEqualTo(0.05);
        assertThat(problem.resolution()).hasValue(0.05);
        assertThat(warnings).isEmpty();
    }

    @Test
    void readsSettingsAnglesAndAnOffsetPage() throws IOException {
        Problem problem = read(Samples.drawing("")
                .replace("<parameters", "<parameters push_only='True' drive_type='holonomic' use_social_cost='true'")
                .replace("<namo_config", "<namo_config collision_margin_cm='2'")
                .replace("0 0 800 500", "-100,-100, 9e2, 600")
                .replace("<circle", "<svg:circle angle='90'")
                .replace("<rect", "<rect angle='-45'"));
        assertThat(problem.start()).isEqualTo(Pose.of(8.5, 4.5, Math.PI / 2));
        assertThat(problem.goal()).contains(Goal.at(Pose.of(8, 0.5, -Math.PI / 4)));
        assertThat(problem.robot())
                .returns(Drive.HOLONOMIC, Robot::drive)
                .returns(0.02, Robot::clearance)
                .returns(0.07, Robot::reach);
        assertThat(problem.actions()).isEqualTo(ActionSpaces.push());
    }

    @Test
    void takesTheFirstRobotAndGoalAndSaysSo() throws IOException {
        Problem problem = read(Samples.drawing("")
                .replace("<behavior>", "<goal goal_id='later'/><behavior>")
                .replace("</agent>", "</agent><agent agent_id='other'/>"));
        assertThat(problem.goal()).contains(Goal.at(7, 0.5));
        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).endsWith("has 2 agents; only the first, \"robot\", is read");
        assertThat(warnings.get(1)).endsWith("has 2 goals; only the first, \"goal\", is read");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <rect x='100' y='100' width='200' height='100'/>                          | 2     | 2     | 3.5
            <rect width='25%' height='1in'/>                                          | 1.92  | 1     | 4.52
            <rect width='200' height='100' ry='50'/>                                  | 1.785 | 1     | 4.5
            <circle cx='200' cy='200' r='50'/>                                        | 0.785 | 2     | 3
            <ellipse cx='200' cy='200' rx='100' ry='50'/>                             | 1.571 | 2     | 3
            <polygon points='0,0 300,0 0,300'/>                                       | 4.5   | 1     | 4
            <polyline points='0,0 300,0 0,300'/>                                      | 4.5   | 1     | 4
            <path d='m150 200a50 50 0 10100 0 50 50 0 10-100 0z'/>                    | 0.785 | 2     | 3
            <path d='M0 0Q100 300 200 0'/>                                            | 2     | 1     | 4.4
            <path d='M0 0C0 100 100 100 100 0Z'/>                                     | 0.6   | 0.5   | 4.679
            <g transform='translate(300 100)'><rect transform='rotate(90)' width='200' height='100'/></g> | 2 | 2.5 | 3
            <rect transform='matrix(-2 0 0 1 400 0)' width='100' height='100'/>       | 2     | 3     | 4.5
            <rect width='200' height='100'/><rect width='100' height='200'/>          | 3     | 0.833 | 4.167
            <path d='M0 0H101L100 -1V100H0Z' transform='translate(0 100)'/>           | 1     | 0.5   | 3.5
            <path d='M0 0H300V300H0ZM100 100V200H200V100Z'/>                          | 8     | 1.5   | 3.5
            <path d='M0 0H300V300H0ZM100 100H200V200H100Z'/>                          | 9     | 1.5   | 3.5
            <g style='fill-rule: evenodd'><path d='M0 0H300V300H0ZM100 100H200V200H100Z'/></g> | 8 | 1.5 | 3.5
            <path d='M0 0H300V300H0V0L100 100V200H200V100H100Z'/>                     | 8     | 1.5   | 3.5
            """)
    void readsShapesAsTheyAreDrawn(String shape, double area, double x, double y) throws IOException {
        List<FixedObstacle> walls =
                world("<g type='wall'>" + shape + "</g>").fixed().obstacles();
        Shape largest = walls.stream()
                .map(FixedObstacle::shape)
                .reduce((a, b) -> a.area() > b.area() ? a : b)
                .orElseThrow();
        assertThat(largest.area()).isCloseTo(area, within(0.005));
        assertThat(largest.centroid().distanceTo(Point.of(x, y))).isLessThan(0.002);
    }

    @Test
    void aWallMayBeSeveralPieces() throws IOException {
        assertThat(world("<path id='w' type='wall' d='M0 0h50v50zm100 0h50v50z'/>")
                        .fixed()
                        .obstacles())
                .extracting(FixedObstacle::id)
                .containsExactly("w", "w#2");
    }

    @Test
    void clonesCountAndDefinitionsDoNot() throws IOException {
        World world = world("<defs>" + BOX + "<symbol id='set'><use id='left' href='#box'/></symbol></defs>"
                + "<use id='a' xlink:href='#box' x='100' transform='translate(0 100)'/>"
                + "<use id='b' href='#box' type='wall' y='300'/><use id='c' href='#set' x='300'/>");
        assertThat(world.movables()).extracting(Obstacle::id).containsExactly("a", "c/left");
        assertThat(world.movable("a").pose()).isEqualTo(Pose.of(1.5, 3.5));
        assertThat(world.fixed().obstacles()).extracting(FixedObstacle::id).containsExactly("b");
    }

    @Test
    void saysWhereItDepartsFromThePicture() throws IOException {
        World world = world("<g style='display:none'><path id='ring' type='movable' fill-rule='evenodd'"
                + " d='M0 0H300V300H0ZM100 100H200V200H100Z'/></g>");
        assertThat(world.movable("ring").shape().area()).isEqualTo(9);
        assertThat(String.join("\n", warnings)).contains("is hidden, but counts", "so they are filled");
    }

    @Test
    void readsTheEncodingThatIsMarkedOrDeclared() throws IOException {
        String text = Samples.drawing(BOX.replace("'box'", "'boîte'")).replace("\n", "\r\n");
        for (byte[] bytes : List.of(
                ("<?xml version='1.0' encoding='ISO-8859-1'?>" + text).getBytes(ISO_8859_1),
                ("<?xml version='1.0' encoding='UTF-8'?>" + text).getBytes(UTF_16),
                ("\n<?xml version='1.0' encoding='UTF-16'?>" + text).getBytes(UTF_8))) {
            assertThat(SceneFile.read(Files.write(folder.resolve("b.svg"), bytes))
                            .world()
                            .find("boîte"))
                    .isPresent();
        }
    }

    @Test
    void opensNothingOutsideTheFile() throws IOException {
        Path entity = Files.writeString(folder.resolve("box.xml"), BOX);
        assertThatThrownBy(() ->
                        read("<!DOCTYPE svg [<!ENTITY e SYSTEM '" + entity.toUri() + "'>]>" + Samples.drawing("&e;")))
                .hasMessageContaining("the entity \"e\" is outside the file");
        // Reading this as a DTD would fail.
        String doctype = "<!DOCTYPE svg SYSTEM '" + entity.toUri() + "' [<!ENTITY e \"" + BOX + "\">]>";
        assertThat(read(doctype + Samples.drawing("&e;")).world().movables()).hasSize(1);
        assertThatThrownBy(() -> read("<!DOCTYPE svg [<!ENTITY e 'cut")).hasMessageContaining("DOCTYPE is not closed");
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertThatThrownBy(() -> world("<g>".repeat(200) + "</g>".repeat(200)))
                .hasMessageContaining("levels of nesting");
        assertThatThrownBy(() -> world("<g id='g'><use href='#g'/></g>")).hasMessageContaining("levels of nesting");
        StringBuilder clones = new StringBuilder("<g id='0'/>");
        for (int i = 1; i < 30; i++) {
            clones.append("<g id='" + i + "'>" + ("<use href='#" + (i - 1) + "'/>").repeat(2) + "</g>");
        }
        assertThatThrownBy(() -> world(clones.toString())).hasMessageContaining("limit of 500,000 elements");
        String scribble =
                new Random(1).ints(4000, 0, 400).mapToObj(String::valueOf).collect(Collectors.joining(" "));
        assertThatThrownBy(() -> world("<polygon type='wall' points='" + scribble + "'/>"))
                .hasMessageContaining("limit of 10,000 crossings");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            </svg> | <path type='wall' d='M0 0 100 100V0L0 100Z'/></svg> | <path>: the outline crosses itself at (0.5
            </svg> | <path type='wall' d='M0 0H100'/></svg> | :8: <path>: the shape has no area
            </svg> | <path type='wall' d='M0 0H100 NaN 5'/></svg> | :8: <path>.d: is malformed near
            </svg> | <path type='movable' d='M0 0h9v9zm20 0h9v9z'/></svg> | a movable must be one piece, but is 2
            </svg> | <text type='wall'/></svg> | has the type wall, but no shape
            </svg> | <circle id='box' type='wall' r='5'/></svg> | :8: <circle id="box">: the id "box" is used twice
            </svg> | <circle type='wall' cx='750' cy='50' r='5'/></svg> | :5: <circle id="robot">: the robot starts
            </svg> | ` ` | not XML, or cut short
            'movable'       | 'moveable'     | unknown type "moveable"; the nearest known one is "movable"
            r="20"          | r="-20"        | :5: <circle id="robot">.r: must be positive, but is "-20"
            cx="750"        | cx="NaN"       | .cx: must be a finite length, but is "NaN"
            cm="5"          | cm="0"         | :2: <namo_config>.cell_size_cm: must be positive, but is "0"
            <parameters     | <parameters pushonly='true' | the nearest known one is "push_only"
            <parameters     | <parameters drive_type='legs' | must be one of differential, holonomic, but is "legs"
            agent_id="robot" | agent_id="robt" | no shape on the page has the id "robt"; the nearest is "robot"
            namo_config     | metadata       | has no <namo_config>
            viewBox         | data-box       | the attribute "viewBox" is missing
            """)
    void namesAFault(String good, String bad, String message) {
        assertThatThrownBy(() -> read(Samples.drawing(BOX).replace(good, bad)))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining(message);
    }
}
