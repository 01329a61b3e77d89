package dev.namo.planners.tiles.translation;

import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import dev.namo.planners.tiles.floor.TileFloor;
import dev.namo.planners.tiles.floor.TileLattice;
import dev.namo.planners.tiles.floor.TileRoute;
import dev.namo.planners.tiles.floor.TileState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns a route on tiles into a plan's steps, a walk and a manipulation in each step of the task. The result is empty
 * if the path from the last tile to the goal is blocked.
 */
public final class TileSteps implements Task<Optional<List<Step>>> {

    private final TileTranslation tiles;
    private final Problem problem;
    private final TileRoute route;
    private final boolean arrives;
    private final Meter meter;
    private final TileFloor floor;

    /** Most routes are plain walks, which never need it. */
    private @Nullable TileState bodies;

    private final @Nullable Collider collider;
    private final List<Step> steps = new ArrayList<>();
    private Pose robot;
    private int tile;
    private int next;

    /**
     * A conversion that has done nothing yet.
     *
     * @param floor the translation's, under the rules that the route keeps
     * @param arrives whether the route ends at the problem's goal
     */
    public TileSteps(TileTranslation tiles, TileFloor floor, TileRoute route, boolean arrives, Meter meter) {
        this.tiles = tiles;
        this.problem = tiles.problem();
        this.route = route;
        this.arrives = arrives;
        this.meter = meter;
        this.floor = floor;
        collider = tiles.isInferred() ? new Collider(problem, meter) : null;
        robot = problem.start();
        tile = floor.start();
    }

    @Override
    public Task<Optional<List<Step>>> step() {
        int first = next;
        TileWalk walk = new TileWalk(tiles, collider, robot, tile);
        next = walk.follow(route, next);
        tile = walk.tile();
        boolean last = next == route.size();
        Point approach = last ? Point.of(0, 0) : approach(route.held(next));
        meter.expand(1 + (next - first) / Byte.SIZE);
        if (!last) {
            walk.endAt(holding(approach));
        } else if (arrives && !walk.endAtGoal()) {
            return Task.done(Optional.empty());
        }
        return walk.poses(meter).then(poses -> {
            if (poses.size() > 1) {
                steps.add(Step.walk(poses));
                robot = poses.get(poses.size() - 1);
            }
            if (last) {
                return Task.done(Optional.of(steps));
            }
            manipulate(approach);
            return this;
        });
    }

    private TileState state() {
        if (bodies == null) {
            bodies = new TileState(floor);
        }
        return bodies;
    }

    private Point approach(int held) {
        TileState state = state();
        TileLattice lattice = tiles.floor().lattice();
        return tiles.holds()
                .approach(
                        tiles.floor().kind(held),
                        lattice.x(state.tile(held)) - lattice.x(tile),
                        lattice.y(state.tile(held)) - lattice.y(tile));
    }

    private Pose holding(Point approach) {
        Pose centre = tiles.robotOn(tile);
        return Pose.of(centre.x() + approach.x(), centre.y() + approach.y(), centre.heading());
    }

    /** Adds the step in which one load is moved. */
    private void manipulate(Point approach) {
        TileState state = state();
        TileLattice lattice = tiles.floor().lattice();
        state.canMove(tile, route.held(next), route.direction(next));
        int[] load = state.load().toArray();
        int from = tile;
        Ints corners = Ints.of(tile);
        int heading = route.direction(next);
        while (next < route.size() && route.held(next) == load[0] && keeps(load)) {
            if (route.direction(next) != heading) {
                corners.add(tile);
            }
            heading = route.direction(next++);
            state.shift(heading);
            tile = lattice.next(tile, heading);
        }
        corners.add(tile);
        List<Pose> path = new ArrayList<>();
        for (int corner : corners.toArray()) {
            path.add(tiles.frame().shifted(robot, from, corner));
        }
        List<Step.Move> moved = new ArrayList<>();
        for (int body : load) {
            List<Pose> own = new ArrayList<>();
            for (int corner : corners.toArray()) {
                own.add(tiles.bodyOn(body, state.tile(body) - tile + corner));
            }
            moved.add(new Step.Move(tiles.obstacle(body).id(), own));
            if (collider != null) {
                collider.layout().place(body, own.get(own.size() - 1));
            }
        }
        steps.add(new Step(path, moved));
        robot = holding(approach);
    }

    private boolean keeps(int[] load) {
        TileState state = state();
        return state.canMove(tile, load[0], route.direction(next))
                && Arrays.equals(state.load().toArray(), load);
    }
}
