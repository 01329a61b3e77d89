package dev.namo.control.trajectory.internal;

import dev.namo.api.team.Schedule;
import dev.namo.api.team.TeamMember;
import dev.namo.api.team.TeamPlan;
import dev.namo.api.team.TeamProblem;
import dev.namo.geometry.PassingOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A team's plan along the curves that its drives can follow. It is timed by playing it: in each tick every robot goes
 * as fast as it can while it could still stop where the {@link PassingOrder} has it wait.
 */
public final class PacedTeam {
    /** A robot waits these metres short of its limit, which covers the difference between a curve and its chords. */
    private static final double SHORT_OF_THE_LIMIT = 0.002;

    private static final int MOST_SLOWINGS = 30;

    private final TeamProblem team;
    private final List<PacedRobot> robots = new ArrayList<>();
    private final TeamPlan shape;

    /** The curves of a valid plan, with their corners {@code rounded} where that keeps clear of the others. */
    public PacedTeam(TeamProblem team, TeamPlan plan, boolean rounded) {
        this.team = team;
        TeamFloor floor = new TeamFloor(team, plan);
        Map<String, Schedule> shapes = new LinkedHashMap<>();
        for (TeamMember member : team.members()) {
            int index = robots.size();
            robots.add(new PacedRobot(team.tripOf(member.id()), plan.scheduleOf(member.id()), floor, index, rounded));
            Schedule curves = robots.get(index).shape();
            shapes.put(member.id(), curves);
            floor.replace(index, curves.entries());
        }
        shape = TeamPlan.of(team, shapes);
    }

    /** The curves as short chords. Their times are the plan's for the same places, and may be too fast for a robot. */
    public TeamPlan shape() {
        return shape;
    }

    /**
     * The plan within the robots' limits.
     *
     * @throws IllegalArgumentException if two robots pass in no order
     */
    public TeamPlan timed() {
        PassingOrder order = PassingOrder.of(team, shape);
        double period = team.members().stream()
                .mapToDouble(member -> SpeedProfile.period(member.robot()))
                .min()
                .orElseThrow();
        play(order, period);
        for (int slowings = 0; slowings < MOST_SLOWINGS; slowings++) {
            if (!slowWhereFaulty(period)) {
                break;
            }
            play(order, period);
        }
        return TeamPlan.of(team, byId(robot -> robot.played(period)));
    }

    private boolean slowWhereFaulty(double period) {
        boolean slowed = false;
        for (PacedRobot robot : robots) {
            slowed |= robot.slowWhereFaulty(period);
        }
        return slowed;
    }

    private void play(PassingOrder order, double period) {
        robots.forEach(PacedRobot::reset);
        double shortBy = SHORT_OF_THE_LIMIT;
        for (int tick = 0; !robots.stream().allMatch(PacedRobot::hasEnded); tick++) {
            Map<String, Double> clocks = byId(PacedRobot::clock);
            boolean moved = false;
            for (int i = 0; i < robots.size(); i++) {
                double limit = order.limit(team.members().get(i).id(), clocks);
                moved |= robots.get(i).drive(tick, period, limit, shortBy);
            }
            if (!moved && shortBy == 0) {
                throw new IllegalArgumentException("the robots pass so closely that they wait for each other");
            }
            if (!moved) {
                shortBy = 0;
            }
        }
    }

    private <T> Map<String, T> byId(Function<PacedRobot, T> value) {
        Map<String, T> values = new LinkedHashMap<>();
        for (int i = 0; i < robots.size(); i++) {
            values.put(team.members().get(i).id(), value.apply(robots.get(i)));
        }
        return values;
    }
}
