package dev.namo.planners.tiles.internal;

import dev.namo.api.Meter;
import dev.namo.geometry.search.Task;

/**
 * Drops the pushes that a plan does not need, by the action elimination of Nakhost and Müller (2010): it leaves one
 * out, and all that then can no longer be made, and sees whether the rest still solve the problem.
 */
final class PushElimination implements Task<PushList> {
    private static final int PUSHES_IN_A_STEP = 64;

    private final TileProblem problem;
    private final TileFloor floor;
    private final TargetDistances distances;
    private final TargetBound bound;
    private final Meter meter;
    private final TileRegion region;

    /** The state before the push that is left out, and that of the trial without it. */
    private final TileState before;

    private final TileState trial;
    private PushList pushes;
    private PushList kept = new PushList();
    private int agent;
    private int agentInTrial;
    private int leftOut;
    private int next;
    private long effort;

    /** An elimination that ends, with the best so far, once it has spent some expansions. */
    PushElimination(TileProblem problem, TargetDistances distances, PushList pushes, long effort, Meter meter) {
        this.problem = problem;
        this.floor = problem.floor();
        this.distances = distances;
        this.pushes = pushes;
        this.effort = effort;
        this.meter = meter;
        bound = new TargetBound(problem, distances);
        region = new TileRegion(floor);
        before = new TileState(floor);
        trial = new TileState(floor);
        agent = floor.start();
    }

    @Override
    public Task<PushList> step() {
        if (leftOut == pushes.size() || effort <= 0) {
            return Task.done(pushes);
        }
        int work = 1;
        if (region.prepare()) {
            boolean mayWork = next > leftOut || begin();
            for (; mayWork && next < pushes.size() && work < PUSHES_IN_A_STEP; next++) {
                work += attempt();
            }
            if (!mayWork || next == pushes.size()) {
                end(mayWork && solves());
            }
        }
        effort -= work;
        meter.expand(work);
        return this;
    }

    /** Starts a trial, unless it is plain that the body would never get to its target. */
    private boolean begin() {
        int held = pushes.held(leftOut);
        boolean mayWork =
                distances.nearest(held, before.tile(held)) == 0 || floor.rules().chain() > 1;
        int tile = floor.lattice().next(before.tile(held), pushes.direction(leftOut));
        for (int i = leftOut + 1; i < pushes.size() && !mayWork; i++) {
            tile = pushes.held(i) == held ? floor.lattice().next(tile, pushes.direction(i)) : tile;
            mayWork = tile == before.tile(held);
        }
        for (int body = 0; body < floor.bodies() && mayWork; body++) {
            trial.place(body, before.tile(body));
        }
        kept = new PushList();
        agentInTrial = agent;
        next = leftOut + 1;
        return mayWork;
    }

    /** Makes the next push in the trial if it can be made, and gives the expansions that this took. */
    private int attempt() {
        int tile = pushes.tile(next);
        int held = pushes.held(next);
        int direction = pushes.direction(next);
        if ((trial.holds(TileGeometry.AGENT, tile, held) >> direction & 1) == 0
                || !trial.canMove(tile, held, direction)) {
            return 0;
        }
        if (tile != agentInTrial) {
            region.flood(trial, agentInTrial);
        }
        int work =
                tile == agentInTrial ? 0 : 1 + (floor.bodies() + floor.lattice().words()) / Long.SIZE;
        if (tile == agentInTrial || region.contains(tile)) {
            trial.shift(direction);
            kept.add(tile, TileRoute.move(held, direction));
            agentInTrial = floor.lattice().next(tile, direction);
        }
        return work;
    }

    private boolean solves() {
        if (bound.moves(trial) != 0) {
            return false;
        }
        region.flood(trial, agentInTrial);
        return problem.isGoalIn(region);
    }

    private void end(boolean works) {
        if (works) {
            pushes = pushes.first(leftOut).followedBy(kept);
        } else {
            before.canMove(pushes.tile(leftOut), pushes.held(leftOut), pushes.direction(leftOut));
            before.shift(pushes.direction(leftOut));
            agent = floor.lattice().next(pushes.tile(leftOut), pushes.direction(leftOut));
            leftOut++;
        }
        next = leftOut;
    }
}
