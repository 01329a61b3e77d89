package dev.namo.planners.rearrange.internal;

import dev.namo.api.Bounds;
import dev.namo.api.Goal;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Body;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Edges;
import dev.namo.geometry.collision.Planar;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.path.Floor;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.DistanceField;
import dev.namo.geometry.search.LongIndex;
import dev.namo.geometry.search.Task;
import java.util.Arrays;
import java.util.BitSet;

/**
 * About how far an object's origin must go to a target, round all that stands on the floor. Straight distances would
 * lead a search to try every pose before a wall first. It is a {@link DistanceField} from the target towards the
 * object, which goes on a little after it has arrived. A cell is closed only if the object could be nowhere in it, so
 * where the field does not arrive there is no path.
 */
final class DetourField implements Task<DetourField>, DistanceField.Moves {
    /** The most cells along the longer side of the bounds. More see narrower gaps on large floors, more slowly. */
    private static final int MOST_CELLS_ALONG = 1000;
    /**
     * A cell that is too near to something for the object or for the robot counts as this many. More avoid gaps that
     * may yet be open.
     */
    private static final double TIGHT = 20;
    /** Cells are looked at in squares of this many along a side first, since most have nothing near. */
    private static final int BLOCK = 4;
    /** The field covers the paths up to this many times as long as the shortest, and some cells more. */
    private static final double LONGER = 1.2;

    private static final int SPARE_CELLS = 16;
    private static final int CELLS_IN_A_STEP = 128;
    private static final int CELLS_IN_AN_EXPANSION = 8;

    private final Workspace space;
    private final Configuration others;
    private final Point target;
    private final Pose start;
    private final Bounds bounds;

    private final double radius;
    /** The room that the object wants round its origin, and the robot after it. */
    private final double wanted;

    private final double cell;
    private final LongIndex cells = new LongIndex();
    private final LongIndex blocks = new LongIndex();
    private final BitSet emptyBlocks = new BitSet();
    private final DistanceField field = new DistanceField(DistanceField.DIRECTIONS, this);

    /** By the numbers of the cells that have been looked at. */
    private double[] factors = new double[64];

    private double limit = Double.POSITIVE_INFINITY;
    /** What the tight cells round the target add to every distance. */
    private double atTarget = Double.NaN;

    private boolean begun;

    /** Whether the object can slide straight to its target, so that the distances are straight ones. */
    private final boolean inSight;

    /** The field for an object, among the others of a configuration. */
    DetourField(Workspace space, Configuration configuration, int object, Goal target) {
        this.space = space;
        this.others = configuration.with(object, null);
        this.target = target.position();
        this.start = configuration.pose(object);
        this.bounds = space.problem().world().bounds();

        Floor floor = space.arrange(others);
        Body body = floor.layout().body(object);
        boolean overlaps = floor.collider().overlap(body, start) != Collider.NOTHING;
        this.radius = body.inscribedRadius() - (overlaps ? space.problem().overlap() : 0);
        this.wanted = Math.max(
                radius,
                (floor instanceof FreeFloor free ? free.gridCollider() : floor.collider())
                        .robot()
                        .halfWidth());
        this.cell = Math.max(wanted / 1.5, Math.max(bounds.width(), bounds.height()) / MOST_CELLS_ALONG);
        Pose end = Pose.of(this.target.x(), this.target.y(), start.heading());
        this.inSight = !overlaps && floor.loadHit(object, Track.linear(start, end), 0, null) == Collider.NOTHING;
    }

    /** Whether the object is sure to have no path. */
    boolean isCutOff() {
        return !inSight && Double.isInfinite(limit);
    }

    /** The distance from a place. Beyond the field it is more than any within. */
    double from(double x, double y) {
        double straight = Planar.length(target.x() - x, target.y() - y);
        if (inSight) {
            return straight;
        }
        double least = limit + straight;
        int column = (int) Math.floor((x - bounds.minX()) / cell - 0.5);
        int row = (int) Math.floor((y - bounds.minY()) / cell - 0.5);
        for (int corner = 0; corner < 4; corner++) {
            long key = key(column + corner % 2, row + corner / 2);
            double distance = field.cost(column + corner % 2, row + corner / 2);
            if (distance < least) {
                least = Math.min(least, distance + factorOf(key) * Planar.length(x(key) - x, y(key) - y));
            }
        }
        return least;
    }

    /** Whether a distance from a place is more than on an empty floor. */
    boolean isDetour(double x, double y, double distance) {
        double across = Math.abs(target.x() - x);
        double up = Math.abs(target.y() - y);
        return distance > Math.max(across, up) + (Math.sqrt(2) - 1) * Math.min(across, up) + 2 * cell + atTarget;
    }

    @Override
    public Task<DetourField> step() {
        if (inSight) {
            return Task.done(this);
        }
        space.arrange(others);
        if (!begun) {
            begun = true;
            seed();
        }
        for (int i = 0; i < CELLS_IN_A_STEP && field.least() < limit; i++) {
            if (field.advance() && i % CELLS_IN_AN_EXPANSION == 0) {
                space.meter().expand();
            }
        }
        return field.least() < limit ? this : Task.done(this);
    }

    /** Starts from the cells in which the object can be on its target. */
    private void seed() {
        double near = space.problem().tolerance() + cell / Math.sqrt(2);
        for (int row = row(target.y() - near); row <= row(target.y() + near); row++) {
            space.meter().check();
            for (int column = column(target.x() - near); column <= column(target.x() + near); column++) {
                double distance = target.distanceTo(Point.of(x(key(column, row)), y(key(column, row))));
                if (distance <= near && factorOf(key(column, row)) < Double.POSITIVE_INFINITY) {
                    field.seed(column, row, distance);
                }
            }
        }
    }

    @Override
    public void from(int column, int row, double distance, double[] costs) {
        if (Double.isNaN(atTarget) && factorOf(key(column, row)) == 1) {
            atTarget = distance;
        }
        if (column == column(start.x()) && row == row(start.y())) {
            limit = LONGER * distance + SPARE_CELLS * cell;
        }
        for (int d = 0; d < costs.length; d++) {
            int dx = DistanceField.dx(d);
            int dy = DistanceField.dy(d);
            costs[d] = factorOf(key(column + dx, row + dy)) * (cell * Math.sqrt(dx * dx + dy * dy));
        }
    }

    @Override
    public double estimate(int column, int row) {
        long key = key(column, row);
        return Planar.length(x(key) - start.x(), y(key) - start.y());
    }

    private double factorOf(long key) {
        int known = cells.size();
        int index = cells.put(key);
        if (index == known) {
            if (index == factors.length) {
                factors = Arrays.copyOf(factors, 2 * index);
            }
            factors[index] = factor(key);
        }
        return factors[index];
    }

    /**
     * What a metre counts as in the cell round a place. Outlines alone are seen, but closed cells keep the field out of
     * what they enclose.
     */
    private double factor(long key) {
        double x = x(key);
        double y = y(key);
        if (x < bounds.minX() || y < bounds.minY() || x > bounds.maxX() + cell / 2 || y > bounds.maxY() + cell / 2) {
            return Double.POSITIVE_INFINITY;
        }
        Collider collider = space.floor().collider();

        double near = Math.max(wanted, cell);
        long first = key & key(-BLOCK, -BLOCK);
        if (blocks.add(first)) {
            double half = (BLOCK - 1) * cell / 2;
            emptyBlocks.set(
                    blocks.size() - 1,
                    collider.edgesNear(x(first) + half, y(first) + half, near + half * Math.sqrt(2))
                                    .size()
                            == 0);
        }
        if (emptyBlocks.get(blocks.indexOf(first))) {
            return 1;
        }
        Edges edges = collider.edgesNear(x, y, near);
        double squared = Double.POSITIVE_INFINITY;
        for (int e = 0; e < edges.size(); e++) {
            squared = Math.min(squared, edges.distanceSquared(e, x, y));
        }
        double room = Math.sqrt(squared);
        if (room + cell / Math.sqrt(2) < radius) {
            return Double.POSITIVE_INFINITY;
        }
        // An object that is smaller than a cell could be in one that an outline crosses, but hardly get through it.
        if (room < cell / 2) {
            return TIGHT * TIGHT;
        }
        return room < wanted - cell / 2 ? TIGHT : 1;
    }

    private int column(double x) {
        return (int) ((Math.max(bounds.minX(), Math.min(bounds.maxX(), x)) - bounds.minX()) / cell);
    }

    private int row(double y) {
        return (int) ((Math.max(bounds.minY(), Math.min(bounds.maxY(), y)) - bounds.minY()) / cell);
    }

    private static long key(int column, int row) {
        return (long) row << Integer.SIZE | Integer.toUnsignedLong(column);
    }

    private double x(long key) {
        return bounds.minX() + ((int) key + 0.5) * cell;
    }

    private double y(long key) {
        return bounds.minY() + ((key >> Integer.SIZE) + 0.5) * cell;
    }
}
