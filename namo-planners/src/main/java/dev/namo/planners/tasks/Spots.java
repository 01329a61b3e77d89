package dev.namo.planners.tasks;

import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import dev.namo.api.internal.PortableMath;
import dev.namo.api.internal.PortableRandom;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.EndZones;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.collision.Zones;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives each object that is not yet where it may end an exact target. All are chosen before anything moves, so the
 * first objects leave room for the last. The object with the farthest to go gets the nearest spot, since those before
 * it are moved sooner, and must go on past.
 */
public final class Spots {
    /** The rounds that follow a strategy of their own. Later ones repeat those with random choices. */
    public static final int STRATEGIES = 6;

    /** Why a round has no spots. */
    public static final String NO_ROOM = "no way was found to fit all objects where they may end";

    /**
     * How a round chooses, from roomy to tight.
     *
     * @param inRows whether a region is filled row by row, and not with the ends of the shortest slides
     * @param slack how far an object may end from its spot, in its own radii
     * @param anew whether the objects that are in their regions already get new spots too
     */
    private record Strategy(boolean inRows, SpotArea.Heading heading, double slack, boolean anew) {}

    private static final List<Strategy> FREE_MOTION = List.of(
            new Strategy(false, SpotArea.Heading.ANY, 0.15, false),
            new Strategy(true, SpotArea.Heading.ANY, 0.25, false),
            new Strategy(true, SpotArea.Heading.ANY, 0.05, false),
            new Strategy(false, SpotArea.Heading.KEPT, 0.1, false),
            new Strategy(true, SpotArea.Heading.ALIGNED, 0.1, false),
            new Strategy(true, SpotArea.Heading.ALIGNED, 0.01, true));

    private final Problem problem;
    private final Meter meter;
    private final Strategy strategy;
    private final boolean onTiles;
    private final EndZones zones;
    private final Collider collider;
    private final @Nullable Random random;
    private final List<Obstacle> pending;
    private final double tolerance;
    private final Map<String, Goal> chosen = new LinkedHashMap<>();

    /** The floor on which no spot may lie: the problem's zones, and the spots and targets so far. */
    private final List<Shape> taken;

    private Spots(Problem problem, int round, boolean anyTolerance, Meter meter) {
        this.problem = problem;
        this.meter = meter;
        onTiles = problem.robot().step().isPresent();
        strategy = onTiles
                ? new Strategy(false, SpotArea.Heading.KEPT, 0, round % 2 == 1)
                : FREE_MOTION.get(round % STRATEGIES);
        zones = new EndZones(problem);
        collider = new Collider(problem, meter);
        random = round < (onTiles ? 2 : STRATEGIES) ? null : new PortableRandom(31 * problem.seed() + round);
        pending = pending();
        double smallest = pending.stream().mapToDouble(SpotArea::radius).min().orElse(0);
        boolean maySetTolerance = anyTolerance && problem.targets().isEmpty() && !onTiles && !pending.isEmpty();
        tolerance = maySetTolerance ? strategy.slack() * smallest : problem.tolerance();
        taken = new ArrayList<>(problem.keepClear());
    }

    /**
     * The problem with targets in place of its regions and of the zones to vacate, if this round finds room for all.
     * Objects that need not move get none, so a plan must still be checked against the zones.
     *
     * @param anyTolerance whether no robot's goal depends on the tolerance, which is then set to suit the spots
     */
    public static Task<Optional<Problem>> choose(Problem problem, int round, boolean anyTolerance, Meter meter) {
        return () -> new Spots(problem, round, anyTolerance, meter).chooseAll();
    }

    /** A problem with the same settings that has targets if this one will, to ask whether a planner serves those. */
    public static Problem standIn(Problem problem) {
        Problem.Builder plain = withoutZones(problem).clearVia();
        if (EndZones.areIn(problem)) {
            new EndZones(problem).misplaced().forEach(object -> plain.target(object.id(), Goal.at(object.pose())));
            problem.targetRegions()
                    .keySet()
                    .forEach(id ->
                            plain.target(id, Goal.at(problem.world().movable(id).pose())));
        }
        return ended(plain, problem);
    }

    /** A problem needs some aim, so one that may have none left gets the whole floor as its goal. */
    private static Problem ended(Problem.Builder plain, Problem problem) {
        if (problem.hasGoal()) {
            return plain.build();
        }
        Problem anywhere = plain.to(GoalRegion.inside(Shape.box(problem.world().bounds())));
        return anywhere.targets().isEmpty() ? anywhere : plain.toAnyOf(List.of(), List.of());
    }

    static Problem.Builder withoutZones(Problem problem) {
        Problem.Builder plain = problem.toBuilder().clearTargets();
        problem.targets().forEach(plain::target);
        problem.interchangeable().forEach(plain::interchangeable);
        return plain;
    }

    /** A proof that the objects cannot end where they must, for robots that move at most some kilograms. */
    public static Optional<String> whyImpossible(Problem problem, double payload) {
        List<Obstacle> misplaced = EndZones.areIn(problem) ? new EndZones(problem).misplaced() : List.of();
        for (Obstacle object : misplaced) {
            if (object.isStuck() || object.mass() > payload) {
                return Optional.of('"' + object.id() + "\" may not end where it stands, but it is "
                        + (object.isStuck() ? "stuck" : "over the payload"));
            }
        }
        Map<Shape, Double> needed = new HashMap<>();
        for (Map.Entry<String, Shape> target : problem.targetRegions().entrySet()) {
            Shape region = target.getValue();
            double area = problem.world().movable(target.getKey()).shape().area();
            // Objects that overlap at the start may go on doing so.
            boolean apart = problem.overlap() == 0 || !overlapsAtStart(problem, target.getKey());
            if (needed.merge(region, apart ? area : 0, Double::sum) > 1.01 * region.area()) {
                return Optional.of("the objects for the targetRegion around " + region.centroid()
                        + " cover more floor than it has");
            }
        }
        return Optional.empty();
    }

    private static boolean overlapsAtStart(Problem problem, String id) {
        Obstacle object = problem.world().movable(id);
        List<Shape> others = problem.targetRegions().keySet().stream()
                .filter(other -> !other.equals(id))
                .map(other -> problem.world().movable(other).footprint())
                .toList();
        return new Zones(others).overlappedBy(Body.of(object.shape(), Collider.SEARCH_OVERLAP), object.pose())
                != Collider.NOTHING;
    }

    /** The objects that need a spot, in the order in which they get one. */
    private List<Obstacle> pending() {
        Set<String> misplaced = zones.misplaced().stream().map(Obstacle::id).collect(Collectors.toSet());
        List<Obstacle> all = new ArrayList<>();
        for (Obstacle object : problem.world().movables()) {
            boolean again = strategy.anew()
                    && problem.targetRegions().containsKey(object.id())
                    && problem.costs().canMove(object);
            if ((misplaced.contains(object.id()) || again) && !problem.targets().containsKey(object.id())) {
                all.add(object);
            }
        }
        all.sort(Comparator.comparingDouble(object -> -distanceToGo(object)));
        if (random != null && random.nextBoolean()) {
            Collections.shuffle(all, random);
        }
        if (strategy.inRows()) {
            // Small objects fit into what large ones leave.
            all.sort(Comparator.comparingLong(object ->
                    -PortableMath.round(PortableMath.log(object.shape().area()) * 4)));
        }
        return all;
    }

    private double distanceToGo(Obstacle object) {
        Point at = object.pose().position();
        Shape region = problem.targetRegions().get(object.id());
        if (region != null) {
            return at.distanceTo(region.centroid());
        }
        double depth = 0;
        for (Shape zone : problem.vacate()) {
            double[] ring = Planar.flatten(zone.outline());
            if (Planar.contains(ring, at.x(), at.y())) {
                depth = Math.max(depth, Planar.distance(ring, at.x(), at.y()));
            }
        }
        return depth;
    }

    private Task<Optional<Problem>> chooseAll() {
        Layout layout = collider.layout();
        pending.forEach(object -> layout.lift(layout.indexOf(object.id())));
        problem.targets().forEach((id, target) -> {
            Obstacle object = problem.world().movable(id);
            Point at = target.position();
            taken.add(object.shape()
                    .at(Pose.of(
                            at.x(),
                            at.y(),
                            target.heading().orElse(object.pose().heading()))));
            layout.lift(layout.indexOf(id));
        });
        return Task.all(pending.iterator(), this::chooseFor)
                .map(allFit -> allFit ? Optional.of(withTargets()) : Optional.empty());
    }

    /** Gives an object a spot, and says whether there was one. */
    private Task<Boolean> chooseFor(Obstacle object) {
        Shape region = problem.targetRegions().get(object.id());
        Rows rows = region != null && strategy.inRows() ? new Rows(region, source(region), random) : null;
        SpotArea.Heading heading = rows == null && strategy.heading() == SpotArea.Heading.ALIGNED
                ? SpotArea.Heading.KEPT
                : strategy.heading();
        double slack = Math.min(tolerance, strategy.slack() * SpotArea.radius(object));
        SpotArea area = SpotArea.of(object, heading, slack, rows == null ? 0 : rows.direction());
        Zones others = new Zones(List.copyOf(taken));
        Predicate<Pose> fits = pose -> zones.allow(object, area.body(), pose)
                && others.overlappedBy(area.body(), pose) == Collider.NOTHING
                && hasRoom(object, area, pose)
                && Double.isFinite(problem.costs().placement(object, pose));
        Task<Optional<Pose>> search =
                rows != null ? rows.first(area, fits, meter) : new NearestSlide(problem, object, fits, random, meter);
        return search.map(spot -> {
            spot.ifPresent(pose -> {
                chosen.put(object.id(), heading == SpotArea.Heading.ANY ? Goal.at(pose.x(), pose.y()) : Goal.at(pose));
                taken.add(area.shape().at(pose));
            });
            return spot.isPresent();
        });
    }

    /** Beside a wall the slack is not needed, since the wall keeps the object in. */
    private boolean hasRoom(Obstacle object, SpotArea area, Pose pose) {
        Body own = collider.layout().body(collider.layout().indexOf(object.id()));
        return collider.overlap(strategy.heading() == SpotArea.Heading.ANY ? area.body() : own, pose)
                == Collider.NOTHING;
    }

    /** The middle of the objects that go to a region. */
    private Point source(Shape region) {
        List<Pose> poses = pending.stream()
                .filter(object -> region.equals(problem.targetRegions().get(object.id())))
                .map(Obstacle::pose)
                .toList();
        return Point.of(
                poses.stream().mapToDouble(Pose::x).reduce(0, Double::sum) / poses.size(),
                poses.stream().mapToDouble(Pose::y).reduce(0, Double::sum) / poses.size());
    }

    private Problem withTargets() {
        Problem.Builder plain = withoutZones(problem).tolerance(tolerance);
        Map<List<Object>, List<String>> alike = new LinkedHashMap<>();
        for (Obstacle object : problem.world().movables()) {
            Shape region = problem.targetRegions().get(object.id());
            Goal spot = chosen.get(object.id());
            if (spot == null && region != null && !object.isStuck()) {
                // It is in its region already, and must end there too.
                spot = Goal.at(object.pose());
            }
            if (spot != null) {
                plain.target(object.id(), spot);
                // Tile searches deal targets out as they go, which fills a narrow store from the back.
                Shape outline = object.shape().at(Pose.of(0, 0, object.pose().heading()));
                List<Object> kind = List.of(outline, object.pose().heading(), Optional.ofNullable(region));
                alike.computeIfAbsent(kind, any -> new ArrayList<>()).add(object.id());
            }
        }
        alike.values().stream().filter(group -> onTiles && group.size() > 1).forEach(plain::interchangeable);
        return ended(plain, problem);
    }
}
