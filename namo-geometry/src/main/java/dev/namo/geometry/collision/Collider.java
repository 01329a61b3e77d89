package dev.namo.geometry.collision;

import dev.namo.api.Drive;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Sparse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says what the robot or a movable would hit among the walls and the standing movables, under the problem's rules on
 * clearances, zones and overlaps. An answer is a movable's index, a negative number for something fixed, or {@link
 * #NOTHING}. One thread uses it.
 */
public final class Collider {
    /** The answer when the way is free. */
    public static final int NOTHING = -1;

    /** The overlap that a search takes for touching. It is well inside what the validator allows. */
    public static final double SEARCH_OVERLAP = Tolerances.OVERLAP / 5;

    /** Depths of overlap are found to within this many metres. */
    static final double DEPTH_PRECISION = 1e-6;

    private static final int KEEP_OUT = Integer.MIN_VALUE;

    /** A long walk is tested in pieces of this many robot radii, since a diagonal's box holds much that is far. */
    private static final int PIECE_IN_RADII = 12;

    private static final int MOST_PIECES = 256;

    private final Problem problem;
    private final double touching;
    private final Walls walls;
    private final @Nullable Zones keepOut;
    private final Layout layout;
    private final Body robot;
    private final Surroundings surroundings;
    private final InitialContacts robotContacts;
    private final Ints zonesAtStart;
    private final Sparse<InitialContacts> contacts;
    private final double clearance;

    /** How near to its start the robot is asked for no clearance. */
    private final double leeway;

    private final Ints inHand;
    private final Pose start;
    private boolean deepening;
    private boolean drivesArcs;
    private @Nullable Layout scene;

    /** A collider for a search, with its own layout of a problem's world. */
    public Collider(Problem problem, Meter meter) {
        this(problem, SEARCH_OVERLAP, meter);
    }

    /** A collider in which an overlap up to {@code touching} is a touch. */
    public Collider(Problem problem, double touching, Meter meter) {
        this(
                problem,
                touching,
                Walls.of(problem.world().fixed(), meter),
                new Layout(problem, touching),
                new Ints(),
                Body.of(problem.robot(), touching),
                problem.start());
    }

    /**
     * A collider that shares this one's layout, for a disc that stands in for the robot. Nothing may have moved yet.
     */
    public Collider forDisc(double radius, Pose centre) {
        return new Collider(problem, touching, walls, layout, inHand, Body.disc(radius - touching), centre);
    }

    private Collider(
            Problem problem, double touching, Walls walls, Layout layout, Ints inHand, Body robot, Pose start) {
        this.problem = problem;
        this.touching = touching;
        this.walls = walls;
        this.layout = layout;
        this.inHand = inHand;
        this.robot = robot;
        this.start = start;
        keepOut = problem.keepOut().isEmpty() ? null : new Zones(problem.keepOut());
        zonesAtStart = keepOut == null ? new Ints() : keepOut.outlines().crossedBy(robot, start);
        surroundings = new Surroundings(walls, layout);
        robotContacts = InitialContacts.of(robot, start, surroundings, problem.overlap(), 0);
        contacts = new Sparse<>(layout.size());
        clearance = problem.robot().clearance();
        drivesArcs = problem.robot().drive() == Drive.DIFFERENTIAL;
        leeway = 2 * clearance + (clearance > 0 && !robotContacts.overlapped().isEmpty() ? problem.overlap() : 0);
    }

    /**
     * Allows what is valid but what no planner does: an overlap from the scene may deepen as far as the problem
     * forgives, and a chord may leave no room for its {@linkplain Arcs arc}.
     */
    public Collider allowingAllThatIsValid() {
        deepening = true;
        drivesArcs = false;
        return this;
    }

    /** All that is fixed. */
    public Walls walls() {
        return walls;
    }

    /** Where the movables stand. */
    public Layout layout() {
        return layout;
    }

    /** The robot's outline. */
    public Body robot() {
        return robot;
    }

    /** The movables from which the robot is asked for no clearance. The caller fills the list. */
    public Ints inHand() {
        return inHand;
    }

    /** What a message calls an answer. */
    public String name(int owner) {
        return owner >= 0
                ? "\"" + layout.obstacle(owner).id() + "\""
                : owner == KEEP_OUT ? "a keepOut zone" : walls.name(owner);
    }

    /** Whether an answer is a zone that the robot must keep out of. */
    public static boolean isKeepOut(int owner) {
        return owner == KEEP_OUT;
    }

    /**
     * Whether the robot can move through some poses in turn from another, and keep a margin on top of its clearance.
     */
    public boolean isFree(Pose from, List<Pose> way, double margin) {
        Pose here = from;
        for (int i = 0; i < way.size(); here = way.get(i++)) {
            if (robotHit(here, way.get(i), margin, null) != NOTHING) {
                return false;
            }
        }
        return true;
    }

    /** Whether the robot can move linearly between two poses and keep its clearance. */
    public boolean isFree(Pose from, Pose to) {
        return robotHit(from, to, null) == NOTHING;
    }

    /**
     * What the robot hits, or comes within its clearance of, as it moves linearly between two poses.
     *
     * @param passed if given, takes the movables that are hit and can be moved, which are then no answer
     */
    public int robotHit(Pose from, Pose to, @Nullable Ints passed) {
        return robotHit(from, to, 0, passed);
    }

    /** The same for a robot that keeps a margin on top of its clearance. */
    public int robotHit(Pose from, Pose to, double margin, @Nullable Ints passed) {
        return !drivesArcs || from.heading() == to.heading()
                ? robotHit(from, to, margin, 0, passed)
                : Arcs.hit(
                        Track.linear(from, to),
                        (chord, extra, through) -> robotHit(chord.robotFrom(), chord.robotTo(), margin, extra, through),
                        passed);
    }

    /** The same on the chord alone, with an extra gap that is asked from zones and near the start too. */
    private int robotHit(Pose from, Pose to, double margin, double extra, @Nullable Ints passed) {
        if (keepOut != null && enters(keepOut.outlines(), Track.linear(from, to), extra)) {
            return KEEP_OUT;
        }
        double gap = clearance + margin + extra;
        double leaves = leeway == 0 ? 0 : Planar.meetsCircle(from, to, start, leeway, 1);
        double enters = leaves == 0 ? 0 : Planar.meetsCircle(from, to, start, leeway, -1);
        if (enters == leaves) {
            return robotHit(from, to, 0, 1, gap, passed);
        }
        int owner = robotHit(from, to, 0, enters, gap, passed);
        owner = owner != NOTHING ? owner : robotHit(from, to, enters, leaves, extra, passed);
        return owner != NOTHING ? owner : robotHit(from, to, leaves, 1, gap, passed);
    }

    private boolean enters(ForgivingSweep zones, Track track, double gap) {
        if (!zonesAtStart.isEmpty() && mayStillOverlap(track.from())) {
            return !zones.isFree(robot, gap, track, new NearEdges.Forgiven(zonesAtStart, problem.overlap(), deepening));
        }
        zones.around(robot, gap, track);
        return zones.hit(robot, gap, track) != NOTHING;
    }

    /** A search asks about poses that the robot may never get to, and those far from the start have no excuse. */
    private boolean mayStillOverlap(Pose pose) {
        return deepening || pose.distanceTo(start) <= problem.robot().radius();
    }

    /** Whether all of the robot's move lies so near to the start that no clearance is asked. */
    public boolean isLeavingStart(Pose from, Pose to) {
        return Math.max(from.distanceTo(start), to.distanceTo(start)) <= leeway;
    }

    private int robotHit(Pose from, Pose to, double first, double last, double gap, @Nullable Ints passed) {
        if (first >= last) {
            return NOTHING;
        }
        double radius = problem.robot().radius();
        int pieces = (int) Math.min(MOST_PIECES, 1 + (last - first) * from.distanceTo(to) / (PIECE_IN_RADII * radius));
        Pose here = first == 0 ? from : from.toward(to, first);
        for (int piece = 1; piece <= pieces; piece++) {
            Pose next = piece == pieces && last == 1 ? to : from.toward(to, first + (last - first) * piece / pieces);
            boolean excused = !robotContacts.overlapped().isEmpty() && mayStillOverlap(from);
            Track track = Track.linear(here, next);
            int owner = excused
                    ? leave(robot, gap, track, robotContacts.overlapped(), passed)
                    : hit(robot, gap, track, passed);
            if (owner != NOTHING) {
                return owner;
            }
            here = next;
        }
        return NOTHING;
    }

    /**
     * What a lifted movable hits on a track, or comes within its load clearance of.
     *
     * @param passed if given, takes the movables that are hit and can be moved, which are then no answer
     */
    public int objectHit(int movable, Track track, @Nullable Ints passed) {
        return objectHit(movable, track, 0, passed);
    }

    /** The same for a movable that keeps a margin too. */
    public int objectHit(int movable, Track track, double margin, @Nullable Ints passed) {
        InitialContacts initial = contactsOf(movable);
        Body body = layout.body(movable);
        if (!drivesArcs || track.robotFrom().heading() == track.robotTo().heading()) {
            return objectHit(body, initial, track, margin, 0, passed);
        }
        return Arcs.hit(
                track, (chord, extra, through) -> objectHit(body, initial, chord, margin, extra, through), passed);
    }

    private int objectHit(
            Body body, InitialContacts initial, Track chord, double margin, double extra, @Nullable Ints passed) {
        return initial.overlapped().isEmpty()
                ? hit(body, initial.gap() + margin + extra, chord, passed)
                : leave(body, extra, chord, initial.overlapped(), passed);
    }

    private int hit(Body body, double gap, Track track, @Nullable Ints passed) {
        surroundings.around(body, gap, track);
        return hitAmongTheRest(body, gap, track, passed);
    }

    private int hitAmongTheRest(Body body, double gap, Track track, @Nullable Ints passed) {
        while (true) {
            int owner = surroundings.hit(body, gap, track);
            boolean excused = body == robot && inHand.contains(owner) && !surroundings.hits(body, track, owner);
            if (!excused && !passes(owner, passed)) {
                return owner;
            }
            surroundings.drop(owner);
        }
    }

    private boolean passes(int owner, @Nullable Ints passed) {
        if (passed == null || owner < 0 || layout.isImmovable(owner)) {
            return false;
        }
        passed.include(owner);
        return true;
    }

    /** As {@link #hit}, for a body that may still overlap some of what it did in the scene. */
    private int leave(Body body, double gap, Track track, Ints overlapped, @Nullable Ints passed) {
        return surroundings.leave(
                body,
                gap,
                track,
                new NearEdges.Forgiven(overlapped, problem.overlap(), deepening),
                owner -> passes(owner, passed),
                part -> hitAmongTheRest(body, gap, part, passed));
    }

    private InitialContacts contactsOf(int movable) {
        InitialContacts known = contacts.get(movable);
        if (known == null) {
            scene = scene != null ? scene : new Layout(problem.world(), touching);
            Pose pose = scene.pose(movable);
            scene.lift(movable);
            known = InitialContacts.of(
                    layout.body(movable),
                    pose,
                    new Surroundings(walls, scene),
                    problem.overlap(),
                    problem.robot().loadClearance());
            scene.place(movable, pose);
            contacts.set(movable, known);
        }
        return known;
    }

    /** The gap that a movable must keep while the robot moves it. */
    public double loadGap(int movable) {
        return contactsOf(movable).gap();
    }

    /** Whether the robot starts with an overlap on a movable that the problem forgives. */
    public boolean robotStartsIn(int movable) {
        return robotContacts.overlapped().contains(movable);
    }

    /** Whether one movable overlaps another in the scene by no more than the problem forgives. */
    public boolean startsIn(int movable, int other) {
        return contactsOf(movable).overlapped().contains(other);
    }

    /**
     * What a body overlaps where it stands. Sweeps see only outlines, so this is asked before the first: it also finds
     * a body wholly inside another.
     */
    public int overlap(Body body, Pose pose) {
        return surroundings.overlap(body, pose, new Ints());
    }

    /** What the robot overlaps at its start by more than the problem forgives, which may be a keepOut zone. */
    public int robotJammedIn() {
        return zoneJammedIn() != NOTHING ? KEEP_OUT : robotContacts.jammedIn();
    }

    private int zoneJammedIn() {
        return keepOut == null ? NOTHING : keepOut.overlappedBy(robot.thinner(problem.overlap()), problem.start());
    }

    /** Whether the robot starts with an overlap on anything. */
    public boolean robotStartsInAnything() {
        return !robotContacts.overlapped().isEmpty() || !zonesAtStart.isEmpty();
    }

    /** Whether the robot at a pose is still in one of those. It can leave such a pose, but never go back to it. */
    public boolean robotStillOverlaps(Pose pose) {
        for (int i = 0; i < robotContacts.overlapped().size(); i++) {
            if (surroundings.depth(robot, pose, robotContacts.overlapped().get(i), DEPTH_PRECISION) > 0) {
                return true;
            }
        }
        return keepOut != null && !zonesAtStart.isEmpty() && keepOut.overlappedBy(robot, pose) != NOTHING;
    }

    /** Whether a movable has an overlap in the scene on anything but the robot. */
    public boolean startsInAnything(int movable) {
        return !contactsOf(movable).overlapped().isEmpty() || jammedIn(movable) != NOTHING;
    }

    /** What a movable overlaps in the scene by more than the problem forgives, so that it cannot be moved. */
    public int jammedIn(int movable) {
        return contactsOf(movable).jammedIn();
    }

    /** Words for an overlap in the scene that is too deep: with what, how deep, and which setting would forgive it. */
    public String describeOverlap(Body body, Pose pose, int owner) {
        return "overlaps " + name(owner)
                + (owner == KEEP_OUT && keepOut != null
                        ? keepOut.outlines().describeDepth(body, pose, zoneJammedIn(), problem.overlap())
                        : surroundings.describeDepth(body, pose, owner, problem.overlap()));
    }

    /** The edges of the walls and the standing movables near a point, until the next question. */
    public Edges edgesNear(double x, double y, double distance) {
        return surroundings.near(x, y, distance);
    }
}
