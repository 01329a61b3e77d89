package dev.namo.geometry.path;

import dev.namo.api.Drive;
import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.PlainGround;
import dev.namo.geometry.drive.ElasticBand;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.grid.Node;
import dev.namo.geometry.grid.NodeSearch;
import dev.namo.geometry.grid.Region;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The floor for free motion: exact geometry, and a grid that is kept in step with it. The grid holds the robot's own
 * footprint at some headings, or a disc that stands in for it. Such a disc only suggests where the robot can walk, and
 * the search for the walk has the last word.
 */
public final class FreeFloor extends AbstractFloor {
    /** A base that can back away this many of its radii has room to line up, even where it cannot turn. */
    private static final int RUN_UP = 3;

    /**
     * A place with no room to turn or back away counts as this many radii of carrying. More gives longer, calmer plans.
     */
    private static final double TIGHT_SPOT = 8;

    private final Collider onGrid;
    private final Point centre;
    private final Grid grid;
    private final Anchors anchors;
    private final int effort;
    private final Bottlenecks given;
    private Bottlenecks learnt;
    private boolean hasLearnt;
    private @Nullable Destination goal;

    /** The world as the problem gives it, on a grid of the robot's own footprint. */
    public FreeFloor(Problem problem, Lattice.Resolution resolution, Meter meter) {
        this(problem, resolution, 0, 0, meter);
    }

    /**
     * The world as the problem gives it.
     *
     * @param disc the radius of a disc at the footprint's centroid that stands in for it on the grid, or 0
     * @param effort 0 at first; each unit lets the search for a walk try four times as much
     */
    public FreeFloor(Problem problem, Lattice.Resolution resolution, double disc, int effort, Meter meter) {
        this(problem, resolution, disc, effort, Bottlenecks.NONE, meter);
    }

    /** The same, with the places shut where the robot is known not to follow the disc. */
    public FreeFloor(
            Problem problem, Lattice.Resolution resolution, double disc, int effort, Bottlenecks known, Meter meter) {
        super(problem, meter);
        this.given = known;
        this.learnt = known;

        this.effort = effort;
        Robot robot = problem.robot();
        Collider collider = collider();
        Robot body = robot;
        if (disc == 0) {
            centre = Point.of(0, 0);
            onGrid = collider;
        } else {
            centre = robot.footprint().orElseThrow().centroid();
            onGrid = collider.forDisc(disc, problem.start().toWorld(Pose.of(centre.x(), centre.y())));
            body = Robot.disc(disc).withClearance(robot.clearance());
        }
        Lattice lattice = Lattice.of(problem, body, resolution, meter);
        grid = new Grid(lattice, collider.layout(), known.padding(), meter);
        anchors = new Anchors(this, lattice, onGrid);
    }

    /** Exact collision for the body that the grid holds. */
    public Collider gridCollider() {
        return onGrid;
    }

    /** The width of the narrowest gap that the robot can pass. */
    public double widthOfRobot() {
        return 2 * (collider().robot().halfWidth() + problem().robot().clearance());
    }

    /** Whether a disc stands in for the robot on the grid. */
    public boolean hasStandIn() {
        return onGrid != collider();
    }

    /** Where the origin of the grid's body lies in the robot's frame. */
    public Point centre() {
        return centre;
    }

    /** Where the grid's body is when the robot is at a pose. */
    public Pose onGrid(Pose robot) {
        return hasStandIn() ? robot.toWorld(Pose.of(centre.x(), centre.y())) : robot;
    }

    /** Where the robot is when the grid's body is at a pose. */
    public Pose offGrid(Pose body) {
        return body.toWorld(Pose.of(-centre.x(), -centre.y()));
    }

    /** A free node of the first layer next to a pose of the grid's body, or {@link Efforts#NO_NODE}. */
    public long nodeAt(Pose body) {
        for (int corner = 0; corner < 4; corner++) {
            long node = Node.of(
                    (int) lattice().column(body.x()) + corner % 2,
                    (int) lattice().row(body.y()) + corner / 2,
                    0);
            if (grid().isFree(node)) {
                return node;
            }
        }
        return Efforts.NO_NODE;
    }

    /** The gap that the grid's body should keep where there is room: the margin, and what a stand-in needs to turn. */
    public double wantedGap() {
        double margin = problem().robot().margin();
        if (!hasStandIn()) {
            return margin;
        }
        double overhang = collider().robot().extentFrom(centre) - onGrid.robot().halfWidth();
        return margin + Math.max(0, overhang);
    }

    /** The bottlenecks that it was made with, and those that its failed walks have shown since. */
    public Bottlenecks bottlenecks() {
        return learnt;
    }

    /** Whether a failed walk has shown a bottleneck that it was not made with. */
    public boolean hasLearnt() {
        return hasLearnt;
    }

    void noteFailure(List<Pose> guide, Pose from, Pose stuck, @Nullable Pose hold) {
        // Only a disc on the grid can find a path that the robot cannot follow.
        boolean isRoundCar = onGrid.robot().isDisc() && problem().robot().turningRadius() > 0;
        if (hasStandIn() || isRoundCar) {
            learnt = learnt.after(this, guide, from, stuck, hold);
            hasLearnt = !learnt.equals(given);
        }
    }

    /** Whether the robot is known not to be able to line up for a pose. */
    boolean rulesOut(Pose robot) {
        return given.rulesOut(this, robot);
    }

    @Override
    public double manoeuvring(Pose robot) {

        double radius = problem().robot().radius();
        if (given.warnsOf(this, robot)) {
            return given.rulesOut(this, robot) ? Double.POSITIVE_INFINITY : 2 * TIGHT_SPOT * radius;
        }
        if (collider().robot().isDisc() || problem().robot().drive() == Drive.HOLONOMIC) {
            return 0;
        }
        // A bare bumper stands within its clearance of what it holds, which does not keep it from backing away.
        Pose here = robot.toWorld(Pose.of(-problem().robot().clearance(), 0));
        for (int halves = 0; halves < 2 * RUN_UP; halves++) {
            Pose back = here.toWorld(Pose.of(-radius / 2, 0));
            if (!collider().isFree(here, back)) {
                return TIGHT_SPOT * radius;
            }
            if (problem().robot().turningRadius() == 0 && (canTurn(back, 1) || canTurn(back, -1))) {
                return 0;
            }
            here = back;
        }
        return 0;
    }

    private boolean canTurn(Pose robot, int side) {
        return collider().isFree(robot, robot.withHeading(Pose.wrap(robot.heading() + side * Math.PI / 2)));
    }

    int effort() {
        return effort;
    }

    /** The configuration space, with the movables where they now stand. */
    public Grid grid() {
        return grid.update();
    }

    /** Where the grid's nodes lie. */
    public Lattice lattice() {
        return grid.lattice();
    }

    /** Connects exact poses to the grid. */
    public Anchors anchors() {
        return anchors;
    }

    /** The poses that meet the robot's goal, which the problem must have. */
    public Destination goal() {
        if (goal == null) {
            goal = Destination.goalOf(this);
        }
        return goal;
    }

    @Override
    public boolean suits(Pose robot) {
        return onGrid.robot().isDisc()
                || lattice().layers() > 1
                || Math.abs(Pose.wrap(robot.heading() - lattice().heading(0))) < 1e-6;
    }

    @Override
    public Access reach(Pose robot) {
        return new Access(this, robot);
    }

    @Override
    public Task<Boolean> reachesGoal(Pose robot) {
        if (!problem().hasGoal() || goal().isMetBy(robot)) {
            return Task.done(true);
        }
        List<Anchor> ends = new ArrayList<>();
        goal().freeEnds().forEach(end -> ends.add(end.anchor()));
        Access access = reach(robot);
        return anchors.areConnected(access.anchors(), ends).map(connected -> connected || goal().isInSightOf(access));
    }

    @Override
    public Task<Optional<List<Pose>>> walk(Pose from, Pose to, int... inHand) {
        return new Walker(this, from, Destination.of(this, to)).walk(inHand);
    }

    @Override
    public Task<Optional<List<Pose>>> walkToGoal(Pose from, int... inHand) {
        return new Walker(this, from, goal()).walk(inHand);
    }

    /** A path to the goal that needs no search, and no grid however large the world is. */
    public Optional<List<Pose>> walkInSight(Pose from) {
        return new Walker(this, from, goal()).direct();
    }

    /** The taut path of the grid's body from the robot's pose to a node, or none. It is far quicker than a walk. */
    public List<Pose> tautPath(Pose from, long node) {
        if (!grid().isFree(node)) {
            return List.of();
        }
        for (Anchor start : anchors.free(from)) {
            if (grid.areConnected(start.region(), regionOf(node))) {
                return tautPath(start, node).run();
            }
        }
        return List.of();
    }

    /** Searches the same from another node, at which the robot's true outline need not fit. */
    public Task<List<Pose>> tautPath(long from, long node) {
        if (!grid().isFree(from) || !grid.isFree(node)) {
            return Task.done(List.of());
        }
        Anchor start = anchorAt(from, lattice().pose(from));
        return anchors.areConnected(
                        List.of(start), List.of(anchorAt(node, lattice().pose(node))))
                .then(connected -> connected ? tautPath(start, node) : Task.done(List.of()));
    }

    private Task<List<Pose>> tautPath(Anchor start, long node) {
        Anchor end = anchorAt(node, anchors.poseAt(node, start.pose()));
        Pose first = start.body();
        if (PlainGround.isUnder(problem(), first, end.pose()) && onGrid.isFree(first, end.pose())) {
            return Task.done(List.of(first, end.pose()));
        }
        return NodeSearch.path(grid, problem(), start.node(), node).then(nodes -> {
            if (nodes.length == 0) {
                return Task.done(List.of());
            }
            return ElasticBand.along(new GridPath(anchors, start, nodes, end), onGrid, problem(), 0, meter());
        });
    }

    private Anchor anchorAt(long node, Pose pose) {
        return new Anchor(
                pose, List.of(pose), node, regionOf(node), regionOf(node).cover());
    }

    private Region regionOf(long node) {
        return Objects.requireNonNull(grid.regionAt(node));
    }
}
