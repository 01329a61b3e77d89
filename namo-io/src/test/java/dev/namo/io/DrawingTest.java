package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.namo.api.Layer;
import dev.namo.api.Obstacle;
import dev.namo.api.OccupancyMap;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.api.TileGrid;
import dev.namo.api.World;
import dev.namo.geometry.action.ActionSpaces;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

class DrawingTest {
    /** The floor is 8.6 m wide and the picture 860 pixels, so a pixel is a centimetre. */
    private static Problem room(String id, double offset) {
        World world = World.builder()
                .bounds(offset, offset, offset + 8.6, offset + 5)
                .movable(id, Shape.rectangle(3, 1), Pose.of(offset + 4, offset + 2), 10)
                .build();
        return Problem.in(world)
                .robot(Robot.disc(0.25))
                .actions(ActionSpaces.drag())
                .from(Pose.of(offset + 1, offset + 1, 3))
                .to(offset + 7, offset + 4);
    }

    private static Document parse(Drawing drawing) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(drawing.toSvg())));
    }

    private static Element find(Document svg, String path) throws Exception {
        return (Element) XPathFactory.newDefaultInstance().newXPath().evaluate(path, svg, XPathConstants.NODE);
    }

    @Test
    void namesStayText() throws Exception {
        Document svg = parse(Drawing.of(room("<script>&\"\0é", 0)));
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(find(svg, "//path/title").getTextContent()).isEqualTo("<script>&\"\ufffdé, 10 kg");
    }

    @Test
    void aLayerIsPaintedInItsColourAndNamedAsText() throws Exception {
        Layer.Mark line = new Layer.Line(List.of(Point.of(1, 1), Point.of(2, 1)));
        Layer.Mark gone = new Layer.Timed(new Layer.Patch(Shape.box(2, 0, 3, 1)), 0, 1);
        Layer layer = new Layer("<b>", 0x0088ff, List.of(new Layer.Patch(Shape.box(0, 0, 1, 1)), line, gone));
        Document svg = parse(Drawing.of(room("sofa", 0)).withLayers(List.of(layer)));
        assertThat(find(svg, "//g[@fill='#0088ff']/path").getAttribute("d")).isEqualTo("M0 500 100 500 100 400 0 400Z");
        assertThat(find(svg, "//g[@fill='#0088ff']/path[2]")).isNull();
        assertThat(find(svg, "//g[@stroke='#0088ff']/g[@fill='none']/path").getAttribute("d"))
                .isEqualTo("M100 400 200 400");
        assertThat(find(svg, "//text[.='<b>']")).isNotNull();
    }

    @Test
    void aTimedMarkShowsWhileTheRobotCoversItsPartOfThePlan() throws Exception {
        Problem problem = room("sofa", 0);
        Step walk = Step.walk(List.of(problem.start(), Pose.of(7, 1, 3)));
        Layer.Mark mark = new Layer.Timed(new Layer.Patch(Shape.box(0, 0, 1, 1)), 1.35, 3.9);
        Document svg = parse(Drawing.of(problem)
                .withLayers(List.of(new Layer("fog", 0x0088ff, List.of(mark))))
                .withPlan(Plan.of(problem.world(), problem.start(), List.of(walk))));
        // The walk of 6 m takes 4 s of a loop of 6.8 s, and starts after 0.8 s.
        Element fade = find(svg, "//g[@fill='#0088ff']/path[@opacity='0']/animate");
        assertThat(fade.getAttribute("keyTimes")).isEqualTo("0;0.25;0.25;0.5;0.5;1");
        assertThat(fade.getAttribute("values")).isEqualTo("0;0;1;1;0;0");
    }

    @Test
    void aSceneFarFromTheOriginLooksTheSame() {
        assertThat(Drawing.of(room("sofa", 5e6)).toSvg())
                .isEqualTo(Drawing.of(room("sofa", 0)).toSvg());
    }

    @Test
    void aPieceFarFromItsOwnFrameIsDrawnAboutItself() throws Exception {
        Problem room = room("sofa", 5e6);
        Obstacle sofa = Obstacle.builder("sofa", room.world().movable("sofa").footprint())
                .pose(Pose.ORIGIN)
                .build();
        Problem problem = room.toBuilder().world(room.world().with(sofa)).build();
        List<Pose> robot = List.of(problem.start(), Pose.of(5e6 + 2, 5e6 + 1, 3));
        Step step = Step.manipulation(robot, "sofa", List.of(Pose.ORIGIN, Pose.of(1, 0)));
        Document svg = parse(Drawing.of(problem).withPlan(Plan.of(problem.world(), problem.start(), List.of(step))));
        assertNear(poseAt(find(svg, "//path[title='sofa, 10 kg']"), 0.99), Pose.of(5, 2));
    }

    @Test
    void tilesAreAPathThatNoViewerBlurs() {
        OccupancyMap map = TileGrid.of(4, "#..\n.#.").toMap("#");
        Problem problem = room("sofa", 0).toBuilder()
                .world(World.builder().map(map).build())
                .build();
        assertThat(Drawing.of(problem).toSvg())
                .contains("d=\"M0 0h1v-1h-1zM2 0h1v-1h-1zM1 -1h2v-1h-2z\"", "scale(286.666667)")
                .doesNotContain("<image");
    }

    @Test
    void aLargeMapStaysSmall() {
        OccupancyMap map = OccupancyMap.of(5000, 1000, 0.05, Pose.ORIGIN, (x, y) -> x % 50 == 0 && y % 50 > 20);
        Problem problem = room("sofa", 0).toBuilder()
                .world(World.builder().map(map).build())
                .build();
        assertThat(Drawing.of(problem).toSvg()).contains("data:image/png").hasSizeLessThan(30_000);
    }

    @Test
    void refusesThePlanOfAnotherProblem() {
        Problem other = room("bed", 0);
        List<Pose> path = List.of(other.start());
        Plan plan = Plan.of(other.world(), other.start(), List.of(Step.manipulation(path, "bed", path)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Drawing.of(room("sofa", 0)).withPlan(plan));
    }

    @Test
    void playsThePosesThatThePlanPassesThrough() throws Exception {
        Problem problem = room("sofa", 0);
        List<Pose> robot = List.of(
                problem.start(),
                Pose.of(2, 2, -3),
                Pose.of(3, 3, -1.5),
                Pose.of(5, 4, 0),
                Pose.of(6, 3, 2),
                Pose.of(7, 4, 2));
        List<Pose> sofa = List.of(Pose.of(4, 2), Pose.of(3, 1, 2.5), Pose.of(6, 1, -2));
        Plan plan = Plan.of(
                problem.world(),
                problem.start(),
                List.of(
                        Step.walk(robot.subList(0, 2)),
                        Step.manipulation(robot.subList(1, 3), "sofa", sofa.subList(0, 2)),
                        Step.walk(robot.subList(2, 4)),
                        Step.manipulation(robot.subList(3, 5), "sofa", sofa.subList(1, 3)),
                        Step.walk(robot.subList(4, 6))));
        Document svg = parse(Drawing.of(problem).withPlan(plan));
        // Browsers give each svg element its own clock.
        assertThat(svg.getElementsByTagName("svg").getLength()).isOne();
        Element body = find(svg, "//g[title='robot']");
        Element piece = find(svg, "//path[title='sofa, 10 kg']");

        // The picture keeps its own pace, so each frame is matched to the plan by the robot's x, which only grows.
        for (double time = 0; time < 1; time += 0.01) {
            Pose shown = poseAt(body, time);
            double low = 0;
            double high = 1;
            while (high - low > 1e-9) {
                double middle = (low + high) / 2;
                if (plan.at(middle).robot().x() < shown.x()) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            assertNear(shown, plan.at(low).robot());
            assertNear(poseAt(piece, time), plan.at(low).world().movable("sofa").pose());
        }
        assertNear(poseAt(body, 0), plan.start());
        assertNear(poseAt(body, 0.99), plan.end());
    }

    private static void assertNear(Pose actual, Pose expected) {
        Point ahead = Point.of(1, 0);
        assertThat(actual.distanceTo(expected)).isLessThan(1e-3);
        assertThat(actual.toWorld(ahead).distanceTo(expected.toWorld(ahead))).isLessThan(1e-3);
    }

    /** Applies the transforms around an element as a browser would, and takes the result back to the world. */
    private static Pose poseAt(Element element, double time) {
        Pose pose = Pose.ORIGIN;
        for (Node up = element.getParentNode();
                up instanceof Element g && g.hasAttribute("transform");
                up = g.getParentNode()) {
            double[] value = numbers(g.getAttribute("transform").replaceAll("[a-z()]", ""), " ");
            if (g.getFirstChild().getNextSibling() instanceof Element play && play.hasAttribute("keyTimes")) {
                double[] times = numbers(play.getAttribute("keyTimes"), ";");
                double[] values = numbers(play.getAttribute("values"), "[; ]");
                assertThat(times).isSorted().startsWith(0).endsWith(1).hasSize(values.length / value.length);
                int next = (int) Arrays.stream(times).filter(key -> key <= time).count();
                double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
                int n = value.length;
                Arrays.setAll(value, i -> (1 - share) * values[(next - 1) * n + i] + share * values[next * n + i]);
            }
            pose = (value.length == 2 ? Pose.of(value[0], value[1]) : Pose.of(0, 0, Math.toRadians(value[0])))
                    .toWorld(pose);
        }
        return Pose.of(pose.x() / 100, 5 - pose.y() / 100, -pose.heading());
    }

    private static double[] numbers(String text, String separator) {
        return Arrays.stream(text.split(separator))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
