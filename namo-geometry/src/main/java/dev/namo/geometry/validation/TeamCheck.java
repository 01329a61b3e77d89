package dev.namo.geometry.validation;

import dev.namo.api.BudgetExhaustedException;
import dev.namo.api.Meter;
import dev.namo.api.Pose;
import dev.namo.api.Robot;
import dev.namo.api.Step;
import dev.namo.api.internal.Tolerances;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.collision.Collider;
import dev.namo.geometry.collision.Layout;
import dev.namo.geometry.traffic.TeamBodies;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks a team's plan a small part at a time, so that a planner can do it in slices. One thread uses it.
 *
 * <p>First each robot is checked alone, against its own limits and all that never moves. Then the bodies that move are
 * checked against each other, and last it is checked that every robot and object ends where it must.
 */
public final class TeamCheck {
    /** A robot may be this many times as fast as its limits. */
    private static final double SPEED_SLACK = 1.01;

    private enum Phase {
        EACH_ROBOT,
        SEPARATION,
        GOALS,
        TARGETS,
        FINISHED
    }

    private final TeamProblem team;
    private final TeamPlan plan;
    private final Meter meter;
    private final TeamBodies bodies;
    private final SeparationCheck separation;
    private Phase phase = Phase.EACH_ROBOT;

    /** The next robot, in the phases that take them one by one. */
    private int robot;

    private @Nullable Layout finalLayout;
    private Optional<Fault> fault = Optional.empty();

    /**
     * A check that has done nothing yet.
     *
     * @throws IllegalArgumentException if the plan has a robot or moves an object that the team does not have
     */
    public TeamCheck(TeamProblem team, TeamPlan plan, Meter meter) {
        this.team = team;
        this.plan = TeamPlan.of(team, plan.schedules());
        this.meter = meter;
        bodies = new TeamBodies(team, Tolerances.OVERLAP, meter);
        for (String id : plan.movedObjects()) {
            bodies.lift(bodies.indexOf(id));
        }
        separation = new SeparationCheck(team, this.plan, bodies);
    }

    /** Whether a rule is known to be broken, or everything has been checked. */
    public boolean isFinished() {
        return fault.isPresent() || phase == Phase.FINISHED;
    }

    /** The broken rule that has been found, if any. */
    public Optional<Fault> fault() {
        return fault;
    }

    /**
     * Checks one more robot, or one more short time of them all.
     *
     * @throws BudgetExhaustedException if the time ends, or the search is cancelled
     */
    public void advance() {
        meter.check();
        switch (phase) {
            case EACH_ROBOT -> {
                fault = checkAlone(team.members().get(robot));
                nextRobotOr(Phase.SEPARATION);
            }
            case SEPARATION -> {
                fault = separation.advance();
                if (separation.isFinished()) {
                    phase = Phase.GOALS;
                }
            }
            case GOALS -> {
                fault = checkGoal(team.members().get(robot));
                nextRobotOr(Phase.TARGETS);
            }
            case TARGETS -> {
                fault = checkTargets();
                phase = Phase.FINISHED;
            }
            case FINISHED -> throw new IllegalStateException("the check has finished");
        }
    }

    private void nextRobotOr(Phase nextPhase) {
        robot++;
        if (robot == team.members().size()) {
            robot = 0;
            phase = nextPhase;
        }
    }

    /** An object that ever moves is on this robot's floor only during the steps in which this robot moves it. */
    private Optional<Fault> checkAlone(TeamMember member) {
        Schedule schedule = plan.scheduleOf(member.id());
        List<Step> steps = schedule.steps();
        Collider collider = bodies.collider(robot);
        PlanCheck check = new PlanCheck(team.tripOf(member.id()), collider, meter);
        SlipTotal overSpeed = new SlipTotal();
        for (int index = 0; index < steps.size(); index++) {
            try {
                for (Step.Move move : steps.get(index).moved()) {
                    collider.layout()
                            .place(bodies.indexOf(move.id()), move.path().get(0));
                }
                check.take(steps, index);
                for (Step.Move move : steps.get(index).moved()) {
                    collider.layout().lift(bodies.indexOf(move.id()));
                }
                checkSpeed(member.robot(), schedule.entries().get(index), overSpeed);
            } catch (BrokenRule broken) {
                return Optional.of(broken.at(index).by(member.id()));
            }
        }
        return Optional.empty();
    }

    private static void checkSpeed(Robot robot, Schedule.Entry entry, SlipTotal slips) {
        for (int i = 1; i < entry.times().size(); i++) {
            Pose from = entry.step().robot().get(i - 1);
            Pose to = entry.step().robot().get(i);
            double seconds = SPEED_SLACK * (entry.times().get(i) - entry.times().get(i - 1));
            double excessDistance = from.distanceTo(to) - robot.speed() * seconds;
            double excessTurn = Math.abs(from.turnTo(to)) - robot.turnRate() * seconds;
            if (Math.max(excessDistance, excessTurn) > Tolerances.POSE) {
                throw new BrokenRule(
                        Rule.DRIVE,
                        "the robot exceeds its %s between %s and %s, at %.2f s",
                        excessDistance > Tolerances.POSE ? "speed" : "turnRate",
                        from,
                        to,
                        entry.times().get(i));
            }
            slips.add(Math.max(excessDistance, excessTurn * robot.radius()));
        }
    }

    private Optional<Fault> checkGoal(TeamMember member) {
        List<Schedule.Entry> entries = plan.scheduleOf(member.id()).entries();
        Pose end = entries.isEmpty()
                ? member.start()
                : entries.get(entries.size() - 1).step().end();
        try {
            new ArrivalCheck(team.tripOf(member.id()), finalLayout()).check(end);
            return Optional.empty();
        } catch (BrokenRule broken) {
            return Optional.of(broken.at(entries.size()).by(member.id()));
        }
    }

    /** The shared problem has the targets, and lets its robot end anywhere. */
    private Optional<Fault> checkTargets() {
        try {
            new ArrivalCheck(team.shared(), finalLayout()).check(team.shared().start());
            return Optional.empty();
        } catch (BrokenRule broken) {
            return Optional.of(broken.at(0));
        }
    }

    private Layout finalLayout() {
        if (finalLayout == null) {
            finalLayout = new Layout(plan.worldAt(plan.makespan()), Tolerances.OVERLAP);
        }
        return finalLayout;
    }
}
