package dev.namo.geometry.collision;

import dev.namo.api.Bounds;
import dev.namo.api.GoalRegion;
import dev.namo.api.Obstacle;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.World;
import dev.namo.geometry.search.Ints;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the movables stand at one moment of a search or of a validation, by their index in the world. A movable that is
 * lifted stands nowhere. Its outline is placed only when something comes near, so far furniture costs next to nothing.
 */
public final class Layout {
    private final List<Obstacle> obstacles;
    private final double overlap;
    private final Pose[] poses;
    private final double[] extents;
    private final @Nullable Body[] bodies;
    private final double[] @Nullable [] rings;
    private final boolean[] lifted;
    private final Buckets buckets;
    private final int[] firstInBucket;
    private final int[] nextInBucket;
    private final double largestExtent;
    private final boolean[] immovable;
    private final Ints changed = new Ints();

    /** The movables where a problem has them. They may overlap others by {@code overlap} and still only touch. */
    public Layout(Problem problem, double overlap) {
        this(problem.world(), overlap);
        for (int i = 0; i < size(); i++) {
            immovable[i] |= !problem.costs().canMove(obstacles.get(i));
        }
        for (GoalRegion region : problem.goalRegions()) {
            region.object().ifPresent(id -> immovable[indexOf(id)] = true);
        }
    }

    /** The same for a world alone, in which all that is not stuck can be moved. */
    public Layout(World world, double overlap) {
        this.obstacles = world.movables();
        this.overlap = overlap;
        int count = obstacles.size();
        immovable = new boolean[count];
        poses = new Pose[count];
        extents = new double[count];
        bodies = new Body[count];
        rings = new double[count][];
        lifted = new boolean[count];
        buckets = Buckets.over(world.bounds(), count + 1);
        firstInBucket = new int[buckets.size()];
        nextInBucket = new int[count];
        Arrays.fill(firstInBucket, -1);
        double largest = 0;
        for (int i = 0; i < count; i++) {
            Bounds own = obstacles.get(i).shape().bounds();
            extents[i] = Planar.length(Math.max(-own.minX(), own.maxX()), Math.max(-own.minY(), own.maxY()));
            largest = Math.max(largest, extents[i]);
            poses[i] = obstacles.get(i).pose();
            immovable[i] = obstacles.get(i).isStuck();
            file(i);
        }
        largestExtent = largest;
    }

    /** The number of movables, lifted ones included. */
    public int size() {
        return poses.length;
    }

    /** A movable as the world has it, whatever has happened here since. */
    public Obstacle obstacle(int i) {
        return obstacles.get(i);
    }

    /** The index of the movable with an id, or -1. */
    public int indexOf(String id) {
        for (int i = 0; i < obstacles.size(); i++) {
            if (obstacles.get(i).id().equals(id)) {
                return i;
            }
        }
        return -1;
    }

    /** Where a movable stands, or stood before it was lifted. */
    public Pose pose(int i) {
        return poses[i];
    }

    /** Whether planners must leave a movable where it is: it is stuck, too heavy, or what the robot is going to. */
    public boolean isImmovable(int i) {
        return immovable[i];
    }

    /** The movables that have been lifted or placed. The grid that follows this layout takes them off the list. */
    public Ints changed() {
        return changed;
    }

    /** Whether a movable is lifted. */
    public boolean isLifted(int i) {
        return lifted[i];
    }

    /** A movable's outline in its own frame. */
    public Body body(int i) {
        Body body = bodies[i];
        if (body == null) {
            body = Body.of(obstacles.get(i).shape(), overlap);
            bodies[i] = body;
        }
        return body;
    }

    /** A movable's outline in the world. Do not change it. */
    public double[] ring(int i) {
        double[] ring = rings[i];
        if (ring == null) {
            ring = Planar.placed(body(i).ring(), poses[i]);
            rings[i] = ring;
        }
        return ring;
    }

    /** Takes a movable off the floor. */
    public void lift(int i) {
        if (lifted[i]) {
            return;
        }
        lifted[i] = true;
        changed.include(i);
        int bucket = buckets.at(poses[i].x(), poses[i].y());
        if (firstInBucket[bucket] == i) {
            firstInBucket[bucket] = nextInBucket[i];
            return;
        }
        int before = firstInBucket[bucket];
        while (nextInBucket[before] != i) {
            before = nextInBucket[before];
        }
        nextInBucket[before] = nextInBucket[i];
    }

    /** Puts a movable at a pose, whether it was lifted or stood elsewhere. */
    public void place(int i, Pose pose) {
        if (!lifted[i] && poses[i].equals(pose)) {
            return;
        }
        lift(i);
        changed.include(i);
        lifted[i] = false;
        rings[i] = poses[i].equals(pose) ? rings[i] : null;
        poses[i] = pose;
        file(i);
    }

    private void file(int i) {
        int bucket = buckets.at(poses[i].x(), poses[i].y());
        nextInBucket[i] = firstInBucket[bucket];
        firstInBucket[bucket] = i;
    }

    /** Fills a list with the standing movables that may meet a box. */
    public void near(Box box, Ints into) {
        into.clear();
        if (poses.length == 0) {
            return;
        }
        int left = buckets.column(box.minX() - largestExtent);
        int right = buckets.column(box.maxX() + largestExtent);
        int top = buckets.row(box.maxY() + largestExtent);
        for (int row = buckets.row(box.minY() - largestExtent); row <= top; row++) {
            for (int column = left; column <= right; column++) {
                for (int i = firstInBucket[row * buckets.columns() + column]; i >= 0; i = nextInBucket[i]) {
                    Pose at = poses[i];
                    if (box.meets(at.x() - extents[i], at.y() - extents[i], at.x() + extents[i], at.y() + extents[i])) {
                        into.add(i);
                    }
                }
            }
        }
    }
}
