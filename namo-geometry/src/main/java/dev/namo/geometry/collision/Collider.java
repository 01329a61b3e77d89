package dev.namo.geometry.collision;

import dev.namo.api.Drive;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.internal.Tolerances;
import dev.namo.geometry.search.Ints;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says what the robot or a movable would hit among the walls and the standing movables. One thread uses it.
 *
 * <p>An answer is the <i>owner</i> of the edge that is hit: a movable's index, a negative number for something fixed,
 * or {@link #NOTHING}. {@link Sweep} does the geometry, and this class adds the problem's rules:
 *
 * <ul>
 *   <li>The robot keeps its clearance, except near its start and from the movables {@linkplain #inHand in hand}.
 *   <li>It stays out of the keepOut zones.
 *   <li>A body that overlaps another in the scene may go on doing so until they part.
 *   <li>A differential drive needs room for its {@linkplain Arcs arcs}, and not only for their chords.
 * </ul>
 *
 * <p>A search for routes through furniture gives a list as {@code passed}. The movables that are hit and can be moved
 * are then added to that list, and are no answer.
 */
public final class Collider {
    /** The answer when nothing is hit. */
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
    private final Layout layout;
    private final Ints inHand;
    private final Body robot;
    private final Pose start;
    private final @Nullable KeepOutZones keepOut;
    private final Surroundings surroundings;
    private final InitialContacts robotContacts;
    private final SceneContacts contacts;
    private final double clearance;

    /** What the robot starts in, and owes no clearance until it has come out. */
    private final Ints excusedFromClearance;

    /** How near to its start the robot is asked for no clearance. */
    private final double startRadius;

    private boolean mayDeepenOverlaps;
    private boolean drivesArcs;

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

    private Collider(
            Problem problem, double touching, Walls walls, Layout layout, Ints inHand, Body robot, Pose start) {
        this.problem = problem;
        this.touching = touching;
        this.walls = walls;
        this.layout = layout;
        this.inHand = inHand;
        this.robot = robot;
        this.start = start;
        keepOut = problem.keepOut().isEmpty() ? null : new KeepOutZones(problem, robot, start);
        surroundings = new Surroundings(walls, layout);
        robotContacts = InitialContacts.of(robot, start, surroundings, problem.overlap(), /* wantedGap= */ 0);
        contacts = new SceneContacts(problem, walls, touching);
        clearance = problem.robot().clearance();
        drivesArcs = problem.robot().drive() == Drive.DIFFERENTIAL;
        excusedFromClearance = clearance == 0 ? robotContacts.overlapped() : overlappedBeyondTouching();
        boolean mustLeaveAnOverlap = clearance > 0 && !excusedFromClearance.isEmpty();
        startRadius = 2 * clearance + (mustLeaveAnOverlap ? problem.overlap() : 0);
    }

    /** A search sees overlaps that the validator takes for touches, and those excuse no clearance. */
    private Ints overlappedBeyondTouching() {
        if (robotContacts.overlapped().isEmpty() || touching >= Tolerances.OVERLAP) {
            return robotContacts.overlapped();
        }
        Body validated = robot.thinner(Tolerances.OVERLAP - touching);
        return InitialContacts.of(validated, start, surroundings, problem.overlap(), /* wantedGap= */ 0)
                .overlapped();
    }

    /** A collider that shares this one's layout, for a disc that stands in for the robot. Nothing may have moved. */
    public Collider forDisc(double radius, Pose centre) {
        return new Collider(problem, touching, walls, layout, inHand, Body.disc(radius - touching), centre);
    }

    /**
     * Allows what is valid but what no planner does: an overlap from the scene may deepen as far as the problem
     * forgives, and a chord may leave no room for its {@linkplain Arcs arc}.
     */
    public Collider allowingAllThatIsValid() {
        mayDeepenOverlaps = true;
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
        if (owner >= 0) {
            return "\"" + layout.obstacle(owner).id() + "\"";
        }
        return owner == KEEP_OUT ? "a keepOut zone" : walls.name(owner);
    }

    /** Whether an answer is a zone that the robot must keep out of. */
    public static boolean isKeepOut(int owner) {
        return owner == KEEP_OUT;
    }

    /** Whether the robot can move linearly between two poses and keep its clearance. */
    public boolean isFree(Pose from, Pose to) {
        return robotHit(from, to, null) == NOTHING;
    }

    /** Whether the robot can move from a pose through some others, and keep a margin on top of its clearance. */
    public boolean isFree(Pose from, List<Pose> path, double margin) {
        Pose here = from;
        for (int i = 0; i < path.size(); i++) {
            if (robotHit(here, path.get(i), margin, null) != NOTHING) {
                return false;
            }
            here = path.get(i);
        }
        return true;
    }

    /** What the robot hits, or comes within its clearance of, as it moves linearly between two poses. */
    public int robotHit(Pose from, Pose to, @Nullable Ints passed) {
        return robotHit(from, to, 0, passed);
    }

    /** The same for a robot that keeps a margin on top of its clearance. */
    public int robotHit(Pose from, Pose to, double margin, @Nullable Ints passed) {
        if (!drivesArcs || from.heading() == to.heading()) {
            return robotHitOnChord(from, to, margin, /* bulge= */ 0, passed);
        }
        Arcs.Chord test =
                (chord, bulge, list) -> robotHitOnChord(chord.robotFrom(), chord.robotTo(), margin, bulge, list);
        return Arcs.hit(Track.linear(from, to), test, passed);
    }

    /** The room for an arc's bulge is asked everywhere, unlike the clearance and the margin. */
    private int robotHitOnChord(Pose from, Pose to, double margin, double bulge, @Nullable Ints passed) {
        if (keepOut != null && entersAZone(keepOut, Track.linear(from, to), bulge)) {
            return KEEP_OUT;
        }
        double gap = clearance + margin + bulge;
        // The fractions of the move at which it enters and leaves the circle round the start.
        double leaves = startRadius == 0 ? 0 : Planar.meetsCircle(from, to, start, startRadius, 1);
        double enters = leaves == 0 ? 0 : Planar.meetsCircle(from, to, start, startRadius, -1);
        if (enters == leaves) {
            return robotHitOnPart(from, to, 0, 1, gap, passed);
        }
        int owner = robotHitOnPart(from, to, 0, enters, gap, passed);
        if (owner == NOTHING) {
            owner = robotHitOnPart(from, to, enters, leaves, bulge, passed);
        }
        if (owner == NOTHING) {
            owner = robotHitOnPart(from, to, leaves, 1, gap, passed);
        }
        return owner;
    }

    private boolean entersAZone(KeepOutZones zones, Track track, double gap) {
        if (zones.robotStartsInAny() && mayStillOverlap(track.from())) {
            return zones.areEnteredWhileLeaving(track, gap, mayDeepenOverlaps);
        }
        return zones.areEntered(track, gap);
    }

    /** A search asks about poses that the robot may never get to, and those far from the start have no excuse. */
    private boolean mayStillOverlap(Pose pose) {
        return mayDeepenOverlaps || pose.distanceTo(start) <= problem.robot().radius();
    }

    /** What the robot hits between two fractions of a move. */
    private int robotHitOnPart(Pose from, Pose to, double first, double last, double gap, @Nullable Ints passed) {
        if (first >= last) {
            return NOTHING;
        }
        double radius = problem.robot().radius();
        int pieces = (int) Math.min(MOST_PIECES, 1 + (last - first) * from.distanceTo(to) / (PIECE_IN_RADII * radius));
        Ints overlapped = gap < clearance ? robotContacts.overlapped() : excusedFromClearance;
        boolean isLeaving = !overlapped.isEmpty() && mayStillOverlap(from);
        Pose here = first == 0 ? from : from.toward(to, first);
        for (int piece = 1; piece <= pieces; piece++) {
            Pose next = piece == pieces && last == 1 ? to : from.toward(to, first + (last - first) * piece / pieces);
            Track track = Track.linear(here, next);
            int owner =
                    isLeaving ? hitWhileLeaving(robot, gap, track, overlapped, passed) : hit(robot, gap, track, passed);
            if (owner != NOTHING) {
                return owner;
            }
            here = next;
        }
        return NOTHING;
    }

    /** Whether all of the robot's move lies so near to the start that no clearance is asked. */
    public boolean isLeavingStart(Pose from, Pose to) {
        return Math.max(from.distanceTo(start), to.distanceTo(start)) <= startRadius;
    }

    /** What a lifted movable hits on a track, or comes within its load clearance of. */
    public int objectHit(int movable, Track track, @Nullable Ints passed) {
        return objectHit(movable, track, 0, passed);
    }

    /** The same for a movable that keeps a margin too. */
    public int objectHit(int movable, Track track, double margin, @Nullable Ints passed) {
        if (!drivesArcs || track.robotFrom().heading() == track.robotTo().heading()) {
            return objectHitOnChord(movable, track, margin, /* bulge= */ 0, passed);
        }
        return Arcs.hit(track, (chord, bulge, list) -> objectHitOnChord(movable, chord, margin, bulge, list), passed);
    }

    private int objectHitOnChord(int movable, Track chord, double margin, double bulge, @Nullable Ints passed) {
        InitialContacts initial = contacts.of(movable);
        if (initial.overlapped().isEmpty()) {
            return hit(layout.body(movable), initial.gap() + margin + bulge, chord, passed);
        }
        return hitWhileLeaving(layout.body(movable), bulge, chord, initial.overlapped(), passed);
    }

    private int hit(Body body, double gap, Track track, @Nullable Ints passed) {
        surroundings.around(body, gap, track);
        return hitAmongGathered(body, gap, track, passed);
    }

    /** As {@link #hit}, for a body that may still overlap some of what it did in the scene. */
    private int hitWhileLeaving(Body body, double gap, Track track, Ints overlapped, @Nullable Ints passed) {
        NearEdges.Forgiven forgiven = new NearEdges.Forgiven(overlapped, problem.overlap(), mayDeepenOverlaps);
        return surroundings.leave(
                body,
                gap,
                track,
                forgiven,
                owner -> passes(owner, passed),
                part -> hitAmongGathered(body, gap, part, passed));
    }

    /** Sweeps among the edges that have been gathered, and drops each owner that is no answer. */
    private int hitAmongGathered(Body body, double gap, Track track, @Nullable Ints passed) {
        while (true) {
            int owner = surroundings.hit(body, gap, track);
            boolean isOnlyNear = body == robot && inHand.contains(owner) && !surroundings.hits(body, track, owner);
            if (!isOnlyNear && !passes(owner, passed)) {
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

    /**
     * What a body overlaps where it stands. Sweeps see only outlines, so this is asked before the first: it also finds
     * a body wholly inside another.
     */
    public int overlap(Body body, Pose pose) {
        return surroundings.overlap(body, pose, new Ints());
    }

    /** The edges of the walls and the standing movables near a point, until the next question. */
    public Edges edgesNear(double x, double y, double distance) {
        return surroundings.near(x, y, distance);
    }

    /** The gap that a movable must keep while the robot moves it. */
    public double loadGap(int movable) {
        return contacts.of(movable).gap();
    }

    /** Whether the robot starts with an overlap on a movable that the problem forgives. */
    public boolean robotStartsIn(int movable) {
        return robotContacts.overlapped().contains(movable);
    }

    /** Whether the robot starts with an overlap on anything. */
    public boolean robotStartsInAnything() {
        return !robotContacts.overlapped().isEmpty() || (keepOut != null && keepOut.robotStartsInAny());
    }

    /** Whether the robot at a pose is still in one of those. It can leave such a pose, but never go back to it. */
    public boolean robotStillOverlaps(Pose pose) {
        for (int i = 0; i < robotContacts.overlapped().size(); i++) {
            if (surroundings.depth(robot, pose, robotContacts.overlapped().get(i), DEPTH_PRECISION) > 0) {
                return true;
            }
        }
        return keepOut != null && keepOut.robotStartsInAny() && keepOut.areOverlappedAt(pose);
    }

    /** What the robot overlaps at its start by more than the problem forgives, which may be a keepOut zone. */
    public int robotJammedIn() {
        return keepOut != null && keepOut.jammedIn() != NOTHING ? KEEP_OUT : robotContacts.jammedIn();
    }

    /** Whether one movable overlaps another in the scene by no more than the problem forgives. */
    public boolean startsIn(int movable, int other) {
        return contacts.of(movable).overlapped().contains(other);
    }

    /** Whether a movable has an overlap in the scene on anything but the robot. */
    public boolean startsInAnything(int movable) {
        return !contacts.of(movable).overlapped().isEmpty() || jammedIn(movable) != NOTHING;
    }

    /** What a movable overlaps in the scene by more than the problem forgives, so that it cannot be moved. */
    public int jammedIn(int movable) {
        return contacts.of(movable).jammedIn();
    }

    /** Words for an overlap in the scene that is too deep: with what, how deep, and which setting would forgive it. */
    public String describeOverlap(Body body, Pose pose, int owner) {
        if (owner == KEEP_OUT && keepOut != null) {
            return "overlaps " + name(owner) + keepOut.describeDepth(body, pose);
        }
        return "overlaps " + name(owner) + surroundings.describeDepth(body, pose, owner, problem.overlap());
    }
}
