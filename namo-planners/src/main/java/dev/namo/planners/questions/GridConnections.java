package dev.namo.planners.questions;

import dev.namo.api.Bounds;
import dev.namo.api.Meter;
import dev.namo.api.Obstacle;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import dev.namo.geometry.grid.FreeComponent;
import dev.namo.geometry.grid.Grid;
import dev.namo.geometry.path.Anchor;
import dev.namo.geometry.path.FreeFloor;
import dev.namo.geometry.search.Task;
import dev.namo.planners.field.Link;
import dev.namo.planners.proof.Proofs;
import dev.namo.planners.search.Level;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How places are connected in free motion. It keeps two grids, whose components are flooded as far as they are asked
 * about: one with the movables, and one with only those that cannot be moved. */
final class GridConnections {

    private final Problem problem;
    private final Meter meter;
    private final boolean followsTheGrid;
    private @Nullable FreeFloor furnished;
    private @Nullable FreeFloor bare;

    /** For pairs of the bare floor's components, what the proofs have made of them. */
    private final Map<List<FreeComponent>, Link> tried = new HashMap<>();

    GridConnections(Problem problem, Meter meter) {
        Bounds bounds = problem.world().bounds();
        Robot robot = problem.robot();
        // A robot is excused from its clearance near its start, so the floors that serve all starts have theirs
        // outside.
        double outside = 4 * (robot.radius() + robot.clearance());
        this.problem = problem.toBuilder()
                .from(bounds.minX() - outside, bounds.minY() - outside)
                .build();
        this.meter = meter;
        followsTheGrid = robot.footprint().isEmpty()
                && robot.turningRadius() == 0
                && problem.actions().walkingMoves().isEmpty();
    }

    private FreeFloor floorOf(Problem trip) {
        Level level = Level.flat(trip, 0);
        return new FreeFloor(trip, level.grid(), level.standIn(), 0, meter);
    }

    Task<Link> between(Pose from, Point to) {
        if (furnished == null) {
            furnished = floorOf(problem);
        }
        Pose end = Pose.of(to.x(), to.y(), from.heading());
        List<Anchor> starts = followsTheGrid ? furnished.anchors().free(from) : List.of();
        Task<Boolean> walks = starts.isEmpty()
                ? () -> searchesAWalk(from, to)
                : furnished.anchors().areConnected(starts, furnished.anchors().free(end));
        return walks.then(found -> found ? Task.done(Link.WALK) : throughMovables(from, end));
    }

    /** For a robot that cannot follow the grid as it is, or that starts nearer to something than the grid sees. */
    private Task<Boolean> searchesAWalk(Pose from, Point to) {
        Problem trip = problem.toBuilder().from(from).to(to);
        PlanValidator.requireLegalStart(trip);
        return floorOf(trip).walkToGoal(from).map(Optional::isPresent);
    }

    private Task<Link> throughMovables(Pose from, Pose end) {
        if (bare == null) {
            World world = problem.world();
            List<Obstacle> staying = world.movables().stream()
                    .filter(movable -> !problem.costs().canMove(movable))
                    .toList();
            bare = floorOf(
                    problem.toBuilder().world(world.withMovables(staying)).build());
        }
        Grid grid = bare.grid();
        List<Anchor> starts = bare.anchors().free(from);
        List<Anchor> ends = bare.anchors().free(end);
        return bare.anchors().areConnected(starts, ends).then(connected -> {
            if (connected) {
                return Task.done(Link.UNKNOWN);
            }
            if (!followsTheGrid || starts.isEmpty() || ends.isEmpty()) {
                return prove(from, end);
            }
            // A disc can go between any two places of a component, so one proof serves them all.
            List<FreeComponent> pair = List.of(
                    grid.floodedFrom(starts.get(0).region()),
                    grid.floodedFrom(ends.get(0).region()));
            Link known = tried.get(pair);
            return known != null
                    ? Task.done(known)
                    : prove(from, end).map(link -> tried.merge(pair, link, (a, b) -> b));
        });
    }

    /** The grid may have missed a narrow gap, so only exact geometry can say that there is none. */
    private Task<Link> prove(Pose from, Pose end) {
        return Proofs.of(problem.toBuilder().from(from).to(end.position()), meter)
                .ofGoals()
                .map(proof -> proof.isPresent() ? Link.CUT_OFF : Link.UNKNOWN);
    }
}
