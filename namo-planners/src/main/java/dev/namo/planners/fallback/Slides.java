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

    private final MoveTree<FreeFloor> tree;
    private final FreeFloor floor;
    private final double width;

    /** By a movable's index. They are in its frame, so they outlast its moves. */
    private final Map<Integer, SlideOptions> options = new HashMap<>();

    /** The stops in one direction, and how many of them the holds of one row have got to. */
    private static final class Stops {
        private final double[] distances;
        private int reached;

        Stops(double[] distances) {
            this.distances = distances;
        }
    }

    /**
     * The holds of a movable that are beside the robot's space.
     *
     * @param rows those that lie side by side on one face
     * @param foremost the place of the one that is nearest to the goal
     */
    record Holds(int movable, List<List<SlideOptions.Option>> rows, Point foremost) {}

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
        SlideOptions ofMovable = optionsOf(movable);
        Stops[] stopsByDirection = new Stops[ofMovable.directions()];
        Pose pose = floor.layout().pose(movable);
        floor.lift(movable);
        for (List<SlideOptions.Option> row : holds.rows()) {
            for (Stops stops : stopsByDirection) {
                if (stops != null) {
                    stops.reached = 0;
                }
            }
            for (int i = 0; i < row.size(); i++) {
                SlideOptions.Option option = fromTheMiddleOutwards(row, i);
                for (SlideOptions.StraightMove straight : option.moves()) {
                    int direction = straight.direction();
                    if (stopsByDirection[direction] == null) {
                        stopsByDirection[direction] = stops(movable, pose.heading() + ofMovable.angle(direction));
                    }
                    slide(movable, option.grasp(), straight.move(), stopsByDirection[direction], rules, slides);
                }
            }
        }
        floor.place(movable, pose);
        return slides;
    }

    private static SlideOptions.Option fromTheMiddleOutwards(List<SlideOptions.Option> row, int turn) {
        int offset = turn % 2 == 0 ? turn / 2 : -(turn + 1) / 2;
        return row.get(row.size() / 2 + offset);
    }

    /** The holds of a movable that the robot can get to, or null if there are none. */
    @Nullable
    Holds accessible(Access access, int movable) {
        Pose pose = floor.layout().pose(movable);
        double cos = PortableMath.cos(pose.heading());
        double sin = PortableMath.sin(pose.heading());
        List<List<SlideOptions.Option>> rows = new ArrayList<>();
        Pose last = null;
        Point foremost = null;
        double nearest = Double.POSITIVE_INFINITY;
        floor.meter().expand();
        for (SlideOptions.Option option : optionsOf(movable).all()) {
            Pose stance = option.grasp().robotAt(pose, cos, sin);
            if (!access.isBeside(stance) || !floor.suits(stance)) {
                continue;
            }
            if (last == null || last.distanceTo(stance) > width / 2 || Math.abs(last.turnTo(stance)) > 1e-6) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(option);
            last = stance;
            double distance = GoalSamples.distance(floor.problem(), stance.position());
            if (distance < nearest) {
                nearest = distance;
                foremost = stance.position();
            }
        }
        return foremost == null ? null : new Holds(movable, rows, foremost);
    }

    private SlideOptions optionsOf(int movable) {
        return options.computeIfAbsent(movable, key -> new SlideOptions(tree, movable));
    }

    private Stops stops(int movable, double heading) {
        double free = freeLength(movable, heading);
        return new Stops(free == 0 ? new double[0] : SlideStops.of(floor, movable, heading, free));
    }

    /** About how far the lifted movable can slide in a direction. */
    private double freeLength(int movable, double heading) {
        if (!isFree(movable, heading, 0, width / 2)) {
            return 0;
        }
        double free = 0;
        while (isFree(movable, heading, free, free + width)) {
            free += width;
            if (free >= LONGEST * width) {
                return free;
            }
        }
        double stride = width;
        for (int i = 0; i < HALVINGS; i++) {
            stride /= 2;
            if (isFree(movable, heading, free, free + stride)) {
                free += stride;
            }
        }
        return free;
    }

    private boolean isFree(int movable, double heading, double fromMetres, double toMetres) {
        floor.meter().expand();
        Pose pose = floor.layout().pose(movable);
        Track track = Track.linear(shifted(pose, heading, fromMetres), shifted(pose, heading, toMetres));
        return floor.loadHit(movable, track, 0, null) == Collider.NOTHING;
    }

    /** Adds the slides in one hold to the stops that no hold beside it has got to. */
    private void slide(
            int movable, Grasp grasp, Grasp.Move move, Stops stops, PlacementRules rules, List<Manipulation> into) {
        Pose pose = floor.layout().pose(movable);
        while (stops.reached < stops.distances.length) {
            double times = stops.distances[stops.reached] / Pose.ORIGIN.distanceTo(move.object());
            Manipulation slide = grasp.repeated(movable, pose, move, times);
            floor.meter().expand();
            if (slide == null || floor.robotHit(slide.robotStart(), slide.robotEnd(), 0, null) != Collider.NOTHING) {
                return;
            }
            if (Double.isFinite(rules.cost(slide.placement()))) {
                into.add(slide);
            }
            stops.reached++;
        }
    }

    private static Pose shifted(Pose pose, double heading, double metres) {
        return Pose.of(
                pose.x() + metres * PortableMath.cos(heading),
                pose.y() + metres * PortableMath.sin(heading),
                pose.heading());
    }
}
