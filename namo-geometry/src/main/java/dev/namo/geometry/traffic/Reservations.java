package dev.namo.geometry.traffic;

import dev.namo.api.Obstacle;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.collision.Box;
import dev.namo.geometry.collision.SweptOutline;
import dev.namo.geometry.search.Ints;
import dev.namo.geometry.search.LongIndex;
import java.util.ArrayList;
import java.util.List;

/**
 * A table of the floor that bodies cover and when, filed by squares that exist only once they are used. One thread uses
 * it.
 */
public final class Reservations {
    private final double side;
    private final LongIndex squares = new LongIndex();
    private final List<List<Claim>> filed = new ArrayList<>();
    private final Ints around = new Ints();
    private int queries;

    /** A short leg in the table. */
    public static final class Claim {
        private final TimedTrack leg;
        private final SweptOutline outline;
        private final double gap;
        // Copies of what a query reads of every claim, which saves it three trips to memory.
        private final double end;
        private final int robot;
        private final double x;
        private final double y;
        private final double reach;
        private int lastQuery;

        private Claim(TimedTrack leg) {
            this.leg = leg;
            outline = leg.outline();
            gap = leg.gap();
            end = leg.end();
            robot = leg.actor().robot();
            Box box = outline.box();
            x = (box.minX() + box.maxX()) / 2;
            y = (box.minY() + box.maxY()) / 2;
            reach = outline.reach() + gap;
        }
    }

    /** An empty table, with squares to suit the largest robot of a team. */
    public Reservations(TeamProblem team) {
        double largest = 0;
        for (TeamMember member : team.members()) {
            largest = Math.max(largest, member.robot().radius() + member.robot().clearance());
        }
        for (Obstacle movable : team.world().movables()) {
            largest = Math.max(largest, movable.shape().radiusOfGyration() / 8);
        }
        side = 4 * largest;
    }

    /** Files a rest, or one of a leg's {@linkplain TimedTrack#pieces pieces}. */
    public Claim add(TimedTrack piece) {
        Claim claim = new Claim(piece);
        findSquares(claim.outline.box(), claim.gap, true);
        for (int i = 0; i < around.size(); i++) {
            filed.get(around.get(i)).add(claim);
        }
        return claim;
    }

    /** Takes a claim back. */
    public void remove(Claim claim) {
        findSquares(claim.outline.box(), claim.gap, false);
        for (int i = 0; i < around.size(); i++) {
            List<Claim> claims = filed.get(around.get(i));
            claims.remove(claims.lastIndexOf(claim));
        }
    }

    /**
     * The legs in the table that come too near to the floor that a piece covers, whenever that is. Those of the piece's
     * own robot are left out.
     *
     * @param margin a gap to keep from robots and their loads on top of what is asked
     * @param since legs that end before this time are left out too
     */
    public List<TimedTrack> meeting(TimedTrack piece, double margin, double since) {
        Claim own = new Claim(piece);
        List<TimedTrack> met = new ArrayList<>();
        queries++;
        findSquares(own.outline.box(), own.gap + margin, false);
        for (int i = 0; i < around.size(); i++) {
            for (Claim claim : filed.get(around.get(i))) {
                double reach = own.reach + claim.reach + margin;
                if (claim.end >= since
                        && claim.lastQuery != queries
                        && claim.robot != own.robot
                        && (claim.x - own.x) * (claim.x - own.x) + (claim.y - own.y) * (claim.y - own.y)
                                <= reach * reach) {
                    claim.lastQuery = queries;
                    if (own.outline.meets(
                            claim.outline, Math.max(own.gap, claim.gap) + (claim.robot < 0 ? 0 : margin))) {
                        met.add(claim.leg);
                    }
                }
            }
        }
        return met;
    }

    private void findSquares(Box box, double gap, boolean making) {
        around.clear();
        long right = square(box.maxX() + gap);
        long bottom = square(box.minY() - gap);
        long top = square(box.maxY() + gap);
        for (long x = square(box.minX() - gap); x <= right; x++) {
            for (long y = bottom; y <= top; y++) {
                long key = (x << Integer.SIZE) + y;
                int index = making ? squares.put(key) : squares.indexOf(key);
                if (index == filed.size()) {
                    filed.add(new ArrayList<>());
                }
                if (index >= 0) {
                    around.add(index);
                }
            }
        }
    }

    private long square(double coordinate) {
        return (long) Math.floor(coordinate / side);
    }
}
