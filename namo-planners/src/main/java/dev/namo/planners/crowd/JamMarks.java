package dev.namo.planners.crowd;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The places where shoving has jammed. They cost more, and more again with each jam, so that agents try another spot on
 * the piece and in the end another door. A mark goes when its piece has moved off, or after a while.
 */
final class JamMarks {
    private static final double FIRST_COST = 4;
    private static final double MOST_COST = 1000;
    private static final double SECONDS_KEPT = 20;

    /** The share of a mark's cost that its whole piece takes on. */
    private static final double PIECE_SHARE = 0.5;

    private final List<Mark> marks = new ArrayList<>();
    private final double radius;

    /** A disc as wide as an agent. */
    static final class Mark {
        final Vector place = new Vector();

        /** What it adds to a metre. */
        double cost;

        private final @Nullable Piece piece;
        private final Vector pieceCentre = new Vector();
        private double age;
        private int jams;

        private Mark(double x, double y, @Nullable Piece piece) {
            this.piece = piece;
            place.set(x, y);
            if (piece != null) {
                pieceCentre.set(piece.centre);
            }
        }
    }

    JamMarks(double radius) {
        this.radius = radius;
    }

    int size() {
        return marks.size();
    }

    Mark get(int index) {
        return marks.get(index);
    }

    /** What the jams on a piece add to each metre through it. */
    double penalty(Piece piece) {
        double penalty = 0;
        for (int i = 0; i < marks.size(); i++) {
            if (marks.get(i).piece == piece) {
                penalty += PIECE_SHARE * marks.get(i).cost;
            }
        }
        return penalty;
    }

    /** How often agents have jammed on a piece where it stands. */
    int count(Piece piece) {
        int count = 0;
        for (int i = 0; i < marks.size(); i++) {
            if (marks.get(i).piece == piece) {
                count += marks.get(i).jams;
            }
        }
        return count;
    }

    /** Marks the floor just ahead of an agent that cannot get on. */
    void add(CrowdAgent agent, CostGrid grid) {
        double ahead = radius / agent.preferred.length();
        double x = agent.position.x + ahead * agent.preferred.x;
        double y = agent.position.y + ahead * agent.preferred.y;
        Mark mark = find(x, y, agent.pushed);
        if (mark == null) {
            mark = new Mark(x, y, agent.pushed);
            marks.add(mark);
        }
        mark.cost = Math.min(MOST_COST, Math.max(FIRST_COST, 2 * mark.cost));
        mark.age = 0;
        mark.jams++;
        redraw(mark, grid);
    }

    private @Nullable Mark find(double x, double y, @Nullable Piece piece) {
        for (Mark mark : marks) {
            if (mark.piece == piece && mark.place.distanceTo(x, y) < radius) {
                return mark;
            }
        }
        return null;
    }

    /** Drops the marks that no longer hold. */
    void age(double seconds, Scenery scenery, CostGrid grid) {
        for (int i = marks.size() - 1; i >= 0; i--) {
            Mark mark = marks.get(i);
            Piece piece = mark.piece;
            mark.age += seconds;
            boolean movedOff = piece != null
                    && (scenery.find(piece.id()) != piece || piece.centre.distanceTo(mark.pieceCentre) > radius);
            if (movedOff || mark.age > SECONDS_KEPT) {
                marks.remove(i);
                redraw(mark, grid);
            }
        }
    }

    private void redraw(Mark mark, CostGrid grid) {
        grid.redraw(mark.place, radius, false);
        if (mark.piece != null) {
            grid.redraw(mark.piece);
        }
    }
}
