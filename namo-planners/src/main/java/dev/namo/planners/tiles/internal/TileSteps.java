package dev.namo.planners.tiles.internal;

import dev.namo.api.Costs;
import dev.namo.api.Goal;
import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns a route on tiles into a plan's steps, one in each step of the task. For a robot in free motion it adds the way
 * onto the tiles, up to each hold and off to the goal, and pulls the walks straight. The result is empty if the way off
 * to the goal is blocked.
 */
final class TileSteps implements Task<Optional<List<Step>>> {
    /** The most tiles that a straightened piece of a walk spans. Longer ones are shorter, and slower to test. */
    private static final int LONGEST_SHORTCUT = 32;

    private final TileTranslation tiles;
    private final Problem problem;
    private final TileRoute route;
    private final boolean arrives;
    private final Meter meter;
    private final TileState state;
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
    TileSteps(TileTranslation tiles, TileFloor floor, TileRoute route, boolean arrives, Meter meter) {
        this.tiles = tiles;
        this.problem = tiles.problem();
        this.route = route;
        this.arrives = arrives;
        this.meter = meter;
        state = new TileState(floor);
        collider = tiles.isInferred() ? new Collider(problem, meter) : null;
        robot = problem.start();
        tile = tiles.floor().start();
    }

    @Override
    public Task<Optional<List<Step>>> step() {
        int first = next;
        List<Pose> walk = new ArrayList<>(List.of(robot));
        if (next == 0 || (next < route.size() ? route.held(next) == TileRoute.NOTHING : problem.hasGoal())) {
            extend(walk, tiles.robotOn(tile));
        }
        for (; next < route.size() && route.held(next) == TileRoute.NOTHING; next++) {
            tile = tiles.floor().lattice().next(tile, route.direction(next));
            if (collider != null || endsRun(next)) {
                walk.add(tiles.robotOn(tile));
            }
        }
        boolean last = next == route.size();
        if (last && arrives && !finish(walk)) {
            return Task.done(Optional.empty());
        }
        Point approach = last ? Point.of(0, 0) : approach(route.held(next));
        if (!last && holding(approach).distanceTo(walk.get(walk.size() - 1)) > TileFrame.SAME) {
            extend(walk, tiles.robotOn(tile));
            extend(walk, holding(approach));
        }
        if (walk.size() > 1) {
            steps.add(Step.walk(collider == null ? walk : straightened(walk, collider)));
            robot = walk.get(walk.size() - 1);
        }
        if (!last) {
            manipulate(approach);
        }
        meter.expand(1 + (next - first) / (collider == null ? Byte.SIZE : 1));
        return last ? Task.done(Optional.of(steps)) : this;
    }

    private boolean endsRun(int index) {
        return index + 1 == route.size()
                || route.held(index + 1) != route.held(index)
                || route.direction(index + 1) != route.direction(index);
    }

    private static void extend(List<Pose> walk, Pose pose) {
        if (pose.distanceTo(walk.get(walk.size() - 1)) > TileFrame.SAME) {
            walk.add(pose);
        }
    }

    private Point approach(int held) {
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
        TileLattice lattice = tiles.floor().lattice();
        state.canMove(tile, route.held(next), route.direction(next));
        int[] load = state.load().toArray();
        int from = tile;
        Ints corners = Ints.of(tile);
        int heading = route.direction(next);
        for (; next < route.size() && route.held(next) == load[0] && keeps(load); next++) {
            if (route.direction(next) != heading) {
                corners.add(tile);
            }
            heading = route.direction(next);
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
            moved.add(new Step.Move(problem.world().movables().get(body).id(), own));
            if (collider != null) {
                collider.layout().place(body, own.get(own.size() - 1));
            }
        }
        steps.add(new Step(path, moved));
        robot = holding(approach);
    }

    private boolean keeps(int[] load) {
        return state.canMove(tile, load[0], route.direction(next))
                && Arrays.equals(state.load().toArray(), load);
    }

    /** Goes on from the last tile to a goal that lies off its centre, or asks for another heading. */
    private boolean finish(List<Pose> walk) {
        Pose end = walk.get(walk.size() - 1);
        Goal near = null;
        for (Goal goal : problem.goals()) {
            if (goal.isMetBy(end, problem.tolerance() + TileOutline.TOUCHING)) {
                return true;
            }
            near = tiles.robotNear(goal.position().x(), goal.position().y()) == tile ? goal : near;
        }
        if (near == null || collider == null) {
            return true;
        }
        Pose there = Pose.of(near.position().x(), near.position().y(), end.heading());
        Pose turned = there.withHeading(near.heading().orElse(end.heading()));
        // A half turn needs a pose on the way.
        for (Pose pose : List.of(there, there.toward(turned, 0.5), turned)) {
            if (pose.distanceTo(end) + Math.abs(end.turnTo(pose)) > TileFrame.SAME) {
                if (!collider.isFree(end, pose)) {
                    return false;
                }
                walk.add(pose);
                end = pose;
            }
        }
        return true;
    }

    /** Goes from each pose straight to the last of those after it that can be seen, unless that costs more. */
    private List<Pose> straightened(List<Pose> walk, Collider space) {
        Costs costs = problem.costs();
        List<Pose> straight = new ArrayList<>(List.of(walk.get(0)));
        for (int from = 0, to = 1; to < walk.size(); to++) {
            boolean goesOn = to + 1 < walk.size()
                    && walk.get(to + 1).heading() == walk.get(from).heading()
                    && (isInLine(walk.get(from), walk.get(to), walk.get(to + 1))
                            || (to - from < LONGEST_SHORTCUT
                                    && space.isFree(walk.get(from), walk.get(to + 1))
                                    && (costs.isUniform()
                                            || costs.travel(walk.get(from), walk.get(to + 1))
                                                    <= costs.travel(walk.get(from), walk.get(to))
                                                            + costs.travel(walk.get(to), walk.get(to + 1)))));
            if (!goesOn) {
                straight.add(walk.get(to));
                from = to;
            }
        }
        return straight;
    }

    private static boolean isInLine(Pose a, Pose b, Pose c) {
        return a.distanceTo(b) + b.distanceTo(c) - a.distanceTo(c) < 1e-12 * a.distanceTo(c);
    }
}
