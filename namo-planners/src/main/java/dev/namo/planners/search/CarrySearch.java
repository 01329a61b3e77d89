package dev.namo.planners.search;

import dev.namo.api.Contact;
import dev.namo.api.Pose;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.path.Workspace;
import dev.namo.geometry.search.Frontier;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * A uniform-cost search over the motions of one lifted object, from all the holds that it starts with. It hands out the
 * states that it reaches, cheapest first. Poses are exact, and are binned only to tell which are new. A motion is swept
 * when its turn comes, so most never are.
 */
final class CarrySearch {
    /** Among motions of equal work, this share of it prefers those that go straight on. */
    private static final double BEND = 0.002;

    /** In a bold search a change of motion costs as much as this many more motions. */
    private static final double BOLD_BEND = 3;

    /** A bold search's bins are this many steps wide. */
    private static final double BOLD_BIN = 3;

    /** A motion too short to leave its bin may be repeated this often. */
    private static final int MOST_REPEATS = 8;

    private final Workspace workspace;
    private final int movable;
    private final double bin;
    private final double angle;
    private final double toll;
    private final double bend;
    private final boolean dragged;
    private final Pose origin;
    private final IntHashSet obstructions;
    private final Frontier frontier = new Frontier();
    private final LongHashSet closed = new LongHashSet();
    /** The states that have entries on the frontier, and the first entry of each. */
    private final List<State> sources = new ArrayList<>();

    private final IntArrayList firstEntries = new IntArrayList();
    private int entries;

    private int expansions;

    /** The heading that {@link #keyAfter} last saw, with its cosine and sine. */
    private double heading;

    private double cos = 1;
    private double sin;

    /**
     * The robot and the object, and the way there.
     *
     * @param move the robot's move that led here from the parent
     * @param repeats how many states before it lie in the same bin
     * @param passed the movables that were passed through on the way; never changed
     */
    record State(
            @Nullable State parent,
            Grasp grasp,
            Pose robot,
            Pose object,
            double cost,
            Pose move,
            long key,
            int repeats,
            IntHashSet passed) {}

    /**
     * A search without holds.
     *
     * @param bold whether to favour long stretches of one motion, which gets much farther with as many states
     * @param toll the cost of passing through another movable, or infinity if that is not allowed
     * @param obstructions takes all that stops a motion
     */
    CarrySearch(Workspace workspace, int movable, double step, boolean bold, double toll, IntHashSet obstructions) {
        this.workspace = workspace;
        this.movable = movable;
        this.bin = bold ? BOLD_BIN * step : step;
        this.toll = toll;
        this.obstructions = obstructions;
        double arm = workspace.layout().body(movable).extent()
                + workspace.problem().robot().radius();
        this.angle = bin / step * Math.min(Math.PI / 12, step / arm);
        this.dragged = workspace.problem().actions().contact() == Contact.DRAG;
        // A hold that slips adds dimensions, too many to search evenly.
        this.bend = bold || dragged ? BOLD_BEND : BEND;
        this.origin = workspace.layout().pose(movable);
    }

    /** Adds a hold to start from, which the robot gets to by passing through some movables, or none. */
    void start(Grasp grasp, double cost, IntHashSet passed) {
        double tolls = passed.isEmpty() ? 0 : toll * passed.size();
        long key = key(grasp, origin.x(), origin.y(), origin.heading());
        enqueue(new State(null, grasp, grasp.robotAt(origin), origin, cost + tolls, Pose.ORIGIN, key, 0, passed));
    }

    /** A lower bound on the cost of the next state. */
    double nextCost() {
        return frontier.least();
    }

    int expansions() {
        return expansions;
    }

    /** Takes one entry off the frontier, and gives the state that it leads to if that is new and free. */
    @Nullable
    State advance() {
        int entry = frontier.pop();
        int found = firstEntries.binarySearch(entry);
        State state = found >= 0
                ? sources.get(found)
                : follow(sources.get(-found - 2), entry - firstEntries.get(-found - 2) - 1);
        if (state == null || (!closed.add(state.key()) && state.repeats() == 0)) {
            return null;
        }
        workspace.meter().expand();
        expansions++;
        expand(state);
        return state.parent() == null ? null : state;
    }

    private @Nullable State follow(State from, int index) {
        Grasp.Move move = from.grasp().moves().get(index);
        long key = keyAfter(from, move);
        if (key != from.key() && closed.contains(key)) {
            return null;
        }
        Pose object = from.object().toWorld(move.object());
        Ints passed = Double.isInfinite(toll) ? null : Ints.of(from.passed().toArray());
        Track track = from.grasp().track(from.robot(), from.object(), move, object);
        int owner = from.grasp().hit(workspace.collider(), movable, track, passed);
        if (owner != Collider.NOTHING) {
            obstructions.add(owner);
            return null;
        }
        int more = passed == null ? 0 : passed.size() - from.passed().size();
        State state = new State(
                from,
                move.next(),
                track.robotTo(),
                object,
                cost(from, index) + (more == 0 ? 0 : more * toll),
                move.motion().robot(),
                key,
                key == from.key() ? from.repeats() + 1 : 0,
                more == 0 || passed == null ? from.passed() : IntHashSet.newSetWith(passed.toArray()));
        if (more == 0) {
            return state;
        }
        enqueue(state);
        return null;
    }

    private void expand(State state) {
        List<Grasp.Move> all = state.grasp().moves();
        int first = number(state, all.size());
        for (int index = 0; index < all.size(); index++) {
            long key = keyAfter(state, all.get(index));
            if (key == state.key() ? goesOn(state, index) && state.repeats() < MOST_REPEATS : !closed.contains(key)) {
                frontier.push(cost(state, index), first + 1 + index);
            }
        }
    }

    private static boolean goesOn(State from, int index) {
        Pose next = from.grasp().moves().get(index).motion().robot();
        Pose last = from.move();
        // A record's own equals is slow enough to show in a profile here.
        return from.parent() == null
                || (next.x() == last.x() && next.y() == last.y() && next.heading() == last.heading());
    }

    private double cost(State from, int index) {
        double cost = from.grasp().moves().get(index).motion().cost();
        return from.cost() + (goesOn(from, index) ? cost : (1 + bend) * cost);
    }

    private void enqueue(State state) {
        frontier.push(state.cost(), number(state, 0));
    }

    /** Sets entries aside, one for a state itself and then one for each of some moves, and gives the first. */
    private int number(State state, int moves) {
        sources.add(state);
        firstEntries.add(entries);
        entries += 1 + moves;
        return firstEntries.getLast();
    }

    /** Most motions lead to a bin that is closed, so their poses are not made. */
    private long keyAfter(State state, Grasp.Move move) {
        Pose at = state.object();
        Pose by = move.object();
        if (at.heading() != heading) {
            heading = at.heading();
            cos = Math.cos(heading);
            sin = Math.sin(heading);
        }
        return key(
                move.next(),
                at.x() + cos * by.x() - sin * by.y(),
                at.y() + sin * by.x() + cos * by.y(),
                heading + by.heading());
    }

    private long key(Grasp grasp, double x, double y, double heading) {
        long key = PoseKey.of(grasp.id(), x - origin.x(), y - origin.y(), heading - origin.heading(), bin, angle);
        return dragged ? PoseKey.of(key, grasp.stance(), bin, 2 * angle) : key;
    }

    /** The motions that lead to a state. */
    Manipulation trace(State last, double cost) {
        List<Pose> robot = new ArrayList<>();
        List<Pose> path = new ArrayList<>();
        for (State state = last; state != null; state = state.parent()) {
            robot.add(state.robot());
            path.add(state.object());
        }
        Collections.reverse(robot);
        Collections.reverse(path);
        return new Manipulation(movable, robot, path, cost);
    }
}
