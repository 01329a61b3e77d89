package dev.namo.planners.team.internal;

import dev.namo.api.Gear;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.drive.Steering;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.traffic.StepParts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where one robot may go on a stretch of its trip. The <i>guide</i> is the walk that its planner gave, and then any
 * manipulation. Beside the walk lie side-steps by the robot's own drive, made when a search gets to them: a lattice for
 * a base that goes sideways, and arcs for any other.
 */
final class Roadmap {
    /** Side-steps rejoin the guide this many nodes ahead, so that they meet it at a slant. */
    private static final int AHEAD = 2;

    private static final int HEADINGS = 16;

    private final Problem trip;
    private final Robot robot;
    private final Steering steering;
    private final SideSteps sideSteps;
    private final Collider collider;
    private final double spacing;
    private final double width;
    private final double margin;
    private final List<Node> guide = new ArrayList<>();
    private final int lastOfWalk;
    private final @Nullable Step manipulation;
    private final LongIndex cells = new LongIndex();
    private final List<Node> inCell = new ArrayList<>();

    /** A pose of the robot, with its load if it has one. The last three fields are the search's. */
    static final class Node {
        final Step stance;
        final boolean onGuide;
        /** The index of the nearest node of the guide. */
        final int anchor;
        /** About the seconds from here to the guide's end. */
        double remaining;

        @Nullable
        List<Edge> edges;

        double @Nullable [] safe;
        double[] arrivals = {};

        Node(Step stance, boolean onGuide, int anchor) {
            this.stance = stance;
            this.onGuide = onGuide;
            this.anchor = anchor;
        }

        Pose pose() {
            return stance.start();
        }
    }

    /** A motion to a node, which is worked out only if a search takes it. The last three fields are the search's. */
    static final class Edge {
        final Node to;
        final Supplier<@Nullable Step> motionMaker;

        @Nullable
        Step motion;

        double[] offsets = {0};
        double @Nullable [] safe;

        Edge(Node to, Supplier<@Nullable Step> motionMaker) {
            this.to = to;
            this.motionMaker = motionMaker;
        }
    }

    /**
     * How closely and how far a search looks.
     *
     * @param spacing the length of a side-step, in radii of the robot
     * @param width the most side-steps away from the guide
     */
    record Effort(double spacing, int width, boolean keepsMargin) {}

    Roadmap(Problem trip, Collider collider, List<Pose> walk, @Nullable Step manipulation, Effort effort) {
        this.trip = trip;
        this.collider = collider;
        this.manipulation = manipulation;
        robot = trip.robot();
        steering = new Steering(trip);
        spacing = robot.step()
                .orElse(Math.max(effort.spacing * robot.radius(), robot.turningRadius() * 2 * Math.PI / HEADINGS));
        sideSteps = new SideSteps(trip, steering, spacing);
        width = effort.width * spacing;
        margin = effort.keepsMargin ? robot.margin() : 0;
        addToGuide(walk.get(0));
        for (int i = 1; i < walk.size(); i++) {
            addToGuide(walk.get(i - 1), walk.get(i));
        }
        lastOfWalk = guide.size() - 1;
        if (manipulation != null) {
            for (int i = 1; i < manipulation.robot().size(); i++) {
                guide.add(new Node(StepParts.part(manipulation, i, i + 1), /* onGuide= */ true, guide.size()));
            }
        }
        for (int i = guide.size() - 2; i >= 0; i--) {
            guide.get(i).remaining = guide.get(i + 1).remaining + Conflicts.offsets(robot, along(i, i + 1))[1];
        }
    }

    static boolean isSame(Pose a, Pose b) {
        return a.distanceTo(b) + Math.abs(a.turnTo(b)) < 1e-7;
    }

    private void addToGuide(Pose from, Pose to) {
        // Part of an arc's chord is no chord of an arc.
        boolean whole = !walksFreely() || (!steering.isHolonomic() && Math.abs(from.turnTo(to)) > 1e-9);
        double length = robot.step().isPresent()
                ? Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()))
                : from.distanceTo(to);
        int count = whole ? 1 : (int) Math.ceil(length / spacing - 1e-6);
        for (int i = 1; i < count; i++) {
            addToGuide(from.toward(to, (double) i / count));
        }
        if (!isSame(from, to)) {
            addToGuide(to);
        }
    }

    private void addToGuide(Pose pose) {
        Node node = new Node(Step.walk(List.of(pose)), true, guide.size());
        guide.add(node);
        if (robot.step().isPresent() && cells.add(cellOf(pose))) {
            inCell.add(node);
        }
    }

    private boolean walksFreely() {
        return trip.actions().walkingMoves().isEmpty();
    }

    List<Node> guide() {
        return guide;
    }

    /**
     * The guide's walk, moved as far to the left (1) or the right (-1) as side-steps could follow, by at most the
     * robot's width. It says which floor the robot would need there, and is no motion of its drive.
     */
    List<Pose> walkKeepingTo(int side) {
        List<Pose> walk = new ArrayList<>();
        Pose first = guide.get(0).pose();
        Pose last = guide.get(lastOfWalk).pose();
        boolean agile = steering.isHolonomic() || (robot.footprint().isEmpty() && !steering.isCar());
        double slope = agile ? 1 : SideSteps.STEEPEST_LANE_CHANGE / 2;
        for (int i = 0; i <= lastOfWalk; i++) {
            Pose pose = guide.get(i).pose();
            Pose before = guide.get(Math.max(0, i - 1)).pose();
            Pose across = pose.withHeading(
                    before.bearingTo(guide.get(Math.min(lastOfWalk, i + 1)).pose()) + side * Math.PI / 2);
            double most = Math.min(2 * robot.radius(), slope * Math.min(pose.distanceTo(first), pose.distanceTo(last)));
            double offset = 0;
            while (offset < most && collider.isFree(pose, shifted(pose, across, offset + spacing / 2))) {
                offset += spacing / 8;
            }
            walk.add(shifted(pose, across, offset));
        }
        return walk;
    }

    private static Pose shifted(Pose pose, Pose direction, double metres) {
        return direction.toWorld(Pose.of(metres, 0)).withHeading(pose.heading());
    }

    /** The motion between two neighbours on the guide. */
    Step along(int from, int to) {
        return to > lastOfWalk
                ? StepParts.part(Objects.requireNonNull(manipulation), from - lastOfWalk, to - lastOfWalk + 1)
                : Step.walk(List.of(guide.get(from).pose(), guide.get(to).pose()));
    }

    List<Edge> edges(Node node) {
        if (node.edges != null) {
            return node.edges;
        }
        List<Edge> edges = new ArrayList<>();
        int at = node.anchor;
        if (node.onGuide && at + 1 < guide.size()) {
            edges.add(new Edge(guide.get(at + 1), () -> along(at, at + 1)));
        }
        if (at <= lastOfWalk) {
            if (node.onGuide && at > 0 && robot.reverse() && walksFreely()) {
                edges.add(new Edge(guide.get(at - 1), () -> along(at, at - 1)));
            }
            if (!node.onGuide && robot.step().isEmpty()) {
                addEdgesToTheGuide(node, edges);
            }
            for (List<Pose> path : sideSteps.from(node.pose())) {
                Node to = nodeAt(path.get(path.size() - 1), at);
                if (to != null) {
                    edges.add(new Edge(to, () -> walkIfItKeepsTheMargin(node.pose(), path)));
                }
            }
        }
        node.edges = edges;
        return edges;
    }

    private @Nullable Step walkIfItKeepsTheMargin(Pose from, List<Pose> path) {
        return margin == 0 || collider.isFree(from, path, margin) ? walk(from, path) : null;
    }

    private void addEdgesToTheGuide(Node node, List<Edge> edges) {
        int far = node.anchor + (steering.isCar() ? HEADINGS / 2 : AHEAD);
        for (int ahead : new TreeSet<>(List.of(node.anchor, Math.min(lastOfWalk, far)))) {
            edges.add(shortcut(node, guide.get(ahead)));
        }
    }

    /** Whether a way by the robot's drive may take the place of some side-steps. */
    boolean allowsShortcuts() {
        return robot.step().isEmpty() && walksFreely() && trip.costs().isUniform();
    }

    /** The drive's best way between two nodes of the walk that is clear of what never moves. */
    Edge shortcut(Node from, Node to) {
        return new Edge(to, () -> {
            List<List<Pose>> paths = new ArrayList<>(steering.ways(from.pose(), to.pose(), false));
            paths.sort(Comparator.comparingDouble(path -> steering.cost(from.pose(), Gear.NEUTRAL, path)));
            for (List<Pose> path : paths) {
                if (collider.isFree(from.pose(), path, margin)) {
                    return walk(from.pose(), path);
                }
            }
            return null;
        });
    }

    private static Step walk(Pose from, List<Pose> path) {
        List<Pose> poses = new ArrayList<>(path.size() + 1);
        poses.add(from);
        poses.addAll(path);
        return Step.walk(poses);
    }

    /** The node at a pose, unless that is too far out or another pose has its cell. */
    private @Nullable Node nodeAt(Pose pose, int near) {
        long cell = cellOf(pose);
        int known = cells.indexOf(cell);
        if (known >= 0) {
            return isSame(inCell.get(known).pose(), pose) ? inCell.get(known) : null;
        }
        int anchor = near;
        for (int i = Math.max(0, near - 2 * AHEAD); i <= Math.min(lastOfWalk, near + 2 * AHEAD); i++) {
            if (guide.get(i).pose().distanceTo(pose) <= guide.get(anchor).pose().distanceTo(pose)) {
                anchor = i;
            }
        }
        if (guide.get(anchor).pose().distanceTo(pose) > width) {
            return null;
        }
        Node node = new Node(Step.walk(List.of(pose)), false, anchor);
        Node ahead = guide.get(Math.min(lastOfWalk, anchor + AHEAD));
        node.remaining = ahead.remaining + ahead.pose().distanceTo(pose) / robot.speed();
        cells.add(cell);
        inCell.add(node);
        return node;
    }

    private long cellOf(Pose pose) {
        // An arc must leave its cell.
        double side = steering.isHolonomic() && walksFreely() ? spacing : 0.7 * spacing;
        long column = PortableMath.round((pose.x() - trip.start().x()) / side);
        long row = PortableMath.round((pose.y() - trip.start().y()) / side);
        return ((column << 28) + row) * HEADINGS
                + Math.floorMod(PortableMath.round(pose.heading() * HEADINGS / (2 * Math.PI)), (long) HEADINGS);
    }
}
