package dev.namo.geometry.validation;

import dev.namo.api.Pose;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.collision.Track;
import dev.namo.geometry.traffic.Encounter;
import dev.namo.geometry.traffic.NearPairs;
import dev.namo.geometry.traffic.TeamBodies;
import dev.namo.geometry.traffic.TimedTrack;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rules between the bodies of a team that ever move: each is in one place at a time, and no two come too near. */
final class SeparationCheck {
    private static final double SAME_TIME = 1e-6;

    private final TeamProblem team;
    private final TeamPlan plan;
    private final TeamBodies bodies;
    private final Encounter encounter = new Encounter();
    private final SlipTotal slips = new SlipTotal();

    /** Each body's legs from the start for ever, the robots' first. */
    private final List<List<TimedTrack>> histories = new ArrayList<>();

    /** The legs on which each object is moved, by its index. */
    private final Map<Integer, List<TimedTrack>> carried = new TreeMap<>();

    /**
     * For each two bodies that start in an overlap, by their indices, the time until which they were seen to stay so.
     */
    private final Map<Long, Double> overlapUntil = new HashMap<>();

    private @Nullable NearPairs nearPairs;
    private boolean pastFirstInterval;

    /** The leg that a broken rule is put down to. */
    private @Nullable TimedTrack blamed;

    SeparationCheck(TeamProblem team, TeamPlan plan, TeamBodies bodies) {
        this.team = team;
        this.plan = plan;
        this.bodies = bodies;
    }

    boolean isFinished() {
        return nearPairs != null && !nearPairs.hasNext();
    }

    /** Reads one more robot's legs, or checks one more short time. */
    Optional<Fault> advance() {
        try {
            if (nearPairs != null) {
                nearPairs.next(this::keepApart);
                pastFirstInterval = true;
            } else if (histories.size() < team.members().size()) {
                addRobot(histories.size());
            } else {
                carried.forEach(this::addObject);
                nearPairs = new NearPairs(histories);
            }
            return Optional.empty();
        } catch (BrokenRule broken) {
            return Optional.of(broken.at(stepOf(Objects.requireNonNull(blamed))));
        }
    }

    private void addRobot(int robot) {
        TeamMember member = team.members().get(robot);
        List<TimedTrack> own = new ArrayList<>();
        for (Schedule.Entry entry : plan.scheduleOf(member.id()).entries()) {
            // A step of one pose has no leg, but still says where its objects are.
            List<TimedTrack> legs = entry.times().size() == 1
                    ? bodies.legs(robot, entry.step(), 0, 0, entry.start(), entry.end())
                    : bodies.legs(robot, entry);
            for (TimedTrack leg : legs) {
                if (leg.isRobot()) {
                    own.add(leg);
                } else {
                    carried.computeIfAbsent(leg.actor().movable(), key -> new ArrayList<>())
                            .add(leg);
                }
            }
        }
        histories.add(withRests(bodies.robotAtRest(robot, member.start(), 0, 0), own));
    }

    private void addObject(int movable, List<TimedTrack> legs) {
        legs.sort(Comparator.comparingDouble(TimedTrack::start).thenComparingDouble(TimedTrack::end));
        Pose start = team.world().movables().get(movable).pose();
        histories.add(withRests(bodies.objectAtRest(movable, start, 0, 0), legs));
    }

    /** A body's moves with the rests between and after them. Each move must start when and where the last one ended. */
    private List<TimedTrack> withRests(TimedTrack first, List<TimedTrack> moves) {
        List<TimedTrack> legs = new ArrayList<>(List.of(first));
        TimedTrack last = first;
        for (TimedTrack leg : moves) {
            Pose stands = last.track().to();
            blamed = leg;
            if (leg.start() < last.end() - SAME_TIME) {
                throw new BrokenRule(
                        Rule.CONTINUITY,
                        "%s is in two hands at %.2f s, near %s: also %s",
                        bodies.name(leg),
                        leg.start(),
                        stands.position(),
                        bodies.name(last));
            }
            if (!SlipTotal.areSame(stands, leg.track().from())) {
                throw new BrokenRule(
                        Rule.CONTINUITY,
                        "%s jumps from %s to %s at %.2f s",
                        bodies.name(leg),
                        stands,
                        leg.track().from(),
                        leg.start());
            }
            // A robot's own slips have been counted with its steps.
            if (!leg.isRobot()) {
                slips.add(stands.distanceTo(leg.track().from()));
            }
            if (leg.start() > last.end()) {
                legs.add(new TimedTrack(
                        first.actor(), Track.linear(stands, stands), /* start= */ last.end(), /* end= */ leg.start()));
            }
            legs.add(leg);
            last = leg;
        }
        legs.add(new TimedTrack(
                first.actor(),
                Track.linear(last.track().to(), last.track().to()),
                last.end(),
                Double.POSITIVE_INFINITY));
        return legs;
    }

    /** Checks two bodies from a leg of each on, for as long as their legs start before a time. */
    private void keepApart(int one, int first, int other, int theirFirst, double until) {
        List<TimedTrack> ours = histories.get(one);
        List<TimedTrack> theirs = histories.get(other);
        long pair = ((long) one << Integer.SIZE) + other;
        if (!pastFirstInterval
                && Encounter.mayMeet(ours.get(0), theirs.get(0))
                && encounter.overlapAt(ours.get(0), theirs.get(0), 0)) {
            overlapUntil.put(pair, 0.0);
        }
        boolean overlappedAtStart = !overlapUntil.isEmpty() && overlapUntil.containsKey(pair);
        int i = first;
        int j = theirFirst;
        while (i < ours.size() && j < theirs.size()) {
            TimedTrack a = ours.get(i);
            TimedTrack b = theirs.get(j);
            double start = Math.max(a.start(), b.start());
            double end = Math.min(a.end(), b.end());
            if (start >= until || Double.isInfinite(end)) {
                return;
            }
            boolean stillOverlap = overlappedAtStart && start <= overlapUntil.getOrDefault(pair, -1.0) + SAME_TIME;
            boolean moves =
                    start < end && (stillOverlap || Encounter.mayMeet(a, b, start, end)) && a.travel() + b.travel() > 0;
            // PlanCheck holds a robot and its own load to their rules.
            if (moves && a.actor().robot() != b.actor().robot()) {
                keepApart(a.part(start, end), b.part(start, end), stillOverlap);
            }
            if (stillOverlap && (!moves || encounter.overlapAt(a, b, end))) {
                overlapUntil.merge(pair, end, Math::max);
            }
            if (a.end() == end) {
                i++;
            }
            if (b.end() == end) {
                j++;
            }
        }
    }

    private void keepApart(TimedTrack a, TimedTrack b, boolean stillOverlap) {
        double time = stillOverlap
                ? encounter.firstBeyond(a, b, team.shared().overlap())
                : encounter.first(a, b, !isAtBumper(a, b));
        if (!Double.isNaN(time)) {
            TimedTrack mover = a.travel() > 0 ? a : b;
            blamed = mover;
            boolean hits = stillOverlap || !Double.isNaN(encounter.first(a, b, false));
            throw new BrokenRule(
                    Rule.COLLISION,
                    "%s %s %s at %.2f s, near %s",
                    bodies.name(mover),
                    hits ? "hits" : "comes within the clearance of",
                    bodies.name(a.travel() > 0 ? b : a),
                    time,
                    mover.part(time, time).track().from().position());
        }
    }

    /** Whether a robot with a bare bumper moves an object in this step or one beside it, and so needs no clearance. */
    private boolean isAtBumper(TimedTrack robot, TimedTrack object) {
        if (!robot.isRobot() || object.isRobot()) {
            return false;
        }
        TeamMember member = team.members().get(robot.actor().robot());
        if (member.robot().reach() > member.robot().clearance()) {
            return false;
        }
        List<Step> steps = plan.scheduleOf(member.id()).steps();
        int step = stepOf(robot);
        return steps.subList(Math.max(0, step - 1), Math.min(steps.size(), step + 2)).stream()
                .flatMap(adjacent -> adjacent.moved().stream())
                .anyMatch(move -> bodies.indexOf(move.id()) == object.actor().movable());
    }

    private int stepOf(TimedTrack leg) {
        List<Schedule.Entry> entries =
                plan.scheduleOf(team.members().get(leg.actor().robot()).id()).entries();
        int step = 0;
        while (step + 1 < entries.size() && entries.get(step + 1).start() <= leg.start()) {
            step++;
        }
        return step;
    }
}
