package dev.namo.examples.properties;

import dev.namo.api.Obstacle;
import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.geometry.PlanValidator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;

/**
 * A breadth-first search for a robot with a step of one metre, which knows no rule: it tries every move with every load
 * nearby, and asks the validator. So it shares nothing with the planners, overlaps included.
 */
final class TileBruteForce {
    private static final int MOST_STATES = 60;

    /** Centres on neighbouring tiles are no farther apart than this. */
    private static final double NEIGHBOURS = 1.6;

    /** What it has found out. */
    enum Verdict {
        SOLVABLE,
        UNSOLVABLE,
        TOO_LARGE
    }

    private record State(List<Step> steps, Pose robot, World world) {
        List<Long> key() {
            List<Long> tiles = new ArrayList<>(List.of(tileOf(robot)));
            world.movables().forEach(object -> tiles.add(tileOf(object.pose())));
            return tiles;
        }

        private static long tileOf(Pose pose) {
            return 1000 * (long) Math.floor(pose.x()) + (long) Math.floor(pose.y());
        }
    }

    private TileBruteForce() {}

    static Verdict of(Problem problem) {
        State start = new State(List.of(), problem.start(), problem.world());
        Queue<State> open = new ArrayDeque<>(List.of(start));
        Set<List<Long>> seen = new HashSet<>(Set.of(start.key()));
        while (!open.isEmpty() && seen.size() <= MOST_STATES) {
            State state = open.remove();
            if (PlanValidator.check(problem, state.steps()).isEmpty()) {
                return Verdict.SOLVABLE;
            }
            for (Step step : moves(state, problem.robot().diagonal())) {
                List<Step> steps = new ArrayList<>(state.steps());
                steps.add(step);
                State next = new State(
                        steps,
                        step.end(),
                        Plan.of(state.world(), state.robot(), List.of(step)).finalWorld());
                if (!seen.contains(next.key())
                        && PlanValidator.checkSteps(problem, steps).isEmpty()) {
                    seen.add(next.key());
                    open.add(next);
                }
            }
        }
        return open.isEmpty() ? Verdict.UNSOLVABLE : Verdict.TOO_LARGE;
    }

    private static List<Step> moves(State state, boolean diagonal) {
        List<Step> moves = new ArrayList<>();
        for (int dx = -1; dx <= 1; dx++) {
            for (int dy = -1; dy <= 1; dy++) {
                int axes = Math.abs(dx) + Math.abs(dy);
                if (axes == 1 || (axes == 2 && diagonal)) {
                    moves.add(Step.walk(shifted(state.robot(), dx, dy)));
                }
                if (axes == 1) {
                    addWithLoads(state, dx, dy, moves);
                }
            }
        }
        return moves;
    }

    /** Adds a move with each object nearby, alone and with ever more of the row ahead of it. */
    private static void addWithLoads(State state, int dx, int dy, List<Step> moves) {
        for (Obstacle held : state.world().movables()) {
            List<Step.Move> load = new ArrayList<>();
            Obstacle next = held.pose().distanceTo(state.robot()) < NEIGHBOURS ? held : null;
            while (next != null) {
                List<Pose> path = shifted(next.pose(), dx, dy);
                load.add(new Step.Move(next.id(), path));
                moves.add(new Step(shifted(state.robot(), dx, dy), List.copyOf(load)));
                next = state.world().movables().stream()
                        .filter(ahead -> ahead.pose().distanceTo(path.get(1)) < 0.5)
                        .findFirst()
                        .orElse(null);
            }
        }
    }

    private static List<Pose> shifted(Pose from, int dx, int dy) {
        return List.of(from, Pose.of(from.x() + dx, from.y() + dy, from.heading()));
    }
}
