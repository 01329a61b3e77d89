package dev.namo.geometry.path;

import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.List;

/** Where the robot should get to: any one of some exact poses, which are its <i>ends</i>. */
public final class Destination {
    /** The headings that are tried at an end that allows any, if a disc stands in for the robot. */
    private static final int HEADINGS = 16;

    private final FreeFloor floor;

    /** The ends that the robot goes to if it fits at one. */
    private final List<End> preferred = new ArrayList<>();

    /** The ends within a narrow tolerance of a goal, for when it does not. */
    private final List<End> tolerated = new ArrayList<>();

    private final boolean isGoal;

    /**
     * One pose to get to.
     *
     * @param anyHeading whether only its place counts
     * @param isSample whether it is one of many that stand for an area, so that one free heading is enough
     */
    record End(Pose pose, boolean anyHeading, boolean isSample) {
        static End exact(Pose pose, boolean anyHeading) {
            return new End(pose, anyHeading, false);
        }

        static End sample(Pose pose, boolean anyHeading) {
            return new End(pose, anyHeading, true);
        }

        /** The pose at which a robot arrives if it turns no more than it must. */
        Pose poseFor(Pose robot) {
            return anyHeading ? pose.withHeading(robot.heading()) : pose;
        }
    }

    /** An end with one of its anchors. */
    record AnchoredEnd(End end, Anchor anchor) {}

    private Destination(FreeFloor floor, boolean isGoal) {
        this.floor = floor;
        this.isGoal = isGoal;
    }

    /** One pose. */
    public static Destination of(FreeFloor floor, Pose pose) {
        Destination destination = new Destination(floor, false);
        destination.preferred.add(End.exact(pose, false));
        return destination;
    }

    /** The problem's goals and goal regions. */
    static Destination goalOf(FreeFloor floor) {
        Problem problem = floor.problem();
        Destination destination = new Destination(floor, true);
        double spacing = 2 * floor.lattice().cell();
        for (Goal goal : problem.goals()) {
            destination.addEnds(goal, spacing);
        }
        for (GoalRegion region : problem.goalRegions()) {
            for (Point place : GoalSamples.of(region, problem.world(), spacing)) {
                destination.preferred.add(End.sample(Pose.of(place.x(), place.y()), true));
            }
        }
        return destination;
    }

    /** A goal with no more than the default tolerance is met on the spot, if the robot fits there. */
    private void addEnds(Goal goal, double spacing) {
        double tolerance = floor.problem().tolerance();
        boolean anyHeading = goal.heading().isEmpty();
        Pose pose =
                Pose.of(goal.position().x(), goal.position().y(), goal.heading().orElse(0));
        preferred.add(End.exact(pose, anyHeading));

        List<Point> rim = new ArrayList<>();
        GoalSamples.addCircle(goal.position(), tolerance, spacing, rim);
        List<End> rimEnds = tolerance > Problem.DEFAULT_TOLERANCE ? preferred : tolerated;
        for (Point place : rim) {
            rimEnds.add(End.sample(Pose.of(place.x(), place.y(), pose.heading()), anyHeading));
        }

        if (!anyHeading && !floor.collider().robot().isDisc()) {
            double turn = 0.99 * Goal.HEADING_TOLERANCE;
            tolerated.add(End.sample(pose.withHeading(pose.heading() - turn), false));
            tolerated.add(End.sample(pose.withHeading(pose.heading() + turn), false));
        }
    }

    /** Whether it is the problem's goal, and that is one place. */
    public boolean isTheOnlyGoal() {
        Problem problem = floor.problem();
        return isGoal && problem.goals().size() == 1 && problem.goalRegions().isEmpty();
    }

    /** Whether it is the problem's goal. */
    boolean isGoal() {
        return isGoal;
    }

    /** Whether a robot at a pose need go no further. */
    boolean isMetBy(Pose robot) {
        return isGoal && GoalSamples.isGoal(floor.problem(), robot);
    }

    /** The end that is nearest to a pose in a straight line, whether or not it is free. */
    End nearest(Pose robot) {
        End nearest = preferred.get(0);
        for (End end : preferred) {
            if (end.pose().distanceTo(robot) < nearest.pose().distanceTo(robot)) {
                nearest = end;
            }
        }
        return nearest;
    }

    /** Whether the robot can walk there. */
    public boolean isReachedBy(Access access) {
        if (isMetBy(access.robot())) {
            return true;
        }
        for (AnchoredEnd end : freeEnds()) {
            if (access.contains(end.anchor().region())) {
                return true;
            }
        }
        return isInSightOf(access);
    }

    /** Whether the robot can get to the nearest end, which may be in a straight line where the grid has no path. */
    boolean isInSightOf(Access access) {
        return access.contains(nearest(access.robot()).poseFor(access.robot()));
    }

    /** Draws the grid round the first end in steps, so that finding the anchors there is no long step. */
    public Task<?> drawPages() {
        Pose end = floor.onGrid(preferred.get(0).pose());
        double range = floor.problem().tolerance()
                + AnchorSearch.RANGE * floor.lattice().cell();
        return floor.grid().drawPagesIn(new Box().reset(end.x(), end.y()).pad(range));
    }

    /** The ends' anchors, including those that movables block. */
    public List<Anchor> anchors() {
        List<Anchor> anchors = new ArrayList<>();
        for (AnchoredEnd end : anchoredEnds(AnchorSearch.Mode.RELAXED)) {
            anchors.add(end.anchor());
        }
        return anchors;
    }

    /** The ends with each of their anchors that nothing blocks. */
    List<AnchoredEnd> freeEnds() {
        return anchoredEnds(AnchorSearch.Mode.FREE);
    }

    private List<AnchoredEnd> anchoredEnds(AnchorSearch.Mode mode) {
        List<AnchoredEnd> found = new ArrayList<>();
        boolean anyIsFree = false;
        for (End end : preferred) {
            anyIsFree |= addAnchors(end, mode, found);
        }
        if (!anyIsFree) {
            for (End end : tolerated) {
                addAnchors(end, mode, found);
            }
        }
        return found;
    }

    /** Adds an end's anchors, and says whether one of them is free. */
    private boolean addAnchors(End end, AnchorSearch.Mode mode, List<AnchoredEnd> into) {
        int first = into.size();
        boolean anyIsFree = false;
        for (Pose pose : posesAt(end)) {
            if (anyIsFree && end.isSample()) {
                break;
            }
            // An anchor's path is swept outwards, and the path out of an overlap cannot be taken inwards.
            if (floor.collider().robotStillOverlaps(pose)) {
                continue;
            }
            Anchors anchors = floor.anchors();
            for (Anchor anchor : isGoal ? anchors.ofGoal(pose, mode) : anchors.find(pose, mode)) {
                anyIsFree |= anchor.isFree();
                if (!isDominated(anchor, into.subList(first, into.size()))) {
                    into.add(new AnchoredEnd(end, anchor));
                }
            }
        }
        return anyIsFree;
    }

    /** An end's pose, or if it allows any heading, its place at each heading that makes a difference. */
    private List<Pose> posesAt(End end) {
        if (!end.anyHeading()) {
            return List.of(end.pose());
        }
        Lattice lattice = floor.lattice();
        int headings = floor.hasStandIn() ? HEADINGS : Math.max(1, lattice.layers() / 2);
        List<Pose> poses = new ArrayList<>(headings);
        for (int i = 0; i < headings; i++) {
            poses.add(end.pose().withHeading(Pose.wrap(lattice.heading(0) + 2 * Math.PI * i / headings)));
        }
        return poses;
    }

    /** Whether a known anchor lies in the same region, and is blocked by no movable that this one is not. */
    private static boolean isDominated(Anchor anchor, List<AnchoredEnd> known) {
        for (AnchoredEnd other : known) {
            boolean isInSameRegion = other.anchor().region() == anchor.region();
            if (isInSameRegion
                    && Ints.of(anchor.blockers()).containsAll(other.anchor().blockers())) {
                return true;
            }
        }
        return false;
    }
}
