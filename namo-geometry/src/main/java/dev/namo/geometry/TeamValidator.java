package dev.namo.geometry;

import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.traffic.Encounter;
import dev.namo.geometry.traffic.TeamBodies;
import dev.namo.geometry.traffic.TimedTrack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks the plans of teams in continuous time. Each robot's steps obey the rules of {@link PlanValidator}, its speed
 * and its rate of turn. An object is moved by one robot at a time, from where it was left. No two bodies overlap at any
 * moment, and a robot keeps its clearance from the other robots and their loads too.
 */
public final class TeamValidator {
    /** A robot may be this many times as fast as its limits. */
    private static final double FASTER = 1.01;

    private final TeamProblem team;
    private final TeamPlan plan;
    private final Meter meter;
    private final TeamBodies bodies;
    private final SeparationCheck separation;
    private int replayed;
    private int arrived;
    private @Nullable Layout atTheEnd;
    private Optional<Violation> violation = Optional.empty();

    private TeamValidator(TeamProblem team, TeamPlan plan, Meter meter) {
        this.team = team;
        this.plan = TeamPlan.of(team, plan.schedules());
        this.meter = meter;
        bodies = new TeamBodies(team, Slack.OVERLAP, meter);
        plan.movedObjects().forEach(id -> bodies.lift(bodies.indexOf(id)));
        separation = new SeparationCheck(team, this.plan, bodies);
    }

    /**
     * A rule that a plan breaks, or nothing if it is a valid solution. The message names the robots and the place, and
     * the step is one of the first that it names.
     *
     * @throws IllegalArgumentException if the plan has a robot or moves an object that the team does not have
     */
    public static Optional<Violation> check(TeamProblem team, TeamPlan plan) {
        return PlanValidator.uninterrupted(meter -> check(team, plan, meter));
    }

    /**
     * The same for a planner that must keep to its budget. It counts no expansions.
     *
     * @throws BudgetExhaustedException if the time ends, or the search is cancelled
     */
    public static Optional<Violation> check(TeamProblem team, TeamPlan plan, Meter meter) {
        TeamValidator validator = start(team, plan, meter);
        boolean goesOn = true;
        while (goesOn) {
            goesOn = validator.advance();
        }
        return validator.violation();
    }

    /** The same check, not yet begun, for a planner that works in slices. One thread uses it. */
    public static TeamValidator start(TeamProblem team, TeamPlan plan, Meter meter) {
        return new TeamValidator(team, plan, meter);
    }

    /**
     * Checks one more robot, or one more short time of them all, and says whether there is more to check.
     *
     * @throws BudgetExhaustedException if the time ends, or the search is cancelled
     */
    public boolean advance() {
        int robots = team.members().size();
        if (violation.isPresent() || arrived > robots) {
            return false;
        }
        meter.check();
        if (replayed < robots) {
            violation = checkSteps(replayed++);
        } else if (!separation.isFinished()) {
            violation = separation.advance();
        } else {
            violation = arrived < robots ? checkArrival(team.members().get(arrived)) : checkTargets();
            arrived++;
        }
        return true;
    }

    /** The broken rule that has been found so far, if any. */
    public Optional<Violation> violation() {
        return violation;
    }

    /**
     * Refuses a team with a robot that starts inside something or inside another robot, more deeply than the problem
     * {@linkplain Problem#overlap forgives}.
     *
     * @throws IllegalArgumentException naming the robots and the place
     */
    public static void requireLegalStart(TeamProblem team) {
        TeamBodies bodies = PlanValidator.uninterrupted(meter -> new TeamBodies(team, Slack.OVERLAP, meter));
        Encounter encounter = new Encounter();
        List<TimedTrack> earlier = new ArrayList<>();
        for (TeamMember member : team.members()) {
            Collider collider = bodies.collider(earlier.size());
            TimedTrack own = bodies.robotAtRest(earlier.size(), member.start(), 0, 0);
            String fault = collider.robotJammedIn() == Collider.NOTHING
                    ? null
                    : collider.describeOverlap(collider.robot(), member.start(), collider.robotJammedIn());
            for (int i = 0; i < earlier.size() && fault == null; i++) {
                TimedTrack other = earlier.get(i);
                double forgiven = team.shared().overlap();
                // Outlines that lie exactly on each other do not cross.
                double inscribed = collider.robot().inscribedRadius()
                        + bodies.collider(i).robot().inscribedRadius();
                boolean coincide =
                        member.start().distanceTo(team.members().get(i).start()) < inscribed / 2 - forgiven;
                if (coincide || (Encounter.mayMeet(other, own) && encounter.overlapAt(other, own, 0, forgiven))) {
                    fault = "overlaps the robot " + bodies.name(other);
                }
            }
            if (fault != null) {
                throw new IllegalArgumentException("the robot \"" + member.id() + "\" starts at "
                        + member.start().position() + ", where it " + fault);
            }
            earlier.add(own);
        }
    }

    /** Checks a robot against its own limits and all that never moves. */
    private Optional<Violation> checkSteps(int robot) {
        TeamMember member = team.members().get(robot);
        Schedule schedule = plan.scheduleOf(member.id());
        List<Step> steps = schedule.steps();
        Layout layout = bodies.collider(robot).layout();
        Replay replay =
                new Replay(team.tripOf(member.id()), bodies.collider(robot).allowingAllThatIsValid(), meter);
        Slack slack = new Slack();
        for (int index = 0; index < steps.size(); index++) {
            List<Step.Move> moves = steps.get(index).moved();
            try {
                moves.forEach(move ->
                        layout.place(bodies.indexOf(move.id()), move.path().get(0)));
                replay.take(steps, index);
                moves.forEach(move -> layout.lift(bodies.indexOf(move.id())));
                checkSpeed(member.robot(), schedule.entries().get(index), slack);
            } catch (BrokenRule broken) {
                return Optional.of(of(member, broken.at(index)));
            }
        }
        return Optional.empty();
    }

    private static void checkSpeed(Robot robot, Schedule.Entry entry, Slack slack) {
        for (int i = 1; i < entry.times().size(); i++) {
            Pose from = entry.step().robot().get(i - 1);
            Pose to = entry.step().robot().get(i);
            double seconds = FASTER * (entry.times().get(i) - entry.times().get(i - 1));
            double far = from.distanceTo(to) - robot.speed() * seconds;
            double round = Math.abs(from.turnTo(to)) - robot.turnRate() * seconds;
            if (Math.max(far, round) > Slack.DRIFT) {
                throw new BrokenRule(
                        Violation.Rule.DRIVE,
                        "the robot exceeds its %s between %s and %s, at %.2f s",
                        far > Slack.DRIFT ? "speed" : "turnRate",
                        from,
                        to,
                        entry.times().get(i));
            }
            slack.slip(Math.max(far, round * robot.radius()));
        }
    }

    private Layout layoutAtTheEnd() {
        if (atTheEnd == null) {
            atTheEnd = new Layout(plan.worldAt(plan.makespan()), Slack.OVERLAP);
        }
        return atTheEnd;
    }

    private Optional<Violation> checkArrival(TeamMember member) {
        List<Schedule.Entry> entries = plan.scheduleOf(member.id()).entries();
        Pose end = entries.isEmpty()
                ? member.start()
                : entries.get(entries.size() - 1).step().end();
        try {
            new ArrivalCheck(team.tripOf(member.id()), layoutAtTheEnd()).check(end);
            return Optional.empty();
        } catch (BrokenRule broken) {
            return Optional.of(of(member, broken.at(entries.size())));
        }
    }

    private Optional<Violation> checkTargets() {
        try {
            new ArrivalCheck(team.shared(), layoutAtTheEnd())
                    .check(team.shared().start());
            return Optional.empty();
        } catch (BrokenRule broken) {
            return Optional.of(broken.at(0));
        }
    }

    private static Violation of(TeamMember member, Violation broken) {
        return new Violation(broken.rule(), broken.step(), '"' + member.id() + "\": " + broken.message());
    }
}
