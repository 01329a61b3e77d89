package dev.namo.control.loop;

import dev.namo.api.Outcome;
import dev.namo.api.Planner;
import dev.namo.api.Problem;
import dev.namo.api.Status;
import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.control.execution.Measurement;
import dev.namo.control.internal.Check;
import dev.namo.control.routing.Margins;
import dev.namo.control.trajectory.internal.PacedTeam;
import dev.namo.geometry.PassingOrder;
import dev.namo.geometry.TeamValidator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * A {@link Controller} for each robot of a team, which follows the team's plan and holds to its {@link PassingOrder}.
 * Each robot brakes in time for a place that another has yet to leave, so any of them may be late by any amount.
 *
 * <pre>{@code
 * TeamController.Builder builder = TeamController.builder(team);
 * TeamPlan plan = new TeamPlanner().plan(builder.withMargins(), budget).orElseThrow();
 * TeamController fleet = builder.follow(plan);
 * MotionCommand command = fleet.update("porter", robot.now(), robot.measure());   // in each cycle of each robot
 * }</pre>
 *
 * <p>Robots that each have a computer build one from the same team and plan, {@linkplain #update update} only their own
 * robot, and pass its {@link #progress} to the others' {@link #report}. A message that is late or lost only makes a
 * robot wait. The robots go round nothing: one whose way is shut waits, and so do those that come after it. One thread
 * uses it at a time.
 */
public final class TeamController {
    /** A controller that follows a given plan asks its planner nothing. */
    private static final Planner NO_PLANNER = (problem, budget) -> new Outcome.Unsolved(
            Status.NOT_FOUND, "a team's robot plans nothing", budget.start().stats());

    private final PassingOrder order;
    private final Map<String, Controller> controllers = new LinkedHashMap<>();
    private final Map<String, Double> clocks = new LinkedHashMap<>();

    private TeamController(Builder settings, TeamProblem planned, TeamPlan curves) {
        order = PassingOrder.of(planned, curves);
        for (TeamMember member : settings.team.members()) {
            Schedule schedule = curves.scheduleOf(member.id());
            Controller.Builder builder = Controller.builder(settings.team.tripOf(member.id()), NO_PLANNER);
            settings.each.accept(member.id(), builder);
            builder.follow(
                    schedule.steps(),
                    schedule.entries().stream().map(Schedule.Entry::times).toList());
            controllers.put(member.id(), builder.build());
        }
    }

    /** Starts the controllers of a team. */
    public static Builder builder(TeamProblem team) {
        return new Builder(Objects.requireNonNull(team, "team"));
    }

    /** What a robot should do now, as from {@link Controller#update}. */
    public MotionCommand update(String id, double now, Measurement sensed) {
        Controller controller = controllerOf(id);
        controller.setLimit(order.limit(id, clocks));
        MotionCommand command = controller.update(now, sensed);
        report(id, controller.progress());
        return command;
    }

    /** The time of the plan that a robot is known to have got to. It never falls, and is infinite at the end. */
    public double progress(String id) {
        controllerOf(id);
        return clocks.getOrDefault(id, 0.0);
    }

    /** Takes the {@link #progress} of a robot that is driven from elsewhere. Less than is known changes nothing. */
    public void report(String id, double progress) {
        if (Double.isNaN(progress)) {
            throw new IllegalArgumentException("progress must be a number, but is NaN");
        }
        clocks.put(id, Math.max(progress(id), progress));
    }

    /** A robot's own controller, to pause it or to ask why it waits. */
    public Controller controllerOf(String id) {
        Controller controller = controllers.get(id);
        if (controller == null) {
            throw new IllegalArgumentException("no robot of the team has the id \"" + id + "\"");
        }
        return controller;
    }

    /** Gathers the settings, and says what to plan for. */
    public static final class Builder {
        private final TeamProblem team;
        private double margin = 0.1;
        private BiConsumer<String, Controller.Builder> each = (id, builder) -> {};

        private Builder(TeamProblem team) {
            this.team = team;
        }

        /**
         * Sets the gap that robots and loads keep for error, on top of their clearances. It must cover the errors of
         * two robots that pass each other. By default 0.1 m.
         */
        public Builder margin(double metres) {
            margin = Check.notNegative("margin", metres);
            return this;
        }

        /** Sets what is done to the builder of each robot's controller, which comes with the robot's id. */
        public Builder each(BiConsumer<String, Controller.Builder> settings) {
            each = Objects.requireNonNull(settings, "settings");
            return this;
        }

        /**
         * The team to plan for. Its robots keep the margin, push with their bumpers, and leave some of their limits to
         * feedback.
         */
        public TeamProblem withMargins() {
            Margins margins = new Margins(margin);
            Problem shared = team.shared();
            List<TeamMember> members = new ArrayList<>();
            for (TeamMember member : team.members()) {
                Problem roomy = margins.forPlanning(team.tripOf(member.id()), 1);
                members.add(new TeamMember(
                        member.id(),
                        roomy.robot(),
                        member.actions(),
                        member.start(),
                        member.goals(),
                        member.goalRegions()));
                shared = shared.toBuilder().tolerance(roomy.tolerance()).build();
            }
            return TeamProblem.of(shared, members);
        }

        /**
         * Controllers that have done nothing yet, for a plan of the team {@link #withMargins}.
         *
         * @throws IllegalArgumentException if the plan is not valid for that team, or has no passing order
         * @throws dev.namo.api.UnsupportedProblemException if a robot has a step
         */
        public TeamController follow(TeamPlan plan) {
            TeamProblem planned = withMargins();
            TeamValidator.check(planned, plan).ifPresent(violation -> {
                throw new IllegalArgumentException("the plan is not valid for the team withMargins(): " + violation);
            });
            try {
                return new TeamController(this, planned, new PacedTeam(planned, plan, true).shape());
            } catch (IllegalArgumentException e) {
                // A rounded corner may pass another robot so closely that neither is first.
                return new TeamController(this, planned, new PacedTeam(planned, plan, false).shape());
            }
        }
    }
}
