package dev.namo.geometry.path;

import dev.namo.api.Goal;
import dev.namo.api.GoalRegion;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.geometry.grid.Lattice;
import dev.namo.geometry.search.Ints;
import java.util.ArrayList;
import java.util.List;

/** Where the robot should get to: any one of some exact poses. */
public final class Destination {
    private static final int HEADINGS = 16;

    private final FreeFloor floor;

    /** The ends that the robot goes to if it fits at one. */
    private final List<End> exact = new ArrayList<>();

    /** The ends within a narrow tolerance, for when it does not. */
    private final List<End> tolerated = new ArrayList<>();

    private final boolean isGoal;

    /**
     * A pose, or with {@code anyHeading} its place.
     *
     * @param sample whether it is one of many, so that a few of its headings will do
     */
    record End(Pose pose, boolean anyHeading, boolean sample) {}

    /** An end with one of its ties to the grid. */
    record Tie(End end, Anchor anchor) {}

    private Destination(FreeFloor floor, boolean isGoal) {
        this.floor = floor;
        this.isGoal = isGoal;
    }

    /** One pose. */
    public static Destination of(FreeFloor floor, Pose pose) {
        Destination destination = new Destination(floor, false);
        destination.exact.add(new End(pose, false, false));
        return destination;
    }

    /** The problem's goals. One with no more than the default tolerance is met on the spot, if the robot fits there. */
    static Destination goalOf(FreeFloor floor) {
        Problem problem = floor.problem();
        Destination destination = new Destination(floor, true);
        double spacing = 2 * floor.lattice().cell();
        for (Goal goal : problem.goals()) {
            boolean anyHeading = goal.heading().isEmpty();
            double heading = goal.heading().orElse(0);
            destination.exact.add(
                    new End(Pose.of(goal.position().x(), goal.position().y(), heading), anyHeading, false));
            List<Point> places = new ArrayList<>();
            GoalSamples.addCircle(goal.position(), problem.tolerance(), spacing, places);
            boolean wide = problem.tolerance() > Problem.DEFAULT_TOLERANCE;
            for (Point place : places) {
                (wide ? destination.exact : destination.tolerated)
                        .add(new End(Pose.of(place.x(), place.y(), heading), anyHeading, true));
            }
            for (int side = -1;
                    side <= 1 && !anyHeading && !floor.collider().robot().isDisc();
                    side += 2) {
                destination.tolerated.add(new End(
                        Pose.of(
                                goal.position().x(),
                                goal.position().y(),
                                heading + side * 0.99 * Goal.HEADING_TOLERANCE),
                        false,
                        true));
            }
        }
        for (GoalRegion region : problem.goalRegions()) {
            for (Point place : GoalSamples.of(region, problem.world(), spacing)) {
                destination.exact.add(new End(Pose.of(place.x(), place.y()), true, true));
            }
        }
        return destination;
    }

    /** Whether it is the problem's goal, and that is one place. */
    public boolean isTheOnlyGoal() {
        return isGoal
                && floor.problem().goals().size() == 1
                && floor.problem().goalRegions().isEmpty();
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
        End nearest = exact.get(0);
        for (End end : exact) {
            nearest = end.pose().distanceTo(robot) < nearest.pose().distanceTo(robot) ? end : nearest;
        }
        return nearest;
    }

    /** Whether the robot can walk there. */
    public boolean isReachedBy(Access access) {
        if (isMetBy(access.robot())) {
            return true;
        }
        for (Tie tie : ties(false)) {
            if (access.contains(tie.anchor().region())) {
                return true;
            }
        }
        return isInSightOf(access);
    }

    /** Whether the robot can get to the nearest end, which may be in a straight line where the grid has no way. */
    boolean isInSightOf(Access access) {
        End nearest = nearest(access.robot());
        return access.contains(
                nearest.anyHeading() ? nearest.pose().withHeading(access.robot().heading()) : nearest.pose());
    }

    /** The ends' ties to the grid, with the movables that block each. */
    public List<Anchor> anchors() {
        List<Anchor> anchors = new ArrayList<>();
        for (Tie tie : ties(true)) {
            anchors.add(tie.anchor());
        }
        return anchors;
    }

    List<Tie> ties(boolean relaxed) {
        List<Tie> ties = new ArrayList<>();
        boolean free = false;
        for (End end : exact) {
            free |= tie(end, relaxed, ties);
        }
        for (int i = 0; i < tolerated.size() && !free; i++) {
            tie(tolerated.get(i), relaxed, ties);
        }
        return ties;
    }

    /** Adds an end's ties, and says whether one of them is free. */
    private boolean tie(End end, boolean relaxed, List<Tie> ties) {
        Lattice lattice = floor.lattice();
        boolean turns = end.anyHeading() && (floor.hasStandIn() || lattice.layers() > 1);
        int headings = !turns ? 1 : floor.hasStandIn() ? HEADINGS : lattice.layers() / 2;
        int first = ties.size();
        boolean free = false;
        for (int i = 0; i < headings && !(free && end.sample()); i++) {
            Pose pose = end.anyHeading()
                    ? end.pose().withHeading(Pose.wrap(lattice.heading(0) + 2 * Math.PI * i / headings))
                    : end.pose();
            // A tie is swept outwards, and the way out of an overlap is no way in.
            if (floor.collider().robotStillOverlaps(pose)) {
                continue;
            }
            for (Anchor anchor : isGoal
                    ? floor.anchors().ofGoal(pose, relaxed)
                    : relaxed ? floor.anchors().relaxed(pose) : floor.anchors().free(pose)) {
                free |= anchor.blockers().length == 0;
                if (isNew(anchor, ties.subList(first, ties.size()))) {
                    ties.add(new Tie(end, anchor));
                }
            }
        }
        return free;
    }

    private static boolean isNew(Anchor anchor, List<Tie> known) {
        for (Tie tie : known) {
            if (tie.anchor().region() == anchor.region()
                    && Ints.of(anchor.blockers()).containsAll(tie.anchor().blockers())) {
                return false;
            }
        }
        return true;
    }
}
