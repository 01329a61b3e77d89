package dev.namo.io.sokoban;

import dev.namo.api.Plan;
import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.api.internal.Tolerances;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Plays a plan's pushes by the rules of the game, and writes down the moves. */
public final class Lurd {
    private static final String WALKS = "lurd";
    private static final String PUSHES = "LURD";
    private static final double SAME = Tolerances.POSE;

    private final Board board;
    private final int[] steps;
    private final BitSet boxes;
    private final StringBuilder moves = new StringBuilder();
    private int player;

    private Lurd(Board board) {
        this.board = board;
        this.steps = Board.steps(board.columns());
        this.boxes = (BitSet) board.boxes().clone();
        this.player = board.player();
    }

    /** The moves of a plan. */
    public static String of(Board board, Plan plan) {
        Lurd lurd = new Lurd(board);
        for (Step step : plan.steps()) {
            require(step.moved().size() <= 1, "it moves several boxes at once");
            for (Step.Move move : step.moved()) {
                for (int i = 1; i < move.path().size(); i++) {
                    lurd.push(move.path().get(i - 1), move.path().get(i));
                }
            }
        }
        return lurd.moves.toString();
    }

    private void push(Pose from, Pose to) {
        int box = tile(from);
        int end = tile(to);
        boolean sideways = Math.abs(from.y() - to.y()) < SAME;
        require(sideways || Math.abs(from.x() - to.x()) < SAME, "it pushes a box aslant to " + to.position());
        int direction = (sideways ? 0 : 1) + (end > box ? 2 : 0);
        for (; box != end; box += steps[direction]) {
            require(boxes.get(box) && isFree(box + steps[direction]), "no box can go to " + to.position());
            walkTo(box - steps[direction]);
            boxes.clear(box);
            boxes.set(box + steps[direction]);
            player = box;
            moves.append(PUSHES.charAt(direction));
        }
    }

    private int tile(Pose pose) {
        int tile = board.tileAt(pose);
        require(
                tile >= 0 && board.centre(tile).distanceTo(pose) < SAME,
                "it has a box between tiles, at " + pose.position());
        return tile;
    }

    private boolean isFree(int tile) {
        return tile >= 0 && board.floor().get(tile) && !boxes.get(tile);
    }

    /** Searches from the end, so that each tile learns the step that leads there. */
    private void walkTo(int end) {
        Map<Integer, Integer> ways = new HashMap<>(Map.of(end, -1));
        Deque<Integer> open = new ArrayDeque<>(isFree(end) ? List.of(end) : List.of());
        while (!ways.containsKey(player)) {
            require(
                    !open.isEmpty(),
                    "the player cannot get to " + board.centre(end).position());
            int tile = open.remove();
            for (int direction = 0; direction < steps.length; direction++) {
                int before = tile - steps[direction];
                if (isFree(before) && ways.putIfAbsent(before, direction) == null) {
                    open.add(before);
                }
            }
        }
        while (player != end) {
            int direction = Objects.requireNonNull(ways.get(player));
            moves.append(WALKS.charAt(direction));
            player += steps[direction];
        }
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException("the plan breaks the rules of Sokoban: " + fault);
        }
    }
}
