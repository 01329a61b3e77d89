package dev.namo.geometry;

import dev.namo.api.Meter;
import dev.namo.api.Point;
import dev.namo.api.internal.Tolerances;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.traffic.Reservations;
import dev.namo.geometry.traffic.TeamBodies;
import dev.namo.geometry.traffic.TimedTrack;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The order in which the robots of a team pass each place that they share, which keeps them safe however late they run
 * (the action dependency graph of Hönig and others, 2019).
 *
 * <p>Give each robot a <i>clock</i>: the time of the plan that it has got to. It may run slowly or stop, but never
 * beyond {@link #limit}. Then no two bodies meet, an object is where the next robot expects it, and some robot can
 * always go on. It is immutable.
 */
public final class PassingOrder {
    /** Bodies that are nearer than this, in metres, while both move pass in no order. */
    private static final double SHORTEST = Tolerances.OVERLAP;

    private final Map<String, List<Passing>> bySecond = new LinkedHashMap<>();

    /**
     * One robot, or its load, uses a place before another does.
     *
     * @param leaves the time on the first's clock at which it is through
     * @param enters the time on the second's clock at which it must wait for that; never before {@code leaves}
     * @param place where the first is
     */
    public record Passing(String first, double leaves, String second, double enters, Point place) {}

    private PassingOrder(TeamProblem team, TeamPlan plan, Meter meter) {
        TeamBodies bodies = new TeamBodies(team, Tolerances.OVERLAP, meter);
        Reservations table = new Reservations(team);
        List<Passing> all = new ArrayList<>();
        for (TeamMember member : team.members()) {
            int robot = bySecond.size();
            bySecond.put(member.id(), new ArrayList<>());
            // A rest needs no order of its own, since the moves before and after it cover its place.
            plan.scheduleOf(member.id()).entries().stream()
                    .flatMap(entry -> bodies.legs(robot, entry).stream())
                    .filter(leg -> leg.travel() > 0)
                    .flatMap(leg -> leg.pieces().stream())
                    .forEach(piece -> {
                        table.meeting(piece, 0, 0).forEach(other -> order(team, piece, other, all));
                        table.add(piece);
                    });
        }
        all.sort(Comparator.comparingDouble(Passing::enters).thenComparingDouble(passing -> -passing.leaves()));
        Map<List<String>, Double> awaited = new HashMap<>();
        for (Passing passing : all) {
            List<String> robots = List.of(passing.first(), passing.second());
            if (passing.leaves() > awaited.getOrDefault(robots, -1.0)) {
                awaited.put(robots, passing.leaves());
                of(passing.second()).add(passing);
            }
        }
    }

    /**
     * The order of a valid plan. One that the library made always has one.
     *
     * @throws IllegalArgumentException if two robots move in touch with each other, so that neither could be late
     */
    public static PassingOrder of(TeamProblem team, TeamPlan plan) {
        return PlanValidator.uninterrupted(meter -> new PassingOrder(team, plan, meter));
    }

    /** Halves two pieces that share some floor until each pair of parts is apart in time or in space. */
    private static void order(TeamProblem team, TimedTrack a, TimedTrack b, List<Passing> into) {
        TimedTrack first = a.start() <= b.start() ? a : b;
        TimedTrack second = a.start() <= b.start() ? b : a;
        Passing passing = new Passing(
                team.members().get(first.actor().robot()).id(),
                first.end(),
                team.members().get(second.actor().robot()).id(),
                second.start(),
                first.track().to().position());
        if (first.end() <= second.start()) {
            into.add(passing);
            return;
        }
        if (a.travel() + b.travel() < SHORTEST || a.start() == a.end() || b.start() == b.end()) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "\"%s\" and \"%s\" pass %s together at %.2f s, so neither is first",
                    passing.first(),
                    passing.second(),
                    passing.place(),
                    passing.enters()));
        }
        TimedTrack longer = a.travel() >= b.travel() ? a : b;
        TimedTrack other = a.travel() >= b.travel() ? b : a;
        double half = (longer.start() + longer.end()) / 2;
        for (TimedTrack part : List.of(longer.part(longer.start(), half), longer.part(half, longer.end()))) {
            if (part.outline().meets(other.outline(), Math.max(part.gap(), other.gap()))) {
                order(team, part, other, into);
            }
        }
    }

    /**
     * Where a robot comes after another, in the order in which it gets there. Those that earlier ones imply are left
     * out.
     */
    public List<Passing> passingsOf(String id) {
        return Collections.unmodifiableList(of(id));
    }

    private List<Passing> of(String id) {
        List<Passing> passings = bySecond.get(id);
        if (passings == null) {
            throw new IllegalArgumentException("no robot of the team has the id \"" + id + "\"");
        }
        return passings;
    }

    /**
     * The time up to which a robot's clock may now run, which is infinite once it need wait for nobody.
     *
     * @param clocks each robot's clock by its id; one that is left out has not started
     */
    public double limit(String id, Map<String, Double> clocks) {
        for (Passing passing : of(id)) {
            if (clocks.getOrDefault(passing.first(), 0.0) < passing.leaves()) {
                return passing.enters();
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
