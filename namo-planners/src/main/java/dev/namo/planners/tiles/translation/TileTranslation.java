package dev.namo.planners.tiles.translation;

import dev.namo.api.Contact;
import dev.namo.api.Drive;
import dev.namo.api.Intrusion;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Collider;
import dev.namo.planners.tiles.floor.PushList;
import dev.namo.planners.tiles.floor.TileCosts;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.TileWindow;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A problem as a floor of tiles, with a body for each movable on it, in their order. For a robot with a step the
 * floor is exact. For one in free motion it is inferred, and whatever is valid on it is valid in the problem.
 */
public final class TileTranslation {
    private final Problem problem;
    private final Meter meter;
    private final TileFrame frame;
    private final TileBodies bodies;
    private final TileHolds holds;
    private final TileFloor floor;
    private final TileCosts costs;

    /** The tile nearest to the start. */
    private final int home;

    private final TilePlaces places;
    private @Nullable Collider collider;

    private TileTranslation(Problem problem, TileFrame frame, Meter meter) {
        this.problem = problem;
        this.meter = meter;
        this.frame = frame;
        Pose start = problem.start();
        Box box = boxOfRobot(problem);
        Point centre = problem.robot().footprint().isEmpty()
                ? start.position()
                : Point.of((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
        home = frame.tileAt(centre.x(), centre.y());
        Pose own = Pose.of(start.x() - centre.x(), start.y() - centre.y(), start.heading());
        Pose atHome = isInferred() ? Pose.of(frame.x(home) + own.x(), frame.y(home) + own.y(), own.heading()) : start;
        places = new TilePlaces(frame, home, atHome);
        bodies = new TileBodies(problem, frame, new BodyKind(null, own, outlineOfRobot(own)));
        holds = new TileHolds(problem, bodies.kinds(), frame.side());
        TileGeometry geometry = new SweptGeometry(problem, frame, bodies.kinds(), holds, false, meter);
        TileFloor fromHome = bodies.floor(geometry, home);
        int entry = entry(fromHome);
        floor = entry == home ? fromHome : fromHome.with(geometry, entry);
        costs = new ProblemCosts(problem, this);
    }

    /** The setting that no floor of tiles can honour, in words, if the problem has one. */
    public static Optional<String> unserved(Problem problem) {
        Robot robot = problem.robot();
        String setting = null;
        if (robot.drive() != Drive.HOLONOMIC) {
            setting = "a differential drive";
        } else if (problem.actions().contact() == Contact.DRAG) {
            setting = "the contact drag, under which objects swing";
        } else if (!problem.actions().walkingMoves().isEmpty()) {
            setting = "an action space with walking moves of its own";
        } else if (robot.loadClearance() > 0 || robot.margin() > 0) {
            setting = robot.margin() > 0 ? "a margin" : "a loadClearance";
        } else if (problem.intrusion() != Intrusion.ANY) {
            setting = "a limit on intrusion";
        } else if (robot.step().isEmpty() && robot.holdAngle() < Math.PI) {
            setting = "a holdAngle without a step";
        } else if (robot.step().isPresent() && SearchArea.around(problem).frame(problem, 0) == null) {
            setting =
                    "a step so short that over " + TileLattice.MOST_TILES + " tiles lie between its start and its ends";
        }
        return Optional.ofNullable(setting);
    }

    /** The tiles of a problem, if it has any, and no setting that is {@link #unserved}. */
    public static Optional<TileTranslation> of(Problem problem, Meter meter) {
        TileFrame frame = unserved(problem).isPresent() ? null : frameOf(problem);
        return frame == null ? Optional.empty() : Optional.of(new TileTranslation(problem, frame, meter));
    }

    /** The tiles in an area, unless they are too many, for a problem with a step and no setting that is unserved. */
    public static Optional<TileTranslation> of(Problem problem, SearchArea area, Meter meter) {
        double clearance = problem.robot().clearance();
        double rim = clearance + problem.robot().step().orElseThrow();
        while (true) {
            TileFrame frame = area.frame(problem, rim);
            if (frame == null) {
                return Optional.empty();
            }
            TileTranslation tiles = new TileTranslation(problem, frame, meter);
            // What moves along the cut reaches over it, and must see the bodies there.
            double needed = frame.lattice().isCut() ? clearance + tiles.bodies.largestReach(tiles.floor) : 0;
            if (needed <= rim) {
                return Optional.of(tiles);
            }
            rim = needed;
        }
    }

    /** The tiles of a problem that has a step or a world that lies on some, and else null. */
    public static @Nullable TileFrame frameOf(Problem problem) {
        Box box = boxOfRobot(problem);
        if (problem.robot().step().isEmpty()) {
            double width = Math.max(box.maxX() - box.minX(), box.maxY() - box.minY());
            return LatticeInference.of(problem, width + 2 * problem.robot().clearance());
        }
        return TileFrame.over(
                problem.world().bounds(),
                (box.minX() + box.maxX()) / 2,
                (box.minY() + box.maxY()) / 2,
                problem.robot().step().getAsDouble());
    }

    /** The box around the robot at its start. */
    static Box boxOfRobot(Problem problem) {
        Shape footprint = problem.robot().footprint().orElse(null);
        return footprint != null
                ? LatticeInference.boxAround(footprint, problem.start())
                : new Box()
                        .reset(problem.start().x(), problem.start().y())
                        .pad(problem.robot().radius());
    }

    private TileOutline outlineOfRobot(Pose own) {
        Robot robot = problem.robot();
        if (isInferred()) {
            return TileOutline.of(Shape.rectangle(side(), side()), 0);
        }
        return robot.footprint().isPresent()
                ? TileOutline.of(robot.footprint().get().at(own), robot.clearance())
                : TileOutline.disc(robot.radius(), robot.clearance());
    }

    int indexOf(String id) {
        return bodies.indexOf(id);
    }

    public Obstacle obstacle(int body) {
        return bodies.obstacle(body);
    }

    /** The kinds of body, the agent's first. */
    List<BodyKind> kinds() {
        return bodies.kinds();
    }

    /**
     * The tile on which the robot joins the floor. It is another than its own if it starts off-centre, or nearer to
     * something than it may come again.
     */
    private int entry(TileFloor atStart) {
        for (int direction = -1; direction < TileLattice.AXES; direction++) {
            int tile = direction < 0 ? home : frame.lattice().next(home, direction);
            if (isClear(atStart, tile)
                    && (robotOn(tile).distanceTo(problem.start()) < TileFrame.SAME
                            || collider().isFree(problem.start(), robotOn(tile)))) {
                return tile;
            }
        }
        return home;
    }

    private static boolean isClear(TileFloor floor, int tile) {
        TileLattice lattice = floor.lattice();
        int blocked = floor.blockedByWalls(TileGeometry.AGENT, tile);
        TileWindow window = floor.window(TileGeometry.AGENT);
        for (int body = 0; body < floor.bodies(); body++) {
            int dx = lattice.x(floor.start(body)) - lattice.x(tile);
            int dy = lattice.y(floor.start(body)) - lattice.y(tile);
            if (window.contains(dx, dy) || floor.isWide(body)) {
                blocked |= floor.pair(TileGeometry.AGENT, floor.kind(body)).blocked(dx, dy);
            }
        }
        return (blocked & TileGeometry.OVERLAP) == 0;
    }

    /** The pushes of a plan that keeps to the tiles, with the robot nearest to its own. */
    public PushList pushesOf(Plan plan) {
        PushList pushes = new PushList();
        for (Step step : plan.steps()) {
            if (step.isWalk()) {
                continue;
            }
            int tile = robotNear(step.start().x(), step.start().y());
            for (Pose pose : step.robot()) {
                int end = robotNear(pose.x(), pose.y());
                while (tile != end) {
                    int direction = frame.lattice().direction(tile, end);
                    pushes.add(tile, TileRoute.move(indexOf(step.moved().get(0).id()), direction));
                    tile = frame.lattice().next(tile, direction);
                }
            }
        }
        return pushes;
    }

    /** Whether the robot can get from its start onto the floor's first tile. */
    public boolean isJoined() {
        Pose first = robotOn(floor.start());
        return isClear(floor, floor.start())
                && (first.distanceTo(problem.start()) < TileFrame.SAME
                        || collider().isFree(problem.start(), first));
    }

    /** The floor on which the robot begins in the overlap that it has at its start, if it has a step and one. */
    public Optional<TileFloor> fromOverlap() {
        if (isInferred() || isClear(floor, home) || !collider().robotStartsInAnything()) {
            return Optional.empty();
        }
        return Optional.of(floor.with(new SweptGeometry(problem, frame, kinds(), holds, true, meter), home));
    }

    /** A collider for the world at the start. Do not move anything in it. */
    Collider collider() {
        if (collider == null) {
            collider = new Collider(problem, TileOutline.TOUCHING, meter);
        }
        return collider;
    }

    public Problem problem() {
        return problem;
    }

    public TileFloor floor() {
        return floor;
    }

    public TileCosts costs() {
        return costs;
    }

    TileFrame frame() {
        return frame;
    }

    TileHolds holds() {
        return holds;
    }

    /** Whether the robot moves freely, so that the floor has only some of its moves. */
    public boolean isInferred() {
        return problem.robot().step().isEmpty();
    }

    /** The side of a tile. */
    public double side() {
        return frame.side();
    }

    /** The robot's pose on a tile. */
    public Pose robotOn(int tile) {
        return places.on(tile);
    }

    public TilePlaces places() {
        return places;
    }

    /** The tile on which the robot's origin is nearest to a point. */
    public int robotNear(double x, double y) {
        return places.near(x, y);
    }

    /** A movable's pose on a tile. */
    Pose bodyOn(int body, int tile) {
        return frame.shifted(obstacle(body).pose(), floor.start(body), tile);
    }

    /** The tile on which a movable's origin is nearest to a point. */
    int bodyNear(int body, double x, double y) {
        Pose pose = obstacle(body).pose();
        return frame.tileAt(x - pose.x() + frame.x(floor.start(body)), y - pose.y() + frame.y(floor.start(body)));
    }
}
