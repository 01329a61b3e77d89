package dev.namo.planners.tree;

import dev.namo.planners.tree.Rectangles.Spot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Drops the moves on the rectangular map that were not needed, and makes others in one hold where it can. */
final class Pruning {
    private static final int HOLDS_TRIED = 4;

    private final Rectangles rectangles;
    private final Floor floor;

    Pruning(Rectangles rectangles, Floor floor) {
        this.rectangles = rectangles;
        this.floor = floor;
    }

    /** A state that has reached the goal in no more moves than one that has. */
    Slide of(Slide solved) {
        Slide best = solved;
        for (Slide before = null; best != before; ) {
            before = best;
            best = merged(dropped(best));
        }
        return best;
    }

    /** Tries to do without ever shorter runs of moves. The others still go to the same coordinates. */
    private Slide dropped(Slide solved) {
        Slide best = solved;
        for (int run = Math.max(1, best.history().size() / 2); run > 0; run /= 2) {
            for (int first = best.history().size() - run; first >= 0; first -= 1 + run / 2) {
                List<Slide> history = best.history();
                if (first + run <= history.size()) {
                    best = better(
                            finish(history.get(first).parent(), history.subList(first + run, history.size())), best);
                }
            }
        }
        return best;
    }

    /** Tries to make each move in the same hold as the next of its rectangle, at the time of either. */
    private Slide merged(Slide solved) {
        Slide best = solved;
        for (int first = 0; first < best.history().size() && !rectangles.pushes(); first++) {
            List<Slide> history = best.history();
            int last = first;
            while (last + 1 < history.size() && history.get(last + 1).keepsHold()) {
                last++;
            }
            int next = last + 1;
            while (next < history.size()
                    && history.get(next).movable() != history.get(first).movable()) {
                next++;
            }
            if (next < history.size()) {
                List<Slide> together = new ArrayList<>(history.subList(first, last + 1));
                together.add(history.get(next));
                List<Slide> between = history.subList(last + 1, next);
                List<Slide> after = history.subList(next + 1, history.size());
                Slide start = history.get(first).parent();
                best = better(
                        inOneHold(
                                start,
                                together,
                                Stream.concat(between.stream(), after.stream()).toList()),
                        best);
                best = between.isEmpty() ? best : better(inOneHold(repeat(start, between), together, after), best);
            }
        }
        return best;
    }

    private static Slide better(@Nullable Slide other, Slide best) {
        return other != null && other.moves() < best.moves() - 1e-9 ? other : best;
    }

    private @Nullable Slide inOneHold(Slide start, List<Slide> together, List<Slide> rest) {
        int movable = together.get(0).movable();
        floor.goTo(start);
        int tried = 0;
        for (Spot hold : floor.holds(movable, 0, 1)) {
            Slide state = start;
            for (int i = 0; i < together.size() && state != null; i++) {
                Spot from = i == 0 ? hold : state.robot();
                long by = distance(together.get(i), state);
                floor.place(state);
                state = fits(movable, from, together.get(i).axis(), by)
                        ? state.then(movable, from, together.get(i).axis(), by)
                        : null;
            }
            Slide finished = state == null ? null : finish(state, rest);
            if (finished != null || (state != null && ++tried == HOLDS_TRIED)) {
                return finished;
            }
        }
        return null;
    }

    private @Nullable Slide finish(Slide from, List<Slide> moves) {
        Slide state = repeat(from, moves);
        return floor.reaches(rectangles.goal()) ? state : null;
    }

    /** Makes those of some moves that can be made, until the goal is reached. The floor is left in that state. */
    private Slide repeat(Slide from, List<Slide> moves) {
        Slide state = from;
        floor.goTo(state);
        for (int i = 0; i < moves.size() && !floor.reaches(rectangles.goal()); i++) {
            state = repeat(state, moves.get(i));
            floor.goTo(state);
        }
        return state;
    }

    /** Takes a move's rectangle to the same coordinate, with the robot ending as near as can be to where it did. */
    private Slide repeat(Slide state, Slide move) {
        int movable = move.movable();
        int axis = move.axis();
        long by = distance(move, state);
        Spot wanted = move.robot().plus(axis, -by);
        boolean holding = state.movable() == movable && !rectangles.pushes();
        return Stream.concat(
                        floor.holds(movable, axis, Long.signum(by)).stream(),
                        Stream.of(state.robot()).filter(spot -> holding))
                .filter(hold -> fits(movable, hold, axis, by))
                .min(Comparator.comparingLong(hold -> holding && move.keepsHold() && hold.equals(state.robot())
                        ? -1
                        : Math.abs(hold.x() - wanted.x()) + Math.abs(hold.y() - wanted.y())))
                .map(hold -> state.then(movable, hold, axis, by))
                .orElse(state);
    }

    private static long distance(Slide move, Slide state) {
        return move.displacement(move.movable()).on(move.axis())
                - state.displacement(move.movable()).on(move.axis());
    }

    private boolean fits(int movable, Spot hold, int axis, long by) {
        int sign = Long.signum(by);
        return by != 0
                && floor.room(hold, movable, axis, sign) >= Math.abs(by)
                && floor.room(movable, axis, sign) >= Math.abs(by);
    }
}
