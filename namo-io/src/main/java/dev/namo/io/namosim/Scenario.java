package dev.namo.io.namosim;

import dev.namo.api.Goal;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.PlanValidator;
import dev.namo.io.file.Limit;
import dev.namo.io.file.Place;
import dev.namo.io.namosim.Document.Body;
import dev.namo.io.outline.Fill;
import dev.namo.io.outline.Outline;
import dev.namo.io.tree.Element;
import dev.namo.io.tree.XmlInput;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes a problem of a NAMOSIM drawing. */
public final class Scenario {
    private final Document document;
    private final Page page;
    private final Consumer<String> warnings;
    private final Fill fill;
    private final Effects effects;
    private @Nullable World shared;

    private Scenario(List<Element> elements, Consumer<String> warnings) {
        this.page = new Page(elements.get(0));
        this.document = new Document(elements, warnings);
        this.fill = new Fill(warnings);
        this.effects = new Effects(elements, warnings);
        this.warnings = warnings;
    }

    public static Problem read(String text, Path file, Consumer<String> warnings) {
        return read(text, file, OptionalInt.empty(), warnings).get(0).getValue();
    }

    /** The first agents, up to a number. */
    public static TeamProblem readTeam(String text, Path file, int most, Consumer<String> warnings) {
        List<Map.Entry<String, Problem>> agents = read(text, file, OptionalInt.of(most), warnings);
        return Place.of(file)
                .make(() -> TeamProblem.of(
                        agents.get(0).getValue(),
                        agents.stream()
                                .map(agent -> TeamMember.of(agent.getKey(), agent.getValue()))
                                .toList()));
    }

    private static List<Map.Entry<String, Problem>> read(
            String text, Path file, OptionalInt team, Consumer<String> warnings) {
        List<Element> elements = XmlInput.parse(text, file);
        if (!elements.get(0).name.equals("svg")) {
            throw elements.get(0).place().refuse("the root element must be <svg>");
        }
        List<Config> configs = Config.of(elements, team, warnings);
        if (text.contains("<?xml-stylesheet")) {
            warnings.accept(Place.of(file).say("style sheets are not applied, nor the one that the file links to"));
        }
        // An element may be met many times, through its clones.
        Set<String> remarks = new LinkedHashSet<>();
        Scenario scenario = new Scenario(elements, remarks::add);
        List<Map.Entry<String, Problem>> agents = configs.stream()
                .map(config -> Map.entry(config.agent.get("agent_id"), scenario.problem(config)))
                .toList();
        remarks.forEach(warnings);
        return agents;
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
        if (shared == null) {
            shared = world();
        }
        Problem problem = Problem.in(shared)
                .robot(config.equip(robot.element().place().make(() -> Robot.disc(Fill.PRECISION.makePrecise(radius)))))
                .actions(config.actions())
                .resolution(config.cell())
                .tolerance(config.cell())
                .from(start)
                .to(goal.element().find("angle").isPresent() ? Goal.at(end) : Goal.at(end.x(), end.y()));
        if (fits(problem, 0)) {
            return problem;
        }
        Place place = robot.element().place();
        Problem oblong = problem.toBuilder()
                .robot(config.equip(
                        place.make(() -> Robot.polygon(Fill.solid(outline).at(start.inverse())))))
                .build();
        if (!fits(oblong, 0) && fits(problem, problem.overlap())) {
            return problem;
        }
        place.check(() -> PlanValidator.requireLegalStart(oblong));
        return oblong;
    }

    private static boolean fits(Problem problem, double overlap) {
        try {
            PlanValidator.requireLegalStart(problem.toBuilder().overlap(overlap).build());
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private World world() {
        World.Builder world = World.builder().bounds(page.bounds());
        List<Body> bodies = document.obstacles();
        int count = 0;
        for (int i = 0; i < bodies.size(); i++) {
            Body body = bodies.get(i);
            Place place = body.element().place();
            Limit.OBJECTS.check(bodies.size(), place);
            String id = body.instance().id().orElse(body.type() + "[" + i + "]");
            List<Shape> pieces = shapes(body);
            count += pieces.size();
            Limit.OBJECTS.checkSoFar(count, place);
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

    private List<Shape> shapes(Body body) {
        body.shapes().forEach(effects::check);
        Place place = body.element().place();
        List<Outline> outlines = body.shapes().stream().map(page::outline).toList();
        return fill.pieces(outlines, body.type().equals(Document.WALL), place);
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
