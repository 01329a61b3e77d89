package dev.namo.planners.fallback;

import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.internal.PortableMath;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.path.Access;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.path.GoalSamples;
import dev.namo.planners.manipulation.Grasp;
import dev.namo.planners.manipulation.Manipulation;
import dev.namo.planners.manipulation.PlacementRules;
import dev.namo.planners.search.Branch;
import dev.namo.planners.search.MoveTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The straight moves of one object, along and across the face that the robot holds. They end at its {@link SlideStops}.
 * Holds that lie side by side leave the robot in the same space, so only one of them makes each move.
 */
final class Slides {
    /** The longest slide, in robot widths. A longer one takes several states. */
    private static final double LONGEST = 4;

    /** How far an object can slide is found to a robot's width halved this often. */
    private static final int HALVINGS = 4;

    /**
     * This many holds take the place of each that the action space lists, so that one fits a lane beside the object.
     */
    private static final int HOLDS_FOR_EACH = 4;

    private final MoveTree<FreeFloor> tree;
    private final FreeFloor floor;
    private final double width;

    /** By a movable's index, in their order round it. They are in its frame, so they outlast its moves. */
    private final Map<Integer, List<Grasp>> grasps = new HashMap<>();

    /** A direction in the object's frame, the stops in it, and those that the holds side by side have got to. */
    private static final class Direction {
        private final double angle;
        private final double[] stops;
        private int reached;

        Direction(double angle, double[] stops) {
            this.angle = angle;
            this.stops = stops;
        }
    }

    /**
     * The holds of a movable that are beside the robot's space.
     *
     * @param rows those that lie side by side on one face
     * @param foremost the place of the one that is nearest to the goal
     */
    record Holds(int movable, List<List<Grasp>> rows, Point foremost) {}

    Slides(MoveTree<FreeFloor> tree) {
        this.tree = tree;
        this.floor = tree.floor();
        this.width = floor.widthOfRobot();
    }

    /** The slides from some holds, with the floor in their state. */
    List<Manipulation> from(Holds holds, Branch state) {
        int movable = holds.movable();
        PlacementRules rules = new PlacementRules(floor, movable, state.robot());
        List<Manipulation> slides = new ArrayList<>();
        List<Direction> directions = new ArrayList<>();
        Pose pose = floor.layout().pose(movable);
        floor.lift(movable);
        for (List<Grasp> row : holds.rows()) {
            for (Direction direction : directions) {
                direction.reached = 0;
            }
            for (int i = 0; i < row.size(); i++) {
                // From the middle outwards.
                Grasp grasp = row.get(row.size() / 2 + (i % 2 == 0 ? i / 2 : -(i + 1) / 2));
                for (Grasp.Move move : grasp.moves()) {
                    if (isStraight(grasp, move)) {
                        slide(movable, grasp, move, direction(movable, move, directions), rules, slides);
                    }
                }
            }
        }
        floor.place(movable, pose);
        return slides;
    }

    /** The holds of a movable that the robot can get to, or null if there are none. */
    @Nullable
    Holds accessible(Access access, int movable) {
        Pose pose = floor.layout().pose(movable);
        double cos = PortableMath.cos(pose.heading());
        double sin = PortableMath.sin(pose.heading());
        List<List<Grasp>> rows = new ArrayList<>();
        Pose last = null;
        Point foremost = null;
        double nearest = Double.POSITIVE_INFINITY;
        floor.meter().expand();
        for (Grasp grasp : graspsOf(movable)) {
            Pose stance = grasp.robotAt(pose, cos, sin);
            if (!access.isBeside(stance) || !floor.suits(stance)) {
                continue;
            }
            if (last == null || last.distanceTo(stance) > width / 2 || Math.abs(last.turnTo(stance)) > 1e-6) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(grasp);
            last = stance;
            double distance = GoalSamples.distance(floor.problem(), stance.position());
            if (distance < nearest) {
                nearest = distance;
                foremost = stance.position();
            }
        }
        return foremost == null ? null : new Holds(movable, rows, foremost);
    }

    private List<Grasp> graspsOf(int movable) {
        List<Grasp> known = grasps.get(movable);
        if (known == null) {
            known = new ArrayList<>();
            // With a step of its reach, the robot stands in the middle of that, where it has play either way.
            double step = Math.max(
                    tree.step(), Math.min(width / 2, floor.problem().robot().reach()));
            Pose pose = floor.layout().pose(movable);
            for (Grasp grasp : Grasp.of(floor, movable, pose, tree.step(), step)) {
                for (int i = -1; i < HOLDS_FOR_EACH - 1 && floor.suits(grasp.robotAt(pose)); i++) {
                    grasp.slid(2 * step * i / HOLDS_FOR_EACH).ifPresent(known::add);
                }
            }
            grasps.put(movable, known);
        }
        return known;
    }

    private static boolean isStraight(Grasp grasp, Grasp.Move move) {
        Pose robot = move.motion().robot();
        return move.next() == grasp && Math.abs(move.sin()) < 1e-9 && Math.abs(robot.x() * robot.y()) < 1e-9;
    }

    private Direction direction(int movable, Grasp.Move move, List<Direction> known) {
        double angle = Pose.ORIGIN.bearingTo(move.object());
        for (Direction direction : known) {
            if (Math.abs(Pose.wrap(direction.angle - angle)) < 1e-6) {
                return direction;
            }
        }
        double heading = floor.layout().pose(movable).heading() + angle;
        double free = freeLength(movable, heading);
        double[] stops = free == 0 ? new double[0] : SlideStops.of(floor, movable, heading, free);
        known.add(new Direction(angle, stops));
        return known.get(known.size() - 1);
    }

    /** About how far the lifted movable can slide in a direction. */
    private double freeLength(int movable, double heading) {
        Pose pose = floor.layout().pose(movable);
        if (floor.loadHit(movable, Track.linear(pose, shifted(pose, heading, width / 2)), 0, null)
                != Collider.NOTHING) {
            return 0;
        }
        double free = 0;
        double stride = width;
        for (int halvings = 0; halvings <= HALVINGS && free < LONGEST * width; ) {
            floor.meter().expand();
            Track track = Track.linear(shifted(pose, heading, free), shifted(pose, heading, free + stride));
            boolean isFree = floor.loadHit(movable, track, 0, null) == Collider.NOTHING;
            free += isFree ? stride : 0;
            if (!isFree || halvings > 0) {
                halvings++;
                stride /= 2;
            }
        }
        return free;
    }

    /** Adds the slides in one hold to the stops that no hold beside it has got to. */
    private void slide(
            int movable,
            Grasp grasp,
            Grasp.Move move,
            Direction direction,
            PlacementRules rules,
            List<Manipulation> into) {
        Pose pose = floor.layout().pose(movable);
        double length = Pose.ORIGIN.distanceTo(move.object());
        for (; direction.reached < direction.stops.length; direction.reached++) {
            double times = direction.stops[direction.reached] / length;
            Manipulation slide = grasp.repeated(movable, pose, move, times);
            floor.meter().expand();
            if (slide == null || floor.robotHit(slide.robotStart(), slide.robotEnd(), 0, null) != Collider.NOTHING) {
                return;
            }
            if (Double.isFinite(rules.cost(slide.placement()))) {
                into.add(slide);
            }
        }
    }

    private static Pose shifted(Pose pose, double heading, double metres) {
        return Pose.of(
                pose.x() + metres * PortableMath.cos(heading),
                pose.y() + metres * PortableMath.sin(heading),
                pose.heading());
    }
}
