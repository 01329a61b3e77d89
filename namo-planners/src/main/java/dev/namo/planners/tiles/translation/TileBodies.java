package dev.namo.planners.tiles.translation;

import dev.namo.api.Bounds;
import dev.namo.api.Contact;
import dev.namo.api.GoalRegion;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.internal.IndexedList;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileGeometry;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileRules;
import dev.namo.planners.tiles.states.StateTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The movables on a frame as bodies, in the world's order: each one's obstacle, tile and kind. */
final class TileBodies {
    /** Kinds are hashed by lengths in these units, of which no round number is a half. */
    private static final double HASHED_LENGTH = 1.0 / 9973;

    private final Problem problem;
    private final TileFrame frame;
    private final IndexedList<Obstacle> all;

    /** Each body's index in the world. */
    private final int[] indices;

    private final Obstacle[] obstacles;
    private final int[] starts;
    private final int[] kindOf;
    private final List<BodyKind> kinds = new ArrayList<>();
    private final LongIndex hashes = new LongIndex();

    /** For each hash, its last kind, and for each kind the one before it with the same hash, or 0. */
    private final Ints lastKinds = new Ints();

    private final Ints earlierKinds = Ints.of(0);

    TileBodies(Problem problem, TileFrame frame, BodyKind agent) {
        this.problem = problem;
        this.frame = frame;
        all = Layout.movablesOf(problem.world());
        indices = onTheFrame();
        obstacles = new Obstacle[indices.length];
        starts = new int[indices.length];
        kindOf = new int[indices.length];
        kinds.add(agent);
        for (int body = 0; body < indices.length; body++) {
            obstacles[body] = all.get(indices[body]);
            starts[body] = tileOf(obstacles[body]);
            kindOf[body] = kindOf(obstacles[body], starts[body], kindOf[Math.max(0, body - 1)]);
        }
    }

    private int[] onTheFrame() {
        TileLattice lattice = frame.lattice();
        if (!lattice.isCut()) {
            int[] every = new int[all.size()];
            Arrays.setAll(every, index -> index);
            return every;
        }
        int first = lattice.tile(1, 1);
        int last = lattice.tile(lattice.columns() - 2, lattice.rows() - 2);
        Ints found = new Ints();
        all.forEachNear(frame.x(first), frame.y(first), frame.x(last), frame.y(last), found::add);
        return found.toSortedArray();
    }

    private int tileOf(Obstacle obstacle) {
        Bounds box = obstacle.shape().bounds();
        double x = (box.minX() + box.maxX()) / 2;
        double y = (box.minY() + box.maxY()) / 2;
        Pose pose = obstacle.pose();
        if (pose.heading() == 0) {
            return frame.tileAt(pose.x() + x, pose.y() + y);
        }
        Point centre = pose.toWorld(Point.of(x, y));
        return frame.tileAt(centre.x(), centre.y());
    }

    private int kindOf(Obstacle obstacle, int tile, int likely) {
        double x = obstacle.pose().x() - frame.x(tile);
        double y = obstacle.pose().y() - frame.y(tile);
        // An action space that is not continuous may tell obstacles apart by anything.
        boolean mayShare = problem.actions().isContinuous();
        if (mayShare && kinds.get(likely).includes(obstacle, x, y)) {
            return likely;
        }
        int number = hashes.put(hash(obstacle, x, y));
        if (number == lastKinds.size()) {
            lastKinds.add(0);
        }
        int newest = mayShare ? lastKinds.get(number) : 0;
        for (int kind = newest; kind > 0; kind = earlierKinds.get(kind)) {
            if (kinds.get(kind).includes(obstacle, x, y)) {
                return kind;
            }
        }
        earlierKinds.add(lastKinds.get(number));
        lastKinds.set(number, kinds.size());
        kinds.add(newKind(obstacle, Pose.of(x, y, obstacle.pose().heading())));
        return kinds.size() - 1;
    }

    private static long hash(Obstacle obstacle, double x, double y) {
        Bounds box = obstacle.shape().bounds();
        long hash = Double.doubleToLongBits(obstacle.pose().heading());
        for (double length : new double[] {x, y, box.width(), box.height()}) {
            hash = StateTable.mix(hash) + (long) Math.floor(length / HASHED_LENGTH + 0.3);
        }
        return hash;
    }

    private BodyKind newKind(Obstacle obstacle, Pose own) {
        if (problem.robot().step().isPresent()) {
            return new BodyKind(obstacle, own);
        }
        Shape covered = LatticeInference.cover(obstacle.shape().at(own), frame.side());
        return new BodyKind(obstacle, own, TileOutline.of(covered, 0));
    }

    /** The kinds, the agent's first. */
    List<BodyKind> kinds() {
        return kinds;
    }

    Obstacle obstacle(int body) {
        return obstacles[body];
    }

    /** The body of a movable, which is negative if that is not on the frame. */
    int indexOf(String id) {
        return Arrays.binarySearch(indices, all.indexOfId(id));
    }

    /** The floor of these bodies, with the agent on a tile. */
    TileFloor floor(TileGeometry geometry, int agent) {
        return new TileFloor(frame.lattice(), geometry, agent, kindOf, starts, rules());
    }

    private TileRules rules() {
        double[] masses = new double[obstacles.length];
        for (int body = 0; body < masses.length; body++) {
            Obstacle obstacle = obstacles[body];
            boolean stays =
                    obstacle.isStuck() || Double.isInfinite(problem.costs().object(obstacle));
            masses[body] = stays ? Double.POSITIVE_INFINITY : obstacle.mass();
        }
        for (GoalRegion region : problem.goalRegions()) {
            if (region.object().isPresent()) {
                masses[indexOf(region.object().get())] = Double.POSITIVE_INFINITY;
            }
        }
        Robot robot = problem.robot();
        int chain = problem.actions().contact() == Contact.PUSH ? robot.chain().orElse(1) : 1;
        return new TileRules(robot.diagonal(), chain, robot.payload(), masses);
    }

    /** How far the agent, or a body that may move, reaches from the centre of its tile along an axis. */
    double largestReach(TileFloor floor) {
        boolean[] moves = new boolean[kinds.size()];
        moves[TileGeometry.AGENT] = true;
        for (int body = 0; body < kindOf.length; body++) {
            moves[kindOf[body]] |= floor.isMovable(body)
                    && frame.lattice()
                            .isUsable(
                                    frame.lattice().x(starts[body]),
                                    frame.lattice().y(starts[body]));
        }
        double reach = 0;
        for (int kind = 0; kind < moves.length; kind++) {
            Box box = kinds.get(kind).box();
            if (moves[kind]) {
                reach = Math.max(reach, Math.max(Math.max(-box.minX(), box.maxX()), Math.max(-box.minY(), box.maxY())));
            }
        }
        return reach;
    }
}
