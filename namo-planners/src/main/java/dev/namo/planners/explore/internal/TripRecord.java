package dev.namo.planners.explore.internal;

import dev.namo.api.Bounds;
import dev.namo.api.Layer;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Shape;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Planar;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a simulated robot has done and seen, as the steps of a plan and as layers to draw over it. */
public final class TripRecord {
    private static final int FOG_CELLS = 200;
    private static final int FOG_COLOUR = 0x334155;
    private static final int FAILURE_COLOUR = 0xdc2626;
    private static final double SAME = 1e-9;

    private final List<Step> steps = new ArrayList<>();
    private final List<Pose> robot = new ArrayList<>();
    private final List<Layer.Mark> liftedFog = new ArrayList<>();
    private final List<Layer.Mark> failures = new ArrayList<>();
    private final Coverage coverage;
    private final double cell;
    private @Nullable Obstacle held;
    private double covered;

    public TripRecord(Bounds bounds, Pose start) {
        cell = Math.max(bounds.width(), bounds.height()) / FOG_CELLS;
        coverage = new Coverage(bounds, cell);
        robot.add(start);
    }

    /** Notes a move, with the object that went along, as it stood before. No fog stays on that. */
    public void add(Pose to, @Nullable Obstacle object) {
        Pose from = robot.get(robot.size() - 1);
        if (!Objects.equals(held == null ? null : held.id(), object == null ? null : object.id())) {
            current().ifPresent(steps::add);
            robot.clear();
            robot.add(from);
            held = object;
        }
        if (robot.size() > 1 && isOnTheWay(robot.get(robot.size() - 2), from, to)) {
            robot.remove(robot.size() - 1);
        }
        robot.add(to);
        covered += from.distanceTo(to);
        if (object != null) {
            see(object.shape().at(to.toWorld(from.toLocal(object.pose()))).outline());
        }
    }

    private static boolean isOnTheWay(Pose from, Pose between, Pose to) {
        return Math.abs(from.turnTo(between)) + Math.abs(between.turnTo(to)) < SAME
                && Planar.distanceSquared(from.x(), from.y(), to.x(), to.y(), between.x(), between.y()) < SAME * SAME;
    }

    private Optional<Step> current() {
        if (robot.size() == 1) {
            return Optional.empty();
        }
        if (held == null) {
            return Optional.of(Step.walk(robot));
        }
        Pose hold = robot.get(0).toLocal(held.pose());
        return Optional.of(Step.manipulation(
                robot, held.id(), robot.stream().map(at -> at.toWorld(hold)).toList()));
    }

    public List<Step> steps() {
        return Stream.concat(steps.stream(), current().stream()).toList();
    }

    public void see(List<Point> view) {
        coverage.add(view, (from, to) -> {
            if (covered > 0) {
                liftedFog.add(new Layer.Timed(fog(from, to), 0, covered));
            }
        });
    }

    public void fail(double size) {
        Pose at = robot.get(robot.size() - 1);
        for (int side = -1; side <= 1; side += 2) {
            List<Point> stroke = List.of(
                    Point.of(at.x() - size, at.y() - side * size), Point.of(at.x() + size, at.y() + side * size));
            failures.add(new Layer.Timed(new Layer.Line(stroke), covered, Double.POSITIVE_INFINITY));
        }
    }

    public List<Layer> layers() {
        List<Layer.Mark> fog = new ArrayList<>(liftedFog);
        for (int row = 0; row < coverage.size(); row += coverage.columns()) {
            coverage.forUnseenRuns(row, row + coverage.columns(), (from, to) -> fog.add(fog(from, to)));
        }
        return List.of(new Layer("unseen", FOG_COLOUR, fog), new Layer("failed", FAILURE_COLOUR, failures));
    }

    private Layer.Patch fog(int from, int to) {
        Point left = coverage.centre(from);
        Point right = coverage.centre(to - 1);
        return new Layer.Patch(
                Shape.box(left.x() - cell / 2, left.y() - cell / 2, right.x() + cell / 2, right.y() + cell / 2));
    }
}
