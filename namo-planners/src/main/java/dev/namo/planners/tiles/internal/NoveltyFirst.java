package dev.namo.planners.tiles.internal;

import dev.namo.geometry.search.Frontier;

/**
 * The order of best-first width search (Lipovetzky and Geffner, 2017). A push comes first if it puts a body where none
 * like it has been at that distance from the targets, and next if it does so for a pair of bodies.
 */
final class NoveltyFirst implements PushOrder {
    private static final double PER_NOVELTY = 1e6;

    private final TileState state;
    private final int[] classes;
    private final StateTable seen = new StateTable(false);
    private final Frontier frontier = new Frontier();

    NoveltyFirst(TileProblem problem, TileState state, TargetDistances distances, int[] classes) {
        this.state = state;
        this.classes = classes;
    }

    @Override
    public boolean countsCost() {
        return false;
    }

    @Override
    public int next() {
        return frontier.isEmpty() ? -1 : frontier.pop();
    }

    @Override
    public void enter(int moves, TileRegion region) {}

    @Override
    public double cost(int direction) {
        return 0;
    }

    @Override
    public void add(int node, int tile, int direction, int moves, double cost) {
        int novelty = 3;
        for (int k = 0; k < state.load().size(); k++) {
            int body = state.load().get(k);
            long atom = StateTable.mix(-2, moves) + StateTable.mix(classes[body], state.tile(body));
            novelty = seen.improve(atom + StateTable.mix(-1, direction), 0) ? 1 : novelty;
            for (int other = 0; other < classes.length; other++) {
                if (other != body && seen.improve(atom + StateTable.mix(classes[other], state.tile(other)), 0)) {
                    novelty = Math.min(novelty, 2);
                }
            }
        }
        frontier.push(novelty * PER_NOVELTY + moves, node);
    }
}
