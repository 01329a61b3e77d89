package dev.namo.planners.team.internal;

import dev.namo.api.Problem;
import dev.namo.api.Step;
import dev.namo.api.World;
import dev.namo.api.team.TeamMember;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One robot while its team is planned: what is timed, and what it means to do next. */
final class Agent {
    final int index;
    final TeamMember member;
    final Problem trip;
    final RobotTimeline timeline;

    /** The steps that are not timed yet, from where the final ones end. Null until they are planned. */
    @Nullable
    List<Step> steps;

    /** The world in which those were planned. */
    @Nullable
    World plannedIn;

    /** The object that the steps deliver or clear away, or null if they are the robot's own trip. */
    @Nullable
    String taskObject;

    /** Whether it has nothing left to do, unless it is disturbed. */
    boolean done;

    /** Whether its schedule is given. */
    boolean isFixed;

    /** Robots of a lower rank are served first. */
    int rank;

    /** How often in a row its next stretch could not be timed. */
    int failures;

    /** How often it has had to leave its goal. */
    int timesDisplaced;

    /** The robot for which it last left its goal, until it is next served. */
    @Nullable
    Agent displacedBy;

    /** Why it has just found no trip of its own, if so. It asks for help once the others have theirs. */
    @Nullable
    String whyNoTrip;

    /** Holds while it waits for another robot to move something. */
    BooleanSupplier isWaiting = () -> false;

    /** The robot with an index in the team, as a member that has the goals which it was assigned. */
    Agent(Traffic traffic, int index, TeamMember member) {
        this.index = index;
        this.member = member;
        Problem own = traffic.team.tripOf(member.id());
        trip = member.hasGoal() ? own.toBuilder().toAnyOf(member.goals(), member.goalRegions()) : own;
        timeline = new RobotTimeline(traffic, index);
    }

    /** Takes up steps that were planned in a world. Steps that are for an object end with the last manipulation. */
    void take(List<Step> planned, World world, @Nullable String object) {
        steps = new ArrayList<>(planned);
        while (object != null && !steps.isEmpty() && steps.get(steps.size() - 1).isWalk()) {
            steps.remove(steps.size() - 1);
        }
        plannedIn = world;
        whyNoTrip = null;
        taskObject = object;
        done = false;
    }

    void dropSteps() {
        steps = null;
        taskObject = null;
        done = false;
    }

    void rankAfter(List<Agent> all) {
        rank = 1 + all.stream().mapToInt(other -> other.rank).max().orElse(0);
    }

    List<Step> pending() {
        return steps == null ? List.of() : steps;
    }

    /** The number of walks before the next manipulation. */
    int leadingWalks() {
        int count = 0;
        while (count < pending().size() && pending().get(count).isWalk()) {
            count++;
        }
        return count;
    }

    boolean meansToMove(String id) {
        return pending().stream().flatMap(step -> step.moved().stream()).anyMatch(move -> move.id()
                .equals(id));
    }

    /** About when it would be through some of its steps, if nobody were in its way. */
    double timeAfter(int count) {
        double time = timeline.keptEnd().time();
        for (int i = 0; i < count; i++) {
            time += pending().get(i).length() / member.robot().speed();
        }
        return time;
    }

    @Override
    public String toString() {
        return '"' + member.id() + '"';
    }
}
