package dev.namo.io.namosim;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.namosim.Document.Body;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Makes a problem of a NAMOSIM drawing. */
public final class Scenario {
    private final Document document;
    private final Page page;
    private final Consumer<String> warnings;
    private final Fill fill = new Fill();

    private Scenario(List<Element> elements, Consumer<String> warnings) {
        this.page = new Page(elements.get(0));
        this.document = new Document(elements);
        this.warnings = warnings;
    }

    public static Problem read(String text, Path file, Consumer<String> warnings) {
        List<Element> elements = XmlInput.parse(text, file);
        if (!elements.get(0).name.equals("svg")) {
            throw elements.get(0).place().refuse("the root element must be <svg>");
        }
        Config config = new Config(elements, warnings);
        return new Scenario(elements, warnings).problem(config);
    }

    private Problem problem(Config config) {
        Body robot = document.named(config.agent, "agent_id");
        List<Shape> outline = shapes(robot);
        Pose start = pose(robot, outline);
        double radius = outline.stream()
                .flatMap(shape -> shape.outline().stream())
                .mapToDouble(start.position()::distanceTo)
                .max()
                .orElseThrow();
        Body goal = document.named(config.goal, "goal_id");
        Pose end = pose(goal, shapes(goal));
        Problem problem = Problem.in(world())
                .robot(config.robot(Fill.PRECISION.makePrecise(radius)))
                .actions(config.actions())
                .resolution(config.cell())
                .tolerance(config.cell())
                .from(start)
                .to(goal.element().find("angle").isPresent() ? Goal.at(end) : Goal.at(end.x(), end.y()));
        robot.element().place().check(() -> PlanValidator.requireLegalStart(problem));
        return problem;
    }

    private World world() {
        World.Builder world = World.builder().bounds(page.bounds());
        List<Body> bodies = document.obstacles();
        for (int i = 0; i < bodies.size(); i++) {
            Body body = bodies.get(i);
            Place place = body.element().place();
            Limit.OBJECTS.check(bodies.size(), place);
            String id = body.instance().id().orElse(body.type() + "[" + i + "]");
            List<Shape> pieces = shapes(body);
            warnOfStyle(body);
            if (body.type().equals(Document.MOVABLE)) {
                Shape solid = solid(pieces, place);
                place.make(() -> world.movable(id, solid, Obstacle.DEFAULT_MASS));
            } else {
                for (int piece = 0; piece < pieces.size(); piece++) {
                    String name = piece == 0 ? id : id + "#" + (piece + 1);
                    Shape shape = pieces.get(piece);
                    place.make(() -> world.fixed(name, shape));
                }
            }
        }
        return world.build();
    }

    /** A movable is one piece without holes. The specks that a kink in its outline cuts off are dropped. */
    private Shape solid(List<Shape> pieces, Place place) {
        Shape largest = Collections.max(pieces, Comparator.comparingDouble(Shape::area));
        if (area(pieces) - largest.area() > Fill.KINK * area(pieces)) {
            throw place.refuse("a movable must be one piece, but is " + pieces.size() + "; join or separate them");
        }
        if (pieces.size() > 1) {
            warnings.accept(place.say("a movable is one piece, so the specks apart from it are left out"));
        }
        if (!largest.holes().isEmpty()) {
            warnings.accept(place.say("a movable has no holes, so they are filled"));
        }
        return Shape.polygon(largest.outline());
    }

    private void warnOfStyle(Body body) {
        for (Instance around : body.instance().outwards()) {
            Element element = around.element();
            if (element.style("display").filter("none"::equals).isPresent()) {
                warnings.accept(body.element().place().say("is hidden, but counts as an obstacle"));
            }
            if (element.style("clip-path").filter(clip -> !clip.equals("none")).isPresent()) {
                warnings.accept(body.element().place().say("is clipped, but counts whole"));
            }
        }
    }

    private List<Shape> shapes(Body body) {
        Place place = body.element().place();
        return place.make(
                () -> fill.pieces(body.shapes().stream().map(page::outline).toList(), place).stream()
                        .map(Shape::fromJts)
                        .toList());
    }

    private static Pose pose(Body body, List<Shape> pieces) {
        double area = area(pieces);
        double x = 0;
        double y = 0;
        for (Shape piece : pieces) {
            x += piece.centroid().x() * piece.area() / area;
            y += piece.centroid().y() * piece.area() / area;
        }
        Point centroid = Point.of(Fill.PRECISION.makePrecise(x), Fill.PRECISION.makePrecise(y));
        Element element = body.element();
        element.refuseSlipsFor("angle");
        double degrees = element.find("angle").isPresent() ? element.number("angle") : 0;
        return Pose.of(centroid.x(), centroid.y(), Pose.wrap(Math.toRadians(degrees)));
    }

    private static double area(List<Shape> pieces) {
        return pieces.stream().mapToDouble(Shape::area).sum();
    }
}
